import { InputError } from "./errors.js";

/** Returns a whole number from 0 to `below` − 1. Always injected, so that every run can be repeated. */
export type Random = (below: number) => number;

/** A Weyl sequence through an integer hash. It drives simulations, and deals that must be repeatable. */
export function seeded(seed: number): Random {
  let counter = scatter(seed >>> 0) ^ Math.floor(seed / 2 ** 32);
  return (below) => {
    counter = (counter + 0x9e3779b9) | 0;
    return Math.floor((scatter(counter) / 2 ** 32) * below);
  };
}

/** From the platform's cryptographic generator, for the deals of a real game. */
export function unforeseeable(): Random {
  const word = new Uint32Array(1);
  return (below) => {
    // Words past the last whole multiple of `below` would favour the small results.
    const limit = 2 ** 32 - (2 ** 32 % below);
    for (;;) {
      const [value = limit] = crypto.getRandomValues(word);
      if (value < limit) return value % below;
    }
  };
}

/** `name` is what the user calls the seed. */
export function checkedSeed(name: string, seed = 1): number {
  if (!Number.isSafeInteger(seed) || seed < 0)
    throw new InputError(`${name}: give a whole number, 0 or more`);
  return seed;
}

function scatter(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return (x ^ (x >>> 15)) >>> 0;
}

export function pick<T>(items: readonly T[], random: Random): T {
  if (items.length === 0) throw new Error("nothing to pick from");
  return items[random(items.length)] as T;
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const out = [...items];
  for (let i = out.length - 1; i > 0; i--) {
    const j = random(i + 1);
    [out[i], out[j]] = [out[j] as T, out[i] as T];
  }
  return out;
}
