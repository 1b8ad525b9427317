/** The Seer's power: her book is red for the roles that read as werewolves. */
import { say } from "../../../../../cards/script/build.js";
import { factOf } from "../../../roles/powers.js";
import { roleName } from "../../common/chapters.js";
import { side } from "../../pocket-and-quick/sides.js";
import type { PocketPower } from "../part.js";

export const check: PocketPower = {
  part(plan, role) {
    const args = { role: roleName(role), wolf: plan.names.wolf ?? "", players: plan.players };
    return {
      move: say("pocket.check.move", args),
      looks: { side: side("check", plan.all({ seenAs: "werewolf" })), fact: factOf("check") },
      book: { legend: say("pocket.check.legend", args), reads: say("pocket.check.reads", args) },
      honour: { targets: true },
    };
  },
};
