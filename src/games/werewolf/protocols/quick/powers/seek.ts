/** The Sorceress's power: her side cards are red for the role that checks. */
import { say } from "../../../../../cards/script/build.js";
import { factOf } from "../../../roles/powers.js";
import { roleName } from "../../common/chapters.js";
import { side } from "../../pocket-and-quick/sides.js";
import { lookerPart } from "../look-up.js";
import type { QuickPower } from "../part.js";

export const seek: QuickPower = {
  part(plan, role) {
    const checkers = plan.wielding("inspect");
    const [finds] = checkers.map((checker) => say("quick.found.role", { role: roleName(checker) }));
    return lookerPart(plan, { role, side: side("seek", checkers), fact: factOf("seek") }, finds);
  },
};
