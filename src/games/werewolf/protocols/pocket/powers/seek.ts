/** The Sorceress's power: her book is red for the role that checks. */
import { say } from "../../../../../cards/script/build.js";
import { factOf } from "../../../roles/powers.js";
import { roleName } from "../../common/chapters.js";
import { side } from "../../pocket-and-quick/sides.js";
import type { PocketPower } from "../part.js";

export const seek: PocketPower = {
  part(plan, role) {
    const sought = plan.wielding("inspect");
    const args = {
      role: roleName(role),
      players: plan.players,

      ...(sought[0] ? { sought: roleName(sought[0]) } : {}),
    };
    return {
      move: say("pocket.seek.move", args),
      looks: { side: side("seek", sought), fact: factOf("seek") },
      book: { legend: say("pocket.seek.legend", args), reads: say("pocket.check.reads", args) },
      honour: { targets: true },
    };
  },
};
