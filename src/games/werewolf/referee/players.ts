/** How honest players answer a script's questions, each from what he or she knows. */
import type { Players, Question } from "../../../cards/engine/types.js";
import type { Value } from "../../../cards/script/types.js";
import { moderate } from "../moderator/moderator.js";
import { effectsOf } from "../moderator/night.js";
import type { Decisions, Test, Village } from "../moderator/village.js";
import { nightPowerOf } from "../powers/index.js";
import { ASK, type Ask, PASS } from "../protocols/common/contract.js";
import { hasEffect } from "../roles/powers.js";
import type { Traits } from "../roles/traits.js";
import type { Rules } from "../ruleset/types.js";
import { isLooker } from "./memory.js";

export interface Knowledge extends Pick<Village, "alive" | "firstNight" | "firstDay" | "spared"> {
  rules: Rules;
  /** What each player knows of their own role. */
  role(seat: number): Traits | undefined;
  /** The wolves' seats, in order, as the wolves know them. */
  wolves(): readonly number[];
  /** Who still lives when the vote comes, which a lost duel may change. `alive` is as the phase starts. */
  voters(): readonly number[];
}

/** What everyone can see of the game as this move is played. */
export function commonKnowledge(village: Village, move: Decisions): Omit<Knowledge, "role" | "wolves"> {
  const { ruleset, alive, firstNight, firstDay, spared } = village;
  const voters = (): readonly number[] =>
    moderate(village, move).turns.find(({ decision }) => decision === "out")?.alive ?? [];
  return { rules: ruleset.rules, alive, firstNight, firstDay, spared, voters };
}

export function honestPlayers(known: Knowledge, move: Decisions & { lovers?: readonly number[] }): Players {
  const { rules } = known;
  const livingWolves = (alive = known.alive): number[] =>
    known.wolves().filter((seat) => alive.includes(seat));
  const among = (seats: readonly number[], test: Test): number | undefined =>
    seats.find((seat) => {
      const role = known.role(seat);
      return role && test(role);
    });
  const effects = effectsOf(move);
  /** By seat: see `Player.learned`. */
  const learned = new Map<number, number>();

  // The wolves cannot tell whether a role that counts for neither side still lives, so they count it against them.
  const knowsItIsOver = (alive: readonly number[]): boolean => {
    const wolves = livingWolves(alive).length;
    return (
      wolves === 0 || wolves === alive.length || (rules.wolvesWin === "parity" && 2 * wolves >= alive.length)
    );
  };

  /** The reply that the role's night power gives to a question. */
  function byPower({ name, seat, about }: Question, role: Traits): Value | undefined {
    const { replies = {}, ownQuestion } = nightPowerOf(role) ?? {};
    const common = replies[name as Ask] ?? (name === ASK.hand ? replies.target : undefined);
    const reply = name === ownQuestion?.name ? ownQuestion.reply : common;
    const value = reply?.({ seat, about, known, move, effects, learned: learned.get(seat) ?? 0 });
    return value === "pass" ? PASS : value;
  }

  /** The questions here do not belong to any one power. */
  function secret(question: Question, role: Traits): Value | undefined {
    const { name, seat, about } = question;
    const seats = [about].flat();
    const asked = (other: Ask): number => Number(byPower({ ...question, name: other }, role) ?? 0);
    switch (name) {
      case ASK.hand:
        return role.attackProof ? about && seat : byPower(question, role);
      case ASK.look:
        return isLooker(role) ? asked(ASK.target) || PASS : 0;
      case ASK.throwAttack:
        return Number(hasEffect(role, "attack", "poison") && asked(ASK.pick) > 0);
      case ASK.throwPoison:
        return Number(asked(ASK.pickPoison) > 0);
      case ASK.brink: {
        if (seat !== livingWolves(seats)[0]) return Number(role.wins === "surviving");
        const wolves = livingWolves(seats).length;
        return (rules.wolvesWin === "parity" ? 2 * wolves : wolves) >= seats.length - 1 ? 1 : PASS;
      }
      default:
        return byPower(question, role);
    }
  }

  function aloud({ name, about }: Question): Value | undefined {
    const seats = [about].flat();
    const role = known.role(Number(about));
    switch (name) {
      case ASK.out:
        return move.out;
      case ASK.shot:
        return role?.onDeath === "shoot" ? (role.pack ? move.kingShot : move.shot) : 0;
      case ASK.call:
        return Number(knowsItIsOver(seats));
      case ASK.duellist:
        return move.duel && among(known.alive, ({ day }) => day === "duel");
      case ASK.duel:
        return move.duel;
      case ASK.blaster:
        return move.blast && among(known.alive, ({ day }) => day === "blast");
      case ASK.blast:
        return move.blast;
      case ASK.tie:
        return Number(move.tie === true);
      case ASK.scapegoat:
        return move.tie ? among(known.voters(), ({ onTie }) => onTie === "dies") : 0;
      case ASK.reprieve: {
        const wins = role?.wins === "votedOut" || (role?.wins === "firstToFall" && known.firstDay);
        return Number(wins || (role?.votedOut === "spared" && !known.spared));
      }
      case ASK.martyr: {
        const bitten = known.firstNight ? seats.filter((seat) => !effects.poison.includes(seat)) : [];
        return among(bitten, ({ wins }) => wins === "firstToFall");
      }
      default:
        throw new Error(`the players do not know the question "${name}"`);
    }
  }

  return {
    answer(question) {
      if (!question.seat) return aloud(question) ?? 0;
      const role = known.role(question.seat);
      return (role && secret(question, role)) ?? 0;
    },
    learn(seat, fact, value) {
      if (fact === nightPowerOf(known.role(seat))?.learns?.fact)
        learned.set(seat, Math.max(learned.get(seat) ?? 0, ...[value].flat()));
    },
  };
}
