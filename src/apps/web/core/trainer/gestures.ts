/** Breaks a new order of a pile into what hands do. A card goes by its first position, from 0. */

export interface Reordering {
  /** "tuck" puts the first card under the second. */
  gesture: "swap" | "top" | "tuck";
  wanted: number[];
}

/** Puts each position right in turn, from the top. */
function bySwaps(goal: readonly number[]): Reordering[] {
  const pile = [...goal.keys()];
  return goal.flatMap((card, at): Reordering[] => {
    const there = pile[at] as number;
    if (there === card) return [];
    pile[pile.indexOf(card)] = there;
    pile[at] = card;
    return [{ gesture: "swap", wanted: [there, card] }];
  });
}

/** Leaves the longest run of cards that are in order already, and moves each of the others. */
function byMoves(goal: readonly number[]): Reordering[] {
  const longest = (runs: number[][]): number[] =>
    runs.reduce((best, run) => (run.length > best.length ? run : best), []);
  const runs: number[][] = [];
  for (const card of goal) runs.push([...longest(runs.filter((run) => (run.at(-1) as number) < card)), card]);
  const staying = longest(runs);
  return goal.flatMap((card, at): Reordering[] => {
    if (staying.includes(card)) return [];
    return [
      at ? { gesture: "tuck", wanted: [card, goal[at - 1] as number] } : { gesture: "top", wanted: [card] },
    ];
  });
}

/** The shortest of three ways: swaps, swaps and then one card to the top, or moves. */
export function gesturesFor(goal: readonly number[]): Reordering[] {
  const [top = 0, ...rest] = goal;
  const thenToTop: Reordering[] = [
    ...bySwaps(rest.toSpliced(top, 0, top)),
    { gesture: "top", wanted: [top] },
  ];
  return [bySwaps(goal), thenToTop, byMoves(goal)].reduce((best, way) =>
    way.length < best.length ? way : best,
  );
}
