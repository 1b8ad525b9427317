/** Which moves the rules allow. Each decision is judged given those before it. */
import { ROLE_INFO } from "../roles/declarations.js";
import { holds, type Power } from "../roles/powers.js";
import { moderate, type Turn } from "./moderator.js";
import { isPoisoned, shownVictim } from "./night.js";
import {
  attacksTonight,
  type Decision,
  type Decisions,
  inPack,
  isWolf,
  livingAs,
  roleOf,
  seatsOf,
  type Village,
} from "./village.js";

type Objection = string | false | undefined;
type Rule = (village: Village, move: Decisions, turn: Turn, who: string) => Objection;

export function talkRounds(village: Village): number {
  return attacksTonight(village) && seatsOf(village, inPack).length > 1 ? village.ruleset.rules.wolfTalk : 0;
}

const another =
  (verb: string): Rule =>
  (_, move, { decision, seat }, who) =>
    move[decision] === seat && `the ${who} ${verb} someone else`;

const shoot: Rule = ({ ruleset }, move, { seat }, who) =>
  isPoisoned(move, seat) &&
  !ruleset.rules.poisonedHunterShoots &&
  `a poisoned ${who} may not shoot (poisonedHunterShoots is false)`;

const RULES: Record<Decision, Rule> = {
  talk(village, { talk = [] }) {
    const [rounds, wolves] = [talkRounds(village), livingAs(village, inPack).length];
    if (talk.length > rounds) return `the wolves have ${rounds} rounds of talk tonight (wolfTalk)`;
    if (talk.some((round) => round.length > wolves)) return `a round of talk has one proposal a living wolf`;
    const dead = talk.flat().find((seat) => seat && !village.alive.includes(seat));
    return dead !== undefined && `targets are living seats, and seat ${dead} is not one`;
  },
  attack(village, { attack }) {
    if (!attacksTonight(village)) return "there is no attack on the first night (firstNightAttack is false)";
    const barred = isWolf(village, attack) && !village.ruleset.rules.wolvesMayAttackWolves;
    return (
      barred && `wolves do not attack wolves, and seat ${attack} is one (wolvesMayAttackWolves is false)`
    );
  },
  seer: another("checks"),
  sorceress: another("checks"),
  vigilante: another("kills"),
  guard({ ruleset: { rules }, guarded }, { guard }, { seat }, who) {
    if (guard === seat && !rules.guardSelf) return `the ${who} may not guard himself (guardSelf is false)`;
    return guard === guarded && `seat ${guard} may not be guarded two nights running (guardRepeat is false)`;
  },
  heal(village, move, { seat }, who) {
    const { witchSelfHeal } = village.ruleset.rules;
    if (!village.potions.heal) return `the ${who}'s healing potion is spent`;
    const victim = shownVictim(village, move);
    if (!victim) return `the ${who} heals only a victim she was shown, and she was shown none`;
    const allowed = witchSelfHeal === "always" || (witchSelfHeal === "firstNight" && village.firstNight);
    return (
      victim === seat && !allowed && `the ${who} may not heal herself (witchSelfHeal is "${witchSelfHeal}")`
    );
  },
  poison(village, move, _, who) {
    if (!village.potions.poison) return `the ${who}'s poison is spent`;
    if (move.heal && !village.ruleset.rules.witchBothPotions) {
      return `the ${who} may not use both potions in one night (witchBothPotions is false)`;
    }
    return (
      move.poison === shownVictim(village, move) &&
      `poison may not be aimed at the victim that the ${who} was shown`
    );
  },
  shot: shoot,
  kingShot: shoot,
  duel: another("names"),
  blast: another("takes along"),
  out: () => undefined,
  tie: () => undefined,
};

/** The rule that the move breaks at this turn, if any. */
export function objection(village: Village, move: Decisions, turn: Turn): string | undefined {
  const { decision, seat, alive } = turn;
  const value = move[decision];
  if (!value) {
    const owed = decision === "attack" && attacksTonight(village) && !village.ruleset.rules.wolvesMayPass;
    return owed ? "the wolves must attack (wolvesMayPass is false)" : undefined;
  }
  if (typeof value === "number" && !alive.includes(value)) {
    const why = village.alive.includes(value) ? "has just died" : `("${decision}") is not one`;
    return `targets are living seats, and seat ${value} ${why}`;
  }
  return RULES[decision](village, move, turn, roleOf(village, seat)?.name ?? "") || undefined;
}

const NEEDS: Partial<Record<Decision, Power>> = {
  seer: "check",
  sorceress: "seek",
  guard: "guard",
  vigilante: "kill",
  heal: "potions",
  poison: "potions",
  duel: "duel",
  blast: "blast",
  shot: "shot",
  kingShot: "packShot",
};

/** Why a decision that the move makes never came up. */
function outOfTurn(before: Village, move: Decisions, decision: Decision, after: Village): string {
  const power = NEEDS[decision];
  const role = power && [...before.seats, ...Object.values(ROLE_INFO)].find((one) => holds(one, power));
  if (role && livingAs(before, (one) => one === role).length === 0)
    return `"${decision}" needs a living ${role.id}`;
  if (decision === "duel") return `the ${role?.name} duels once a game`;
  if (decision === "shot" || decision === "kingShot") {
    const lone = before.seats.some(({ id, wins }) => id === after.winner && wins !== "surviving");
    return lone
      ? `nobody shoots, as the game ends at once (winner: ${after.winner})`
      : `only a ${role?.name} who has just died may shoot`;
  }
  if (decision === "tie" && move.out) return 'a tied vote puts nobody out; give "out" or "tie"';
  if (move.duel && isWolf(before, move.duel))
    return `a duel that kills a werewolf ends the day, so there is no "${decision}"`;
  if (role)
    return after.winner
      ? `the duel ended the game, so there is no "${decision}"`
      : `"${decision}" needs a living ${role.id}`;
  return `${move.blast ? "a blast takes the place of the vote" : "the duel ended the game"}, so there is no "${decision}"`;
}

/** Every rule that a move breaks. */
export function objections(village: Village, move: Decisions): string[] {
  const { turns, village: after } = moderate(village, move);
  const unasked = (Object.keys(move) as Decision[]).filter(
    (decision) => move[decision] && turns.every((turn) => turn.decision !== decision),
  );
  return [
    ...turns.flatMap((turn) => objection(village, move, turn) ?? []),
    ...unasked.map((decision) => outOfTurn(village, move, decision, after)),
  ];
}
