/**
 * An observer's view is a list of sightings, and a game gives an exact probability to each possible list. There
 * are far too many lists to write down, so the distribution is kept as a polynomial (probability times one
 * variable for each sighting, summed over the lists) evaluated at a fixed pseudo-random point modulo two primes.
 * Equal distributions always give equal fingerprints. Unequal ones collide with a chance of about
 * (sightings / 2^26)^2, as with any hash. No probability is ever rounded or estimated.
 */
import { item, remembered } from "../../base/lists.js";
import type { Audience } from "./audience.js";

/** Products of two residues stay exact in a double. */
const P = 67108859;
const Q = 67108837;

/** For finding the step at which one observer's views part: the fingerprint up to each sighting, over all runs. */
export interface Trace {
  observer: number;
  prefixes: { step: string; p: number; q: number }[];
}

function times(a: number, b: number, prime: number): number {
  const product = a * b;
  const rest = product - Math.floor(product / prime) * prime;
  return rest < 0 ? rest + prime : rest;
}

function inverse(value: number, prime: number): number {
  let result = 1;
  for (let base = value, power = prime - 2; power > 0; power >>= 1, base = times(base, base, prime)) {
    if (power & 1) result = times(result, base, prime);
  }
  return result;
}

export function hash(seed: number, values: readonly number[]): number {
  let h = seed;
  for (const value of values) {
    h = Math.imul(h ^ value, 0x9e3779b1);
    h = Math.imul(h ^ (h >>> 15), 0x85ebca6b) + 0x165667b1;
    h ^= h >>> 13;
  }
  return Math.imul(h ^ (h >>> 16) ^ values.length, 0x2c1b3c6d) >>> 0;
}

/** Multiplies the pair of residues at `at`. */
function scale(weights: number[], at: number, p: number, q: number): void {
  weights[2 * at] = times(weights[2 * at] as number, p, P);
  weights[2 * at + 1] = times(weights[2 * at + 1] as number, q, Q);
}

function weigh(weights: number[], at: number, sight: readonly number[], clock: number): void {
  const p = hash(Math.imul(clock + 2, 0x27d4eb2f), sight) % (P - 1);
  const q = hash(Math.imul(clock + 2, 0x61c88647) ^ 0x5bd1e995, sight) % (Q - 1);
  scale(weights, at, p + 1, q + 1);
}

const ones = (pairs: number): number[] => new Array<number>(2 * pairs).fill(1);
const inverses = new Map<number, [number, number]>();

/** One run's share of every observer's fingerprint, as a product of factors, each a pair of residues. */
export class Views {
  /** Sightings so far. Everyone knows when someone looks, so the count is public. */
  clock = 0;

  constructor(
    readonly audience: Audience,
    private readonly trace?: Trace,
    /** The public's factor, which everyone shares, then each seat's, which its coalitions share. */
    private shared = ones(audience.seats + 1),
    /** A further factor for each observer, once a coalition's view is more than the product of its members'. */
    private own?: number[],
  ) {}

  copy(): Views {
    const twin = new Views(this.audience, this.trace, this.shared.slice(), this.own?.slice());
    twin.clock = this.clock;
    return twin;
  }

  /** This run happens in `cases` of `total` equally likely cases. */
  branch(cases: number, total: number): void {
    const [p, q] = remembered(inverses, total, () => [inverse(total, P), inverse(total, Q)]);
    scale(this.shared, 0, times(cases, p, P), times(cases, q, Q));
  }

  /** Adds a sighting to one observer's view. */
  mark(observer: number, sight: readonly number[], clock = this.clock): void {
    this.own ??= ones(this.audience.groups.length);
    weigh(this.own, observer, sight, clock);
  }

  observers(seat: number): readonly number[] {
    return this.audience.bySeat[seat] ?? [];
  }

  /** Seat 0 is everyone. */
  see(seat: number, sight: readonly number[], step: string): void {
    if (seat <= this.audience.seats) weigh(this.shared, seat, sight, this.clock);
    this.tick(step);
  }

  tick(step: string): void {
    const { trace } = this;
    if (trace) {
      const [p, q] = this.residues(trace.observer);
      const sum = trace.prefixes[this.clock] ?? { step, p: 0, q: 0 };
      trace.prefixes[this.clock] = { step: sum.step, p: (sum.p + p) % P, q: (sum.q + q) % Q };
    }
    this.clock++;
  }

  private residues(observer: number): [number, number] {
    const { shared, own } = this;
    let p = times(shared[0] as number, own?.[2 * observer] ?? 1, P);
    let q = times(shared[1] as number, own?.[2 * observer + 1] ?? 1, Q);
    for (const seat of item(this.audience.groups, observer)) {
      p = times(p, shared[2 * seat] as number, P);
      q = times(q, shared[2 * seat + 1] as number, Q);
    }
    return [p, q];
  }

  /** Takes in another run's share. */
  add(other: Views): void {
    const { shared, own } = this;
    const alike = shared.every((weight, i) => i < 2 || weight === other.shared[i]);
    if (alike && !own && !other.own) {
      shared[0] = (item(shared, 0) + item(other.shared, 0)) % P;
      shared[1] = (item(shared, 1) + item(other.shared, 1)) % Q;
      return;
    }
    const sums: number[] = [];
    for (let observer = 0; observer < this.audience.groups.length; observer++) {
      const [[p, q], [otherP, otherQ]] = [this.residues(observer), other.residues(observer)];
      sums.push((p + otherP) % P, (q + otherQ) % Q);
    }
    this.own = sums;
    this.shared = ones(this.audience.seats + 1);
  }

  /** Equal keys mean equal fingerprints, for every observer. */
  key(): string {
    const halves: number[] = [];
    for (const weight of this.own ? this.shared.concat(this.own) : this.shared)
      halves.push(weight >> 13, weight & 8191);
    return String.fromCharCode(...halves);
  }

  fingerprint(observer: number): number {
    const [p, q] = this.residues(observer);
    return p * Q + q;
  }
}
