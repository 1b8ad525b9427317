/**
 * One mix that serves many gates at once (the paper's batching of bisection cuts). Each pair of piles has a
 * heart on one and a club on the other, face down; afterwards pile A is the one that was under the heart.
 */
import { span } from "../../base/lists.js";
import {
  announce,
  arrange,
  call,
  forEach,
  foul,
  iff,
  mix,
  move,
  step,
  turnDown,
  turnUpTop,
} from "../../cards/script/build.js";
import { across, eq, filter, list, lt, packet, packets, range, read } from "../../cards/script/expr.js";
import type { Node, Packets, Procedure, Say } from "../../cards/script/types.js";
import { mostPairs, pileA, pileB, show, tags, WASTE } from "./cards.js";
import { OFFENDER, type Plan } from "./plan.js";

export const mixPairs = (pairs: number, words: Say): Node => call("pairs", words, { pairs });

export function pairsProcedure(plan: Plan): Procedure {
  const { words } = plan;
  const inUse = range(1, "pairs");
  const [a, b] = [pileA("pair"), pileB("pair")];
  const both = across("pair", inUse, a, b);
  const group = (pair: number): Packets[] => {
    const ifUsed = filter("pair", list(pair), lt(pair - 1, "pairs"));
    return [packets("pair", ifUsed, a), packets("pair", ifUsed, b)];
  };
  return {
    title: words("pairs.title"),
    prefix: "M",
    intro: words("pairs.intro"),
    body: [
      step(
        words("pairs.tag"),
        "all",
        forEach("pair", inUse, ...show(tags("pair")), move(tags("pair"), a), move(tags("pair"), b)),
      ),
      step(words("pairs.mix"), "all", mix("scramble", ...span(1, mostPairs(plan)).map(group))),
      step(
        words("pairs.return"),
        "all",
        turnUpTop(both),
        forEach("pair", inUse, move(a, tags("pair")), move(b, tags("pair")), turnDown(tags("pair"))),
      ),
      step(
        words("pairs.open"),
        "all",
        turnUpTop(both),
        forEach(
          "pair",
          inUse,
          iff(eq(read(a, "heart"), read(b, "heart")), [announce(OFFENDER, "pair"), foul("malformedBid")]),
        ),
      ),
      step(
        words("pairs.order"),
        "all",
        forEach(
          "pair",
          inUse,
          arrange([packet(a), packet(b)], ["heart", "club"]),
          turnDown(a, b),
          move(a, WASTE),
          move(b, WASTE),
        ),
      ),
    ],
  };
}
