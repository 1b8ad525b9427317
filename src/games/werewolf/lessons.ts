/** What each player makes of their private looks. The moderator says whom a fact concerns, and the cards say what it is. */
import type { PlayedPhase } from "../../cards/engine/play.js";
import { say } from "../../cards/script/build.js";
import type { SayArg } from "../../cards/script/types.js";
import type { Lesson, Lessons } from "../../print/wording/narrate.js";
import type { Village } from "./moderator/village.js";
import { NIGHT_POWERS } from "./powers/index.js";
import { roleNumber } from "./protocols/common/contract.js";
import { roleName } from "./protocols/common/role-words.js";
import { answersAtDeal, answersAtNight, readAnswer } from "./referee/answers.js";
import { withoutRepeats } from "./referee/memory.js";
import type { WerewolfMove, WerewolfState } from "./referee/referee.js";
import { hasEffect } from "./roles/powers.js";
import type { CastRole } from "./roles/traits.js";

function lessonsOf(
  { state, move, outcome }: PlayedPhase<WerewolfState, WerewolfMove>,
  village: Village,
): Lesson[] {
  const atNight = village.next === "night" ? answersAtNight : () => [];
  const asked = { ...withoutRepeats(move, state?.memory), executed: village.executed };
  const nameOf = (test: (role: CastRole) => boolean): SayArg => {
    const role = village.seats.find(test);
    return role ? roleName(role) : "";
  };
  const sought = nameOf((role) => hasEffect(role, "inspect"));
  return (state ? atNight(village, move) : answersAtDeal(village)).flatMap(({ seat, fact }) => {
    const { values } = readAnswer(outcome, seat, fact);
    const role = nameOf((one) => roleNumber(one) === values[0]);
    const subject = NIGHT_POWERS.find(({ learns }) => learns?.fact === fact)?.learns?.about;
    const about = subject ? Number(asked[subject] ?? 0) : 0;
    if (subject && !about) return [];
    return { seat, fact, say: say(`lesson.${fact}`, { seat, values, role, sought, about }) };
  });
}

export const werewolfLessons: Lessons = (played, index) => {
  const phases = played as readonly PlayedPhase<WerewolfState, WerewolfMove>[];
  const phase = phases[index];
  // Before the deal there is no village, so the set-up borrows the one that it leads to.
  const village = (phase?.state ?? phases[index + 1]?.state)?.village;
  return phase && village ? lessonsOf(phase, village) : [];
};
