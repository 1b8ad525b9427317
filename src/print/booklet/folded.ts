import { item } from "../../base/lists.js";
import type { Pdf } from "../pdf/document.js";
import { type Picture, placed, type Shape } from "../picture.js";

/** The left and right pages (from 0) of each side of each sheet, outermost sheet first. Some are past the last page. */
function imposition(pages: number): [number, number][] {
  const last = Math.ceil(pages / 4) * 4 - 1;
  return Array.from({ length: (last + 1) / 2 }, (_, side) =>
    side % 2 ? [side, last - side] : [last - side, side],
  );
}

/** Two pages to a side of the same paper, to print on both sides (flip on the short edge) and fold in half. */
export function foldedPdf({ title, author, pages }: Pdf): Pdf {
  const page = item(pages, 0);
  const [width, height] = [page.height, page.width];
  const scale = Math.min(width / 2 / page.width, height / page.height);
  const [x, y] = [(width / 2 - page.width * scale) / 2, (height - page.height * scale) / 2];
  const sides = imposition(pages.length).map((pair): Picture => {
    const shapes = pair.flatMap((at, half): Shape[] => {
      const content = pages[at];
      return content ? [placed(content, x + (half * width) / 2, y, scale)] : [];
    });
    return { width, height, shapes };
  });
  return { title, author, pages: sides, duplex: "short", links: false };
}
