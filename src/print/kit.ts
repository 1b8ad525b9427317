import { InputError } from "../base/errors.js";
import { checkKitSize } from "../cards/cost/inventory.js";
import type { Game } from "../cards/game.js";
import type { Assets } from "./assets.js";
import { buildOutline } from "./booklet/chapters.js";
import { foldedPdf } from "./booklet/folded.js";
import { bookletMarkdown } from "./booklet/markdown.js";
import { bookletPdf } from "./booklet/pages.js";
import { createDrawingKit } from "./diagram/drawing-kit.js";
import { writePdf } from "./pdf/document.js";
import { sheetOf } from "./pdf/page.js";
import { type SheetOptions, sheetOptions } from "./sheets/options.js";
import { renderSheets, SHEET_FILES } from "./sheets/sheets.js";

/** Contents by file name. The pictures of booklet.md are under "pictures/". */
export type KitFiles = Map<string, Uint8Array | string>;

export interface KitOptions extends Partial<SheetOptions> {
  /** Renders just these of `KIT_FILES`. Each has the same bytes as in the whole kit. */
  only?: readonly string[];
}

const BOOKLET_FILES = ["booklet.pdf", "booklet-folded.pdf", "booklet.md"];

/** Every file that a kit may have. A game has those that it needs: cards.pdf, for one, only with a printed deck. */
export const KIT_FILES: readonly string[] = [...BOOKLET_FILES, ...SHEET_FILES, "script.json"];

/** Everything that is printed for a game. Throws an InputError for a bad option or too many cards. */
export async function renderKit(game: Game, assets: Assets, options: KitOptions = {}): Promise<KitFiles> {
  const { script } = game;
  const { only = KIT_FILES } = options;
  const unknown = only.find((name) => !KIT_FILES.includes(name));
  if (unknown !== undefined) {
    throw new InputError(`a kit has no file "${unknown}"; choose from ${KIT_FILES.join(", ")}`);
  }
  const wanted = (name: string): boolean => only.includes(name);
  const settings = sheetOptions(options);
  checkKitSize(script);

  const files: KitFiles = new Map();
  if (BOOKLET_FILES.some(wanted)) {
    const drawingKit = createDrawingKit(script, assets);
    const outline = buildOutline(game, drawingKit);
    if (wanted("booklet.pdf") || wanted("booklet-folded.pdf")) {
      const sheet = sheetOf(settings.page, settings.margin);
      const pdf = bookletPdf(outline, drawingKit, sheet);
      if (wanted("booklet.pdf")) files.set("booklet.pdf", await writePdf(drawingKit.fonts, pdf));
      if (wanted("booklet-folded.pdf"))
        files.set("booklet-folded.pdf", await writePdf(drawingKit.fonts, foldedPdf(pdf, sheet)));
    }
    if (wanted("booklet.md"))
      for (const [name, text] of bookletMarkdown(outline, drawingKit)) files.set(name, text);
  }
  for (const [name, content] of await renderSheets(script, assets, settings, wanted))
    files.set(name, content);
  if (wanted("script.json")) files.set("script.json", `${JSON.stringify(script)}\n`);
  return files;
}
