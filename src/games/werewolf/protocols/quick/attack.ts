/**
 * The attack, where a guard's hand can serve as the row of victims: his King lies in place of the number that he
 * guards, so the card under the attacker's King is the victim's number, or a King.
 */
import { item } from "../../../../base/lists.js";
import {
  iff,
  move,
  moveAll,
  note,
  say,
  set,
  sort,
  step,
  turnDown,
  turnUpTop,
  when,
} from "../../../../cards/script/build.js";
import { and, eq, first, list, map, not, range, read, size, without } from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Place } from "../../../../cards/script/types.js";
import { dealOn, mixStacks, noteStruck, type Stacks, shuffleStep } from "../pocket-and-quick/gestures.js";
import { at, row } from "../pocket-and-quick/places.js";
import { DEALER, foulIf, type Plan, words } from "../pocket-and-quick/plan.js";
import { dealOnTop, type Hand, handIn } from "./hands.js";

export const STACKS: Stacks = { area: "stack", from: 0, cards: 2 };

/** `middle` is the card that a pass turns up, and where it comes from. */
export function layAttack(
  plan: Plan,
  guard: Hand,
  attacker: Hand,
  middle: { from: Place; card: string },
): Node[] {
  return [
    step(
      say("quick.guard.deal", { hand: guard.name, spare: { card: middle.card }, players: plan.players }),
      DEALER,
      move(guard.place, at("used")),
      move(middle.from, at("stack", 0)),
      dealOn(plan, guard.place, { area: "stack", from: 1 }),
    ),
    dealOnTop(plan, attacker, "stack"),
  ];
}

const NOBODY = "nobody was attacked";

export function guardedAttack(plan: Plan, guard: Hand, attacker: Hand): Node[] {
  // A pass has to look like a rescue. Where there is none, a card unlike any other shows up every wrong order.
  const { wolvesMayPass: pass } = plan.rules;
  const spare = pass ? guard.king : plan.deck.joker(2);
  const [chosen, proof] = [at("stack", "column"), at("stack", "proof")];
  const showing = (cards: string[], which: Expr): Expr =>
    first("c", plan.columns, eq(read(at("stack", "c"), cards), which));
  const check: Op[] = [
    set("proof", showing(attacker.numbers, "victim")),
    { op: "turn", side: "up", places: [proof], count: 2 },
    foulIf(not(read(proof, spare, 1)), "a hand was out of order"),
  ];
  const tops = map("c", plan.columns, read(at("stack", "c"), attacker.cards));
  return [
    ...layAttack(plan, guard, attacker, { from: at("spare"), card: spare }),
    mixStacks(plan, STACKS),
    step(
      say("quick.victim", { pass }),
      "all",
      foulIf(size(without(range(1, plan.players + 1), tops)), "a hand's cards are not all there"),
      set("column", showing([attacker.king], 1)),
      { op: "turn", side: "up", places: [chosen], count: 2 },
      set("victim", read(chosen, guard.numbers, 1)),
      foulIf(and(not("victim"), not(read(chosen, guard.king, 1))), NOBODY),
      ...(pass ? [] : [iff("victim", check)]),
      ...noteStruck(list("victim")),
    ),
    ...exchangeHands(plan, attacker, guard, spare),
  ];
}

/** Both hands are replaced by spare ones, and are sorted by day, when nobody is waiting. */
function exchangeHands(plan: Plan, attacker: Hand, guard: Hand, spare: string): Node[] {
  const hands = [attacker, guard].map((hand, i) => ({ ...hand, spare: at("spare.hands", i + 1) }));
  plan.stock.push(
    { area: "spare", cards: [spare] },
    ...hands.map(({ cards }, i) => ({ area: "spare.hands" as const, at: [i + 1], cards })),
  );
  const { players, room } = plan;
  const args = {
    attacker: attacker.name,
    guard: guard.name,
    spare: { card: spare },
    rest: room > players,
    room,
  };
  const looks = Object.fromEntries(
    hands.map(({ king, numbers }, i) => [`look${i + 1}`, [king, item(numbers, 0)]]),
  );
  const targets = [
    ...hands.map((hand) => ({ place: hand.spare, cards: hand.cards })),
    { place: at("spare"), cards: [spare] },
  ];
  plan.chores = () =>
    whileUsed(plan, [
      step(
        say("quick.guard.sort", { ...args, ...looks, standard: plan.deck.standard }),
        words("by.anyone"),
        sort([at("used")], ...targets),
      ),
    ]);
  const unused = (hand: Hand): Op[] =>
    room > players ? [move(hand.place, at("used"), { count: room - players })] : [];
  return [
    step(
      say("quick.clear", { tops: true }),
      "all",
      turnDown(row("stack", plan.columns)),
      handIn(plan, "stack", "used"),
      set(USED, 1),
    ),
    step(
      say("quick.guard.renew", args),
      DEALER,
      ...hands.flatMap((hand) => [...unused(hand), moveAll(hand.spare, hand.place)]),
    ),
  ];
}

/** Whether the used pile has any cards. */
export const USED = "anyUsed";

/** The day's steps for the used pile: a shuffle, and then `sorting`. */
export function whileUsed(plan: Plan, sorting: Node[]): Node[] {
  const steps = [shuffleStep("used", words("by.anyone")), ...sorting];
  if (plan.rules.startWith === "night" && plan.rules.firstNightAttack) return steps;
  plan.variables[USED] = 0;
  return [when(say("quick.if.used"), USED, [...steps, note(set(USED, 0))])];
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
