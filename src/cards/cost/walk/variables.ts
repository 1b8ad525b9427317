import { compileExpr, compilePlace } from "../../engine/evaluate.js";
import type { Layout } from "../../engine/layout.js";
import { freeIn } from "../../script/free-variables.js";
import type { Expr, Node, Packets, Place, Places, Value } from "../../script/types.js";
import type { Walk } from "./state.js";

type Fragment = Expr | Places | Packets | Node;

/** The slots of the free variables in these parts of a script. */
export function slotsIn(fragments: readonly Fragment[], layout: Layout): number[] {
  return [...new Set(freeIn(fragments))].map((name) => layout.slot(name));
}

/** Caches `run` until one of these variables changes. Cards cannot change its result, as a walk does not know them. */
export function whenChanged<T>(slots: readonly number[], run: (walk: Walk) => T): (walk: Walk) => T {
  let last: { values: (Value | undefined)[]; result: T } | undefined;
  return (walk) => {
    if (!last?.values.every((value, i) => value === walk.values[slots[i] as number])) {
      last = { values: slots.map((slot) => walk.values[slot]), result: run(walk) };
    }
    return last.result;
  };
}

/** As `compilePlace`, but a filter in an index, such as "the marked rows", is not run again for each card that is moved. */
export function compileSteadyPlace({ area, at = [] }: Place, layout: Layout): (walk: Walk) => number {
  const lists: { slot: number; list: (walk: Walk) => Value }[] = [];
  const lifted = (expr: Expr): Expr => {
    if (typeof expr !== "object") return expr;
    // What a "cond", "and" or "or" skips may have no value.
    if ("fn" in expr)
      return ["cond", "and", "or"].includes(expr.fn) ? expr : { ...expr, args: expr.args.map(lifted) };
    if (!("filter" in expr)) return expr;
    const name = `#list${lists.length}`;
    lists.push({
      slot: layout.slot(name),
      list: whenChanged(slotsIn([expr], layout), compileExpr(expr, layout)),
    });
    return name;
  };
  const cell = compilePlace({ area, at: at.map(lifted) }, layout);
  if (lists.length === 0) return cell;
  return (walk) => {
    for (const { slot, list } of lists) walk.values[slot] = list(walk);
    return cell(walk);
  };
}
