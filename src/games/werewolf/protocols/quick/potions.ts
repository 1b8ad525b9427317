/**
 * With a Witch the victim's card stays face down, and goes home to her as one of her two dawn cards. Everyone else's
 * are blanks. All throw theirs in, so doing nothing is right for everyone, a dead Witch included.
 */
import {
  forEach,
  move,
  moveAll,
  say,
  set,
  shuffle,
  step,
  turnDown,
  turnUp,
} from "../../../../cards/script/build.js";
import { add, concat, cond, eq, map, not, at as nth, size, sub } from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Place } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import { roleName } from "../common/chapters.js";
import { ASK } from "../common/contract.js";
import {
  byTwo,
  LIFTED,
  mayRepeat,
  readStruck,
  shuffleStep,
  sortHands,
  spotsOf,
  swapped,
} from "../pocket-and-quick/gestures.js";
import { at } from "../pocket-and-quick/places.js";
import { DEALER, foulIf, type Plan } from "../pocket-and-quick/plan.js";
import { layAttack, STACKS } from "./attack.js";
import { type Hand, handIn, handOf, isCrowded, noteDepth, notesAside, resolve, sizeAtDawn } from "./hands.js";

const [THROWN, USED] = [at("thrown"), at("used")];

const blanksOf = (plan: Plan): string[] => plan.deck.assorted("blank", "dawn", 2 * plan.room);

export function takeBlanks(plan: Plan, third: boolean): Node {
  if (isCrowded(plan)) plan.deck.held = /^hand\./;
  const blanks = blanksOf(plan);
  plan.stock.push({ area: "blanks", cards: blanks });
  plan.legend.push({
    cards: blanks.slice(0, 2),
    say: say("quick.legend.dawn", { standard: plan.deck.standard, third }),
  });
  return step(
    say("quick.blanks", { third }),
    "all",
    forEach("s", plan.seats, move(at("blanks"), at("dawn", "s"), { count: 2 })),
  );
}

export const dawnOf = (plan: Plan, witch: CastRole): Place => at("dawn", plan.holder(witch));

/** Her blanks are thrown in with the rest, or the ones that are missing at dawn would show her seat. */
export const dropBlanks = (plan: Plan, witch: CastRole): Op =>
  move(dawnOf(plan, witch), at("aside"), { count: 2 });

/** The two halves of the answer to `ASK.potions`. */
export const [HEAL, POISON] = [1, 2].map((part) => nth(concat("choice"), part)) as [Expr, Expr];

/** The order of a pile after the first dawn card has changed places with `heal`, and the second with `poison`. */
export const poured = (cards: number, heal: Expr, poison: Expr): Expr =>
  map("q", swapped(cards, 1, cond(HEAL, heal, 1)), nth(swapped(cards, 2, cond(POISON, poison, 2)), "q"));

/** The living take their `cards` dawn cards in hand, and put as many back. */
export function pour(cards: number, order: Expr, blind: boolean): Op {
  const [dawn, hand] = [at("dawn", "s"), at("hand", "s")];
  const choice: Op = {
    op: "choose",
    who: "s",
    place: hand,
    question: ASK.potions,
    order,
    ...(blind ? { blind } : {}),
  };
  return forEach("s", "alive", moveAll(dawn, hand), choice, move(hand, dawn, { count: cards }));
}

/** `results` cards of the thrown pile are not blanks. */
export function throwDawn(
  plan: Plan,
  results: number,
  numbers: string[],
  kings: string[],
  third: boolean,
): Node[] {
  const [blanks, cards] = [2 * plan.players, 2 * plan.players + results];
  const args = {
    results,
    third,
    repeats: mayRepeat(plan),
    twoSuits: plan.deck.standard && plan.room > 10,
    aside: notesAside(plan),
    standard: plan.deck.standard,
  };
  return [
    step(
      say("quick.throw", args),
      "all",
      forEach("s", plan.seats, move(at("dawn", "s"), THROWN, { count: 2 })),
      move(at("aside"), THROWN, { count: 2 }),
      ...(notesAside(plan)
        ? [forEach("s", "alive", move(LIFTED, at("hand", "s"), { depth: "bottom" }))]
        : []),
    ),
    shuffleStep("thrown"),
    step(
      say("quick.dawn", args),
      DEALER,
      turnUp(THROWN),
      set("spots", spotsOf(THROWN, cards, [...numbers, ...kings])),
      foulIf(not(eq(size("spots"), results)), "too many or too few cards were thrown in that are not blanks"),
      foulIf(not(eq(size(spotsOf(THROWN, cards, blanksOf(plan))), blanks)), "a card of a hand was thrown in"),
      ...readStruck(plan, THROWN, cards, numbers),
    ),
    step(
      say("quick.dawn.clear", args),
      DEALER,
      turnDown(THROWN),
      { op: "for", each: "d", in: "spots", do: [move(THROWN, USED, { skip: sub("d", 1) })], atMost: results },
      moveAll(THROWN, at("blanks")),
    ),
  ];
}

/** Her hand shows which potions she used, so it is shuffled in with all that last night left, and made anew. */
export function wash(plan: Plan, witch: CastRole, guarded: boolean): Node[] {
  const hand = handOf(plan, witch, "victim");
  const kings = guarded ? [hand.king, hand.king] : [hand.king];
  plan.stock.push({ area: "used", cards: [...hand.cards, ...kings] });
  const args = { hand: hand.name, room: plan.room, kings: kings.length };
  const spares = [
    { place: at("spare.hand"), cards: hand.cards },
    { place: at("spare.kings"), cards: kings },
  ];
  return [
    step(
      say("quick.wash", args),
      DEALER,
      move(hand.place, USED, { count: hand.cards.length }),
      shuffle(USED),
    ),
    byTwo(
      say("quick.wash.sort", args),
      ...sortHands([USED], [{ to: hand.place, cards: hand.cards }], ...spares),
    ),
  ];
}

export function attackForWitch(plan: Plan, witch: CastRole, attacker: Hand, guard?: Hand): Node[] {
  const dawn = dawnOf(plan, witch);
  const source = guard ?? attacker;
  const args = {
    role: roleName(witch),
    hand: source.name,
    attacker: attacker.name,
  };
  const give = (from: Place): Op[] => [
    dropBlanks(plan, witch),
    move(at("spare.kings"), dawn),
    move(from, dawn),
  ];
  const renew = (left: number): Node =>
    step(
      say("quick.witch.renew", { ...args, whole: left > 0 }),
      DEALER,
      move(source.place, USED, { count: left }),
      moveAll(at("spare.hand"), source.place),
    );
  if (!guard) return [step(say("quick.witch.give", args), DEALER, ...give(attacker.place)), renew(plan.room)];
  return [
    ...layAttack(plan, guard, attacker, { from: at("spare.kings"), card: guard.king }),
    ...resolve(plan, attacker, STACKS),
    step(say("quick.witch.give", { ...args, middle: true }), DEALER, ...give(at("stack", 0))),
    step(say("quick.clear"), "all", handIn(plan, "stack", "used", plan.seats)),
    renew(plan.room - plan.players),
  ];
}

export function noteAside(plan: Plan): Node[] {
  const aside = forEach("s", "alive", move(at("hand", "s"), LIFTED, { skip: noteDepth(plan) }));
  return notesAside(plan) ? [step(say("quick.aside"), "living", aside)] : [];
}

export function pourOpenly(plan: Plan, witch: CastRole): Node {
  const order = poured(sizeAtDawn(plan) + 2, 3, add(POISON, 3));
  return step(say("quick.pour", { role: roleName(witch) }), "living", pour(2, order, false));
}
