/** A power that learns one seat's side card. One mix makes that card its note, and leaves its old note in the row. */
import { move, say, step, when } from "../../../../cards/script/build.js";
import { indexOf, not } from "../../../../cards/script/expr.js";
import type { Node, Say } from "../../../../cards/script/types.js";
import { roleName } from "../common/chapters.js";
import { roleNumber } from "../common/contract.js";
import { dealOn } from "../pocket-and-quick/gestures.js";
import { at } from "../pocket-and-quick/places.js";
import { DEALER } from "../pocket-and-quick/plan.js";
import type { Looker } from "../pocket-and-quick/sides.js";
import { handOf, noteDepth, resolve } from "./hands.js";
import type { QuickPart, QuickPlan } from "./part.js";

export function lookerPart(plan: QuickPlan, looker: Looker, finds?: Say): Omit<QuickPart, "role"> {
  const { role, side, fact } = looker;
  return {
    move: "looks",
    finds,
    design: side.name,
    chooses: true,
    looks: { side, fact },
    learns: fact,
    honour: { targets: true },
    answer: (layers) => (layers?.base?.looker.role === role ? [] : lookUp(plan, looker)),
  };
}

function lookUp(plan: QuickPlan, { role, side: { row: area } }: Looker): Node[] {
  const hand = handOf(plan, role);
  const steps = [
    step(
      say("quick.look.deal", { hand: hand.name, side: { area }, players: plan.players }),
      DEALER,
      move(hand.place, at(area, 0), { skip: noteDepth(plan) }),
      dealOn(plan, hand.place, { area, from: 0 }),
    ),
    ...resolve(
      plan,
      hand,
      { area, from: 0, cards: 2 },
      { ops: [move(at(area, 0), hand.place, { depth: "bottom" })] },
    ),
  ];
  if (!plan.rules.revealOnDeath) return steps;
  // A looker who is known to be dead needs no answer.
  const alive = not(indexOf("shown", roleNumber(role)));
  return [when(say("quick.if.lives", { role: roleName(role) }), alive, steps)];
}
