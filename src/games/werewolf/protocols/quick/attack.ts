/**
 * The attack, where a guard's hand can serve as the row of victims: his King lies in place of the number that he
 * guards, so the card under the attacker's King is the victim's number, or a King.
 */
import {
  forEach,
  iff,
  move,
  moveAll,
  say,
  set,
  shuffle,
  step,
  turnUpTop,
} from "../../../../cards/script/build.js";
import { and, eq, first, list, not, read } from "../../../../cards/script/expr.js";
import type { Node, Op, Place } from "../../../../cards/script/types.js";
import { byTwo, dealOn, mixStacks, noteStruck, type Stacks, sortHands } from "../fast/gestures.js";
import { type AreaName, at } from "../fast/places.js";
import { DEALER, foulIf, type Plan } from "../fast/plan.js";
import { collectTops, dealtCards, type Hand, kingsColumn } from "./hands.js";

const STACKS: Stacks = { area: "stack", from: 0, cards: 2 };

export const KINGS_STACK = at("stack", "column");

/** Leaves the stacks mixed and open. `middle` is where the card comes from that a pass turns up. */
export function layAttack(
  plan: Plan,
  guard: Hand,
  attacker: Hand,
  middle: { from: Place; card: string; aside: AreaName },
): Node[] {
  const { players } = plan;
  return [
    step(
      say("quick.guard.deal", {
        hand: guard.name,
        spare: { card: middle.card },
        used: middle.aside === "used",
        players,
      }),
      DEALER,
      move(guard.place, at(middle.aside)),
      move(middle.from, at("stack", 0)),
      dealOn(plan, guard.place, { area: "stack", from: 1 }),
    ),
    step(
      say("quick.deal.on", { hand: attacker.name, players }),
      DEALER,
      dealOn(plan, attacker.place, STACKS),
    ),
    mixStacks(plan, STACKS),
  ];
}

export const clearStacks = (plan: Plan, to: AreaName): Op =>
  forEach("c", plan.columns, moveAll(at("stack", "c"), at(to)));

const NOBODY = "nobody was attacked";

export function guardedAttack(plan: Plan, guard: Hand, attacker: Hand): Node[] {
  // A pass has to look like a rescue. Where there is none, a card unlike any other shows up every wrong order.
  const { wolvesMayPass: pass } = plan.rules;
  const spare = pass ? guard.king : plan.deck.joker(2);
  plan.stock.push({ area: "spare", cards: [spare] });
  const proof = at("stack", "proof");
  const check: Op[] = [
    set("proof", first("c", plan.columns, eq(read(at("stack", "c"), attacker.numbers), "victim"))),
    { op: "turn", side: "up", places: [proof], count: 2 },
    foulIf(not(read(proof, spare, 1)), "a hand was out of order"),
  ];
  const args = {
    ...plan.names,
    attacker: attacker.name,
    guard: guard.name,
    spare: { card: spare },
    players: plan.players,
    pass,
    rest: plan.room > plan.players,
  };
  return [
    ...layAttack(plan, guard, attacker, { from: at("spare"), card: spare, aside: "aside" }),
    step(
      say("quick.victim", args),
      "all",
      kingsColumn(plan, "stack", attacker),
      { op: "turn", side: "up", places: [KINGS_STACK], count: 2 },
      set("victim", read(KINGS_STACK, guard.numbers, 1)),
      foulIf(and(not("victim"), not(read(KINGS_STACK, guard.king, 1))), NOBODY),
      ...(pass ? [] : [iff("victim", check)]),
      ...noteStruck(list("victim")),
    ),
    step(
      say("quick.guard.shuffle", args),
      "all",
      collectTops(plan, "stack"),
      clearStacks(plan, "aside"),
      shuffle(at("aside")),
    ),
    byTwo(
      say("quick.guard.sort", args),
      ...sortHands(
        [at("shown"), at("aside")],
        [attacker, guard].map((hand) => ({ to: hand.place, cards: dealtCards(plan, hand) })),
        { place: at("spare"), cards: [spare] },
      ),
    ),
  ];
}

/** With nothing to stop it, the attacker's top card is the victim. */
export function plainAttack(plan: Plan, { place, name, numbers, king }: Hand): Node[] {
  const pass = plan.rules.wolvesMayPass;
  const back = [move(place, place, { skip: "victim" }), move(place, place, { skip: 1, depth: "victim" })];
  return [
    step(
      say("quick.plain", { hand: name, pass }),
      DEALER,
      turnUpTop(place),
      set("victim", read(place, numbers)),
      foulIf(and(not("victim"), pass ? not(read(place, king)) : 1), NOBODY),
      ...noteStruck(list("victim")),
    ),
    step(
      say("quick.plain.back", { hand: name, pass }),
      DEALER,
      { op: "turn", side: "down", places: [place], count: 1 },
      iff("victim", back),
    ),
  ];
}
