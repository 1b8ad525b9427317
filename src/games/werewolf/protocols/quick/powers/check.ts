/** The Seer's power: her side cards are red for the roles that read as werewolves. */
import { say } from "../../../../../cards/script/build.js";
import { factOf } from "../../../roles/powers.js";
import { side } from "../../pocket-and-quick/sides.js";
import { lookerPart } from "../look-up.js";
import type { QuickPower } from "../part.js";

export const check: QuickPower = {
  part: (plan, role) =>
    lookerPart(
      plan,
      { role, side: side("check", plan.all({ seenAs: "werewolf" })), fact: factOf("check") },
      say("quick.found.wolf", { wolf: plan.names.wolf ?? "" }),
    ),
};
