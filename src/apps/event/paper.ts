/** What a box takes in paper, counted from the PDFs themselves. */
import type { KitFiles } from "../../print/kit.js";
import type { SheetOptions } from "../../print/sheets/options.js";

export interface Printout {
  file: string;
  sheets: number;
  twoSided: boolean;
  /** Stiff card, as against plain paper. */
  stiff: boolean;
}

/** The folded booklet stands in for the flat one, and the calibration page is only for a printer that needs it. */
const OPTIONAL = /(^|\/)(booklet-folded|calibration)\.pdf$/;
const FOR_READING = /(^|\/)(booklet|packing|walk-ins|pack-away|shopping)\.pdf$/;

export function pageCount(pdf: Uint8Array): number {
  const pages = /\/Type \/Pages\n\/Count (\d+)/.exec(new TextDecoder("latin1").decode(pdf))?.[1];
  if (pages === undefined) throw new Error("this PDF does not say how many pages it has");
  return Number(pages);
}

export function printouts(files: KitFiles, { backs }: Pick<SheetOptions, "backs">): Printout[] {
  return [...files].flatMap(([file, content]) => {
    if (typeof content === "string" || !file.endsWith(".pdf") || OPTIONAL.test(file)) return [];
    const stiff = file === "cards.pdf";
    const twoSided = stiff ? backs !== "none" : FOR_READING.test(file);
    return [{ file, sheets: Math.ceil(pageCount(content) / (twoSided ? 2 : 1)), twoSided, stiff }];
  });
}
