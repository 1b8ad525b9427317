/** Ways to replace the draft. Each can be undone, and one that fails changes nothing. */
import { InputError } from "../../../base/errors.js";
import type { Ruleset } from "../../../games/werewolf/ruleset/types.js";
import { LIMITS } from "../../../input/limits.js";
import { decodeRuleset } from "../link.js";
import { Core } from "./client.js";
import { h } from "./dom.js";
import { draft } from "./draft.js";
import { faultList, notify } from "./messages.js";
import { words } from "./site.js";

export const reader = new Core();

export function adopt(ruleset: Ruleset, message: string): void {
  const before = draft.ruleset;
  draft.replace(ruleset);
  notify(message, { undo: () => draft.replace(before) });
}

export function refuse(message: string, error: unknown, inFile = true): void {
  notify([h("p", {}, message), faultList(error, inFile)], { bad: true });
}

export async function openFile(file: File): Promise<void> {
  const { name } = file;
  try {
    // One byte too many is enough for the reader to refuse it.
    const bytes = new Uint8Array(await file.slice(0, LIMITS.fileBytes + 1).arrayBuffer());
    const { ruleset, guesses } = await reader.call("open", bytes, name);
    adopt(ruleset, words("open.file.done", { name, guesses }));
  } catch (error) {
    refuse(words("open.file.failed", { name }), error);
  }
}

/** Whether the draft is now the link's game. */
export async function openCode(code: string | undefined): Promise<boolean> {
  try {
    if (code === undefined) throw new InputError(words("open.link.empty"));
    if (code === draft.code()) return true;
    const { ruleset, pinned } = await reader.call("openLink", decodeRuleset(code));
    if (pinned) adopt(ruleset, words("open.link.pinned"));
    else if (draft.kept) adopt(ruleset, words("open.link.done"));
    else draft.replace(ruleset);
    return true;
  } catch (error) {
    refuse(words("open.link.failed"), error);
    return false;
  }
}
