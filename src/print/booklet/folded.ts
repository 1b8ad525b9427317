import { item } from "../../base/lists.js";
import type { Pdf } from "../pdf/document.js";
import { MARGIN, type Sheet } from "../pdf/page.js";
import { type Picture, placed, type Shape } from "../picture.js";

/** The left and right pages (from 0) of each side of each sheet, outermost sheet first. Some are past the last page. */
function imposition(pages: number): [number, number][] {
  const last = Math.ceil(pages / 4) * 4 - 1;
  return Array.from({ length: (last + 1) / 2 }, (_, side) =>
    side % 2 ? [side, last - side] : [last - side, side],
  );
}

/** Two pages to a side of the same paper, to print on both sides (flip on the short edge) and fold in half. */
export function foldedPdf({ title, author, pages }: Pdf, sheet: Sheet): Pdf {
  const page = item(pages, 0);
  const [width, height] = [sheet.height, sheet.width];
  // The pages meet at the fold, and their outer margins may lie on the ends of the sheet, where no ink goes.
  const clear = (width / 2 - sheet.margin) / (page.width - MARGIN + 1);
  const scale = Math.min(width / 2 / page.width, height / page.height, clear);
  const y = (height - page.height * scale) / 2;
  const sides = imposition(pages.length).map((pair): Picture => {
    const shapes = pair.flatMap((at, half): Shape[] => {
      const content = pages[at];
      return content ? [placed(content, width / 2 + (half - 1) * page.width * scale, y, scale)] : [];
    });
    return { width, height, shapes };
  });
  return { title, author, pages: sides, duplex: "short", links: false };
}
