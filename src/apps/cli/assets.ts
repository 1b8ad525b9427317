import type { Ruleset } from "../../games/werewolf/ruleset/types.js";
import { refuseFaults } from "../../input/validate.js";
import type { Assets } from "../../print/assets.js";
import { loadAssets } from "../../print/files.js";
import { typedIn, unprintable } from "../../print/printable.js";

/** Loads the templates and fonts, and refuses at once every title and name of these rulesets that they cannot print. */
export function assetsFor(rulesets: readonly Ruleset[], flags: { ruleset: string; font?: string[] }): Assets {
  const assets = loadAssets({ fonts: flags.font });
  const faults = unprintable(assets.fonts, rulesets.flatMap(typedIn));
  refuseFaults(faults.map((fault) => ({ ...fault, file: flags.ruleset })));
  return assets;
}
