/** NOT, and Mizuki and Sone's AND, XOR and copy, each as one procedure on the places A and B. */
import { call, each, forEach, iff, mix, move, step, swap, turnUp } from "../../../../cards/script/build.js";
import { add, packet, place, range } from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Place, Procedure, Say } from "../../../../cards/script/types.js";
import { discard, isHeart, layNo, movePair, turnRound, words } from "./cards.js";
import { A, B, CLUBS, HEARTS, QUEUE } from "./places.js";

export const task = (key: string, ...ops: Op[]): Node => step(words(key), "helper", ...ops);

export function procedure(name: string, prefix: string, body: Node[]): Procedure {
  return { title: words(`${name}.title`), intro: words(`${name}.intro`), prefix, body };
}

const bench = (position: number): Place => place("bench", position);
const spread = (pair: Place, first: number): Op[] => [move(pair, bench(first)), move(pair, bench(first + 1))];
const gather = (first: number): Op[] => [move(bench(first + 1), A), move(bench(first), A)];
const clear = (...positions: number[]): Op[] => positions.map((position) => discard(bench(position)));
const exchange = (left: number): Op => swap(bench(left), bench(left + 1));

function bisect(left: number[], right: number[]): Op {
  return mix("bisect", [packet(...left.map(bench)), packet(...right.map(bench))]);
}

function not(): Procedure {
  return procedure("not", "T", [task("not.turn", turnRound(A))]);
}

function and(): Procedure {
  return procedure("and", "A", [
    task("and.lay", ...spread(A, 1), ...spread(B, 3), move(CLUBS, bench(5)), move(HEARTS, bench(6))),
    task("and.before", exchange(2), exchange(3)),
    task("and.cut", bisect([1, 2, 3], [4, 5, 6])),
    task("and.after", exchange(3), exchange(2)),
    task("and.open", turnUp(bench(1), bench(2))),
    task("and.take", iff(isHeart(bench(1)), gather(3), gather(5)), ...clear(1, 2, 3, 4, 5, 6)),
  ]);
}

function xor(): Procedure {
  return procedure("xor", "X", [
    task("xor.lay", ...spread(A, 1), ...spread(B, 3)),
    task("xor.before", exchange(2)),
    task("xor.cut", bisect([1, 2], [3, 4])),
    task("xor.after", exchange(2)),
    task("xor.open", turnUp(bench(1), bench(2))),
    task("xor.take", iff(isHeart(bench(1)), [exchange(3)]), ...gather(3), ...clear(1, 2)),
  ]);
}

function or(): Procedure {
  return procedure("or", "O", [task("or.turn", turnRound(A), turnRound(B)), run("and"), run("not")]);
}

/** Takes the variable `copies`. */
function copy(): Procedure {
  const [left, right] = [place("halves", 1), place("halves", 2)];
  const [original, pair] = [place("row", 1), place("row", "pair")];
  const [all, helpers] = [range(1, add("copies", 1)), range(2, add("copies", 1))];
  const under = (half: Place): Op => move(pair, half, { depth: "bottom" });
  return procedure("copy", "C", [
    task("copy.lay", movePair(A, original), forEach("pair", helpers, ...layNo(pair))),
    task("copy.split", forEach("pair", all, under(left), under(right))),
    task("copy.cut", mix("bisect", [packet(left), packet(right)])),
    task("copy.deal", forEach("pair", all, move(right, pair), move(left, pair))),
    task("copy.open", turnUp(original)),
    task(
      "copy.take",
      forEach("pair", helpers, iff(isHeart(original), [turnRound(pair)]), movePair(pair, A)),
      discard(original),
    ),
  ]);
}

/** The OR of the pairs on the Queue. Takes their number in the variable `pairs`. */
function any(): Procedure {
  return procedure("any", "Y", [
    task("any.first", movePair(QUEUE, A)),
    each(words("any.each"), "waiting", range(2, "pairs"), [task("any.next", movePair(QUEUE, B)), run("or")]),
  ]);
}

export function primitives(): Record<string, Procedure> {
  return { not: not(), and: and(), or: or(), xor: xor(), copy: copy(), any: any() };
}

export const run = (primitive: "not" | "and" | "or" | "xor"): Node =>
  call(primitive, words(`${primitive}.call`));

/** Uses up the pair on A, and leaves `copies` pairs like it there. `howMany` words their number. */
export const runCopy = (copies: Expr, howMany: Say): Node =>
  call("copy", words("copy.call", { howMany }), { copies });

export const runCopyInTwo = (): Node => runCopy(2, words("copies.two"));

export const runAny = (pairs: Expr): Node => call("any", words("any.call"), { pairs });
