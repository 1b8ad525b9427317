/** Plain Werewolf, as a trusted moderator keeps it in mind. It knows nothing of cards: it is the oracle. */
import { span } from "../../../base/lists.js";
import type { Winner } from "../ruleset/record.js";
import type { Role, Ruleset } from "../ruleset/types.js";

export interface Village {
  ruleset: Ruleset;
  seats: readonly Role[];
  lovers: readonly number[];
  alive: readonly number[];
  next: "night" | "day";
  firstNight: boolean;
  potions: { heal: boolean; poison: boolean };
  /** Last night's guarded seat, where the rules care; else 0. */
  guarded: number;
  /** Today's voted-out seat, while the Medium has yet to hear of it; else 0. */
  executed: number;
  winner: Winner | null;
}

export function newVillage(
  ruleset: Ruleset,
  seats: readonly Role[],
  lovers: readonly number[] = [],
): Village {
  return {
    ruleset,
    seats,
    lovers,
    alive: span(1, seats.length),
    next: ruleset.rules.startWith,
    firstNight: true,
    potions: { heal: true, poison: true },
    guarded: 0,
    executed: 0,
    winner: null,
  };
}

export const isWolf = (village: Village, seat: number): boolean => village.seats[seat - 1] === "werewolf";

export function seatsOf({ seats }: Pick<Village, "seats">, role: Role): number[] {
  return span(1, seats.length).filter((seat) => seats[seat - 1] === role);
}

export function livingAs({ alive, seats }: Village, role: Role): number[] {
  return alive.filter((seat) => seats[seat - 1] === role);
}

/** The other seat of a pair, or 0. */
export function partner(pair: readonly number[], seat: number): number {
  return pair.includes(seat) ? (pair.find((other) => other !== seat) ?? 0) : 0;
}

export function attacksTonight({ firstNight, ruleset }: Village): boolean {
  return !firstNight || ruleset.rules.firstNightAttack;
}
