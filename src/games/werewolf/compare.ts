/** Both Werewolf protocols side by side, for one ruleset at several sizes of table. */
import { InputError } from "../../base/errors.js";
import { cost } from "../../cards/cost/cost.js";
import type { Comparison } from "../../print/wording/cost-text.js";
import { compileWerewolf } from "./compile.js";
import { DEFAULT_SETTINGS } from "./ruleset/catalogue.js";
import { resolveRuleset } from "./ruleset/parse.js";
import { suggest } from "./ruleset/suggest.js";
import type { Ruleset } from "./ruleset/types.js";

/**
 * Villagers are added to or taken from `base`. Without it, the game is the paper's: wolves to suit the table, a
 * Seer and a Bodyguard. Both protocols use printed cards, since the original can use no others.
 */
export function compare(
  sizes: readonly number[],
  base?: Ruleset,
  supply = base?.supply ?? DEFAULT_SETTINGS.supply,
): Comparison[] {
  return sizes.map((players) => {
    const { villager: _, ...roles } = base?.roles ?? { ...suggest(players).roles, bodyguard: 1 };
    const side = (protocol: Ruleset["protocol"]): Comparison["table"] => {
      try {
        const overrides = { protocol, deck: "printed", supply } as const;
        return cost(
          compileWerewolf(resolveRuleset({ players, roles, rules: base?.rules ?? {} }, { overrides })).script,
        );
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return { refused: error.faults.map(({ message }) => message).join(" ") };
      }
    };
    return { players, supply, table: side("table"), original: side("original") };
  });
}
