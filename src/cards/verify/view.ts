/**
 * An observer's view is a list of sightings, and a game gives an exact probability to each possible list. There
 * are far too many lists to write down, so the distribution is kept as a polynomial (probability times one
 * variable for each sighting, summed over the lists) evaluated at a fixed pseudo-random point modulo two primes.
 * Equal distributions always give equal fingerprints. Unequal ones collide with a chance of about
 * (sightings / 2^26)^2, as with any hash. No probability is ever rounded or estimated.
 */
import { item } from "../../base/lists.js";

/** Products of two residues stay exact in a double. */
const P = 67108859;
const Q = 67108837;

/** Who is watching: observer 0 is the public; `bySeat` lists the observers who get each seat's private sightings. */
export interface Audience {
  size: number;
  bySeat: readonly (readonly number[])[];
  /** Set when looking for the step at which one observer's views part. */
  trace?: Trace;
}

/** The fingerprint of the view up to each sighting, summed over all runs. */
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

/** One run's share of every observer's fingerprint. */
export class Views {
  /** Sightings so far. Everyone knows when someone looks, so the count is public. */
  clock = 0;
  /** A factor common to all observers, then a factor each; two residues apiece. */
  private readonly weights: number[];

  constructor(
    public audience: Audience,
    weights?: number[],
  ) {
    this.weights = weights ?? new Array<number>(2 * audience.size + 2).fill(1);
  }

  copy(): Views {
    const twin = new Views(this.audience, [...this.weights]);
    twin.clock = this.clock;
    return twin;
  }

  private scale(observer: number, p: number, q: number): void {
    const { weights } = this;
    const at = 2 * observer + 2;
    weights[at] = times(weights[at] as number, p, P);
    weights[at + 1] = times(weights[at + 1] as number, q, Q);
  }

  /** This run happens in `cases` of `total` equally likely cases. */
  branch(cases: number, total: number): void {
    this.scale(-1, times(cases, inverse(total, P), P), times(cases, inverse(total, Q), Q));
  }

  /** Adds a sighting to one observer's view, or with -1 to everyone's. */
  mark(observer: number, sight: readonly number[], clock = this.clock): void {
    const p = hash(Math.imul(clock + 2, 0x27d4eb2f), sight) % (P - 1);
    const q = hash(Math.imul(clock + 2, 0x61c88647) ^ 0x5bd1e995, sight) % (Q - 1);
    this.scale(observer, p + 1, q + 1);
  }

  observers(seat: number): readonly number[] {
    return seat ? (this.audience.bySeat[seat] ?? []) : [...new Array(this.audience.size).keys()];
  }

  see(seat: number, sight: readonly number[], step: string): void {
    if (seat === 0) this.mark(-1, sight);
    else for (const observer of this.observers(seat)) this.mark(observer, sight);
    this.tick(step);
  }

  tick(step: string): void {
    const { trace } = this.audience;
    if (trace) {
      const [p, q] = this.residues(trace.observer);
      const sum = trace.prefixes[this.clock] ?? { step, p: 0, q: 0 };
      trace.prefixes[this.clock] = { step: sum.step, p: (sum.p + p) % P, q: (sum.q + q) % Q };
    }
    this.clock++;
  }

  private residues(observer: number): [number, number] {
    const { weights } = this;
    const at = 2 * observer + 2;
    return [times(item(weights, 0), item(weights, at), P), times(item(weights, 1), item(weights, at + 1), Q)];
  }

  /** Takes in another run's share. */
  add(other: Views): void {
    for (let observer = 0; observer < this.audience.size; observer++) {
      const [[p, q], [otherP, otherQ]] = [this.residues(observer), other.residues(observer)];
      this.weights[2 * observer + 2] = (p + otherP) % P;
      this.weights[2 * observer + 3] = (q + otherQ) % Q;
    }
    this.weights[0] = this.weights[1] = 1;
  }

  fingerprint(observer: number): number {
    const [p, q] = this.residues(observer);
    return p * Q + q;
  }
}
