import type { Expr, Packets, Places } from "../script/types.js";
import type { Compiled } from "./evaluate.js";
import type { Layout } from "./layout.js";

type Part = Expr | Places | Packets | readonly Part[];

/** Stands among the variables for a card that is read. */
const CARD = "#card";
/** Values from −1 to one below this, of up to four variables, make an exact key. */
const BASE = 2 ** 12;

/** The variables that `part` takes from outside. */
function needs(part: Part): string[] {
  const inside = (name: string, list: Expr, body: Part): string[] => [
    ...needs(list),
    ...needs(body).filter((other) => other !== name),
  ];
  if (typeof part === "number") return [];
  if (typeof part === "string") return [part];
  if ("length" in part) return part.flatMap(needs);
  if ("read" in part) return [CARD];
  if ("fn" in part) return needs(part.args);
  if ("area" in part) return needs(part.at ?? []);
  if ("filter" in part) return inside(part.filter, part.in, part.where);
  if ("map" in part) return inside(part.map, part.in, part.to);
  if ("of" in part) return inside(part.each, part.in, part.of);
  return "each" in part ? inside(part.each, part.in, part.packet) : needs(part.packet);
}

/** Remembers what `run` gives for `part`, when that depends only on a few small numbers. Results must not be changed. */
export function cached<T>(part: Part, layout: Layout, run: Compiled<T>): Compiled<T> {
  const names = [...new Set(needs(part))];
  if (names.includes(CARD) || names.length > 4) return run;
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
