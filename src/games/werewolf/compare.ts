/** The Werewolf protocols side by side, for one ruleset at several sizes of table. */
import { InputError } from "../../base/errors.js";
import { cost } from "../../cards/cost/cost.js";
import type { Comparison, Side } from "../../print/wording/cost-text.js";
import { wordCounter } from "../../print/wording/word-count.js";
import { createWording, type Templates } from "../../print/wording/wording.js";
import { compileWerewolf } from "./compile.js";
import { paperCast } from "./protocols/original/index.js";
import { DEFAULT_SETTINGS, SETTING_INFO } from "./ruleset/catalogue.js";
import { resolveRuleset } from "./ruleset/parse.js";
import type { Ruleset } from "./ruleset/types.js";

type Protocol = Exclude<Ruleset["protocol"], "auto">;

export const COMPARED_PROTOCOLS = SETTING_INFO.protocol.values.filter(
  (protocol: string): protocol is Protocol => protocol !== "auto",
);

/**
 * Villagers are added to or taken from `base`. Without it, the game is the paper's. All protocols use printed cards,
 * since the original can use no others. Words are counted only when `templates` are given.
 */
export function compare(
  sizes: readonly number[],
  base?: Ruleset,
  supply = base?.supply ?? DEFAULT_SETTINGS.supply,
  templates?: Templates,
): Comparison<Protocol>[] {
  return sizes.map((players) => {
    const { villager: _, ...roles } = base?.roles ?? paperCast(players);
    const game = { players, roles, rules: base?.rules ?? {}, customRoles: base?.customRoles ?? {} };
    const side = (protocol: Protocol): Side => {
      try {
        const overrides = { protocol, deck: "printed", supply } as const;
        const { script } = compileWerewolf(resolveRuleset(game, { overrides }));
        return cost(script, templates && wordCounter(createWording(templates, script)));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return { refused: error.faults.map(({ message }) => message).join(" ") };
      }
    };
    const sides = Object.fromEntries(COMPARED_PROTOCOLS.map((protocol) => [protocol, side(protocol)]));
    return { players, supply, ...(sides as Record<Protocol, Side>) };
  });
}
