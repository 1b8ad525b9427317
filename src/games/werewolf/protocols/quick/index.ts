/** The quick protocol: a night of a few mixes of envelopes, for every role and house rule. */
import { say } from "../../../../cards/script/build.js";
import type { Say, Script } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import type { Ruleset } from "../../ruleset/types.js";
import { causeRoles } from "../pocket-and-quick/cause.js";
import { assembleScript, type Protocol } from "../pocket-and-quick/script.js";
import { Layers } from "./layers.js";
import { night } from "./night.js";
import { packHands } from "./packing.js";
import type { QuickPart, QuickPlan } from "./part.js";
import { partsOf } from "./powers/index.js";

function moveWords(role: CastRole, plan: QuickPlan): Say {
  const own = plan.parts.filter((part) => part.role === role);
  return say("quick.move", {
    [role.pack ? "pack" : (own[0]?.move ?? "nothing")]: true,
    wolves: role.pack && plan.wolves > 1,
    pass: role.pack && plan.rules.wolvesMayPass,
    blind: own.some(({ receiver }) => receiver) && plan.has("needsLayers"),
    found: own[0]?.finds ?? false,
    brink: own.some(({ judge }) => judge),
    marks: causeRoles(plan)?.poisoners.includes(role) === true,
  });
}

const QUICK: Protocol<QuickPart> = {
  name: "quick",
  parts: partsOf,
  move: moveWords,
  honour: (plan) => ({
    mustAttack: !plan.rules.wolvesMayPass && plan.has("hidesAttack"),
    // Even where the first night reads no wolf's hand, a choice made then would stand on the next.
    peacefulNight: !plan.rules.firstNightAttack,
  }),
  write(plan) {
    const layers = plan.has("needsLayers") ? new Layers(plan) : undefined;
    packHands(plan, layers);
    return {
      night: night(plan, layers),
      judge: plan.parts.flatMap((part) => part.judge?.() ?? []),
    };
  },
};

export function quickScript(ruleset: Ruleset, box?: Ruleset): Script {
  return assembleScript(QUICK, ruleset, box);
}
