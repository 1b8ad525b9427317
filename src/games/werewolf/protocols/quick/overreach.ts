/** The cheats that quick's cards cannot catch, and that go beyond the cheat's own power. The booklet states each. */
import { say } from "../../../../cards/script/build.js";
import type { CastRole } from "../../roles/traits.js";
import { roleName } from "../common/chapters.js";
import type { Overreach } from "../pocket-and-quick/power-part.js";
import { skipsFirstAttack } from "./attack.js";
import type { QuickPlan } from "./part.js";

/** `deed` names its template. */
export const admit = (effect: Overreach["effect"], role: CastRole, deed: string): Overreach => ({
  effect,
  role,
  say: say(`quick.honour.${deed}`, { role: roleName(role) }),
});

/** A choice that no step of that night reads stands on the next night, even if its player has died by then. */
export function choiceAfterDeath(plan: QuickPlan, effect: Overreach["effect"], role: CastRole): Overreach[] {
  if (skipsFirstAttack(plan)) return [admit(effect, role, "firstNight")];
  // These have everyone take their hand up again.
  return plan.has("receiver") || plan.has("judge") ? [admit(effect, role, "afterDeath")] : [];
}
