/** The files of one box. */

import { item } from "../../base/lists.js";
import type { Game } from "../../cards/game.js";
import type { Assets } from "../../print/assets.js";
import { KIT_FILES, type KitFiles, type KitOptions, renderKit } from "../../print/kit.js";
import { neededFor, PRINT_FILE, planPrintRun, printPdf } from "../../print/print-run.js";
import { createSheetContext } from "../../print/sheets/context.js";
import {
  DEAL_FILES,
  type DealSource,
  type DealsFor,
  dealSource,
  renderDeals,
} from "../../print/sheets/deals.js";
import { type SheetOptions, sheetOptions } from "../../print/sheets/options.js";
import { renderSheets } from "../../print/sheets/sheets.js";
import { type Box, isRange, type Size, sizeFolder } from "./box.js";
import { boxPackAwayPages } from "./print/pack-away.js";
import { walkInPages } from "./print/walk-ins.js";
import { writeSheet } from "./print/words.js";
import type { LabelStock } from "./stickers.js";

/** A range has these once, for all its counts. */
const SHARED = ["cards.pdf", "calibration.pdf", "tents.pdf"];

/** A range that keeps its bundles has these for the whole box as well. */
const PACKING = ["packing.pdf", "packing.csv"];

/** Without a `page`, a box is printed on the paper that its ruleset names. */
export type PrintOptions = Partial<SheetOptions> & { labels?: LabelStock | undefined; deals?: DealSource };

export const optionsFor = ({ sizes }: Box, given: PrintOptions): SheetOptions =>
  sheetOptions({ ...given, page: given.page ?? item(sizes, 0).ruleset.page });

/** An event holds all its kits until they are written, so each must leave little on the heap. */
async function leanKit(game: Game, assets: Assets, options: KitOptions): Promise<KitFiles> {
  // The simulator keeps what it compiles for as long as the script object lives, so it gets a copy.
  const files = await renderKit({ ...game, script: { ...game.script } }, assets, options);
  for (const [name, content] of files) {
    if (typeof content === "string") files.set(name, new TextEncoder().encode(content));
  }
  return files;
}

/** Under the table protocol the walk-ins sheet names cards to take out of a pile, so none is left to choice. */
function withoutOddCards({ script, ...game }: Game): Game {
  const cards = Object.entries(script.cards).map(([kind, { odd, ...card }]) => [kind, card]);
  return { ...game, script: { ...script, cards: Object.fromEntries(cards) } };
}

/** The deals of a pre-dealt box, for each of its counts. Equal tables share every other file, but never these. */
export async function boxDeals(
  box: Box,
  assets: Assets,
  given: PrintOptions,
  table?: DealsFor,
): Promise<KitFiles> {
  const { deals = dealSource({}, []) } = given;
  const files: KitFiles = new Map();
  for (const { ruleset, game } of box.sizes) {
    const folder = isRange(box) ? `${sizeFolder(ruleset.players)}/` : "";
    for (const [name, content] of await renderDeals(
      game.script,
      assets,
      optionsFor(box, given),
      deals,
      table,
    ))
      files.set(folder + name, content);
  }
  return files;
}

/** Returns a renderer of boxes. A game that several boxes hold is rendered once; `started` hears of each. */
export function boxRenderer(
  assets: Assets,
  given: PrintOptions,
  started: () => void = () => {},
): (box: Box) => Promise<KitFiles> {
  const kits = new Map<Size, KitFiles>();
  const own = KIT_FILES.filter((name) => ![...SHARED, ...DEAL_FILES, PRINT_FILE].includes(name));

  return async (box) => {
    const options = optionsFor(box, given);
    const files: KitFiles = new Map();
    for (const size of box.sizes) {
      if (!kits.has(size)) {
        started();
        kits.set(size, await leanKit(size.game, assets, { ...options, only: own }));
      }
      const folder = isRange(box) ? `${sizeFolder(size.ruleset.players)}/` : "";
      const exact =
        isRange(box) && !box.sets
          ? await leanKit(withoutOddCards(size.game), assets, { ...options, only: ["packing.pdf"] })
          : [];
      for (const [name, content] of [...(kits.get(size) ?? []), ...exact]) files.set(folder + name, content);
    }
    const once = [...SHARED, ...(box.sets && isRange(box) ? PACKING : [])];
    const shared = await renderSheets(box.contents, assets, options, (name) => once.includes(name));
    for (const [name, content] of shared) files.set(name, content);

    const context = createSheetContext(box.contents, assets, options);
    if (isRange(box))
      files.set("walk-ins.pdf", await writeSheet(context, "walk-ins", walkInPages(context, box)));
    files.set("pack-away.pdf", await writeSheet(context, "pack-away", boxPackAwayPages(context, box)));
    const run = planPrintRun([{ files: neededFor(box.contents, files) }], options);
    return files.set(PRINT_FILE, printPdf(context.plain(box.contents.title), run));
  };
}
