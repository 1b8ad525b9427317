import { ascending, item, span } from "../../base/lists.js";

/** The keys to draw, in order. Null stands for some that are left out. */
export type Elided = (number | null)[];

/** A gap takes this much of a column's room. */
export const GAP_SHARE = 0.55;

function withGaps(keys: readonly number[], kept: ReadonlySet<number>): Elided {
  return keys.flatMap((key, index): Elided => {
    if (kept.has(key)) return [key];
    return index && !kept.has(item(keys, index - 1)) ? [] : [null];
  });
}

const roomFor = (elided: Elided): number =>
  elided.reduce<number>((room, key) => room + (key === null ? GAP_SHARE : 1), 0);

/** So many keys of one sort are enough to show what happens between them. */
const ENOUGH = 4;

/**
 * Picks at most `most` of a row's columns or a grid's rows. Keys with the same `sort` look alike. The commonest sort
 * is only background, so keys of the other sorts are kept first, rarest first; then both ends, then keys from the start.
 */
export function elide(all: Iterable<number>, most: number, sort: (key: number) => string): Elided {
  const keys = ascending(new Set(all));
  if (keys.length <= most) return keys;
  const sorts = new Map<string, number[]>();
  for (const key of keys) {
    const name = sort(key);
    if (!sorts.get(name)?.push(key)) sorts.set(name, [key]);
  }
  const rare = [...sorts.values()]
    .sort((a, b) => a.length - b.length)
    .slice(0, -1)
    .slice(0, most);
  const round = (nth: number): number[] => rare.flatMap((alike) => alike[nth] ?? []);
  const wishes = [
    ...round(0),
    ...round(1),
    item(keys, 0),
    item(keys, keys.length - 1),
    ...span(2, ENOUGH - 1).flatMap(round),
    ...keys.slice(0, most),
  ];
  const kept = new Set<number>();
  for (const key of wishes) {
    if (kept.has(key)) continue;
    kept.add(key);
    if (kept.size > 1 && roomFor(withGaps(keys, kept)) > most) kept.delete(key);
  }
  return withGaps(keys, kept);
}
