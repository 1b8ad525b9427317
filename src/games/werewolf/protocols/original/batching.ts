/**
 * Shinagawa and Nuida's batching, and with it an AND of any number of inputs in two scrambles. The paper
 * cites such an AND without its steps, so this one is our own.
 *
 * Input i gets a square of four cards: its own pair in the upper row and a "no" pair in the lower. If the
 * inputs before it were all yes, the upper row is the AND so far, and otherwise the lower. Link i hides that
 * value by exchanging, at random, the columns of square i together with the rows of square i + 1. Links of
 * the same parity share no card, so they make one batch.
 */
import {
  arrange,
  call,
  each,
  forEach,
  iff,
  mix,
  move,
  set,
  turnUp,
  turnUpTop,
} from "../../../../cards/script/build.js";
import * as x from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Packets, Place, Procedure } from "../../../../cards/script/types.js";
import { discard, isHeart, numberCards, words } from "./cards.js";
import { A, CLUBS, DISCARD, HEARTS, QUEUE } from "./places.js";
import { procedure, task } from "./primitives.js";

/** The labels of a batch: two number cards for each link. */
export const labels = (link: Expr): Place => x.place("labels", link);

const pile = (position: Expr): Place => x.place("packet", position);

/**
 * Does many scrambles as one. The variable `piles` counts the piles of the Batch, which lie in the order of
 * their face-down labels; each ends up on a random place among those with the same label.
 */
function batch(lastLabel: number): Procedure {
  const all = x.range(1, "piles");
  const packets: Packets[] = [x.packets("pile", all, pile("pile"))];
  return procedure("batch", "B", [
    task("batch.scramble", mix("scramble", packets)),
    task("batch.open", turnUpTop(x.across("pile", all, pile("pile")))),
    task("batch.sort", arrange(packets, numberCards(lastLabel))),
  ]);
}

/** Card 1 or 2 of a row of an input's square. */
const card = (row: "upper" | "lower", input: Expr, side: number): Place =>
  x.place(row, x.add(x.mul(2, x.sub(input, 1)), side));

/** The AND of the pairs on the Queue, left on A. */
export function multiAndProcedures(inputs: number): Record<string, Procedure> {
  const all = x.range(1, inputs);
  const links = x.filter("link", x.range(1, inputs - 1), x.eq(x.mod("link", 2), x.mod("round", 2)));
  const eachSide = (ops: (heap: Place, cards: Place[]) => Op[]): Op =>
    forEach(
      "link",
      links,
      ...(["upper", "lower"] as const).flatMap((row, index) => {
        const [side, next] = [index + 1, x.add("link", 1)];
        const column = [card("upper", "link", side), card("lower", "link", side)];
        const position = x.add(x.mul(2, x.sub(x.indexOf(links, "link"), 1)), side);
        return ops(pile(position), [...column, card(row, next, 1), card(row, next, 2)]);
      }),
    );
  const onPath = (input: Expr, ops: (first: Place, second: Place) => Op[]): Op =>
    iff(
      "upper",
      ops(card("upper", input, 1), card("upper", input, 2)),
      ops(card("lower", input, 1), card("lower", input, 2)),
    );
  const follow = (first: Place, second: Place): Op[] => [turnUp(first, second), set("upper", isHeart(first))];
  const body: Node[] = [
    task(
      "multi-and.lay",
      forEach(
        "input",
        all,
        move(QUEUE, card("upper", "input", 1)),
        move(QUEUE, card("upper", "input", 2)),
        move(CLUBS, card("lower", "input", 1)),
        move(HEARTS, card("lower", "input", 2)),
      ),
    ),
    each(words("multi-and.rounds"), "round", x.range(1, 2), [
      task(
        "multi-and.gather",
        eachSide((heap, cards) => [...cards.map((from) => move(from, heap)), move(labels("link"), heap)]),
      ),
      call("batch", words("batch.call"), { piles: x.mul(2, x.size(links)) }),
      task(
        "multi-and.return",
        eachSide((heap, cards) => [move(heap, DISCARD), ...cards.toReversed().map((to) => move(heap, to))]),
      ),
    ]),
    task("multi-and.start", ...follow(card("upper", 1, 1), card("upper", 1, 2))),
    each(words("multi-and.middle"), "input", x.range(2, inputs - 1), [
      task("multi-and.follow", onPath("input", follow)),
    ]),
    task(
      "multi-and.take",
      onPath(inputs, (first, second) => [move(second, A), move(first, A)]),
      forEach(
        "card",
        x.range(1, 2 * inputs),
        discard(x.place("upper", "card")),
        discard(x.place("lower", "card")),
      ),
    ),
  ];
  return { "multi-and": procedure("multi-and", "M", body), batch: batch(inputs - 1) };
}
