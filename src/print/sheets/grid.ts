/** Equal pieces laid on a sheet for cutting out. All measures are in points. */
import { span } from "../../base/lists.js";
import { fitLine } from "../pdf/fit.js";
import { DESCENT, MM, type Sheet, SMALLEST_TYPE } from "../pdf/page.js";
import type { Picture, Shape } from "../picture.js";
import type { SheetContext } from "./context.js";
import { GREY, rule } from "./flow.js";

interface Size {
  width: number;
  height: number;
}

export interface Cell extends Size {
  x: number;
  y: number;
}

export interface Grid {
  /** Row by row, centred on the sheet. */
  cells: Cell[];
  /** Whether the pieces lie on their side. */
  turned: boolean;
  bleed: number;
}

/** What a grid leaves free: at the ends beyond the sheet's margin, and at the sides from the paper's edge. */
export interface Clearance {
  ends: number;
  sides: number;
}

/** Room for a printer's blank border, with crop marks or the overrun of the backs inside it. */
export const SIDE_MARGIN = 9.5 * MM;
/** How far crop marks reach out from the grid. */
export const MARK_REACH = 3.8 * MM;

function gridOf(paper: Sheet, { width, height }: Size, bleed: number, { ends, sides }: Clearance): Cell[] {
  const starts = (length: number, margin: number, size: number): number[] => {
    const pitch = size + 2 * bleed;
    const count = Math.floor((length - 2 * margin) / pitch + 1e-9);
    return span(0, count - 1).map((i) => (length - count * pitch) / 2 + i * pitch + bleed);
  };
  const lefts = starts(paper.width, sides, width);
  return starts(paper.height, paper.margin + ends, height).flatMap((y) =>
    lefts.map((x) => ({ x, y, width, height })),
  );
}

/** Pieces lie on their side when more of them fit that way. They are never scaled. */
export function layGrid(
  paper: Sheet,
  piece: Size,
  bleed = 0,
  clear: Clearance = { ends: 0.5, sides: SIDE_MARGIN },
): Grid {
  const upright = gridOf(paper, piece, bleed, clear);
  const turned = gridOf(paper, { width: piece.height, height: piece.width }, bleed, clear);
  if (!upright.length && !turned.length) throw new Error("a piece to cut out is larger than its sheet");
  return turned.length > upright.length
    ? { cells: turned, turned: true, bleed }
    : { cells: upright, turned: false, bleed };
}

export function inCell({ turned }: Grid, { x, y, width }: Cell, { shapes }: Picture): Shape {
  return turned ? { shape: "group", x: x + width, y, rotate: 90, shapes } : { shape: "group", x, y, shapes };
}

export function bounds({ cells, bleed }: Grid): Record<"left" | "top" | "right" | "bottom", number> {
  return {
    left: Math.min(...cells.map(({ x }) => x)) - bleed,
    top: Math.min(...cells.map(({ y }) => y)) - bleed,
    right: Math.max(...cells.map(({ x, width }) => x + width)) + bleed,
    bottom: Math.max(...cells.map(({ y, height }) => y + height)) + bleed,
  };
}

/** In the margins only, so that no mark can end up on a piece. */
export function cropMarks(grid: Grid): Shape[] {
  const { left, top, right, bottom } = bounds(grid);
  const [near, far] = [0.8 * MM, MARK_REACH];
  const distinct = (values: number[]): number[] => [
    ...new Set(values.map((value) => Number(value.toFixed(3)))),
  ];
  const xs = distinct(grid.cells.flatMap(({ x, width }) => [x, x + width]));
  const ys = distinct(grid.cells.flatMap(({ y, height }) => [y, y + height]));
  return [
    ...xs.flatMap((x) => [rule(x, top - far, x, top - near), rule(x, bottom + near, x, bottom + far)]),
    ...ys.flatMap((y) => [rule(left - far, y, left - near, y), rule(right + near, y, right + far, y)]),
  ];
}

/** Sheets of pieces that keep no secret, each with a line round it to cut along. */
export function cutOuts(paper: Size, grid: Grid, pieces: readonly Picture[]): Picture[] {
  const each = grid.cells.length;
  return span(0, Math.ceil(pieces.length / each) - 1).map((sheet) => ({
    ...paper,
    shapes: grid.cells.flatMap((cell, i): Shape[] => {
      const piece = pieces[sheet * each + i];
      return piece
        ? [inCell(grid, cell, piece), { shape: "rect", ...cell, stroke: "#888", lineWidth: 0.4 }]
        : [];
    }),
  }));
}

/** Sheets of equal pieces, with a line of plain text under them. */
export function captionedCutOuts(
  { fonts, paper }: SheetContext,
  pieces: readonly Picture[],
  caption: string,
): Picture[] {
  if (!pieces[0]) return [];
  const above = { ...paper, height: paper.height - 1.5 * SMALLEST_TYPE };
  const line = fitLine(fonts, caption, {
    width: paper.width - 2 * SIDE_MARGIN,
    size: SMALLEST_TYPE,
    fill: GREY,
  });
  const y = paper.height - paper.margin - SMALLEST_TYPE * DESCENT;
  const footer: Shape = { ...line, x: paper.width / 2, y, anchor: "middle" };
  return cutOuts(paper, layGrid(above, pieces[0]), pieces).map((page) => ({
    ...page,
    shapes: [...page.shapes, footer],
  }));
}
