/** The private answers that a moderator gives, and the same answers as read from the cards. */

import { ascending } from "../../../base/lists.js";
import type { Outcome } from "../../../cards/engine/types.js";
import { isPoisoned, shownVictim, struckAtNight } from "../moderator/night.js";
import {
  atNight,
  boundSeats,
  type Decisions,
  inPack,
  isWolf,
  livingAs,
  partner,
  roleOf,
  seatsOf,
  type Test,
  type Village,
} from "../moderator/village.js";
import { FACT, roleNumber } from "../protocols/common/contract.js";
import type { Traits } from "../roles/traits.js";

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

export function answersAtDeal(village: Village): Answer[] {
  const bound = boundSeats(village);
  return village.seats.flatMap((role, i) => {
    const seat = i + 1;
    const allies = seatsOf(village, role.meets === "pack" ? inPack : (other) => other === role);
    return [
      answer(seat, FACT.role, [roleNumber(role)]),
      ...(role.meets === "nobody"
        ? []
        : [
            answer(
              seat,
              FACT.allies,
              allies.filter((other) => other !== seat),
            ),
          ]),
      answer(seat, FACT.twin, [partner(bound, seat)]),
      answer(seat, FACT.lover, [partner(village.lovers, seat)]),
    ];
  });
}

/** The struck whose rights depend on what killed them. One who is struck twice can see that it was poison. */
function toldTheCause(village: Village, move: Decisions): number[] {
  if (!village.seats.some(({ night }) => night === "potions" || night === "kill")) return [];
  const struck = struckAtNight(village, move);
  const cares: Test = ({ onDeath, wins }) =>
    (onDeath === "shoot" && !village.ruleset.rules.poisonedHunterShoots) ||
    (wins === "firstToFall" && village.firstNight && village.ruleset.rules.firstNightAttack);
  return livingAs(village, cares).filter((seat) => struck.filter((other) => other === seat).length === 1);
}

export function answersAtNight(village: Village, move: Decisions): Answer[] {
  const to = (power: Traits["night"], fact: string, value: number | boolean): Answer[] =>
    livingAs(village, atNight(power)).map((seat) => answer(seat, fact, [Number(value)]));
  const talkers = move.talk ? livingAs(village, inPack) : [];
  return [
    ...talkers.map((seat, wolf) =>
      answer(seat, FACT.proposals, move.talk?.flatMap((round) => round.toSpliced(wolf, 1)) ?? []),
    ),
    ...to("check", FACT.seer, roleOf(village, move.seer)?.seenAs === "werewolf"),
    ...to("seek", FACT.seek, roleOf(village, move.sorceress)?.night === "check"),
    ...(village.executed ? to("autopsy", FACT.medium, isWolf(village, village.executed)) : []),
    ...to("potions", FACT.victim, shownVictim(village, move)),
    ...toldTheCause(village, move).map((seat) =>
      answer(seat, FACT.mayShoot, [Number(!isPoisoned(move, seat))]),
    ),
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
