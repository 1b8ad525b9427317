/** One round of the paper's attribute judgment. */
import { call, iff, mix, move, peek, step } from "../../../../cards/script/build.js";
import { across, and, eq, mul, or, packets, place, range } from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Place, Procedure } from "../../../../cards/script/types.js";
import { discard, isHeart, words } from "./cards.js";
import { forLiving } from "./living.js";
import { hand, QUEUE } from "./places.js";
import { procedure, task } from "./primitives.js";

/** What a judging player learns from a yes: 1, or with `names` the seat that is being judged. */
export interface Judgment {
  /** Differs between the judgments of one script. */
  id: number;
  fact: string;
  names?: boolean;
}

const COLUMNS = [1, 2, 3, 4];
const cell = (column: Expr): Place => place("panel", "seat", column);

/**
 * The Queue holds a pair for each living player, all alike, and each Hand has a selector on top: ♥♣ to
 * read the pairs' value, ♣♣ to learn nothing.
 */
export function judgeProcedure(uses: readonly Judgment[]): Procedure {
  const heart = (column: number): Expr => isHeart(cell(column));
  const yes = or(and(heart(1), heart(3)), and(heart(2), heart(4)));
  const look = ({ id, fact, names }: Judgment): Op =>
    iff(eq("judgment", id), [
      forLiving(peek("seat", COLUMNS.map(cell), { [fact]: names ? mul("subject", yes) : yes })),
    ]);
  return procedure("judge", "J", [
    task("judge.values", forLiving(move(QUEUE, cell(3)), move(QUEUE, cell(4)))),
    step(
      words("judge.selectors"),
      "living",
      forLiving(move(hand("seat"), cell(1)), move(hand("seat"), cell(2))),
    ),
    task(
      "judge.shift",
      mix("shift", [packets("column", range(1, 4), across("seat", "alive", cell("column")))]),
    ),
    step(words("judge.look"), "living", ...uses.map(look)),
    task("judge.clear", forLiving(...COLUMNS.map((column) => discard(cell(column))))),
  ]);
}

export function runJudgment({ id }: Judgment, subject: Expr): Node {
  return call("judge", words("judge.call"), { judgment: id, subject });
}
