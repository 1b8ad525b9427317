import { trying } from "../../../base/errors.js";
import { compileWerewolf } from "../../../games/werewolf/compile.js";
import { openDawnSaving } from "../../../games/werewolf/pace.js";
import type { Ruleset } from "../../../games/werewolf/ruleset/types.js";

/** What an open dawn would save, if anything. A game that does not compile is left for `check` to explain. */
export const openDawnOffer = (ruleset: Ruleset): string | undefined =>
  trying(
    () => openDawnSaving(ruleset, compileWerewolf(ruleset).script)?.message,
    () => undefined,
  );
