/** Cards that show what was chosen go face down on the used pile, which is shuffled before anyone sorts it. */
import { item } from "../../../../base/lists.js";
import { note, say, set, when } from "../../../../cards/script/build.js";
import type { Node, SortTarget } from "../../../../cards/script/types.js";
import { shuffleStep } from "../pocket-and-quick/gestures.js";
import { at } from "../pocket-and-quick/places.js";
import { type Plan, words } from "../pocket-and-quick/plan.js";

/** A blank that stays at the bottom of the pile, so that lifting it shows nothing that was chosen. */
const coverOf = (plan: Plan): string => item(plan.deck.assorted("blank", "cover", 1), 0);

export function packUsedPile(plan: Plan, cards: string[] = []): void {
  plan.stock.push({ area: "used", cards: [...cards, coverOf(plan)] });
}

/** Sorting the pile leaves its cover behind. */
export const keepCover = (plan: Plan): SortTarget => ({ place: at("used"), cards: [coverOf(plan)] });

/** The variable that says whether the used pile has any cards but its cover. */
export const ANY_USED = "anyUsed";

/** The day's steps for the used pile: a shuffle, and then `sorting`. */
export function whileUsed(plan: Plan, sorting: Node[]): Node[] {
  const steps = [shuffleStep("used", words("by.anyone")), ...sorting];
  if (plan.rules.startWith === "night" && plan.rules.firstNightAttack) return steps;
  plan.variables[ANY_USED] = 0;
  return [when(say("quick.if.used", { cover: true }), ANY_USED, [...steps, note(set(ANY_USED, 0))])];
}
