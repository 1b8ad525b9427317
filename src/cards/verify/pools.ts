import { item, span } from "../../base/lists.js";
import { hash } from "./view.js";

/** The cards of one shuffle, whose order is not drawn until it has to be. */
export interface Pool {
  /** What views call it. See `poolName`. */
  name: number;
  /** Sorted. One for each of the pool's cards still on the table. */
  faces: readonly number[];
  /** Who has seen which of its cards, in order. Seat 0 is everyone. `among` is a hash of `faces` at that time. */
  sightings: readonly { serial: number; seat: number; among: number }[];
  /** Serial numbers given out. A card gets one when it is first seen; until then it has 0. */
  named: number;
}

const SERIALS = 512;

/** Identities from `faceCount` up stand for "some card of pool so-and-so". */
export class Tokens {
  constructor(private readonly faceCount: number) {}

  is(card: number): boolean {
    return card >> 1 >= this.faceCount;
  }

  make(pool: number, serial: number): number {
    if (serial >= SERIALS) throw new RangeError("too many cards of one shuffle were seen");
    return 2 * (this.faceCount + pool * SERIALS + serial);
  }

  pool(card: number): number {
    return Math.floor(((card >> 1) - this.faceCount) / SERIALS);
  }

  serial(card: number): number {
    return ((card >> 1) - this.faceCount) % SERIALS;
  }
}

/**
 * Names a pool after the shuffle that made it, the `nth` of its step, which everyone knows. Its slot would not do:
 * which slots are free depends on secrets, such as whether an earlier pile had cards that were all alike.
 */
export function poolName(step: string, nth: number, others: readonly (Pool | undefined)[]): number {
  let name =
    hash(
      nth,
      [...step].map((letter) => letter.charCodeAt(0)),
    ) >>> 2;
  while (others.some((other) => other?.name === name)) name++;
  return name;
}

/**
 * What seeing a pool's card tells someone who gets the sightings of the seats in `watches`: that it is the
 * k-th different card they have seen of that shuffle. Equal descriptions have equal chances for every face.
 */
export function describeDraw(pool: Pool, serial: number, watches: (seat: number) => boolean): number[] {
  const known = [...new Set(pool.sightings.filter(({ seat }) => watches(seat)).map((seen) => seen.serial))];
  return [-1, pool.name, hash(1, pool.faces), hash(2, pool.faces), known.indexOf(serial)];
}

/**
 * Names the sighting that a card's face belongs to, once that is drawn. It goes by the pool as it was when the card was
 * seen, since the order in which the verifier draws faces is nothing that anyone sees.
 */
export function describeSeen(pool: Pool, serial: number, watches: (seat: number) => boolean): number[] {
  const watched = pool.sightings.filter(({ seat }) => watches(seat));
  const known = [...new Set(watched.map((seen) => seen.serial))];
  return [-1, pool.name, watched.find((seen) => seen.serial === serial)?.among ?? 0, known.indexOf(serial)];
}

/** Each different item once, with its first position and how often it occurs. */
export function tally<T>(items: readonly T[]): { index: number; cases: number }[] {
  const counts = new Map<T, { index: number; cases: number }>();
  for (let index = 0; index < items.length; index++) {
    const count = counts.get(item(items, index)) ?? { index, cases: 0 };
    count.cases++;
    counts.set(item(items, index), count);
  }
  return [...counts.values()];
}

/** Each different way to take `count` of these sorted faces, with the number of selections that give it. */
export function selections(
  faces: readonly number[],
  count: number,
): { taken: number[]; left: number[]; cases: number }[] {
  if (count === 0) return [{ taken: [], left: [...faces], cases: 1 }];
  const [face] = faces;
  if (face === undefined) return [];
  const copies = faces.lastIndexOf(face) + 1;
  let ways = 1;
  return span(0, Math.min(copies, count)).flatMap((some) => {
    if (some) ways = (ways * (copies - some + 1)) / some;
    return selections(faces.slice(copies), count - some).map(({ taken, left, cases }) => ({
      taken: [...faces.slice(0, some), ...taken],
      left: [...faces.slice(some, copies), ...left],
      cases: ways * cases,
    }));
  });
}
