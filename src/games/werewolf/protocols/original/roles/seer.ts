/** The Seer's attribute judgment, and the Medium's single round of it. */
import { each, move, moveAll, step, when } from "../../../../../cards/script/build.js";
import { add, mul, sub } from "../../../../../cards/script/expr.js";
import type { Expr, Node, Place } from "../../../../../cards/script/types.js";
import { factOf, questionOf } from "../../../roles/powers.js";
import { movePair, words } from "../cards.js";
import { type Judgment, runJudgment } from "../judge.js";
import { forLiving, LIVING, point } from "../living.js";
import type { Needs } from "../needs.js";
import { laySelector, type ProtocolPart, titled, within } from "../part.js";
import { A, CLUBS, hand, QUEUE } from "../places.js";
import { runCopy, task } from "../primitives.js";
import { secret } from "../secrets.js";

export function seer(): ProtocolPart {
  const judgment = { id: 1, fact: factOf("check") };
  const blind = move(CLUBS, hand("seat"), { count: mul(2, sub(LIVING, 1)) });
  const nodes = [
    step(words("seer.hand"), "living", forLiving(blind, ...laySelector("seer"))),
    step(words("seer.point"), "living", point(questionOf("check"))),
    each(words("living.each"), "judged", "alive", [
      task("seer.values", move(secret("wolf", "judged"), QUEUE, { count: mul(2, LIVING) })),
      runJudgment(judgment, "judged"),
    ]),
  ];
  const needs = (living: number): Needs => ({ clubs: living * (2 * living - 1), seer: 1, wolf: living });
  return titled("seer", { nodes, needs, judgments: [judgment] });
}

export function medium(): ProtocolPart {
  const shown = show({ id: 2, fact: factOf("autopsy") }, "medium", secret("wolf", "executed"), "executed");
  return within((nodes) => when(words("medium.if"), "executed", nodes), titled("medium", shown));
}

/** Lets one role read a pair, which stays where it is: a round of the judgment on copies of it. */
export function show(
  judgment: Judgment,
  reader: "medium" | "witch",
  pair: Place,
  subject: Expr,
): ProtocolPart {
  const nodes: Node[] = [
    task(`${reader}.take`, movePair(pair, A)),
    runCopy(add(LIVING, 1), words("copies.living", { spare: true })),
    task("show.queue", movePair(A, pair), moveAll(A, QUEUE)),
    step(
      words("show.key", { pile: { area: reader }, reading: words(`${reader}.reading`) }),
      "living",
      forLiving(...laySelector(reader)),
    ),
    runJudgment(judgment, subject),
  ];
  return {
    nodes,
    needs: (living) => ({ pairs: living + 1, clubs: living, [reader]: 1 }),
    judgments: [judgment],
  };
}
