import { basename, join } from "node:path";
import { repeated } from "../../base/lists.js";
import type { Game } from "../../cards/game.js";
import { say } from "../../cards/script/build.js";
import type { Say } from "../../cards/script/types.js";
import type { Assets } from "../../print/assets.js";
import { type KitFiles, renderKit } from "../../print/kit.js";
import {
  neededFor,
  PRINT_FILE,
  type PrintRun,
  planPrintRun,
  printAdvice,
  printPdf,
} from "../../print/print-run.js";
import type { DealOptions } from "../../print/sheets/deals.js";
import type { SheetOptions } from "../../print/sheets/options.js";
import { createWording, plainText } from "../../print/wording/wording.js";
import { assetsFor } from "./assets.js";
import { deliver } from "./deliver.js";
import type { PrintFlags } from "./print-options.js";
import { note } from "./terminal.js";

/** The last words of every command that writes a kit. */
export function noteWhatToPrint(assets: Assets, folder: string, run: PrintRun, more: Say[] = []): void {
  const { text } = createWording(assets.templates);
  for (const words of [printAdvice(run, join(folder, PRINT_FILE)), ...more]) note(plainText(text(words)));
}

/** A reminder, where a kit or a table of an event has deals. */
export const secretAdvice = (files: KitFiles): Say[] =>
  [...files.keys()].some((file) => basename(file) === "deals.pdf") ? [say("sheets.run.deals")] : [];

interface Extras {
  deals?: DealOptions;
  /** Makes the game's further files. */
  besides?(assets: Assets): Promise<[string, Uint8Array][]> | undefined;
  /** For a print.pdf of more than one kit: how often it holds each file, and what to say of that. */
  copies?: { of: Record<string, number>; say: Say };
}

/** Renders any game's kit and writes it to --out. This loads the PDF code, so import it lazily. */
export async function publishKit(
  game: Game,
  flags: PrintFlags & { out: string; ruleset?: string },
  settings: SheetOptions,
  { besides, copies, deals }: Extras = {},
): Promise<void> {
  const assets = assetsFor([game.script], flags);
  const made: KitFiles = new Map(await besides?.(assets));
  const files = new Map([...(await renderKit(game, assets, { ...settings, ...deals, made })), ...made]);
  const batches = Object.entries(copies?.of ?? {}).flatMap(([file, count]) =>
    repeated({ files: new Map([...files].filter(([name]) => name === file)) }, count),
  );
  const run = planPrintRun(copies ? batches : [{ files: neededFor(game.script, files) }], settings);
  if (copies)
    files.set(PRINT_FILE, printPdf(plainText(createWording(assets.templates).text(game.script.title)), run));
  await deliver(flags.out, files);
  noteWhatToPrint(assets, flags.out, run, copies ? [copies.say] : secretAdvice(files));
}
