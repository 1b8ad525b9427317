/** The Sorceress's power: her side cards are red for the role that checks. */
import { say } from "../../../../../cards/script/build.js";
import { roleName } from "../../common/chapters.js";
import { FACT } from "../../common/contract.js";
import { side } from "../../pocket-and-quick/sides.js";
import { lookerPart } from "../look-up.js";
import type { QuickPower } from "../part.js";

export const seek: QuickPower = {
  traits: { night: "seek" },
  part(plan, role) {
    const checkers = plan.all({ night: "check" });
    const [finds] = checkers.map((checker) => say("quick.found.role", { role: roleName(checker) }));
    return lookerPart(plan, { role, side: side("seek", checkers), fact: FACT.seek }, finds);
  },
};
