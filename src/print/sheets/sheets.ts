/** Everything in a kit besides the booklet and the script. */
import { checkKitSize } from "../../cards/cost/inventory.js";
import type { Script } from "../../cards/script/types.js";
import type { Assets } from "../assets.js";
import { writePdf } from "../pdf/document.js";
import type { Picture } from "../picture.js";
import { calibrationPages } from "./calibration.js";
import { cardPages } from "./cards.js";
import { createSheetContext, type SheetContext } from "./context.js";
import { matPages } from "./mat.js";
import { type SheetOptions, sheetOptions } from "./options.js";
import { packingPages } from "./packing.js";
import { packingCsv } from "./packing-csv.js";
import { referencePages } from "./reference.js";
import { tentPages } from "./tents.js";

interface Sheet {
  /** A file without pages is left out. */
  pages(context: SheetContext): Picture[];
  twoSided?: boolean;
}

const printed = ({ script }: SheetContext): boolean => script.deck === "printed";

const SHEETS: Record<string, Sheet> = {
  packing: { pages: packingPages },
  cards: { pages: (context) => (printed(context) ? cardPages(context) : []), twoSided: true },
  calibration: {
    pages: (context) =>
      printed(context) && context.options.backs !== "none" ? calibrationPages(context) : [],
    twoSided: true,
  },
  mat: { pages: matPages },
  tents: { pages: tentPages },
  reference: { pages: referencePages },
};

export const SHEET_FILES = ["packing.csv", ...Object.keys(SHEETS).map((name) => `${name}.pdf`)];

/** The files by name. Throws an InputError for a bad option or a kit past the card limit. */
export async function renderSheets(
  script: Script,
  assets: Assets,
  given: Partial<SheetOptions> = {},
  wanted: (file: string) => boolean = () => true,
  referee?: SheetContext["referee"],
): Promise<Map<string, Uint8Array | string>> {
  const options = sheetOptions(given);
  checkKitSize(script);
  const context = { ...createSheetContext(script, assets, options), referee };
  const edge = options.backs === "long" || options.backs === "short" ? options.backs : undefined;
  const files = new Map<string, Uint8Array | string>();
  if (wanted("packing.csv")) files.set("packing.csv", packingCsv(context));
  for (const [name, sheet] of Object.entries(SHEETS)) {
    const pages = wanted(`${name}.pdf`) ? sheet.pages(context) : [];
    if (pages.length === 0) continue;
    const title = context.titled(name);
    const duplex = sheet.twoSided ? edge : undefined;
    files.set(
      `${name}.pdf`,
      await writePdf(context.fonts, { title, author: script.author, pages, duplex, links: false }),
    );
  }
  return files;
}
