/** One mix reads a side card, puts the old note in its place, and brings the hand back in order. */
import { move, say, step, when } from "../../../../cards/script/build.js";
import { indexOf, not } from "../../../../cards/script/expr.js";
import type { Node } from "../../../../cards/script/types.js";
import { roleName } from "../common/chapters.js";
import { roleNumber } from "../common/contract.js";
import { dealOn } from "../pocket-and-quick/gestures.js";
import { at } from "../pocket-and-quick/places.js";
import { DEALER, type Plan } from "../pocket-and-quick/plan.js";
import type { Looker } from "../pocket-and-quick/sides.js";
import { type Hand, handOf, noteDepth, resolve } from "./hands.js";

export const handFor = (plan: Plan, { role, side }: Looker): Hand => handOf(plan, role, side.name);

function dealLooker(plan: Plan, looker: Looker): Node {
  const [hand, area] = [handFor(plan, looker), looker.side.row];
  return step(
    say("quick.look.deal", { hand: hand.name, side: { area }, players: plan.players }),
    DEALER,
    move(hand.place, at(area, 0), { skip: noteDepth(plan) }),
    dealOn(plan, hand.place, { area, from: 0 }),
  );
}

/** The card left in the middle is the new note. */
function answerLooker(plan: Plan, looker: Looker): Node[] {
  const [hand, area] = [handFor(plan, looker), looker.side.row];
  return resolve(
    plan,
    hand,
    { area, from: 0, cards: 2 },
    { ops: [move(at(area, 0), hand.place, { depth: "bottom" })] },
  );
}

/** A looker who is known to be dead needs no answer. */
export function lookUp(plan: Plan, looker: Looker): Node[] {
  const steps = [dealLooker(plan, looker), ...answerLooker(plan, looker)];
  if (!plan.rules.revealOnDeath) return steps;
  const alive = not(indexOf("shown", roleNumber(looker.role)));
  return [when(say("quick.if.lives", { role: roleName(looker.role) }), alive, steps)];
}

export function autopsy(plan: Plan): Node[] {
  return plan.all({ night: "autopsy" }).map((role) => {
    plan.variables.executed = 0;
    const [hand, side] = [at("hand", plan.holder(role)), at("side.truth", "executed")];
    const exchange = [move(side, hand, { depth: "bottom" }), move(hand, side, { skip: noteDepth(plan) })];
    return when(say("quick.if.executed"), "executed", [
      step(say("quick.autopsy", { role: roleName(role), side: { area: "side.truth" } }), DEALER, ...exchange),
    ]);
  });
}
