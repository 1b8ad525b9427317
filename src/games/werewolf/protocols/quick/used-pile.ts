/** Cards that show what was chosen go face down on the used pile, which is shuffled before anyone sorts it. */
import { note, say, set, when } from "../../../../cards/script/build.js";
import type { Node } from "../../../../cards/script/types.js";
import { shuffleStep } from "../pocket-and-quick/gestures.js";
import { type Plan, words } from "../pocket-and-quick/plan.js";

/** The variable that says whether the used pile has any cards. */
export const ANY_USED = "anyUsed";

/** The day's steps for the used pile: a shuffle, and then `sorting`. */
export function whileUsed(plan: Plan, sorting: Node[]): Node[] {
  const steps = [shuffleStep("used", words("by.anyone")), ...sorting];
  if (plan.rules.startWith === "night" && plan.rules.firstNightAttack) return steps;
  plan.variables[ANY_USED] = 0;
  return [when(say("quick.if.used"), ANY_USED, [...steps, note(set(ANY_USED, 0))])];
}
