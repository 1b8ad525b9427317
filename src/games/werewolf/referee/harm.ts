/** Sorts what a player's tampering did by the mildest way in which that player's own power could have done it. */
import { span } from "../../../base/lists.js";
import { HARMS, type Harm } from "../../../cards/verify/harms.js";
import { moderate } from "../moderator/moderator.js";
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
import { variations } from "./moves.js";

/** What the cards gave in a phase. */
export interface Result {
  deaths: readonly number[];
  winner: Winner | null;
  /** The seats that read other answers than this move would have given them. */
  misinformed(move: Decisions): number[];
}

/** A move that the seat's power could make, and what it then does. */
interface Use {
  move: Decisions;
  legal: boolean;
  /** A further victim: that of a wolf who attacks when it is not his turn, or on a peaceful night. */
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
  // The other players either keep to their choices, or give up those that are no longer open to them.
  const moves = choices.flatMap((own) =>
    [move, ...variations(village, { ...move, ...own }, 0)].map((others) => ({ ...others, ...own })),
  );
  const rank = livingAs(village, inPack).indexOf(seat);
  const outOfTurn = rank > 0 || (rank === 0 && village.firstNight && !village.ruleset.rules.firstNightAttack);
  return [
    ...moves.map((one) => ({ move: one, legal: false })),
    ...(outOfTurn ? village.alive.map((also) => ({ move, legal: false, also })) : []),
  ];
}

/** Who has to die of this use, and who else may: a shot or a partner's death can hang on what a player was told. */
function toll(village: Village, { move, also }: Use): { sure: number[]; possible: Set<number> } {
  const { falls, deaths } = moderate(village, move);
  const sure = [...falls.flatMap(({ struck }) => struck), ...(also ? [also] : [])];
  const possible = new Set([...sure, ...deaths]);
  for (const seat of possible) {
    const role = roleOf(village, seat);
    const shot = role?.onDeath === "shoot" && (role.pack ? move.kingShot : move.shot);
    for (const other of [partner(boundSeats(village), seat), partner(village.lovers, seat), shot])
      if (other) possible.add(other);
  }
  return { sure: sure.filter((seat) => village.alive.includes(seat)), possible };
}

function harmAs(village: Village, use: Use, seat: number, result: Result): Harm {
  const { sure, possible } = toll(village, use);
  if (result.deaths.some((dead) => !possible.has(dead))) return "kills";
  if (sure.some((dead) => !result.deaths.includes(dead))) return "saves";
  const misinformed = result.misinformed(use.move);
  if (misinformed.some((other) => other !== seat)) return "misleads";
  const events = moderate(village, use.move);
  const sameDeaths = `${events.deaths}` === `${result.deaths}`;
  if (sameDeaths && events.village.winner !== result.winner) return "wins";
  if (!use.legal || !sameDeaths) return "ownPower";
  return misinformed.length ? "answer" : "legal";
}

/** `legal` has the moves that the seat could have made within the rules. `as` is a move with the very same news, if any. */
export function harmDone(
  village: Village,
  move: Decisions,
  legal: readonly Decisions[],
  seat: number,
  result: Result,
): { harm: Harm; as?: Decisions } {
  const uses = [...legal.map((one) => ({ move: one, legal: true })), ...unlimitedUses(village, move, seat)];
  const harms = uses.map((use) => harmAs(village, use, seat, result));
  const harm = HARMS.find((one) => harms.includes(one)) ?? "kills";
  const same = uses.find(({ move }, i) => {
    const events = harms[i] === harm && moderate(village, move);
    return events && `${events.deaths}` === `${result.deaths}` && events.village.winner === result.winner;
  });
  return { harm, as: same?.move };
}
