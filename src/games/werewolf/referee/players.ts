/** How honest players answer a script's questions, each from what he or she knows. */
import type { Players, Question } from "../../../cards/engine/types.js";
import type { Value } from "../../../cards/script/types.js";
import type { Decisions } from "../moderator/moderator.js";
import { ASK, FACT, PASS } from "../protocols/common/contract.js";
import type { Role, Rules } from "../ruleset/types.js";

export interface Knowledge {
  rules: Rules;
  /** What each player knows of their own role. */
  role(seat: number): Role | undefined;
  /** The wolves' seats, in order, as the wolves know them. */
  wolves(): readonly number[];
  /** At the start of the phase. */
  alive: readonly number[];
  firstNight: boolean;
}

export function honestPlayers(known: Knowledge, move: Decisions & { lovers?: readonly number[] }): Players {
  const { rules } = known;
  const livingWolves = (alive = known.alive): number[] =>
    known.wolves().filter((seat) => alive.includes(seat));
  let victim = 0;

  const peaceful = known.firstNight && !rules.firstNightAttack;
  const attack = (seat: number): number =>
    seat === livingWolves()[0] && !peaceful ? move.attack || PASS : 0;
  // With no attack to stop, guarding matters only for what it forbids tomorrow.
  const guard = peaceful && rules.guardRepeat ? 0 : move.guard;
  const mayHeal = (witch: number): boolean => {
    const herself =
      rules.witchSelfHeal === "always" || (rules.witchSelfHeal === "firstNight" && known.firstNight);
    return known.alive.includes(victim) && (victim !== witch || herself);
  };
  const knowsItIsOver = (alive: readonly number[]): boolean => {
    const wolves = livingWolves(alive).length;
    return (
      wolves === 0 || wolves === alive.length || (rules.wolvesWin === "parity" && 2 * wolves >= alive.length)
    );
  };

  function secret({ name, seat, about }: Question, role: Role | undefined): Value | undefined {
    const aims = (question: string): boolean => name === question || name === ASK.target;
    if (role === "werewolf" && aims(ASK.attack)) return attack(seat);
    if (role === "seer" && aims(ASK.seer)) return move.seer;
    if (role === "bodyguard" && aims(ASK.guard)) return guard;
    if (role === "werewolf" && name === ASK.propose)
      return move.talk?.[Number(about) - 1]?.[livingWolves().indexOf(seat)];
    if (role === "witch" && name === ASK.heal) return Number(move.heal === true && mayHeal(seat));
    if (role === "witch" && name === ASK.poison) return move.poison === victim ? 0 : move.poison;
    return role === "cupid" && name === ASK.lovers && move.lovers?.length ? move.lovers : 0;
  }

  function aloud({ name, about }: Question): Value | undefined {
    if (name === ASK.out) return move.out;
    if (name === ASK.shot) return known.role(Number(about)) === "hunter" ? move.shot : 0;
    if (name === ASK.call) return Number(knowsItIsOver([about].flat()));
    throw new Error(`the players do not know the question "${name}"`);
  }

  return {
    answer: (question) =>
      (question.seat ? secret(question, known.role(question.seat)) : aloud(question)) ?? 0,
    learn(seat, fact, value) {
      if (fact === FACT.victim && known.role(seat) === "witch") victim = Math.max(victim, ...[value].flat());
    },
  };
}
