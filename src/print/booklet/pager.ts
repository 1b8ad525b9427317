import { item, sum } from "../../base/lists.js";

import { stacked } from "../pdf/text.js";
import { type Picture, placed, type Shape } from "../picture.js";

/** A strip across the page that is never split. */
export interface Strip {
  picture: Picture;
  /** Space before it, except at the top of a page. */
  above: number;
  /** It stays on the page of the next strip. */
  keep?: boolean;
  /** What links call it. */
  id?: string;
  /** The left edges of the upright rules that mark the branches that it is in, and whether each starts here. */
  rules?: { x: number; starts: boolean }[];
}

export interface Piece {
  picture: Picture;
  /** It does not end a column. */
  keep?: boolean;
  /** It does not start a column. */
  follows?: boolean;
  /** Neighbours that share this stay on one page, if one will hold them. */
  together?: object;
  /** What links call it. */
  id?: string;
}

/** Pieces that fill columns: two, unless `count` says otherwise. */
export interface Columns {
  pieces: Piece[];
  count?: number;
  above: number;
}

/** A "left page" is an even one, which faces the next. */
export type Matter = Strip | Columns | "new page" | "left page";

export const COLUMN_GAP = 18;
export const columnWidth = ({ width }: Pick<Picture, "width">): number => (width - COLUMN_GAP) / 2;
export const RULE = { width: 2.2, fill: "#8a8a8a" };

/** Columns up to this height are not split between pages. */
const SHORT = 110;

export type Size = Pick<Picture, "width" | "height">;

export interface Paged {
  pages: Picture[];
  /** The page, from 1, of each strip with an id. */
  found: Map<string, number>;
}

const heightOf = (pieces: Piece[]): number => sum(pieces.map(({ picture }) => picture.height));

/** How many of the pieces fit in a column of this height. */
function fitting(pieces: Piece[], height: number): number {
  let [count, used] = [0, 0];
  for (const [at, { picture, keep }] of pieces.entries()) {
    used += picture.height;
    if (used > height + 1e-6) break;
    if (!(keep || pieces[at + 1]?.follows) || at === pieces.length - 1) count = at + 1;
  }
  return count;
}

/** Up to `count` columns no taller than `room`, and as even as may be if they take every piece. */
export function fillColumns(pieces: Piece[], count: number, room: number): Piece[][] {
  const fill = (height: number): Piece[][] => {
    let rest = pieces;
    return Array.from({ length: count }, () => {
      const column = rest.slice(0, fitting(rest, height));
      rest = rest.slice(column.length);
      return column;
    });
  };
  for (let height = heightOf(pieces) / count; height < room; height += 4) {
    const columns = fill(height);
    if (columns.flat().length === pieces.length) return columns;
  }
  return fill(room);
}

/** If `room` would part pieces that belong together and that a whole page holds: the pieces before them. Otherwise all. */
function beforeSplit(pieces: Piece[], count: number, room: number, page: number): Piece[] {
  const held = (some: Piece[], height: number): number => fillColumns(some, count, height).flat().length;
  const parted = pieces.some(({ together }) => together) && pieces[held(pieces, room)]?.together;
  const group = pieces.filter(({ together }) => parted && together === parted);
  return group[0] && held(group, page) === group.length ? pieces.slice(0, pieces.indexOf(group[0])) : pieces;
}

export function sideBySide(columns: Piece[][], width: number, gap: number): Picture {
  const pitch = (width + gap) / columns.length;
  const pictures = columns.map((pieces) =>
    stacked(
      pieces.map(({ picture, id }) =>
        id ? { ...picture, shapes: [{ ...placed(picture, 0, 0), id } as Shape] } : picture,
      ),
    ),
  );
  const height = Math.max(...pictures.map((picture) => picture.height));
  return { width, height, shapes: pictures.map((picture, at) => placed(picture, at * pitch, 0)) };
}

/** Puts matter on pages of this size, which leaves out the margins, from the top down. */
export function paginate(matter: readonly Matter[], size: Size): Paged {
  const [pages, found] = [[] as Picture[], new Map<string, number>()];
  const { width, height: bottom } = size;
  let y = Number.POSITIVE_INFINITY;
  const fresh = (): boolean => y === 0;
  const turn = (): void => {
    pages.push({ ...size, shapes: [] });
    y = 0;
  };

  function put({ picture, above, id, rules = [] }: Strip): void {
    if (!fresh() && y + above + picture.height > bottom + 1e-6) turn();
    const top = fresh() ? y : y + above;
    const scale = Math.min(1, (bottom - top) / picture.height);
    const end = top + picture.height * scale;
    const { shapes } = item(pages, pages.length - 1);
    for (const { x, starts } of rules) {
      const from = starts ? top : y;
      shapes.push({ shape: "rect", x, y: from, height: end - from, ...RULE });
    }
    shapes.push({ ...placed(picture, 0, top, scale), id } as Shape);
    if (id) found.set(id, pages.length);
    y = end;
  }

  function pour({ pieces, count = 2, above }: Columns): void {
    for (let rest = pieces; rest.length; ) {
      const room = bottom - y - (fresh() ? 0 : above);
      const columns = fillColumns(beforeSplit(rest, count, room, bottom), count, room);
      if (fresh() && !columns[0]?.length) columns[0] = rest.slice(0, 1);
      const taken = columns.flat().length;
      if (taken) put({ picture: sideBySide(columns, width, COLUMN_GAP), above });
      for (const { id } of rest.slice(0, taken)) if (id) found.set(id, pages.length);
      rest = rest.slice(taken);
      if (rest.length) turn();
    }
  }

  /** The room that matter needs on this page, with whatever it is kept with. */
  function needed(at: number): number {
    const next = matter[at];
    if (typeof next !== "object") return 0;
    if ("pieces" in next) {
      const half = heightOf(next.pieces) / 2;
      // Columns stay whole if they are short, or if what ran over would have the next page to itself.
      const whole = sideBySide(
        fillColumns(next.pieces, 2, Number.POSITIVE_INFINITY),
        width,
        COLUMN_GAP,
      ).height;
      const alone = typeof matter[at + 1] === "string" && whole < bottom * 0.88;
      if (alone || whole < SHORT) return next.above + whole + 4;
      const opening = next.pieces.findIndex(({ keep }, at) => !keep && !next.pieces[at + 1]?.follows);
      return next.above + Math.max(Math.min(half + 14, 60), heightOf(next.pieces.slice(0, opening + 1)));
    }
    return next.above + next.picture.height + (next.keep ? needed(at + 1) : 0);
  }

  for (const [at, next] of matter.entries()) {
    const previous = matter[at - 1];
    const held = typeof previous === "object" && "keep" in previous && previous.keep;
    if (typeof next === "string") {
      if (!fresh()) y = Number.POSITIVE_INFINITY;
      if (next === "left page" && (pages.length + Number(!fresh())) % 2) {
        turn();
        y = Number.POSITIVE_INFINITY;
      }
    } else {
      if (!fresh() && !held && y + needed(at) > bottom + 1e-6) turn();
      if ("pieces" in next) pour(next);
      else put(next);
    }
  }
  return { pages, found };
}
