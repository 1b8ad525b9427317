/** Which whole bundles come and go from each count of a box to the next, under pocket and quick. */
import type { Bundle } from "../../cards/script/types.js";
import type { Size } from "./box.js";
import { keyed } from "./contents.js";

export interface Swap {
  size: Size;
  /** Which of the box's sets it plays from. The first size of a set starts from an empty table. */
  set: number;
  first: boolean;
  put: Bundle[];
  take: Bundle[];
}

export function swapsOf(sets: readonly (readonly Size[])[]): Swap[] {
  const without = (all: Map<string, Bundle>, some: Map<string, Bundle>): Bundle[] =>
    [...all].flatMap(([key, bundle]) => (some.has(key) ? [] : bundle));
  return sets.flatMap((sizes, set) =>
    sizes.map((size, i) => {
      const before = sizes[i - 1];
      const [had, has] = [before ? keyed(before.game.script) : new Map(), keyed(size.game.script)];
      return { size, set, first: !before, put: without(has, had), take: without(had, has) };
    }),
  );
}
