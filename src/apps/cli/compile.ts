import { blaming } from "../../base/errors.js";
import { figure } from "../../base/text.js";
import { cost } from "../../cards/cost/cost.js";
import type { Game } from "../../cards/game.js";
import { compileWerewolf } from "../../games/werewolf/compile.js";
import type { Ruleset } from "../../games/werewolf/ruleset/types.js";
import { duration } from "../../print/wording/cost-text.js";
import { loadRuleset } from "./load.js";
import type { RulesetFlags } from "./options.js";

/** Loads and compiles a ruleset. What the protocol refuses is reported against the ruleset's name. */
export function compileRuleset(
  flags: RulesetFlags,
  ruleset = loadRuleset(flags.ruleset, flags),
): { ruleset: Ruleset; game: Game } {
  return { ruleset, game: blaming(flags.ruleset, () => compileWerewolf(ruleset) as Game) };
}

export function describeCost({ script }: Game): string {
  const { cards, decks, shufflesPerNight, minutesPerNight } = cost(script);
  const source =
    decks === null ? "printed cards" : `cards from ${decks} standard ${decks === 1 ? "deck" : "decks"}`;
  const time = duration((minutesPerNight ?? 0) * 60);
  return `${figure(cards)} ${source}. A night takes up to ${shufflesPerNight} ${shufflesPerNight === 1 ? "shuffle" : "shuffles"} and an estimated ${time}.`;
}
