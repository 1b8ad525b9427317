/** The wolves share the seats that they propose to attack, written in binary with pairs. */
import { span } from "../../../../../base/lists.js";
import { choose, each, forEach, peek, step } from "../../../../../cards/script/build.js";
import * as x from "../../../../../cards/script/expr.js";
import { ASK, FACT } from "../../common/contract.js";
import { discard, isHeart, layNo, movePair, words } from "../cards.js";
import { forLiving, LIVING } from "../living.js";
import { shareNeeds, times, total } from "../needs.js";
import { type ProtocolPart, part, titled } from "../part.js";
import { hand, tray } from "../places.js";
import { secret } from "../secrets.js";
import { runShare } from "../share.js";

export function wolfTalk(rounds: number, seats: number): ProtocolPart {
  const bits = seats.toString(2).length;
  const worth = span(1, bits).map((bit) => 2 ** (bits - bit));
  const messages = x.sub(LIVING, 1);
  const turned = x.mod(x.div("choice", x.at(x.list(...worth), x.add(1, x.mod(x.div("card", 2), bits)))), 2);
  const order = x.map(
    "card",
    x.range(0, x.sub(x.mul(2 * bits, messages), 1)),
    x.add("card", 1, x.cond(turned, x.cond(x.mod("card", 2), -1, 1), 0)),
  );
  const digits = worth.map((value, bit) =>
    x.mul(value, isHeart(hand("seat"), x.add(x.mul(2 * bits, x.sub("message", 1)), 2 * bit))),
  );
  const proposals = x.map("message", x.range(1, messages), x.add(...digits));
  const round = [
    step(
      words("talk.prepare", { bits }),
      "living",
      forLiving(
        forEach("pair", x.range(1, x.mul(bits, messages)), ...layNo(hand("seat"))),
        movePair(secret("wolf"), tray("seat")),
      ),
    ),
    step(
      words("talk.write", { worth }),
      "living",
      forLiving(choose("seat", hand("seat"), ASK.propose, order, "round")),
    ),
    runShare(2 * bits),
    step(
      words("talk.read", { cards: 2 * bits }),
      "living",
      forLiving(peek("seat", [hand("seat")], { [FACT.proposals]: proposals }), discard(hand("seat"))),
    ),
  ];
  const loop = each(words("talk.rounds", { rounds }), "round", x.range(1, rounds), round);
  return titled(
    "talk",
    part([loop], (living) =>
      times(rounds, total(shareNeeds(living, 2 * bits), { pairs: living * (living - 1) * bits, wolf: 1 })),
    ),
  );
}
