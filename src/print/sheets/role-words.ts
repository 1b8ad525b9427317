/** What a role card says, on the card and on the player's reference. */
import type { CardKind } from "../../cards/script/types.js";
import type { SheetContext } from "./context.js";

/**
 * Worded text, fullest first. The rule goes before the move does, since anyone may ask about a rule aloud. Empty
 * for a card that has neither.
 */
export function roleTexts(context: SheetContext, { rule, move }: CardKind): string[] {
  if (!rule && !move) return [];
  const parts = [rule && context.worded(rule), move && context.say("role.move", { move })];
  const [whole, last] = [parts.filter(Boolean).join("\n\n"), parts.findLast(Boolean) ?? ""];
  return [whole, last, context.say("role.elsewhere")];
}
