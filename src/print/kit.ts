import { InputError } from "../base/errors.js";
import { checkKitSize } from "../cards/cost/inventory.js";
import type { Game } from "../cards/game.js";
import { type Assets, inLanguage, suitedTo, typedIn } from "./assets.js";
import { buildOutline } from "./booklet/chapters.js";
import { foldedPdf } from "./booklet/folded.js";
import { bookletMarkdown } from "./booklet/markdown.js";
import { bookletPdf } from "./booklet/pages.js";
import { createDrawingKit } from "./diagram/drawing-kit.js";
import { writePdf } from "./pdf/document.js";
import { isPrinted, neededFor, PRINT_FILE, planPrintRun, printPdf } from "./print-run.js";
import { createSheetContext } from "./sheets/context.js";
import { DEAL_FILES, type DealOptions, dealSource, renderDeals } from "./sheets/deals.js";
import { fullSheet, readingSheet, type SheetOptions, sheetOptions } from "./sheets/options.js";
import { renderSheets, SHEET_FILES } from "./sheets/sheets.js";

/** Contents by file name. The pictures of booklet.md are under "pictures/". */
export type KitFiles = Map<string, Uint8Array | string>;

export interface KitOptions extends Partial<SheetOptions>, DealOptions {
  /** Renders just these of `KIT_FILES`. Each has the same bytes as in the whole kit, but for deals without a seed. */
  only?: readonly string[];
  /** Files that are made already, of this kit or besides it. They are not rendered again, and go into print.pdf. */
  made?: KitFiles;
}

const BOOKLET_FILES = ["booklet.pdf", "booklet-folded.pdf", "booklet.md"];

/** Every file that a kit may have. A game has those that it needs: cards.pdf, for one, only with a printed deck. */
export const KIT_FILES: readonly string[] = [
  ...BOOKLET_FILES,
  ...SHEET_FILES,
  ...DEAL_FILES,
  "script.json",
  PRINT_FILE,
];

/** Everything that is printed for a game. Throws an InputError for a bad option or too many cards. */
export async function renderKit(game: Game, given: Assets, options: KitOptions = {}): Promise<KitFiles> {
  const { script } = game;
  const assets = suitedTo(inLanguage(given, script.language), typedIn(script));
  const { only = KIT_FILES, made = new Map() } = options;
  const unknown = only.find((name) => !KIT_FILES.includes(name));
  if (unknown !== undefined) {
    throw new InputError(`a kit has no file "${unknown}"; choose from ${KIT_FILES.join(", ")}`);
  }
  const whole = only.includes(PRINT_FILE);
  const wanted = (name: string): boolean =>
    !made.has(name) && (only.includes(name) || (whole && isPrinted(name)));
  const settings = sheetOptions(options);
  const source = dealSource(options, [script]);
  checkKitSize(script);

  const files: KitFiles = new Map();
  if (BOOKLET_FILES.some(wanted)) {
    const drawingKit = createDrawingKit(script, assets);
    const outline = buildOutline(game, drawingKit, settings.cardSize);
    if (wanted("booklet.pdf") || wanted("booklet-folded.pdf")) {
      const pdf = bookletPdf(outline, drawingKit, readingSheet(settings));
      if (wanted("booklet.pdf")) files.set("booklet.pdf", await writePdf(drawingKit.fonts, pdf));
      if (wanted("booklet-folded.pdf"))
        files.set(
          "booklet-folded.pdf",
          await writePdf(drawingKit.fonts, foldedPdf(pdf, fullSheet(settings))),
        );
    }
    if (wanted("booklet.md"))
      for (const [name, text] of bookletMarkdown(outline, drawingKit)) files.set(name, text);
  }
  for (const [name, content] of await renderSheets(script, assets, settings, wanted, game.referee))
    files.set(name, content);
  if (DEAL_FILES.some(wanted)) {
    for (const [name, content] of await renderDeals(script, assets, settings, source))
      if (wanted(name)) files.set(name, content);
  }
  if (wanted("script.json")) files.set("script.json", `${JSON.stringify(script)}\n`);
  if (!whole) return files;
  const run = planPrintRun([{ files: neededFor(script, new Map([...files, ...made])) }], settings);
  for (const name of KIT_FILES) if (!only.includes(name)) files.delete(name);
  return files.set(
    PRINT_FILE,
    printPdf(createSheetContext(script, assets, settings).plain(script.title), run),
  );
}
