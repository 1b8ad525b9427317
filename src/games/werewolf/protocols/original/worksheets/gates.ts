/** Worksheets in which each player commits to yes or no, and a primitive computes with the pairs. */
import { span, sum } from "../../../../../base/lists.js";
import { announce, call, choose, step, turnUp } from "../../../../../cards/script/build.js";
import { cond, list, map, mul, range, sub } from "../../../../../cards/script/expr.js";
import type { Bundle, Node, PackedPile } from "../../../../../cards/script/types.js";
import { labels, multiAndProcedures } from "../batching.js";
import { isHeart, movePair, movePairUnder, NO, numberCard, packed, words } from "../cards.js";
import { forLiving } from "../living.js";
import { stockBundle } from "../needs.js";
import { A, B, hand, QUEUE } from "../places.js";
import { run, runCopy, task } from "../primitives.js";
import type { Lesson } from "./lesson.js";

export function seatBundles(seats: number, piles: (seat: number) => PackedPile[]): Bundle[] {
  return span(1, seats).map((seat) => ({
    owner: "seat",
    name: words("bundle.seat", { seat }),
    piles: piles(seat),
  }));
}

const yesOrNo = (): number[] => [0, 1];

function commit(): Node {
  const order = cond("choice", list(2, 1), list(1, 2));
  return step(words("lesson.commit"), "all", forLiving(choose("seat", hand("seat"), "bit", order)));
}

function showResult(pairs = 1): Node {
  const values = map("pair", range(1, pairs), isHeart(A, mul(2, sub("pair", 1))));
  return step(words("lesson.result", { pairs }), "helper", turnUp(A), announce("result", values));
}

const pairEach = (seats: number): Bundle[] => seatBundles(seats, (seat) => packed(hand(seat), NO));

export function gateLesson(name: "and" | "or" | "xor"): Lesson {
  const rules = {
    and: (yes: number) => yes === 2,
    or: (yes: number) => yes > 0,
    xor: (yes: number) => yes === 1,
  };
  return {
    name,
    seats: 2,
    bundles: [...pairEach(2), ...stockBundle({ pairs: name === "xor" ? 0 : 1 })],
    body: [commit(), task("lesson.two", movePair(hand(1), A), movePair(hand(2), B)), run(name), showResult()],
    options: yesOrNo,
    rule: (answers) => ({ announced: [Number(rules[name](sum(answers)))] }),
  };
}

export function copyLesson(copies: number): Lesson {
  return {
    name: "copy",
    seats: 1,
    bundles: [...pairEach(1), ...stockBundle({ pairs: copies })],
    body: [
      commit(),
      task("lesson.one", movePair(hand(1), A)),
      runCopy(copies, words("copies.count", { copies })),
      showResult(copies),
    ],
    options: yesOrNo,
    rule: (answers) => ({ announced: span(1, copies).flatMap(() => answers) }),
  };
}

export function multiAndLesson(seats: number): Lesson {
  const tags = span(1, seats - 1).flatMap((link) => packed(labels(link), [numberCard(link)], 2));
  return {
    name: "multi-and",
    seats,
    bundles: [...pairEach(seats), ...stockBundle({ pairs: seats }, ...tags)],
    body: [
      commit(),
      task("lesson.queue", forLiving(movePairUnder(hand("seat"), QUEUE))),
      call("multi-and", words("multi-and.call")),
      showResult(),
    ],
    procedures: multiAndProcedures(seats),
    options: yesOrNo,
    rule: (answers) => ({ announced: [Number(answers.every(Boolean))] }),
  };
}
