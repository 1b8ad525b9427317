import { freeIn } from "../script/free-variables.js";
import { readsCards } from "../script/steps.js";
import type { Expr, Packets, Places } from "../script/types.js";
import type { Compiled } from "./evaluate.js";
import type { Layout } from "./layout.js";

type Cacheable = Expr | readonly Places[] | readonly Packets[];

/** Values from −1 to one below this, of up to four variables, make an exact key. */
const BASE = 2 ** 12;

/** Remembers what `run` gives for `part`, when that depends only on a few small numbers. Results must not be changed. */
export function cached<T>(part: Cacheable, layout: Layout, run: Compiled<T>): Compiled<T> {
  const names = [...new Set(freeIn(part))];
  if (readsCards(part) || names.length > 4) return run;
  const [slots, results] = [names.map((name) => layout.slot(name)), new Map<number, T>()];
  return (s) => {
    let key = 0;
    for (const slot of slots) {
      const value = s.values[slot];
      if (typeof value !== "number" || value < -1 || value >= BASE - 1) return run(s);
      key = key * BASE + value + 1;
    }
    const result = results.get(key) ?? run(s);
    if (results.size < BASE) results.set(key, result);
    return result;
  };
}
