/** Fits a procedure on one page, in the largest type and with the most pictures that there is room for. */
import { remembered } from "../../base/lists.js";
import { SMALLEST_TYPE } from "../pdf/page.js";

import { allBlocks, type Block, type OutlineStep } from "./outline.js";
import { COLUMN_GAP, type Columns, fillColumns, type Piece } from "./pager.js";
import { type Setting, stepPieces } from "./step-cells.js";
import type { Typesetter } from "./typesetter.js";

type Style = Omit<Setting, "width"> & { count: number };

const DENSEST: Style = { count: 2, size: SMALLEST_TYPE, scale: 1, tight: true };

/** Roomiest first. */
const STYLES: Style[] = [
  { count: 1, size: 11.5, scale: 1.5 },
  { count: 1, size: 10, scale: 1.25 },
  { count: 1, size: 9, scale: 1 },
  { count: 2, size: 9, scale: 1 },
  { count: 2, size: 8.5, scale: 1 },
  { count: 2, size: SMALLEST_TYPE, scale: 1 },
  DENSEST,
];

/** The steps whose pictures are missed least come first: those that repeat an earlier step's, and then the plainest. */
function dispensable(blocks: readonly Block[]): OutlineStep[] {
  const steps = allBlocks(blocks).flatMap((block) => (block.block === "step" && block.picture ? block : []));
  return steps.toReversed().sort((a, b) => (a.worth ?? 0) - (b.worth ?? 0));
}

/** `room` is the height that the chapter's title leaves. With `pages` over 1, the columns run on. */
export function stepPage(
  setter: Typesetter,
  blocks: readonly Block[],
  room: number,
): Columns & { pages: number } {
  const piecesOf = ({ count, ...style }: Style, pictured?: () => boolean): Piece[] =>
    stepPieces(
      setter,
      blocks,
      { ...style, width: (setter.width + COLUMN_GAP) / count - COLUMN_GAP },
      pictured,
    );
  const fits = (pieces: Piece[], columns: number): boolean =>
    fillColumns(pieces, columns, room).flat().length === pieces.length;
  const set = (pieces: Piece[], { count }: Style, pages: number): Columns & { pages: number } => ({
    pieces,
    count,
    pages,
    above: 0,
  });

  const made = new Map<Style, Piece[]>();
  const pictured = (style: Style): Piece[] => remembered(made, style, () => piecesOf(style));
  for (let pages = 1; ; pages++) {
    const style = STYLES.find((one) => fits(pictured(one), one.count * pages));
    if (style) return set(pictured(style), style, pages);

    const bare = new Map(piecesOf(DENSEST, () => false).map((piece) => [piece.id, piece]));
    let pieces = pictured(DENSEST);
    for (const { number } of dispensable(blocks)) {
      pieces = pieces.map((piece) => (piece.id === number && bare.get(number)) || piece);
      if (fits(pieces, DENSEST.count * pages)) return set(pieces, DENSEST, pages);
    }
    // Only a step that is taller than a page gets this far.
    if (pages >= pieces.length) return set(pieces, DENSEST, pages);
  }
}
