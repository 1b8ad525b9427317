/** The referee's side of the checks of tampering and of slips: who has a say, and what they could have done instead. */
import { item } from "../../../base/lists.js";
import type { Outcome } from "../../../cards/engine/types.js";
import type { Script } from "../../../cards/script/types.js";
import type { Referee } from "../../../cards/verify/types.js";
import { objections } from "../moderator/legal.js";
import { type Events, moderate } from "../moderator/moderator.js";
import { effectsOf } from "../moderator/night.js";
import { isWolf, roleOf, type Village } from "../moderator/village.js";
import { NIGHT_CHOICES, nightPowerOf } from "../powers/index.js";
import { FACT } from "../protocols/common/contract.js";
import type { Winner } from "../ruleset/record.js";
import { type Answer, readAnswer } from "./answers.js";
import { arranging, cheatsAtNight } from "./cheats.js";
import { dawnReport, describeDawn, readDawn } from "./disclosures.js";
import { harmDone } from "./harm.js";
import { variations } from "./moves.js";
import type { WerewolfMove, WerewolfState } from "./referee.js";

/** The choices that can strike a seat which the attack kills too. */
const SECOND_BLOWS = NIGHT_CHOICES.filter(({ effect, sparesVictim }) => effect === "poison" && !sparesVictim);

const sameDawn = (events: Events, outcome: Outcome): boolean =>
  describeDawn(dawnReport(events)) === describeDawn(readDawn(outcome));

interface Parts {
  script: Script;
  /** Every choice of Lovers. */
  pairings: number[][];
  villageOf(state: WerewolfState, move: WerewolfMove): Village;
  answersTo(state: WerewolfState, move: WerewolfMove): Answer[];
  /** Those of the answers that are to be read from the cards. */
  onCards(state: WerewolfState, move: WerewolfMove): Answer[];
  play(state: WerewolfState, move: WerewolfMove): { state: WerewolfState };
  news(outcome: Outcome): { deaths: number[]; winner: Winner | null };
}

type Fairness = Pick<
  Referee<WerewolfState, WerewolfMove>,
  "alternatives" | "acts" | "cheats" | "harm" | "inquest" | "roles"
>;

export function fairness({ script, pairings, villageOf, answersTo, onCards, play, news }: Parts): Fairness {
  function alternatives(state: WerewolfState, move: WerewolfMove, seat: number): WerewolfMove[] {
    if (!state) {
      const pairs = nightPowerOf(roleOf(villageOf(state, move), seat))?.pairsLovers;
      return pairs ? pairings.map((lovers) => ({ ...move, lovers })) : [move];
    }
    const legal = variations(state.village, move, seat);
    // A forbidden attack that happens to be guarded has no effect.
    if (isWolf(state.village, seat) && isWolf(state.village, effectsOf(move).shield)) {
      return [...legal, ...variations(state.village, { ...move, ...arranging({ attack: 0, heal: 0 }) }, 0)];
    }
    const wastes = nightPowerOf(roleOf(state.village, seat))?.wastes ?? [];
    return [...legal, ...legal.flatMap((other) => wastes.map((wasted) => ({ ...other, wasted })))];
  }

  const misinformed = (state: WerewolfState, move: WerewolfMove, outcome: Outcome): number[] =>
    onCards(state, move).flatMap(({ seat, fact, values }) =>
      `${readAnswer(outcome, seat, fact).values}` === `${values}` ? [] : [seat],
    );

  return {
    alternatives,
    harm(state, move, seat, outcome) {
      const role = item(villageOf(state, move).seats, seat - 1).id;
      if (!state) return { role, harm: "misleads", after: [] };
      const { harm, as } = harmDone(state.village, move, alternatives(state, move, seat), seat, {
        ...news(outcome),
        misinformed: (other) => [
          ...misinformed(state, other, outcome),
          ...(sameDawn(moderate(state.village, other), outcome) ? [] : [0]),
        ],
      });
      return { role, harm, after: as.map((other) => play(state, other).state) };
    },
    acts(state, move, seat) {
      const { seats, alive } = villageOf(state, move);
      const role = item(seats, seat - 1);
      if (nightPowerOf(role)?.pairsLovers) return !state;
      const decides = NIGHT_CHOICES.some(({ power }) => power.heldBy(role));
      if (!script.honour) return decides;
      return alive.includes(seat) && (decides || role.attackProof || role.wins === "surviving");
    },
    cheats: (state, move, random) =>
      state?.village.next === "night" ? cheatsAtNight(state.village, move, random) : [],
    inquest: {
      explains(state, move, outcome) {
        if (!state) return misinformed(state, move, outcome).length === 0;
        const [{ deaths, winner }, events] = [news(outcome), moderate(state.village, move)];
        const alike = `${deaths}` === `${events.deaths}` && winner === events.village.winner;
        return alike && sameDawn(events, outcome) && objections(state.village, move).length === 0;
      },
      isPlain(state, outcome) {
        const { deaths } = news(outcome);
        if (!state || deaths.length === 0) return true;
        const { seats, lovers } = state.village;
        // The dead do not show who was struck twice, nor which of them only followed another or was shot.
        const chained = (seat: number): boolean => {
          const { bound, onDeath } = item(seats, seat - 1);
          return bound || onDeath === "shoot" || lovers.includes(seat);
        };
        const twice = SECOND_BLOWS.some(({ power }) => seats.some(power.heldBy));
        if (twice || seats.some(({ diesWhenChecked }) => diesWhenChecked)) return false;
        return deaths.length === 1 || !deaths.some(chained);
      },
      heeded(state, move, seat, { learned }) {
        const facts = answersTo(state, move).flatMap((answer) => (answer.seat === seat ? [answer.fact] : []));
        // Who is told the cause of death depends on who dies, which tampering may have changed.
        const { onDeath, wins } = item(villageOf(state, move).seats, seat - 1);
        if (onDeath === "shoot" || wins === "firstToFall") facts.push(FACT.mayShoot);
        const read = learned.filter((lesson) => lesson.seat === seat && facts.includes(lesson.fact));
        return JSON.stringify([(state?.labels ?? move.deal)?.[seat - 1], read]);
      },
    },
    roles: (state) => `${state?.village.seats.map(({ id }) => id)}`,
  };
}
