/** Shorthand for writing a script's operations and steps. */
import type { Expr, Node, Note, Op, Packets, Place, Places, Say, SayArg, SortTarget, Step } from "./types.js";

type Of<Name extends Op["op"]> = Extract<Op, { op: Name }>;

export const say = (key: string, args?: Record<string, SayArg>): Say => (args ? { key, args } : { key });

export function move(from: Place, to: Place, how: Pick<Of<"move">, "count" | "skip" | "depth"> = {}): Op {
  return { op: "move", from, to, ...how };
}
export const moveAll = (from: Place, to: Place): Op => move(from, to, { count: "all" });
export const swap = (a: Place, b: Place): Op => ({ op: "swap", a, b });
export const mix = (how: Of<"mix">["how"], ...groups: Packets[][]): Op => ({ op: "mix", how, groups });
export const shuffle = (place: Place): Op => ({ op: "shuffle", place, how: "shuffle" });
export const cut = (place: Place): Op => ({ op: "shuffle", place, how: "cut" });
export const turnUp = (...places: Places[]): Op => ({ op: "turn", side: "up", places });
export const turnUpTop = (...places: Places[]): Op => ({ op: "turn", side: "up", places, count: 1 });
export const turnDown = (...places: Places[]): Op => ({ op: "turn", side: "down", places });
export const arrange = (packets: Packets[], order: string[]): Op => ({ op: "arrange", packets, order });
export const sort = (from: Places[], ...into: SortTarget[]): Op => ({ op: "sort", from, into });

export function peek(who: Expr, places: Places[], learn: Record<string, Expr> = {}): Op {
  return { op: "peek", who, places, learn: Object.entries(learn).map(([fact, value]) => ({ fact, value })) };
}
export function choose(who: Expr, place: Place, question: string, order: Expr, about?: Expr): Op {
  return { op: "choose", who, place, question, order, ...(about === undefined ? {} : { about }) };
}
export function ask(question: string, into: string, about?: Expr): Op {
  return { op: "ask", question, into, ...(about === undefined ? {} : { about }) };
}
export const iff = (test: Expr, yes: Op[], no?: Op[]): Op => ({ op: "if", test, yes, ...(no ? { no } : {}) });
export const forEach = (each: string, values: Expr, ...ops: Op[]): Op => ({
  op: "for",
  each,
  in: values,
  do: ops,
});
export const foul = (rule: string): Op => ({ op: "foul", rule });
export const set = (name: string, to: Expr): Note => ({ op: "set", name, to });
export const announce = (what: string, value: Expr): Note => ({ op: "announce", what, value });
export const end = (): Note => ({ op: "end" });

export const step = (words: Say, by: Step["by"], ...ops: Op[]): Step => ({
  node: "step",
  say: words,
  by,
  ops,
});
export const heading = (words: Say): Node => ({ node: "heading", say: words });
export const note = (...ops: Note[]): Node => ({ node: "note", ops });

export function when(words: Say, test: Expr, yes: Node[], no?: Node[]): Node {
  return { node: "when", say: words, test, yes, ...(no ? { no } : {}) };
}
export function each(words: Say, name: string, values: Expr, body: Node[], atMost?: number): Node {
  return { node: "each", say: words, each: name, in: values, do: body, ...(atMost ? { atMost } : {}) };
}
export function asLongAs(words: Say, test: Expr, body: Node[], atMost?: number): Node {
  return { node: "while", say: words, test, do: body, ...(atMost ? { atMost } : {}) };
}
export function call(procedure: string, words?: Say, values?: Record<string, Expr>): Node {
  return { node: "call", procedure, ...(words ? { say: words } : {}), ...(values ? { with: values } : {}) };
}
