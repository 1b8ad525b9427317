/** Which moves the rules allow. Each decision is judged given those before it. */
import { nightChoice, type Secret } from "../powers/index.js";
import type { Objection } from "../powers/power.js";
import { ROLE_INFO } from "../roles/declarations.js";
import { holds, type Power } from "../roles/powers.js";
import { type DecisionPoint, moderate } from "./moderator.js";
import { isPoisoned, nightFor } from "./night.js";
import { type Decision, type Decisions, isWolf, livingAs, roleOf, type Village } from "./village.js";

type Rule = (village: Village, move: Decisions, turn: DecisionPoint, who: string) => Objection;
type Spoken = Exclude<Decision, Secret>;

const another =
  (verb: string): Rule =>
  (_, move, { decision, seat }, who) =>
    move[decision] === seat && `the ${who} ${verb} someone else`;

const shoot: Rule = ({ ruleset }, move, { seat }, who) =>
  isPoisoned(move, seat) &&
  !ruleset.rules.poisonedHunterShoots &&
  `a poisoned ${who} may not shoot (poisonedHunterShoots is false)`;

/** The decisions that are made aloud. The secret ones have their rules in powers/. */
const SPOKEN: Record<Spoken, Rule> = {
  shot: shoot,
  kingShot: shoot,
  duel: another("names"),
  blast: another("takes along"),
  out: () => undefined,
  tie: () => undefined,
};

/** The rule that the move breaks at this turn, if any. */
export function objection(village: Village, move: Decisions, turn: DecisionPoint): string | undefined {
  const { decision, seat, alive } = turn;
  const [value, choice] = [move[decision], nightChoice(decision)];
  if (!value) return choice?.objectionToPass?.(nightFor(village, move, seat)) || undefined;
  if (typeof value === "number" && !alive.includes(value)) {
    const why = village.alive.includes(value) ? "has just died" : `("${decision}") is not one`;
    return `targets are living seats, and seat ${value} ${why}`;
  }
  const who = roleOf(village, seat)?.name ?? "";
  if (!choice) return SPOKEN[decision as Spoken](village, move, turn, who) || undefined;
  if (choice.othersOnly && value === seat) return `the ${who} ${choice.verb} someone else`;
  return choice.objection?.(nightFor(village, move, seat)) || undefined;
}

const NEEDS: Partial<Record<Decision, Power>> = {
  duel: "duel",
  blast: "blast",
  shot: "shot",
  kingShot: "packShot",
};

/** Why a decision that the move makes never came up. */
function outOfTurn(before: Village, move: Decisions, decision: Decision, after: Village): string {
  const power = nightChoice(decision)?.power.name ?? NEEDS[decision];
  const roles = [...before.seats, ...Object.values(ROLE_INFO)];
  const role = roles.find((one) => power && power !== "attack" && holds(one, power));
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
