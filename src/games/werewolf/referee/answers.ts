/** The private answers that a moderator gives, and the same answers as read from the cards. */

import { ascending, span } from "../../../base/lists.js";
import type { Outcome } from "../../../cards/engine/types.js";
import { type Decisions, shownVictim, struckBy } from "../moderator/moderator.js";
import { isWolf, livingAs, partner, seatsOf, type Village } from "../moderator/village.js";
import { FACT, roleNumber } from "../protocols/common/contract.js";
import type { Role } from "../ruleset/types.js";

/** Values are sorted, and hold no 0: "no" and "nobody" are the empty list. */
export interface Answer {
  seat: number;
  fact: string;
  values: number[];
}

const answer = (seat: number, fact: string, values: readonly number[]): Answer => ({
  seat,
  fact,
  values: ascending(values).filter(Boolean),
});

/** Whom each role is introduced to. */
const ALLIES: Partial<Record<Role, Role>> = { werewolf: "werewolf", fanatic: "werewolf", mason: "mason" };

export function answersAtDeal(village: Village): Answer[] {
  const twins = seatsOf(village, "twins");
  return span(1, village.seats.length).flatMap((seat) => {
    const role = village.seats[seat - 1] as Role;
    const allies = ALLIES[role];
    const others = allies ? seatsOf(village, allies).filter((other) => other !== seat) : [];
    return [
      answer(seat, FACT.role, [roleNumber(role)]),
      ...(allies ? [answer(seat, FACT.allies, others)] : []),
      answer(seat, FACT.twin, [partner(twins, seat)]),
      answer(seat, FACT.lover, [partner(village.lovers, seat)]),
    ];
  });
}

export function answersAtNight(village: Village, move: Decisions): Answer[] {
  const { rules, roles } = village.ruleset;
  const to = (role: Role, fact: string, value: number): Answer[] =>
    livingAs(village, role).map((seat) => answer(seat, fact, [value]));
  const talkers = move.talk ? livingAs(village, "werewolf") : [];
  const silenceable = roles.witch && !rules.poisonedHunterShoots ? livingAs(village, "hunter") : [];
  return [
    ...talkers.map((seat, wolf) =>
      answer(seat, FACT.proposals, move.talk?.flatMap((round) => round.toSpliced(wolf, 1)) ?? []),
    ),
    ...to("seer", FACT.seer, Number(isWolf(village, move.seer ?? 0))),
    ...(village.executed ? to("medium", FACT.medium, Number(isWolf(village, village.executed))) : []),
    ...to("witch", FACT.victim, shownVictim(village, move)),
    ...silenceable
      .filter((seat) => struckBy(village, move).includes(seat))
      .map((seat) => answer(seat, FACT.mayShoot, [Number(seat !== move.poison)])),
  ];
}

/** Facts in which a player's own seat is padding. */
const ABOUT_OTHERS: readonly string[] = [FACT.allies, FACT.twin, FACT.lover];

/** What a player read from the cards about one fact, over all peeks. */
export function readAnswer({ learned }: Pick<Outcome, "learned">, seat: number, fact: string): Answer {
  const values: number[] = [];
  for (const lesson of learned)
    if (lesson.seat === seat && lesson.fact === fact) values.push(...[lesson.value].flat());
  if (fact === FACT.proposals) return answer(seat, fact, values);
  return answer(
    seat,
    fact,
    [...new Set(values)].filter((value) => value !== seat || !ABOUT_OTHERS.includes(fact)),
  );
}
