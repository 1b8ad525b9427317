/** Compiles a script's expressions and places to functions, since the verifier runs them millions of times. */
import { span } from "../../base/lists.js";
import type { Expr, Fn, Packets, Place, Places, Value } from "../script/types.js";
import { cached } from "./cached.js";
import { type Layout, ScriptError } from "./layout.js";

/** What an expression can see. */
export interface Scope {
  /** By `Layout.slot`. */
  values: (Value | undefined)[];
  /** The position in `faces` (from 1, or 0) of the card that lies under `depth` others. With `whether`, only 0 or not matters. */
  read(cell: number, depth: number, faces: readonly number[], whether?: boolean): number;
}

export type Compiled<T> = (scope: Scope) => T;

/** Thrown on using a variable that has no value. A walk over public facts alone can catch it. */
export class UnknownVariable extends ScriptError {}

export function asNumber(value: Value): number {
  if (typeof value !== "number") throw new ScriptError(`expected a number, got the list [${value}]`);
  return value;
}

export function asList(value: Value): readonly number[] {
  if (typeof value === "number") throw new ScriptError(`expected a list, got ${value}`);
  return value;
}

type Arg = Compiled<Value>;
const binary =
  (apply: (a: number, b: number) => number) =>
  (a: Arg, b: Arg): Arg =>
  (s) =>
    apply(asNumber(a(s)), asNumber(b(s)));

const FUNCTIONS: Record<Fn, (...args: Arg[]) => Arg> = {
  add: (...args) => args.reduce(binary((a, b) => a + b)),
  mul: (...args) => args.reduce(binary((a, b) => a * b)),
  sub: binary((a, b) => a - b),
  div: binary((a, b) => Math.floor(a / b)),
  mod: binary((a, b) => ((a % b) + b) % b),
  eq: binary((a, b) => Number(a === b)),
  lt: binary((a, b) => Number(a < b)),
  not: (a) => (s) => Number(asNumber(a(s)) === 0),
  and:
    (...args) =>
    (s) =>
      Number(args.every((arg) => asNumber(arg(s)) !== 0)),
  or:
    (...args) =>
    (s) =>
      Number(args.some((arg) => asNumber(arg(s)) !== 0)),
  cond: (test, yes, no) => (s) => (asNumber(test(s)) ? yes(s) : no(s)),
  list:
    (...args) =>
    (s) =>
      args.map((arg) => asNumber(arg(s))),
  range: (first, last) => (s) => span(asNumber(first(s)), asNumber(last(s))),
  size: (list) => (s) => asList(list(s)).length,
  at: (list, position) => (s) => asList(list(s))[asNumber(position(s)) - 1] ?? 0,
  indexOf: (list, value) => (s) => asList(list(s)).indexOf(asNumber(value(s))) + 1,
  concat:
    (...args) =>
    (s) =>
      ([] as number[]).concat(...args.map((arg) => arg(s))),
  without: (list, unwanted) => (s) => {
    const drop = unwanted(s);
    return asList(list(s)).filter((value) =>
      typeof drop === "number" ? value !== drop : !drop.includes(value),
    );
  },
};

function isConstant(expr: Expr): boolean {
  return (
    typeof expr === "number" || (typeof expr === "object" && "fn" in expr && expr.args.every(isConstant))
  );
}

const isTest = (fn: Fn, arg: number): boolean =>
  ["not", "and", "or"].includes(fn) || (fn === "cond" && arg === 0);

/** `whether` says that only a test is made of the value, so that a card need not be known any further. */
export function compileExpr(expr: Expr, layout: Layout, whether = false): Compiled<Value> {
  if (typeof expr === "number") return () => expr;
  if (typeof expr === "string") {
    const slot = layout.slot(expr);
    return (s) => {
      const value = s.values[slot];
      if (value === undefined) throw new UnknownVariable(`the variable ${expr} has no value`);
      return value;
    };
  }
  if ("fn" in expr) {
    const run = FUNCTIONS[expr.fn](
      ...expr.args.map((arg, i) => compileExpr(arg, layout, isTest(expr.fn, i))),
    );
    return isConstant(expr) ? once(run) : run;
  }
  if ("read" in expr) {
    const cell = compilePlace(expr.read, layout);
    const depth = compileNumber(expr.depth ?? 0, layout);
    const faces = expr.among.map((kind) => layout.face(kind));
    return (s) => s.read(cell(s), depth(s), faces, whether);
  }
  const keeps = "filter" in expr;
  const body = compileNumber(keeps ? expr.where : expr.to, layout, keeps);
  const loop = compileLoop<number[]>(keeps ? expr.filter : expr.map, expr.in, layout, (s, out, value) => {
    const result = body(s);
    if (!keeps) out.push(result);
    else if (result) out.push(value);
  });
  return cached(expr, layout, (s) => loop(s, []));
}

function once<T>(run: Compiled<T>): Compiled<T> {
  let value: T | undefined;
  return (s) => {
    value ??= run(s);
    return value;
  };
}

export function compileNumber(expr: Expr, layout: Layout, whether = false): Compiled<number> {
  if (typeof expr === "number") return () => expr;
  const run = compileExpr(expr, layout, whether);
  return (s) => asNumber(run(s));
}

type Collect<Out> = (scope: Scope, out: Out) => Out;

function compileLoop<Out>(
  name: string,
  list: Expr,
  layout: Layout,
  body: (scope: Scope, out: Out, value: number) => void,
): Collect<Out> {
  const slot = layout.slot(name);
  const values = compileExpr(list, layout);
  return (s, out) => {
    const outer = s.values[slot];
    try {
      for (const value of asList(values(s))) {
        s.values[slot] = value;
        body(s, out, value);
      }
    } finally {
      s.values[slot] = outer;
    }
    return out;
  };
}

/** Gives the place's cell number in `layout`. */
export function compilePlace({ area, at = [] }: Place, layout: Layout): Compiled<number> {
  const cell = layout.cellsOf(area);
  const [row, column] = at.map((index) => compileNumber(index, layout));
  if (!row) return once(() => cell());
  const run: Compiled<number> = column ? (s) => cell(row(s), column(s)) : (s) => cell(row(s));
  return at.every(isConstant) ? once(run) : run;
}

function collectPlaces(places: readonly Places[], layout: Layout): Collect<number[]> {
  const parts = places.map((part): Collect<number[]> => {
    if ("each" in part) return compileLoop(part.each, part.in, layout, collectPlaces(part.of, layout));
    const cell = compilePlace(part, layout);
    return (s, out) => {
      out.push(cell(s));
      return out;
    };
  });
  return (s, out) => {
    for (const part of parts) part(s, out);
    return out;
  };
}

export function compilePlaces(places: readonly Places[], layout: Layout): Compiled<number[]> {
  const collect = collectPlaces(places, layout);
  return cached(places, layout, (s) => collect(s, []));
}

/** Gives the cells of each packet. */
export function compilePackets(packets: readonly Packets[], layout: Layout): Compiled<number[][]> {
  const parts = packets.map((part) => {
    const cells = compilePlaces(part.packet, layout);
    const one = (s: Scope, out: number[][]): unknown => out.push(cells(s));
    return "each" in part ? compileLoop(part.each, part.in, layout, one) : one;
  });
  return cached(packets, layout, (s) => {
    const out: number[][] = [];
    for (const part of parts) part(s, out);
    return out;
  });
}
