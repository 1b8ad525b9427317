/** Under quick a look takes the seat's card away, so whoever asks about that seat again goes by memory and leaves the hand alone. */
import { ascending } from "../../../base/lists.js";
import type { Script } from "../../../cards/script/types.js";
import type { Decisions } from "../moderator/village.js";
import { NIGHT_CHOICES, type Secret } from "../powers/index.js";
import type { Answer } from "./answers.js";

/** The choices that ask about a seat. */
const LOOKS = NIGHT_CHOICES.filter(({ field, power }) => power.learns?.about === field);

/** For each of those: the seats asked about so far. */
export type Memory = Partial<Record<Secret, readonly number[]>>;

const added = (seats: readonly number[] = [], seat = 0): readonly number[] =>
  !seat || seats.includes(seat) ? seats : ascending([...seats, seat]);

export function remember(script: Script, memory: Memory | undefined, move: Decisions): Memory | undefined {
  if (script.protocol !== "quick" || !LOOKS.some(({ field }) => move[field])) return memory;
  return Object.fromEntries(
    LOOKS.map(({ field }) => [field, added(memory?.[field], Number(move[field] ?? 0))]),
  );
}

export const memoryKey = (memory: Memory | undefined): string =>
  LOOKS.map(({ field }) => memory?.[field]).join(" ");

/** The move itself, when it repeats nothing. */
export function withoutRepeats<Move extends Decisions>(move: Move, memory: Memory | undefined): Move {
  const repeats = LOOKS.filter(({ field }) => memory?.[field]?.includes(Number(move[field])));
  return repeats.length ? { ...move, ...Object.fromEntries(repeats.map(({ field }) => [field, 0])) } : move;
}

/** A looker who asks nothing sees an old card, or their own, and takes no answer from it. */
export const readable = (answers: readonly Answer[], move: Decisions): Answer[] =>
  answers.filter(({ fact }) => LOOKS.every(({ field, power }) => power.learns?.fact !== fact || move[field]));
