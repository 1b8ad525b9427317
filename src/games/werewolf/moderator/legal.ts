/** Which moves the rules allow. Each decision is judged given those before it. */
import type { Role } from "../ruleset/types.js";
import { type Decisions, fallenHunter, shownVictim, struckBy } from "./moderator.js";
import { attacksTonight, isWolf, livingAs, type Village } from "./village.js";

export type Decision = keyof Decisions;

export const DECISIONS: Record<Village["next"], readonly Decision[]> = {
  night: ["talk", "attack", "seer", "guard", "heal", "poison", "shot"],
  day: ["out", "shot"],
};

/** Whose decision each one is. The vote is everyone's. */
export const DECIDERS: Record<Decision, Role | undefined> = {
  talk: "werewolf",
  attack: "werewolf",
  seer: "seer",
  guard: "bodyguard",
  heal: "witch",
  poison: "witch",
  shot: "hunter",
  out: undefined,
};

type Objection = string | false | undefined;

export function talkRounds(village: Village): number {
  const { rules, roles } = village.ruleset;
  return attacksTonight(village) && roles.werewolf > 1 ? rules.wolfTalk : 0;
}

const RULES: Record<Decision, (village: Village, move: Decisions, decider: number) => Objection> = {
  talk(village, { talk = [] }) {
    const [rounds, wolves] = [talkRounds(village), livingAs(village, "werewolf").length];
    if (talk.length > rounds) return `the wolves have ${rounds} rounds of talk tonight (wolfTalk)`;
    if (talk.some((round) => round.length > wolves)) return `a round of talk has one proposal a living wolf`;
    const dead = talk.flat().find((seat) => seat && !village.alive.includes(seat));
    return dead !== undefined && `targets are living seats, and seat ${dead} is not one`;
  },
  attack(village, { attack = 0 }) {
    if (!attacksTonight(village)) return "there is no attack on the first night (firstNightAttack is false)";
    return isWolf(village, attack) && `wolves do not attack wolves, and seat ${attack} is one`;
  },
  seer: (_, { seer }, decider) => seer === decider && "the Seer checks someone else",
  guard({ ruleset: { rules }, guarded }, { guard }, decider) {
    if (guard === decider && !rules.guardSelf)
      return "the Bodyguard may not guard himself (guardSelf is false)";
    return guard === guarded && `seat ${guard} may not be guarded two nights running (guardRepeat is false)`;
  },
  heal(village, move, decider) {
    const { witchSelfHeal } = village.ruleset.rules;
    if (!village.potions.heal) return "the Witch's healing potion is spent";
    const victim = shownVictim(village, move);
    if (!victim) return "the Witch heals only a victim she was shown, and she was shown none";
    const allowed = witchSelfHeal === "always" || (witchSelfHeal === "firstNight" && village.firstNight);
    return (
      victim === decider && !allowed && `the Witch may not heal herself (witchSelfHeal is "${witchSelfHeal}")`
    );
  },
  poison(village, move) {
    if (!village.potions.poison) return "the Witch's poison is spent";
    if (move.heal && !village.ruleset.rules.witchBothPotions) {
      return "the Witch may not use both potions in one night (witchBothPotions is false)";
    }
    return (
      move.poison === shownVictim(village, move) &&
      "poison may not be aimed at the victim that the Witch was shown"
    );
  },
  shot(village, move, decider) {
    if (!fallenHunter(village, move)) return "only a Hunter who has just died may shoot";
    if (move.poison === decider && !village.ruleset.rules.poisonedHunterShoots) {
      return "a poisoned Hunter may not shoot (poisonedHunterShoots is false)";
    }
    const dead = move.shot === decider || struckBy(village, move).includes(move.shot ?? 0);
    return dead && `targets are living seats, and seat ${move.shot} has just died`;
  },
  out: () => undefined,
};

/** The rule that this decision breaks, if any. */
export function objection(village: Village, move: Decisions, decision: Decision): string | undefined {
  const value = move[decision];
  if (!value) {
    const owed = decision === "attack" && attacksTonight(village) && !village.ruleset.rules.wolvesMayPass;
    return owed ? "the wolves must attack (wolvesMayPass is false)" : undefined;
  }
  const role = DECIDERS[decision];
  const [decider = 0] = role ? livingAs(village, role) : [];
  if (role && !decider) return `"${decision}" needs a living ${role}`;
  if (typeof value === "number" && !village.alive.includes(value)) {
    return `targets are living seats, and seat ${value} ("${decision}") is not one`;
  }
  return RULES[decision](village, move, decider) || undefined;
}
