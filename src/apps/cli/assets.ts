import type { Script } from "../../cards/script/types.js";
import type { Assets } from "../../print/assets.js";
import { loadAssets } from "../../print/files.js";
import { printWarnings } from "../../print/printable.js";
import type { PrintFlags } from "./print-options.js";
import { warn } from "./terminal.js";

/** Loads the templates and fonts, and warns of every text in these scripts that they cannot print. */
export function assetsFor(
  scripts: readonly Script[],
  flags: Pick<PrintFlags, "font" | "cjk"> & { ruleset?: string },
): Assets {
  const assets = loadAssets({ fonts: flags.font, cjk: flags.cjk });
  for (const message of printWarnings(assets.fonts, scripts)) warn({ file: flags.ruleset, message });
  return assets;
}
