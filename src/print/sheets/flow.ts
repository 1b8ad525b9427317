/** Running text and pictures, set in rows, columns and pages. */
import { ICON_CREDIT } from "../art/icon-credit.js";
import { isCredited } from "../art/look.js";
import { fitText } from "../pdf/fit.js";
import { numbered, SMALLEST_TYPE, textArea } from "../pdf/page.js";
import { setLines } from "../pdf/text.js";
import { type Picture, placed, type Shape } from "../picture.js";
import type { SheetContext } from "./context.js";

export interface Block extends Picture {
  /** Space above it, dropped at the head of a column. */
  above?: number;
  /** It is never the last in its column. */
  keep?: boolean;
}

export const GREY = "#555555";

export const textWidth = (context: SheetContext): number => textArea(context.paper).width;

export function rule(x1: number, y1: number, x2: number, y2: number, stroke = "#000", dash?: number): Shape {
  return { shape: "path", d: `M${x1} ${y1}L${x2} ${y2}`, stroke, lineWidth: 0.4, dash };
}

export function prose(
  context: SheetContext,
  worded: string,
  size = 9.5,
  width = textWidth(context),
): Block[] {
  return setLines(context.fonts, worded, { width, size }).map((line, i) => ({
    ...line,
    above: i ? 0 : size / 2,
  }));
}

/** Prose that stays on the page of what follows it. */
export const intro = (context: SheetContext, worded: string): Block[] =>
  prose(context, worded).map((line) => ({ ...line, keep: true }));

/** For a sheet that shows the cards. Nothing if none of them has a borrowed drawing. */
export function credit(context: SheetContext, width = textWidth(context)): Block[] {
  if (!Object.values(context.script.cards).some(({ face }) => isCredited(face))) return [];
  const lines = setLines(context.fonts, context.worded(ICON_CREDIT), {
    width,
    size: SMALLEST_TYPE,
    fill: GREY,
  });
  return lines.map((line, i) => ({ ...line, above: i ? 0 : 6 }));
}

/** The sheet's name over the game's. */
export function masthead(context: SheetContext, name: string): Block[] {
  const width = textWidth(context);
  return [
    fitText(context.fonts, name, { width, size: 22, bold: true }),
    fitText(context.fonts, context.worded(context.script.title), {
      width,
      size: 12,
      fill: GREY,
      maxHeight: 48,
    }),
  ];
}

export function heading(context: SheetContext, worded: string, size = 13, width = textWidth(context)): Block {
  const { shapes, height } = fitText(context.fonts, worded, { width, size, bold: true, maxHeight: size * 4 });
  const underline = rule(0, height + 1, width, height + 1);
  return { width, height: height + 2, shapes: [...shapes, underline], above: size * 1.1, keep: true };
}

/** Sets pictures side by side, in as many rows as they need. */
export function rows(pictures: readonly Picture[], width: number, gap: number): Block[] {
  const out: Block[] = [];
  for (const picture of pictures) {
    let row = out.at(-1);
    if (!row || row.width + gap + picture.width > width + 1e-6) {
      row = { width: -gap, height: 0, shapes: [], above: gap };
      out.push(row);
    }
    row.shapes.push(placed(picture, row.width + gap, 0));
    row.width += gap + picture.width;
    row.height = Math.max(row.height, picture.height);
  }
  return out;
}

/** Fills one column after another. */
export function columns(blocks: readonly Block[], width: number, height: number): Picture[] {
  const out: Picture[] = [];
  for (let start = 0; start < blocks.length; ) {
    let end = start;
    let needed = 0;
    let block: Block | undefined;
    do {
      block = blocks[end++];
      needed += (block?.above ?? 0) + (block?.height ?? 0);
    } while (block?.keep && end < blocks.length && needed < height / 2);
    let column = out.at(-1);
    if (!column || column.height + needed > height) {
      column = { width, height: 0, shapes: [] };
      out.push(column);
    }
    for (const next of blocks.slice(start, end)) {
      const y = column.height && column.height + (next.above ?? 0);
      column.shapes.push(placed(next, 0, y));
      column.height = y + next.height;
    }
    start = end;
  }
  return out;
}

function paged(context: SheetContext, blocks: readonly Block[]): Picture[] {
  const { x, y, width, height } = textArea(context.paper);
  return columns(blocks, width, height).map((column) => ({
    ...context.paper,
    shapes: [placed(column, x, y)],
  }));
}

const withFooters = (context: SheetContext, pages: readonly Picture[]): Picture[] =>
  numbered(context.fonts, pages, context.plain(context.script.title), context.paper.margin);

/** Each of `parts` starts on a new page. */
export const textPages = (context: SheetContext, ...parts: (readonly Block[])[]): Picture[] =>
  withFooters(
    context,
    parts.flatMap((blocks) => paged(context, blocks)),
  );

/** Each of `parts` has two-sided sheets to itself. A side that it leaves over shows `filler`. */
export function textSheets(
  context: SheetContext,
  filler: readonly Block[],
  ...parts: (readonly Block[])[]
): Picture[] {
  const pages = parts.flatMap((blocks) => {
    const own = paged(context, blocks);
    return own.length % 2 ? [...own, ...paged(context, filler)] : own;
  });
  return withFooters(context, pages);
}
