/**
 * The Medium's power: a second book, in seat order, which everyone lifts at the seat voted out. A key in her hand to
 * cards that all see would take less filler, but would go on telling her after her death.
 */
import { say } from "../../../../../cards/script/build.js";
import { factOf } from "../../../roles/powers.js";
import { roleName } from "../../common/chapters.js";
import { side } from "../../pocket-and-quick/sides.js";
import type { PocketPower } from "../part.js";

export const autopsy: PocketPower = {
  part(plan, role) {
    const args = { role: roleName(role), wolf: plan.names.wolf ?? "" };
    return {
      move: say("pocket.autopsy.move", args),
      hearsVote: true,
      looks: { side: side("dead", plan.pack), fact: factOf("autopsy") },
      book: {
        inSeatOrder: true,
        legend: say("pocket.autopsy.legend", args),
        reads: say("pocket.autopsy.reads", args),
      },
    };
  },
};
