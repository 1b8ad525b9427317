/** A twin card or a love card shows its own seat's number, unless it has been swapped. It is turned up at death. */

import { item } from "../../../../base/lists.js";
import { choose, forEach, step, swap, turnUp, when } from "../../../../cards/script/build.js";
import { across, add, concat, cond, eq, not, at as nth, read, size } from "../../../../cards/script/expr.js";
import type { Expr, Node } from "../../../../cards/script/types.js";
import { pairsLovers } from "../../roles/powers.js";
import type { CastRole } from "../../roles/traits.js";
import { roleName } from "../common/chapters.js";
import { ASK, FACT } from "../common/contract.js";
import type { EndingCards } from "../common/ending.js";
import { dealOn, gather, mixStacks, passStacks, type Stacks, swapped } from "./gestures.js";
import { at } from "./places.js";
import { DEALER, type Plan, words } from "./plan.js";

export interface Bond {
  area: "twin" | "love";
  fact: string;
}

/** The role that makes the Lovers. */
export const matchmaker = (plan: Plan): CastRole | undefined => plan.cast.find(pairsLovers);

export const bondsOf = (plan: Plan): Bond[] => [
  ...(plan.find({ bound: true }) ? [{ area: "twin", fact: FACT.twin } as const] : []),
  ...(matchmaker(plan) ? [{ area: "love", fact: FACT.lover } as const] : []),
];

export function packBonds(plan: Plan): void {
  for (const { area } of bondsOf(plan)) {
    const numbers = plan.deck.numbers(area);
    plan.seatItems.push({ area, cards: (seat) => [item(numbers, seat - 1)] });
  }
}

export function bindTwins(plan: Plan): Node[] {
  return plan.all({ bound: true }).map((role) => {
    const card = (which: number): ReturnType<typeof at> => at("twin", nth(plan.holders([role]), which));
    return step(words("setup.twins", { role: roleName(role) }), DEALER, swap(card(1), card(2)));
  });
}

/** The matchmaker's numbers lie under one other card, in a hand of `size`. */
export interface MatchHand {
  numbers: string[];
  size: number;
}

export function chooseLovers(plan: Plan, { size }: MatchHand): Node {
  const position = (which: number): ReturnType<typeof add> => {
    const seat = nth(concat("choice"), which);
    return cond(seat, add(seat, 1), 0);
  };
  const order = swapped(size, position(1), position(2));
  return step(
    words("setup.match", plan.names),
    "all",
    forEach("s", plan.seats, choose("s", at("hand", "s"), ASK.lovers, order)),
  );
}

/** Two numbers of the hand have changed places, so sending each love card where its number says swaps two of them. */
export function pairLovers(plan: Plan, { numbers }: MatchHand): Node[] {
  return plan.cast.filter(pairsLovers).flatMap((role) => {
    const hand = at("hand", plan.holder(role));
    const stacks: Stacks = { area: "love", from: 1, cards: 2 };
    const args = { role: roleName(role), players: plan.players };
    return [
      step(words("setup.love.deal", args), DEALER, dealOn(plan, hand, stacks, 1)),
      mixStacks(plan, stacks),
      passStacks(plan, stacks, numbers),
      step(words("setup.love.gather", args), DEALER, ...gather(plan, stacks, numbers, hand, 1)),
    ];
  });
}

const showsLover = (plan: Plan, seat: Expr): Expr =>
  not(eq(read(at("love", seat), plan.deck.numbers("love")), seat));

/** The love cards, for the end of a game that has them. */
export const loveCards = (plan: Plan): EndingCards["love"] =>
  matchmaker(plan) && { place: (seat) => at("love", seat), showsLover: (seat) => showsLover(plan, seat) };

/** Under `loversWin: "lastTwo"`, the last two alive show whether they are the Lovers. */
export function loversLeft(plan: Plan, gameOver: Node): Node[] {
  if (!matchmaker(plan) || plan.rules.loversWin !== "lastTwo") return [];
  return [
    when(words("if.twoAlive"), eq(size("alive"), 2), [
      step(words("deaths.lastTwo"), "living", turnUp(across("s", "alive", at("love", "s")))),
      when(words("if.lovers"), showsLover(plan, nth("alive", 1)), [gameOver]),
    ]),
  ];
}
