/** Under pocket and quick a seat's card is read once, so whoever asks about that seat again goes by memory. */
import { ascending } from "../../../base/lists.js";
import type { Script } from "../../../cards/script/types.js";
import { type Decisions, livingAs, type Village } from "../moderator/village.js";
import { NIGHT_CHOICES, type Secret } from "../powers/index.js";
import type { Traits } from "../roles/traits.js";
import type { Answer } from "./answers.js";

/** The choices that ask about a seat. */
const LOOKS = NIGHT_CHOICES.filter(({ field, power }) => power.learns?.about === field);

export const isLooker = (role: Traits): boolean => LOOKS.some(({ power }) => power.heldBy(role));

/** For each of those: the seats asked about so far. */
export type Memory = Partial<Record<Secret, readonly number[]>>;

const added = (seats: readonly number[] = [], seat = 0): readonly number[] =>
  !seat || seats.includes(seat) ? seats : ascending([...seats, seat]);

export function remember(script: Script, memory: Memory | undefined, move: Decisions): Memory | undefined {
  if (!["pocket", "quick"].includes(script.protocol) || !LOOKS.some(({ field }) => move[field]))
    return memory;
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

/**
 * Under pocket everyone uses up a place of their book each night. So a looker who would pass, or ask again, asks
 * about a new seat instead, as long as one lives: `choose` picks it.
 */
export function withNewLooks<Move extends Decisions>(
  script: Script,
  village: Village,
  move: Move,
  memory: Memory | undefined,
  choose: (seats: number[]) => number,
): Move {
  if (script.protocol !== "pocket" || village.next !== "night") return move;
  const looks = LOOKS.flatMap(({ field, power }) => {
    const [looker] = livingAs(village, power.heldBy);
    const unread = village.alive.filter((seat) => seat !== looker && !memory?.[field]?.includes(seat));
    return looker && unread.length && !unread.includes(Number(move[field])) ? [[field, choose(unread)]] : [];
  });
  return { ...move, ...Object.fromEntries(looks) };
}

/** A looker who asks nothing sees an old card, or their own, and takes no answer from it. */
export const readable = (answers: readonly Answer[], move: Decisions): Answer[] =>
  answers.filter(({ fact }) => LOOKS.every(({ field, power }) => power.learns?.fact !== fact || move[field]));
