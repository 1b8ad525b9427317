/**
 * Dawn cards let one player decide in secret which numbers are turned up. Everyone takes two blanks, a `Receiver` has
 * hers exchanged while the role cards are face up, and all throw theirs in. So doing nothing is right for everyone,
 * even for a receiver who is dead.
 */
import { forEach, move, moveAll, say, set, step, turnDown, turnUp } from "../../../../cards/script/build.js";
import { eq, not, size, sub } from "../../../../cards/script/expr.js";
import type { Node } from "../../../../cards/script/types.js";
import { LIFTED, readStruck, shuffleStep, spotsOf } from "../pocket-and-quick/gestures.js";
import { at } from "../pocket-and-quick/places.js";
import { DEALER, foulIf } from "../pocket-and-quick/plan.js";
import { handSize, isCrowded, noteDepth } from "./hands.js";
import type { QuickPlan } from "./part.js";

const [THROWN, USED] = [at("thrown"), at("used")];

/** Whether notes stay on the table while dawn cards are in hand, because one could be thrown in unnoticed. */
const notesAside = (plan: QuickPlan): boolean =>
  isCrowded(plan) || (plan.deck.standard && plan.has("needsLayers"));

export const sizeAtDawn = (plan: QuickPlan): number => handSize(plan) - Number(notesAside(plan));

const blanksOf = (plan: QuickPlan): string[] => plan.deck.assorted("blank", "dawn", 2 * plan.room);

export function takeBlanks(plan: QuickPlan, third: boolean): Node {
  if (isCrowded(plan)) plan.deck.limits.held = ["hand"];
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

export function noteAside(plan: QuickPlan): Node[] {
  const aside = forEach("s", "alive", move(at("hand", "s"), LIFTED, { skip: noteDepth(plan) }));
  return notesAside(plan) ? [step(say("quick.aside"), "living", aside)] : [];
}

/** `results` cards of the thrown pile are not blanks. */
export function throwDawn(
  plan: QuickPlan,
  results: number,
  numbers: string[],
  kings: string[],
  third: boolean,
): Node[] {
  const [blanks, cards] = [2 * plan.players, 2 * plan.players + results];
  const args = {
    results,
    third,
    repeats: plan.has("mayRepeat"),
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
      foulIf(not(eq(size("spots"), results)), "dawnCount"),
      foulIf(not(eq(size(spotsOf(THROWN, cards, blanksOf(plan))), blanks)), "handThrown"),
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
