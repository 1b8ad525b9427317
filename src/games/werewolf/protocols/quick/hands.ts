/** A hand is a King, the seat numbers and a note. Swapping the King with a number chooses that seat. */
import { choose, forEach, move, say, set, step, turnUpTop } from "../../../../cards/script/build.js";
import {
  across,
  add,
  concat,
  cond,
  eq,
  filter,
  lt,
  not,
  at as nth,
  read,
  size,
} from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Place, Say } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import { roleName } from "../common/chapters.js";
import { suitsOf } from "../pocket-and-quick/faces.js";
import { dealOn, gather, mixStacks, passStacks, type Stacks, swapped } from "../pocket-and-quick/gestures.js";
import { type AreaName, at } from "../pocket-and-quick/places.js";
import { DEALER, foulIf, type Plan } from "../pocket-and-quick/plan.js";

/** A hand that is in play, while the role cards are face up. */
export interface Hand {
  name: Say;
  place: Place;
  king: string;
  numbers: string[];
  /** The King, then the numbers. */
  cards: string[];
}

/**
 * With a Witch and ordinary decks, blanks need faces that nobody holds. Above twelve seats only red is left for them, so
 * hands are black.
 */
export const isCrowded = (plan: Plan): boolean =>
  plan.deck.standard && plan.room > 12 && plan.find({ night: "potions" }) !== undefined;

/** The cards of hands that look alike. Those that can come up at dawn are black. */
export function handCards(plan: Plan, look: string): Pick<Hand, "king" | "numbers" | "cards"> {
  const [king, numbers] = [
    plan.deck.king(look),
    plan.deck.handNumbers(look, look === "victim" || isCrowded(plan) ? suitsOf("black") : undefined),
  ];
  return { king, numbers, cards: [king, ...numbers] };
}

export const handOf = (plan: Plan, role: CastRole, look: string): Hand => ({
  name: say("quick.hand.of", { role: roleName(role) }),
  place: at("hand", plan.holder(role)),
  ...handCards(plan, look),
});

/** It needs `findAttacker` to have been done. */
export const attackersHand = (plan: Plan, look: string): Hand => ({
  name: plan.wolves > 1 ? say("quick.hand.attacker") : say("quick.hand.of", { role: plan.names.wolf ?? "" }),
  place: at("hand", plan.wolves > 1 ? "attacker" : nth(plan.holders(plan.pack), 1)),
  ...handCards(plan, look),
});

/** Whether more than one hand bears on who dies, so that no hand can serve as the row of victims. */
export function isStacked(plan: Plan): boolean {
  const both = plan.find({ night: "guard" }) && plan.find({ night: "potions" });
  return Boolean(
    plan.find({ attackProof: true }) ||
      plan.find({ night: "kill" }) ||
      (both && plan.rules.guardAndHeal !== "lives"),
  );
}

/** Whether notes stay on the table while dawn cards are in hand, because one could be thrown in unnoticed. */
export const notesAside = (plan: Plan): boolean =>
  isCrowded(plan) || (plan.deck.standard && isStacked(plan) && plan.find({ night: "potions" }) !== undefined);

export const sizeAtDawn = (plan: Plan): number => handSize(plan) - Number(notesAside(plan));

export const handSize = ({ room }: Plan): number => room + 2;

/** How many cards lie on a note. */
export const noteDepth = ({ room }: Plan): number => room + 1;

/** The living choose. With `attack`, a wolf who has a say also brings the Joker to the front. */
export function chooseSeat(plan: Plan, question: string, attack: boolean, about?: Expr): Op {
  const [hand, cards] = [at("hand", "s"), handSize(plan)];
  const target = add(cond(lt(0, "choice"), "choice", 0), 1);
  const flagged = concat(cards, swapped(cards - 1, 1, target));
  const flags = attack && plan.wolves > 1 && cond("choice", read(hand, plan.deck.joker(1), cards - 1), 0);
  const order = flags ? cond(flags, flagged, swapped(cards, 1, target)) : swapped(cards, 1, target);
  return forEach("s", "alive", choose("s", hand, question, order, about));
}

/** A lone wolf needs no finding. */
export function findAttacker(plan: Plan, king: string): Node[] {
  if (plan.wolves === 1) return [];
  const fronts = across("w", "wolves", at("hand", "w"));
  const showing = (card: string): Expr => filter("w", "wolves", read(at("hand", "w"), card));
  const hand = at("hand", "attacker");
  return [
    step(
      say("quick.attacker", { ...plan.names, count: plan.wolves }),
      "all",
      set("wolves", plan.holders(plan.pack)),
      turnUpTop(fronts),
      foulIf(not(eq(size(showing(plan.deck.joker(1))), 1)), "the wolves do not show exactly one Joker"),
      foulIf(not(eq(size(showing(king)), plan.wolves - 1)), "a wolf who is not the attacker chose a victim"),
      set("attacker", nth(showing(plan.deck.joker(1)), 1)),
      { op: "turn", side: "down", places: [fronts], count: 1 },
      move(hand, hand, { depth: "bottom" }),
    ),
  ];
}

/** What is then done to the middle stack: its card becomes the hand's note, or it is changed as `changes` say. */
export interface Sequel {
  ops: Op[];
  changes?: Say[];
}

/**
 * One mix finds the stack that a hand chose: it ends in the middle, and the hand is back in order. The sequel is part of
 * the gathering, since as a step of its own it could be forgotten unnoticed.
 */
export function resolve(
  plan: Plan,
  hand: Hand,
  stacks: Stacks,
  { ops, changes }: Sequel = { ops: [], changes: [] },
): Node[] {
  const note = changes === undefined;
  const args = {
    hand: hand.name,
    players: plan.players,
    note,
    whole: note && plan.room === plan.players,
    changes: changes ?? [],
  };
  return [
    mixStacks(plan, stacks),
    passStacks(plan, stacks, hand.cards),
    step(say("quick.gather", args), DEALER, ...gather(plan, stacks, hand.cards, hand.place), ...ops),
  ];
}

export const dealOnTop = (plan: Plan, hand: Hand, area: AreaName): Node =>
  step(
    say("quick.deal.on", { hand: hand.name, players: plan.players }),
    DEALER,
    dealOn(plan, hand.place, { area, from: 0 }),
  );

/** Everyone puts what is left of their stack on a pile. */
export const handIn = (plan: Plan, area: AreaName, to: AreaName, columns = plan.columns): Op =>
  forEach("c", columns, move(at(area, "c"), at(to), { count: "all" }));
