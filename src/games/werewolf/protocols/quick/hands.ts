/** A hand is a King, the seat numbers and a note. Swapping the King with a number chooses that seat. */
import { item } from "../../../../base/lists.js";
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
import { suitsOf } from "../common/playing-cards.js";
import { dealOn, gather, mixStacks, passStacks, type Stacks, swapped } from "../pocket-and-quick/gestures.js";
import { type AreaName, at } from "../pocket-and-quick/places.js";
import { DEALER, foulIf, type Plan } from "../pocket-and-quick/plan.js";
import type { QuickPlan } from "./part.js";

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
 * With ordinary decks, the blanks among dawn cards need faces that nobody holds. Above twelve seats only red is left for
 * them, so hands are black.
 */
export const isCrowded = (plan: QuickPlan): boolean =>
  plan.deck.standard && plan.room > 12 && plan.has("receiver");

/** The cards of the hands of one design. Those that can come up at dawn are black. */
export function handCards(plan: QuickPlan, design: string): Pick<Hand, "king" | "numbers" | "cards"> {
  const king = plan.deck.king(design);
  const numbers = plan.deck.handNumbers(
    design,
    design === "victim" || isCrowded(plan) ? suitsOf("black") : undefined,
  );
  return { king, numbers, cards: [king, ...numbers] };
}

/** The design of a role's hand, if it needs one. */
export function designOf(plan: QuickPlan, role: CastRole): string | undefined {
  // The hand from which a receiver gets the victim's card must look like her own.
  const givesVictim = plan.has("screen") ? plan.rolesWith("screen").includes(role) : role.pack;
  if (givesVictim && plan.has("receiver") && !plan.has("needsLayers")) return "victim";
  return role.pack ? "pack" : plan.parts.find((part) => part.role === role)?.design;
}

/** The cards of every wolf's hand. */
export const wolfCards = (plan: QuickPlan): ReturnType<typeof handCards> =>
  handCards(plan, designOf(plan, item(plan.pack, 0)) as string);

export const handOf = (plan: QuickPlan, role: CastRole): Hand => ({
  name: say("quick.hand.of", { role: roleName(role) }),
  place: at("hand", plan.holder(role)),
  ...handCards(plan, designOf(plan, role) as string),
});

/** Its place is known once the steps of `findAttacker` are done. */
export const attackersHand = (plan: QuickPlan): Hand => ({
  name: plan.wolves > 1 ? say("quick.hand.attacker") : say("quick.hand.of", { role: plan.names.wolf ?? "" }),
  place: at("hand", plan.wolves > 1 ? "attacker" : nth(plan.holders(plan.pack), 1)),
  ...wolfCards(plan),
});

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

/** Finds the wolf's hand that has its Joker on top. A lone wolf has no Joker, and needs no step. */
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
      foulIf(not(eq(size(showing(plan.deck.joker(1))), 1)), "noOneAttacker"),
      foulIf(not(eq(size(showing(king)), plan.wolves - 1)), "secondAttacker"),
      set("attacker", nth(showing(plan.deck.joker(1)), 1)),
      { op: "turn", side: "down", places: [fronts], count: 1 },
      move(hand, hand, { depth: "bottom" }),
    ),
  ];
}

/** What is done to the stack that a hand chose. `changes` word the operations; without them, its card becomes the note. */
export interface Sequel {
  ops: Op[];
  changes?: Say[];
}

/**
 * Finds the stack that a hand chose. The stacks, each with one of the hand's cards on top, are mixed and passed to the
 * places that those cards name, so the King's ends in the middle and the hand can be gathered in order. The sequel is
 * part of the last step, since nobody would notice if a step of its own were forgotten.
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
