/**
 * The Bodyguard's power. His hand is dealt as the row of victims, with his King in place of the number that he guards,
 * so the card under the attacker's King is the victim's number, or a King.
 */
import { item } from "../../../../../base/lists.js";
import { iff, move, moveAll, say, set, sort, step, turnDown } from "../../../../../cards/script/build.js";
import {
  and,
  eq,
  first,
  list,
  map,
  not,
  range,
  read,
  size,
  without,
} from "../../../../../cards/script/expr.js";
import type { Expr, Node, Op, Place } from "../../../../../cards/script/types.js";
import { dealOn, mixStacks, noteStruck } from "../../pocket-and-quick/gestures.js";
import { at, row } from "../../pocket-and-quick/places.js";
import { DEALER, foulIf, words } from "../../pocket-and-quick/plan.js";
import { NOBODY, SCREENED } from "../attack.js";
import { dealOnTop, type Hand, handIn, handOf } from "../hands.js";
import type { QuickPlan, QuickPower } from "../part.js";
import { ANY_USED, whileUsed } from "../used-pile.js";

export const guard: QuickPower = {
  traits: { night: "guard" },
  part(plan, role) {
    const hand = (): Hand => handOf(plan, role);
    return {
      move: "guard",
      design: "guard",
      chooses: true,
      honour: { guardSelf: !plan.rules.guardSelf, guardRepeat: !plan.rules.guardRepeat },
      screen: {
        hand,
        lay: (attacker, middle) => layAttack(plan, hand(), attacker, middle),
        attack: (attacker) => ({ strike: () => guardedAttack(plan, hand(), attacker) }),
      },
      stack: () => ({
        act: (layers) => ({
          hand: hand(),
          ...layers.stop(layers.all.find(({ swapIfGuarded }) => swapIfGuarded)),
        }),
      }),
    };
  },
};

function layAttack(
  plan: QuickPlan,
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

function guardedAttack(plan: QuickPlan, guard: Hand, attacker: Hand): Node[] {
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
    mixStacks(plan, SCREENED),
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
function exchangeHands(plan: QuickPlan, attacker: Hand, guard: Hand, spare: string): Node[] {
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
      set(ANY_USED, 1),
    ),
    step(
      say("quick.guard.renew", args),
      DEALER,
      ...hands.flatMap((hand) => [...unused(hand), moveAll(hand.spare, hand.place)]),
    ),
  ];
}
