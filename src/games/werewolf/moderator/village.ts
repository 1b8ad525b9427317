/** Plain Werewolf, as a trusted moderator keeps it in mind. It knows nothing of cards: it is the oracle. */
import { span } from "../../../base/lists.js";
import type { Secret } from "../powers/index.js";
import type { CastRole, Traits } from "../roles/traits.js";
import { castOf } from "../ruleset/cast.js";
import type { DayMove, NightMove, Winner } from "../ruleset/record.js";
import type { Ruleset } from "../ruleset/types.js";

export type Decisions = NightMove & DayMove;
export type Decision = keyof Decisions;

export interface Village {
  ruleset: Ruleset;
  /** Seat 1 first. */
  seats: readonly CastRole[];
  lovers: readonly number[];
  alive: readonly number[];
  next: "night" | "day";
  /** Each is true until that phase is over. */
  firstNight: boolean;
  firstDay: boolean;
  /** What the powers remember of earlier nights, such as a spent potion. See `Choice.carry`. */
  carried: Partial<Record<Secret, number>>;
  /** Whether the game's one duel has been fought, and its one reprieve from the vote given. */
  duelled: boolean;
  spared: boolean;
  /** The seat that died of today's vote, while a power has yet to tell of it; else 0. */
  executed: number;
  winner: Winner | null;
}

/** `seats` has the key of each seat's role. */
export function newVillage(
  ruleset: Ruleset,
  seats: readonly string[],
  lovers: readonly number[] = [],
  cast: readonly CastRole[] = castOf(ruleset),
): Village {
  return {
    ruleset,
    seats: seats.map((id) => cast.find((role) => role.id === id) as CastRole),
    lovers,
    alive: span(1, seats.length),
    next: ruleset.rules.startWith,
    firstNight: true,
    firstDay: true,
    carried: {},
    duelled: false,
    spared: false,
    executed: 0,
    winner: null,
  };
}

export type Test = (role: Traits) => boolean;

/** Nothing for seat 0, which is nobody. */
export const roleOf = ({ seats }: Village, seat = 0): CastRole | undefined => seats[seat - 1];

export const inPack: Test = ({ pack }) => pack;

export const isWolf = (village: Village, seat?: number): boolean => roleOf(village, seat)?.pack === true;

export function seatsOf({ seats }: Village, test: Test): number[] {
  return span(1, seats.length).filter((seat) => test(seats[seat - 1] as CastRole));
}

export function livingAs({ alive, seats }: Village, test: Test): number[] {
  return alive.filter((seat) => test(seats[seat - 1] as CastRole));
}

export const boundSeats = (village: Village): number[] => seatsOf(village, ({ bound }) => bound);

/** The other seat of a pair, or 0. */
export function partner(pair: readonly number[], seat: number): number {
  return pair.includes(seat) ? (pair.find((other) => other !== seat) ?? 0) : 0;
}
