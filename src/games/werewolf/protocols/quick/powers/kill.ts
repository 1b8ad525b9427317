/** The Vigilante's power: a layer of numbers of its own, from which its hand picks one to be turned up at dawn. */
import { handOf } from "../hands.js";
import type { Layer } from "../layers.js";
import { choiceAfterDeath } from "../overreach.js";
import type { QuickPower } from "../part.js";

const KILLED: Layer = { holds: "numbers" };

export const kill: QuickPower = {
  part: (plan, role) => ({
    move: "kill",
    design: "kill",
    chooses: true,
    poisons: true,
    mayRepeat: true,
    hidesAttack: true,
    needsLayers: true,
    honour: { targets: true },
    overreach: () => choiceAfterDeath(plan, "kills", role),
    stack: () => ({ over: [KILLED], act: () => ({ hand: handOf(plan, role), take: [KILLED] }) }),
  }),
};
