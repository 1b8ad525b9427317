/** What happens to the sorted bundles: the result goes to the winner alone, or to everyone. */
import { span } from "../../base/lists.js";
import {
  announce,
  arrange,
  forEach,
  mix,
  move,
  moveAll,
  peek,
  step,
  turnDown,
  turnUp,
} from "../../cards/script/build.js";
import { across, packets, range, read } from "../../cards/script/expr.js";
import type { Node, Op, Place } from "../../cards/script/types.js";
import {
  CLUBS,
  DIAMOND,
  HEARTS,
  lineBid,
  lineMark,
  lineSeat,
  pileA,
  pileB,
  seatKind,
  spelt,
  WASTE,
} from "./cards.js";
import { mixPairs } from "./pairs.js";
import { AMOUNT, type Plan, PRICE, WINNER, WON } from "./plan.js";

function publicAward({ words, bidders, bits }: Plan): Node[] {
  return [
    step(
      words("award.winner"),
      "helper",
      turnUp(lineSeat(1)),
      announce(WINNER, read(lineSeat(1), span(1, bidders).map(seatKind))),
    ),
    step(words("award.price"), "helper", turnUp(lineBid(2)), announce(PRICE, spelt(lineBid(2), bits))),
  ];
}

/** The paper's copy of the second bid into the winner's bundle, with every bit in one mix. */
function copySteps({ words, bits }: Plan): Node[] {
  const [a, b] = [pileA("bit"), pileB("bit")];
  const everyBit = (key: string, ...ops: Op[]): Node =>
    step(words(`award.${key}`), "helper", forEach("bit", range(1, bits), ...ops));
  const rebuild = (pile: Place): Op[] => [a, b].map((from) => move(from, pile, { depth: "bottom" }));
  return [
    step(words("award.discard"), "helper", moveAll(lineBid(1), WASTE)),
    everyBit("stock", move(HEARTS, a, { count: 2 }), move(CLUBS, b, { count: 2 })),
    everyBit("digits", move(lineBid(2), a), move(lineBid(2), b)),
    mixPairs(bits, words("award.mix")),
    everyBit("first", ...rebuild(lineBid(1))),
    everyBit("second", ...rebuild(lineBid(2))),
  ];
}

function privateAward(plan: Plan): Node[] {
  const { words, bidders, bits } = plan;
  const line = range(1, bidders);
  const bundles = [packets("seat", line, lineSeat("seat"), lineMark("seat"), lineBid("seat"))];
  return [
    step(
      words("award.marks"),
      "helper",
      move(DIAMOND, lineMark(1)),
      move(HEARTS, lineMark(2)),
      forEach("rank", range(3, bidders), move(CLUBS, lineMark("rank"))),
      turnUp(across("rank", line, lineMark("rank"))),
    ),
    ...copySteps(plan),
    step(
      words("award.unmark"),
      "helper",
      turnDown(across("rank", line, lineMark("rank"))),
      move(lineMark(2), HEARTS),
      move(CLUBS, lineMark(2)),
    ),
    step(words("award.scramble"), "all", mix("scramble", bundles)),
    step(
      words("award.return"),
      "helper",
      turnUp(across("seat", line, lineSeat("seat"))),
      arrange(bundles, span(1, bidders).map(seatKind)),
    ),
    step(
      words("award.look"),
      "all",
      forEach(
        "seat",
        line,
        peek("seat", [lineMark("seat"), lineBid("seat")], {
          [WON]: read(lineMark("seat"), "diamond"),
          [AMOUNT]: spelt(lineBid("seat"), bits),
        }),
      ),
    ),
  ];
}

export function awardSteps(plan: Plan): Node[] {
  return plan.outcome === "public" ? publicAward(plan) : privateAward(plan);
}
