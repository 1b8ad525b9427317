/** What each player makes of their private looks. The moderator says whom a fact concerns, and the cards say what it is. */
import type { PlayedPhase } from "../../cards/engine/play.js";
import { say } from "../../cards/script/build.js";
import type { Lesson, Lessons } from "../../print/wording/narrate.js";
import type { Village } from "./moderator/village.js";
import { FACT, roleNumber } from "./protocols/common/contract.js";
import { answersAtDeal, answersAtNight, readAnswer } from "./referee/answers.js";
import { withoutRepeats } from "./referee/memory.js";
import type { WerewolfMove, WerewolfState } from "./referee/referee.js";

function lessonsOf(
  { state, move, outcome }: PlayedPhase<WerewolfState, WerewolfMove>,
  village: Village,
): Lesson[] {
  const atNight = village.next === "night" ? answersAtNight : () => [];
  const { seer = 0, sorceress = 0 } = withoutRepeats(move, state?.memory);
  const asked: Record<string, number | undefined> = {
    [FACT.seer]: seer,
    [FACT.seek]: sorceress,
    [FACT.medium]: village.executed,
  };
  const sought = village.seats.find(({ night }) => night === "check")?.name ?? "";
  return (state ? atNight(village, move) : answersAtDeal(village)).flatMap(({ seat, fact }) => {
    const { values } = readAnswer(outcome, seat, fact);
    const role = village.seats.find((one) => roleNumber(one) === values[0])?.name ?? "";
    const about = asked[fact];
    if (about === 0) return [];
    return { seat, fact, say: say(`lesson.${fact}`, { seat, values, role, sought, about: about ?? 0 }) };
  });
}

export const werewolfLessons: Lessons = (played, index) => {
  const phases = played as readonly PlayedPhase<WerewolfState, WerewolfMove>[];
  const phase = phases[index];
  // Before the deal there is no village, so the set-up borrows the one that it leads to.
  const village = (phase?.state ?? phases[index + 1]?.state)?.village;
  return phase && village ? lessonsOf(phase, village) : [];
};
