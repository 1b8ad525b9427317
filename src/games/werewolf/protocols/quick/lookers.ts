/** One mix reads a side card, puts the old note in its place, and brings the hand back in order. */
import { move, say, step, when } from "../../../../cards/script/build.js";
import { indexOf, not } from "../../../../cards/script/expr.js";
import type { Node, Op } from "../../../../cards/script/types.js";
import { roleName } from "../common/chapters.js";
import { roleNumber } from "../common/contract.js";
import { dealOn, gather, mixStacks, passStacks, type Stacks } from "../fast/gestures.js";
import { at } from "../fast/places.js";
import { DEALER, type Plan } from "../fast/plan.js";
import type { Looker } from "../fast/sides.js";
import { type Hand, handOf, noteDepth } from "./hands.js";

const handFor = (plan: Plan, { role, side }: Looker): Hand => handOf(plan, role, side.name);

export function dealLooker(plan: Plan, looker: Looker): Node {
  const [hand, area] = [handFor(plan, looker), looker.side.row];
  return step(
    say("quick.look.deal", { hand: hand.name, side: { area }, players: plan.players }),
    DEALER,
    move(hand.place, at(area, 0), { skip: noteDepth(plan) }),
    dealOn(plan, hand.place, { area, from: 0 }),
  );
}

/** `before` is done to the stacks once they are mixed and open. */
export function answerLooker(plan: Plan, looker: Looker, cards = 2, before: Node[] = []): Node[] {
  const hand = handFor(plan, looker);
  const stacks: Stacks = { area: looker.side.row, from: 0, cards };
  const note: Op = move(at(stacks.area, 0), hand.place, { depth: "bottom" });
  const args = {
    hand: hand.name,
    role: roleName(looker.role),
    players: plan.players,
    rest: plan.room > plan.players,
  };
  return [
    mixStacks(plan, stacks),
    ...before,
    passStacks(plan, stacks, hand.cards),
    step(say("quick.look.gather", args), DEALER, ...gather(plan, stacks, hand.cards, hand.place), note),
  ];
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
