/** The Medium's power: the true side card of the seat voted out changes places with her note. */
import { move, say, step, when } from "../../../../../cards/script/build.js";
import type { Node } from "../../../../../cards/script/types.js";
import { factOf } from "../../../roles/powers.js";
import type { CastRole } from "../../../roles/traits.js";
import { roleName } from "../../common/chapters.js";
import { at } from "../../pocket-and-quick/places.js";
import { DEALER } from "../../pocket-and-quick/plan.js";
import { noteDepth } from "../hands.js";
import type { QuickPlan, QuickPower } from "../part.js";

export const autopsy: QuickPower = {
  part: (plan, role) => ({
    finds: say("quick.found.wolf", { wolf: plan.names.wolf ?? "" }),
    hearsVote: true,
    learns: factOf("autopsy"),
    handOver: () => [giveSideCard(plan, role)],
  }),
};

function giveSideCard(plan: QuickPlan, role: CastRole): Node {
  plan.variables.executed = 0;
  const [hand, side] = [at("hand", plan.holder(role)), at("side.truth", "executed")];
  const exchange = [move(side, hand, { depth: "bottom" }), move(hand, side, { skip: noteDepth(plan) })];
  return when(say("quick.if.executed"), "executed", [
    step(say("quick.autopsy", { role: roleName(role), side: { area: "side.truth" } }), DEALER, ...exchange),
  ]);
}
