import type { Game } from "../../cards/game.js";
import { renderKit } from "../../print/kit.js";
import type { SheetOptions } from "../../print/sheets/options.js";
import { assetsFor } from "./assets.js";
import { deliver } from "./deliver.js";
import type { PrintFlags } from "./print-options.js";

/** Renders any game's kit and writes it to --out. This loads the PDF code, so import it lazily. */
export async function publishKit(
  game: Game,
  flags: PrintFlags & { out: string; ruleset?: string },
  settings: SheetOptions,
): Promise<void> {
  await deliver(flags.out, await renderKit(game, assetsFor([game.script], flags), settings));
}
