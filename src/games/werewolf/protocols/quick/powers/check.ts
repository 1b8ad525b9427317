/** The Seer's power: her side cards are red for the roles that read as werewolves. */
import { say } from "../../../../../cards/script/build.js";
import { FACT } from "../../common/contract.js";
import { side } from "../../pocket-and-quick/sides.js";
import { lookerPart } from "../look-up.js";
import type { QuickPower } from "../part.js";

export const check: QuickPower = {
  traits: { night: "check" },
  part: (plan, role) =>
    lookerPart(
      plan,
      { role, side: side("check", plan.all({ seenAs: "werewolf" })), fact: FACT.seer },
      say("quick.found.wolf", { wolf: plan.names.wolf ?? "" }),
    ),
};
