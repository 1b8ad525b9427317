/**
 * The numbers that are thrown. Each use has its own suit, so that no role can pass for another. A thrown number never
 * returns to its hand, so a player who survives an attack goes by another one from then on; see renumber.ts.
 */
import { say } from "../../../../cards/script/build.js";
import { at as nth } from "../../../../cards/script/expr.js";
import type { Expr, Say, Suit } from "../../../../cards/script/types.js";
import { hasEffect } from "../../roles/powers.js";
import { SHOWN } from "../common/contract.js";
import { suitsOf } from "../common/playing-cards.js";
import type { Plan } from "../pocket-and-quick/plan.js";
import type { Throw } from "./part.js";

/** The most seats that one suit can number, with its King to spare. */
export const ONE_SUIT = 12;

/** The variable that lists the number that each seat goes by, or 0 if that was thrown. */
export const NUMBERS = "numbers";

/** The variable with the seat that was attacked, or 0, in a game where that seat can be saved. */
export const VICTIM = "victim";

/** One set of numbers. It has the templates `pocket.card.NAME` and `pocket.mark.NAME`. */
export interface Use {
  name: string;
  suit: Suit;
  icon: string;
}

export const ATTACK: Use = { name: "attack", suit: "spades", icon: "claw" };
export const POISON: Use = { name: "poison", suit: "hearts", icon: "poison" };

/** Whether a victim can be saved. */
export const isRenumbered = ({ cast }: Plan): boolean =>
  cast.some((role) => hasEffect(role, "shield", "heal"));

/** One more than the seats, where a number is needed to spare. */
export const highestNumber = (plan: Plan): number => plan.room + Number(isRenumbered(plan));

/** The number that the seat in "choice" goes by. */
export const numberOfChoice = (plan: Plan): Expr => (isRenumbered(plan) ? nth(NUMBERS, "choice") : "choice");

/** The suits of a use's numbers, and what the booklet calls one of them. */
export function markOf({ ruleset, room }: Plan, use: Use): { suits: Suit[]; name: Say } {
  const [standard, twoSuits] = [ruleset.deck === "standard", room > ONE_SUIT];
  return {
    suits: twoSuits ? suitsOf("black") : [use.suit],
    name: say(`pocket.mark.${standard && twoSuits ? "black" : use.name}`, { standard }),
  };
}

export const numberCards = (plan: Plan, use: Use, count: number): string[] =>
  plan.deck.run("hand", use.name, say(`pocket.card.${use.name}`), use.icon, markOf(plan, use).suits, count);

export const attackCards = (plan: Plan): string[] => numberCards(plan, ATTACK, highestNumber(plan));

/** Poison always kills, so no number of it is needed twice, and it goes by seats. */
export const poisonThrow = (plan: Plan): Omit<Throw, "picks" | "throws"> => ({
  round: "poison",
  cards: numberCards(plan, POISON, plan.room),
  shown: SHOWN.poisoned,
  wanted: "choice",
  means: say("pocket.poison.means", { mark: markOf(plan, POISON).name }),
});
