/** Werewolves, Fanatic, Masons, Twins and Lovers meet by sharing their seat numbers. */
import { iff, mix, move, moveAll, peek, step, turnUp } from "../../../../../cards/script/build.js";
import { packet, place } from "../../../../../cards/script/expr.js";
import type { Place } from "../../../../../cards/script/types.js";
import { FACT } from "../../common/contract.js";
import { discard, isHeart, movePair, words } from "../cards.js";
import { eachLiving, forLiving } from "../living.js";
import { shareNeeds } from "../needs.js";
import { join, type ProtocolPart, part, titled } from "../part.js";
import { hand, numbers, tray, ZEROS } from "../places.js";
import { task } from "../primitives.js";
import { type Secret, secret } from "../secrets.js";
import { runShare, seatsReceived } from "../share.js";

const FACTS = {
  wolf: FACT.allies,
  pack: FACT.allies,
  mason: FACT.allies,
  twin: FACT.twin,
  lover: FACT.lover,
} satisfies Partial<Record<Secret, string>>;

/**
 * Everyone's messages are their own seat numbers, so a role bundle needs none: a message leaves its row only
 * if its owner shares.
 */
export function introduce(group: keyof typeof FACTS, seats: number): ProtocolPart {
  const prepare = step(
    words("meet.prepare", { pile: { area: group }, others: seats - 1 }),
    "all",
    forLiving(
      move(numbers("seat"), hand("seat"), { count: seats - 1 }),
      movePair(secret(group), tray("seat")),
    ),
  );
  const look = step(
    words(`meet.${group}.look`),
    "all",
    forLiving(
      peek("seat", [hand("seat")], { [FACTS[group]]: seatsReceived("seat", seats) }),
      discard(hand("seat")),
    ),
  );
  return titled(
    `meet.${group}`,
    part([prepare], () => ({ numbers: seats - 1, [group]: 1 })),
    group === "pack" ? silenceFanatic(seats) : join(),
    part([runShare(1), look], () => shareNeeds(seats, 1)),
  );
}

/** The Fanatic shares, but must send only zeros. This is the AND primitive with whole piles for its last two pairs. */
function silenceFanatic(seats: number): ProtocolPart {
  const bench = (position: number): Place => place("bench", position);
  const steps = eachLiving([
    task(
      "silence.lay",
      move(secret("wolf"), bench(1)),
      moveAll(hand("seat"), bench(2)),
      move(secret("wolf"), bench(3)),
      move(ZEROS, bench(4), { count: seats - 1 }),
    ),
    task("silence.cut", mix("bisect", [packet(bench(1), bench(2)), packet(bench(3), bench(4))])),
    task("silence.open", turnUp(bench(1), bench(3))),
    task(
      "silence.take",
      iff(isHeart(bench(1)), [moveAll(bench(2), hand("seat"))], [moveAll(bench(4), hand("seat"))]),
      ...[1, 2, 3, 4].map((position) => discard(bench(position))),
    ),
  ]);
  return part([steps], () => ({ wolf: 1, zeros: seats * (seats - 1) }));
}
