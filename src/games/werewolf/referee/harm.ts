/** Sorts what a player's tampering did by the mildest way in which that player's own power could have done it. */
import { span } from "../../../base/lists.js";
import { HARMS, type Harm } from "../../../cards/verify/harms.js";
import { objection } from "../moderator/legal.js";
import { moderate } from "../moderator/moderator.js";
import { effectsOf, isPoisoned } from "../moderator/night.js";
import {
  boundSeats,
  type Decisions,
  inPack,
  livingAs,
  partner,
  roleOf,
  type Village,
} from "../moderator/village.js";
import { NIGHT_CHOICES, nightPowerOf } from "../powers/index.js";
import type { Winner } from "../ruleset/record.js";

/** What the cards gave in a phase. */
export interface Result {
  deaths: readonly number[];
  winner: Winner | null;
  /** The seats that got other answers than this move would have given them. Seat 0 is everyone. */
  misinformed(move: Decisions): number[];
}

/** A move that the seat's power could make, and what it then does. */
interface Use {
  move: Decisions;
  legal: boolean;
  /** A further victim: of a wolf who attacks when he should not, or an attack-proof role that gives up its protection. */
  also?: number;
}

/** The seat's own choices made in every way, whatever the rules limit them to. */
function unlimitedUses(village: Village, move: Decisions, seat: number): Use[] {
  if (village.next !== "night" || !village.alive.includes(seat)) return [];
  const power = nightPowerOf(roleOf(village, seat));
  let choices: Decisions[] = [{}];
  for (const { field, takes } of NIGHT_CHOICES.filter((choice) => choice.power === power)) {
    const values =
      takes === "seat" ? span(0, village.seats.length) : takes === "yes" ? [false, true] : [move[field]];
    choices = choices.flatMap((made) => values.map((value) => ({ ...made, [field]: value })));
  }
  const moves = choices.flatMap((own) => [{ ...move, ...own }, withReactions(village, move, own)]);
  const rank = livingAs(village, inPack).indexOf(seat);
  const outOfTurn = rank > 0 || (rank === 0 && village.firstNight && !village.ruleset.rules.firstNightAttack);
  const waives = roleOf(village, seat)?.attackProof && effectsOf(move).attack === seat;
  const further = outOfTurn ? village.alive : waives ? [seat] : [];
  return [
    ...moves.map((one) => ({ move: one, legal: false })),
    ...further.map((also) => ({ move, legal: false, also })),
  ];
}

/** The move with one player's choices changed, and without those of the others that are then no longer open to them. */
function withReactions(village: Village, move: Decisions, own: Decisions): Decisions {
  let changed = { ...move, ...own };
  for (const turn of moderate(village, changed).turns) {
    if (!(turn.decision in own) && objection(village, changed, turn))
      changed = { ...changed, [turn.decision]: undefined };
  }
  return changed;
}

/** These dead, and all who may die after them: whether a shot is fired can hang on what the shooter was told. */
function withAftermath(village: Village, move: Decisions, dead: readonly number[]): Set<number> {
  const all = new Set(dead);
  for (const seat of all) {
    const role = roleOf(village, seat);
    const shot = role?.onDeath === "shoot" && (role.pack ? move.kingShot : move.shot);
    for (const other of [partner(boundSeats(village), seat), partner(village.lovers, seat), shot])
      if (other) all.add(other);
  }
  return all;
}

/** Simulated players claim a win by the move as it was meant, so one who was to be poisoned keeps silent though he was not. */
const forgoes = (village: Village, meant: Decisions, winner: Winner | null): boolean =>
  village.seats.some(
    ({ id, wins }, i) => id === winner && wins === "firstToFall" && isPoisoned(meant, i + 1),
  );

function harmAs(village: Village, meant: Decisions, use: Use, seat: number, result: Result): Harm {
  const events = moderate(village, use.move);
  const struck = [...events.falls.flatMap((fall) => fall.struck), ...(use.also ? [use.also] : [])];
  const died = (one: number): boolean => result.deaths.includes(one);
  const accounted = withAftermath(village, use.move, struck.filter(died));
  if (result.deaths.some((dead) => !accounted.has(dead))) return "kills";
  if (struck.some((one) => village.alive.includes(one) && !died(one))) return "saves";
  const misinformed = result.misinformed(use.move);
  if (misinformed.some((other) => other !== seat)) return "misleads";
  const sameDeaths = `${events.deaths}` === `${result.deaths}`;
  const { winner } = events.village;
  if (sameDeaths && winner !== result.winner && !forgoes(village, meant, winner)) return "wins";
  if (!use.legal || !sameDeaths) return "ownPower";
  return misinformed.length ? "answer" : "legal";
}

/** `legal` has the moves that the seat could have made within the rules. `as` has those that account for the very same news. */
export function harmDone(
  village: Village,
  move: Decisions,
  legal: readonly Decisions[],
  seat: number,
  result: Result,
): { harm: Harm; as: Decisions[] } {
  const uses = [...legal.map((one) => ({ move: one, legal: true })), ...unlimitedUses(village, move, seat)];
  const harms = uses.map((use) => harmAs(village, move, use, seat, result));
  // Once the role's own power accounts for the deaths, a wrong winner is not put down to a death.
  const accounted = harms.filter((one) => one !== "kills" && one !== "saves");
  const harm = HARMS.find((one) => (accounted.length ? accounted : harms).includes(one)) ?? "kills";
  const same = uses.filter(({ move }, i) => {
    const events = harms[i] === harm && moderate(village, move);
    return events && `${events.deaths}` === `${result.deaths}` && events.village.winner === result.winner;
  });
  return { harm, as: same.map((use) => use.move) };
}
