/** How honest players answer a script's questions, each from what he or she knows. */
import type { Players, Question } from "../../../cards/engine/types.js";
import type { Value } from "../../../cards/script/types.js";
import { moderate } from "../moderator/moderator.js";
import { isPoisoned } from "../moderator/night.js";
import type { Decisions, Test, Village } from "../moderator/village.js";
import { ASK, FACT, PASS } from "../protocols/common/contract.js";
import type { Traits } from "../roles/traits.js";
import type { Rules } from "../ruleset/types.js";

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
  let victim = 0;
  const counted = new Map<number, number>();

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
  // The wolves cannot tell whether a role that counts for neither side still lives, so they count it against them.
  const knowsItIsOver = (alive: readonly number[]): boolean => {
    const wolves = livingWolves(alive).length;
    return (
      wolves === 0 || wolves === alive.length || (rules.wolvesWin === "parity" && 2 * wolves >= alive.length)
    );
  };

  /** What the fast protocols ask, in terms of what all protocols do. */
  function gesture(question: Question, role: Traits): Value | undefined {
    const { name, seat, about } = question;
    const seats = [about].flat();
    const asked = (other: string): number => Number(secret({ ...question, name: other }, role) ?? 0);
    const leads = (alive?: readonly number[]): boolean => seat === livingWolves(alive)[0];
    switch (name) {
      case ASK.hand:
        if (role.attackProof) return about && seat;
        if (!about && role.night === "guard") return 0;
        return peaceful && about && leads() ? PASS : asked(ASK.target);
      case ASK.strike: {
        const kills = role.pack || role.night === "kill";
        if (!kills && role.night !== "check" && role.night !== "seek") return 0;
        // Players go by the card that they saw, which after a slip is not the one they meant.
        const target = asked(ASK.target);
        const seen = counted.get(seat) ?? (target > 0 ? target : seat);
        if (kills && target > 0 && seen === target) return target;
        return seen === seat ? 0 : -(seen || Number(about));
      }
      case ASK.potions: {
        const potions = [asked(ASK.heal), asked(ASK.poison)];
        return potions.some(Boolean) ? potions : 0;
      }
      case ASK.blame:
        return seats.indexOf(role.night === "kill" ? asked(ASK.target) : asked(ASK.poison)) + 1;
      case ASK.brink: {
        if (!leads(seats)) return Number(role.wins === "surviving");
        const wolves = livingWolves(seats).length;
        return (rules.wolvesWin === "parity" ? 2 * wolves : wolves) >= seats.length - 1 ? 1 : PASS;
      }
      default:
        return secret(question, role);
    }
  }

  function secret({ name, seat, about }: Question, { pack, night }: Traits): Value | undefined {
    const aims = (question: string): boolean => name === question || name === ASK.target;
    if (pack && aims(ASK.attack)) return attack(seat);
    if (pack && name === ASK.propose) return move.talk?.[Number(about) - 1]?.[livingWolves().indexOf(seat)];
    if (night === "check" && aims(ASK.seer)) return move.seer;
    if (night === "guard" && aims(ASK.guard)) return guard;
    if (night === "seek" && name === ASK.target) return move.sorceress;
    if (night === "kill" && name === ASK.target) return move.vigilante;
    if (night === "potions" && name === ASK.heal) return Number(move.heal === true && mayHeal(seat));
    if (night === "potions" && name === ASK.poison) return move.poison === victim ? 0 : move.poison;
    return night === "match" && name === ASK.lovers && move.lovers?.length ? move.lovers : 0;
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
        const bitten = known.firstNight ? seats.filter((seat) => !isPoisoned(move, seat)) : [];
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
      return (role && gesture(question, role)) ?? 0;
    },
    learn(seat, fact, value) {
      if (fact === FACT.counted) counted.set(seat, Number(value));
      if (fact === FACT.victim && known.role(seat)?.night === "potions")
        victim = Math.max(victim, ...[value].flat());
    },
  };
}
