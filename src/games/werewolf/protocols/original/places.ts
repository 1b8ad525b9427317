/** The fixed places on which the primitives and subprotocols work. */
import { place } from "../../../../cards/script/expr.js";
import type { Area, Expr, Place } from "../../../../cards/script/types.js";

export const CLUBS = place("stock", 1);
export const HEARTS = place("stock", 2);
export const ZEROS = place("stock", 3);
export const DISCARD = place("discard");

/** A primitive takes its pairs from A and B, and leaves its result on A. */
export const A = place("a");
export const B = place("b");
/** A stack of pairs that wait for a procedure. */
export const QUEUE = place("queue");
/** Copies that wait for a later step. */
export const RESERVE = place("reserve");

export const hand = (seat: Expr): Place => place("hand", seat);
/** What a subprotocol needs from a player besides a hand: the paper's action cards, or its sharer pair. */
export const tray = (seat: Expr): Place => place("tray", seat);
export const numbers = (seat: Expr): Place => place("numbers", seat);

/** Where each area is drawn, in the order of drawing. An area that is not named here has a pile for each seat. */
const ZONES: Record<string, string> = {
  stock: "stock",
  discard: "stock",
  a: "inputs",
  b: "inputs",
  queue: "inputs",
  reserve: "inputs",
  bench: "bench",
  row: "row",
  halves: "halves",
  grid: "grid",
  copies: "copies",
  sheet: "sheet",
  line: "line",
  panel: "panel",
  labels: "labels",
  upper: "squares",
  lower: "squares",
  packet: "packets",
};

/** The columns that follow the numbered ones in the grid of an action and the sheet of a sharing. */
export function lastColumns(seats: number): Record<"tray" | "owner" | "sharer" | "number", number> {
  return { tray: seats + 1, owner: seats + 2, sharer: seats, number: seats + 1 };
}

export function declareAreas(names: ReadonlySet<string>, seats: number): Record<string, Area> {
  const { tray, owner, sharer, number } = lastColumns(seats);
  const headings: Record<string, Record<number, string>> = {
    stock: { 1: "clubs", 2: "hearts", 3: "zeros" },
    halves: { 1: "left", 2: "right" },
    grid: { [tray]: "tray", [owner]: "owner" },
    sheet: { [sharer]: "sharer", [number]: "owner" },
  };
  const area = (name: string): Area => {
    const columns = Object.entries(headings[name] ?? {}).map(([index, key]) => [
      index,
      { key: `original.column.${key}` },
    ]);
    return {
      name: { key: `original.area.${name}` },
      zone: ZONES[name] ?? "seats",
      ...(columns.length ? { columns: Object.fromEntries(columns) } : {}),
      ...(name === DISCARD.area ? { heap: true } : {}),
    };
  };
  const ordered = [...[...names].filter((name) => !(name in ZONES)), ...Object.keys(ZONES)];
  return Object.fromEntries(ordered.filter((name) => names.has(name)).map((name) => [name, area(name)]));
}
