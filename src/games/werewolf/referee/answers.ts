/** The private answers that a moderator gives, and the same answers as read from the cards. */

import { ascending } from "../../../base/lists.js";
import type { Outcome } from "../../../cards/engine/types.js";
import { effectsOf, isPoisoned, nightFor, struckAtNight } from "../moderator/night.js";
import {
  boundSeats,
  type Decisions,
  inPack,
  livingAs,
  partner,
  seatsOf,
  type Test,
  type Village,
} from "../moderator/village.js";
import { NIGHT_POWERS } from "../powers/index.js";
import { FACT, roleNumber } from "../protocols/common/contract.js";
import { hasEffect } from "../roles/powers.js";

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

/**
 * The struck whose rights depend on what killed them, and who cannot tell. An open dawn tells everyone the cause,
 * and a seat that is struck twice can see that it was poisoned.
 */
function toldTheCause(village: Village, move: Decisions): number[] {
  if (village.ruleset.rules.openDawn || !village.seats.some((role) => hasEffect(role, "poison"))) return [];
  const struck = struckAtNight(village, effectsOf(move));
  const cares: Test = ({ onDeath, wins }) =>
    (onDeath === "shoot" && !village.ruleset.rules.poisonedHunterShoots) ||
    (wins === "firstToFall" && village.firstNight && village.ruleset.rules.firstNightAttack);
  return livingAs(village, cares).filter((seat) => struck.filter((other) => other === seat).length === 1);
}

export function answersAtNight(village: Village, move: Decisions): Answer[] {
  const toPowers = NIGHT_POWERS.flatMap(({ learns, heldBy }) =>
    (learns ? livingAs(village, heldBy) : []).flatMap((seat) => {
      const told = learns?.answer(nightFor(village, move, seat));
      return learns && told !== undefined ? answer(seat, learns.fact, [told].flat().map(Number)) : [];
    }),
  );
  return [
    ...toPowers,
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
