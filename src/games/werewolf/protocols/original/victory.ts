/** The paper's survival check and parity claim, with hidden checks for the other ways to win. */

import { ask, call, set, step, turnDown, turnUp, turnUpTop, when } from "../../../../cards/script/build.js";
import { at, eq, not } from "../../../../cards/script/expr.js";
import type { Expr, Node } from "../../../../cards/script/types.js";
import type { Ruleset } from "../../ruleset/types.js";
import { ASK } from "../common/contract.js";
import { discard, isHeart, movePairUnder, words } from "./cards.js";
import { forLiving, LIVING } from "./living.js";
import { join, type ProtocolPart, part, titled } from "./part.js";
import { A, QUEUE } from "./places.js";
import { runAny } from "./primitives.js";
import { holders, secret } from "./secrets.js";

const endIf = (key: string, test: Expr): Node =>
  when(words(`victory.${key}`), test, [call("ending", words("victory.end"))]);

/** Ends the game unless a living player's pair says yes. Its needs are for the table before a death. */
function survives(group: "wolf" | "plain" | "special"): ProtocolPart {
  const nodes = [
    step(
      words("victory.queue", { pile: { area: group } }),
      "living",
      forLiving(movePairUnder(secret(group), QUEUE)),
    ),
    runAny(LIVING),
    step(words(`victory.${group}`), "helper", turnUp(A), set("found", isHeart(A)), discard(A)),
    endIf("none", not("found")),
  ];
  return part(nodes, (living) => ({ pairs: living - 2, [group]: 1 }));
}

/** Lovers live or die together, so one of the last two can speak for both. */
function lastTwo(): ProtocolPart {
  const pile = secret("lover", at("alive", 1));
  const check = [
    step(words("victory.lovers"), "helper", turnUpTop(pile), set("found", isHeart(pile)), turnDown(pile)),
    endIf("inLove", "found"),
  ];
  return part([when(words("victory.two"), eq(LIVING, 2), check)]);
}

export function victory(ruleset: Ruleset): ProtocolPart {
  const { rules } = ruleset;
  const seats = holders(ruleset);
  const groups = (["plain", "special"] as const).filter(
    (group) => rules.wolvesWin === "eitherGroup" && seats[group],
  );
  const claim = [
    step(
      words("victory.claim", { parity: rules.wolvesWin === "parity" }),
      "living",
      ask(ASK.call, "claimed", "alive"),
    ),
    endIf("claimed", "claimed"),
  ];
  return titled(
    "victory",
    part([endIf("nobody", not(LIVING))]),
    survives("wolf"),
    part(claim),
    ...groups.map(survives),
    seats.cupid && rules.loversWin === "lastTwo" ? lastTwo() : join(),
  );
}
