import { blaming } from "../../base/errors.js";
import type { Ruleset } from "../../games/werewolf/ruleset/types.js";
import { playerCounts } from "../event/players.js";
import { namesLeftOut, rulesetsFor } from "../event/resize.js";
import { loadRuleset } from "./load.js";
import type { RulesetFlags } from "./options.js";
import { warn } from "./terminal.js";

/** The ruleset at each count of --players. */
export function loadSizes(flags: RulesetFlags, players: string): Ruleset[] {
  const order = { counts: playerCounts(players, "--players"), base: loadRuleset(flags.ruleset, flags) };
  const message = namesLeftOut(order);
  if (message) warn({ file: flags.ruleset, message });
  return blaming(flags.ruleset, () => rulesetsFor(order));
}
