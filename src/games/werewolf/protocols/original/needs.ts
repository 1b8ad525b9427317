/** How many cards each procedure draws, so that a kit holds enough. Tests hold these to the running script. */
import { sum } from "../../../../base/lists.js";
import type { Bundle, PackedPile } from "../../../../cards/script/types.js";
import type { Action } from "./act.js";
import { packed, words } from "./cards.js";
import { CLUBS, HEARTS, ZEROS } from "./places.js";

/**
 * From the stock: `pairs` (a club and a heart each), single `clubs` and `zeros`. From each player: their own
 * `numbers`, and under the name of a secret pile, its pairs.
 */
export type Needs = Readonly<Record<string, number>>;

function combine(all: readonly Needs[], join: (counts: number[]) => number): Needs {
  const names = new Set(all.flatMap((needs) => Object.keys(needs)));
  return Object.fromEntries([...names].map((name) => [name, join(all.map((needs) => needs[name] ?? 0))]));
}

export const total = (...all: Needs[]): Needs => combine(all, sum);
export const most = (...all: Needs[]): Needs => combine(all, (counts) => Math.max(...counts));
export const times = (count: number, needs: Needs): Needs => combine([needs], (one) => count * sum(one));

export function shareNeeds(living: number, thickness: number): Needs {
  return { pairs: 3 * living, zeros: living * (thickness * (living - 1) + 1), numbers: 1 };
}

/** Without the cards that the players bring: their Hands and Trays. */
export function actNeeds(living: number, { does, self, counted }: Action): Needs {
  const copies = 2 * living * living;
  const grid = { pairs: (self ? 1 : 2) * living + (counted ? 2 : 1) * copies + living * (living - 1) };
  if (does === "reveal") return total(grid, { zeros: 1 });
  const action: Needs = does === "zero" ? { zeros: living + 1 } : { pairs: living, zeros: 2 };
  return total(grid, action, { zeros: 1, numbers: 1 });
}

export function stockCounts({
  pairs = 0,
  clubs = 0,
  zeros = 0,
}: Needs): Record<"club" | "heart" | "zero", number> {
  return { club: pairs + clubs, heart: pairs, zero: zeros };
}

export function stockBundle(needs: Needs, ...more: PackedPile[]): Bundle[] {
  const { club, heart, zero } = stockCounts(needs);
  const piles = [
    ...packed(CLUBS, ["club"], club),
    ...packed(HEARTS, ["heart"], heart),
    ...packed(ZEROS, ["zero"], zero),
    ...more,
  ];
  return piles.length ? [{ owner: "table", name: words("bundle.stock"), piles }] : [];
}
