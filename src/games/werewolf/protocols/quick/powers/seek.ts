/** The Sorceress's power: her side cards are red for the role that checks. */
import { FACT } from "../../common/contract.js";
import { side } from "../../pocket-and-quick/sides.js";
import { lookerPart } from "../look-up.js";
import type { QuickPower } from "../part.js";

export const seek: QuickPower = {
  traits: { night: "seek" },
  part: (plan, role) =>
    lookerPart(plan, { role, side: side("seek", plan.all({ night: "check" })), fact: FACT.seek }),
};
