/** Shorthand for writing a script's expressions and places. */
import type { Expr, Fn, Packets, Place, Places } from "./types.js";

const fn =
  (name: Fn) =>
  (...args: Expr[]): Expr => ({ fn: name, args });

export const add = fn("add");
export const sub = fn("sub");
export const mul = fn("mul");
/** Rounds down. */
export const div = fn("div");
/** Never negative. */
export const mod = fn("mod");
export const eq = fn("eq");
export const lt = fn("lt");
export const not = fn("not");
export const and = fn("and");
export const or = fn("or");
/** cond(test, ifYes, ifNo) */
export const cond = fn("cond");
export const list = fn("list");
/** range(first, last), both included. */
export const range = fn("range");
export const size = fn("size");
/** at(list, position) */
export const at = fn("at");
/** indexOf(list, value) */
export const indexOf = fn("indexOf");
/** Joins lists and single values into one list. */
export const concat = fn("concat");
/** without(list, valueOrList) */
export const without = fn("without");

export const filter = (name: string, values: Expr, where: Expr): Expr => ({
  filter: name,
  in: values,
  where,
});
export const map = (name: string, values: Expr, to: Expr): Expr => ({ map: name, in: values, to });

/** The first value for which `where` holds, or 0. */
export const first = (name: string, values: Expr, where: Expr): Expr => at(filter(name, values, where), 1);

/** Which of `among` a face-up card is, counting from 1; 0 (false) for none of them. */
export function read(from: Place, among: string | string[], depth?: Expr): Expr {
  return { read: from, among: [among].flat(), ...(depth === undefined ? {} : { depth }) };
}

export function place(area: string, ...index: Expr[]): Place {
  return index.length ? { area, at: index } : { area };
}

export const across = (name: string, values: Expr, ...of: Places[]): Places => ({
  each: name,
  in: values,
  of,
});

export const packet = (...places: Places[]): Packets => ({ packet: places });

export function packets(name: string, values: Expr, ...places: Places[]): Packets {
  return { each: name, in: values, packet: places };
}
