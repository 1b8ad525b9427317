/** All that a box for a range of players holds, as one packing list. It is not a game to play. */
import { item } from "../../base/lists.js";
import { countFaces } from "../../cards/cost/inventory.js";
import { say } from "../../cards/script/build.js";
import { faceKey } from "../../cards/script/faces.js";
import type { Bundle, CardKind, Say, Script } from "../../cards/script/types.js";

/** So many cards of one face. */
export interface Heap extends CardKind {
  count: number;
}

/** A script's cards by `faceKey`. */
export function heapsOf(script: Script): Map<string, Heap> {
  return new Map(
    countFaces(script).map(({ face, kinds, count }) => [
      faceKey(face),
      { face, name: (script.cards[item(kinds, 0)] as CardKind).name, count },
    ]),
  );
}

/** The cards that `whole` has and `part` has not. */
export function beyond(whole: Script, part: Script): Heap[] {
  const had = heapsOf(part);
  return [...heapsOf(whole)]
    .map(([key, heap]) => ({ ...heap, count: heap.count - (had.get(key)?.count ?? 0) }))
    .filter(({ count }) => count > 0);
}

/** A script's bundles, keyed so that the first Villager of one list goes with the first Villager of another. */
export function keyed({ bundles }: Script): Map<string, Bundle> {
  const seen = new Map<string, number>();
  return new Map(
    bundles.map((bundle) => {
      const name = JSON.stringify([bundle.owner, bundle.name]);
      seen.set(name, (seen.get(name) ?? 0) + 1);
      return [name + seen.get(name), bundle];
    }),
  );
}

export const OWNERS: readonly Bundle["owner"][] = ["role", "seat", "table"];

/** For counts that repack the same cards: of each face, as many as the count that needs most of it. */
export function everyFace(scripts: readonly Script[]): Script {
  const heaps = new Map<string, Heap>();
  for (const [key, heap] of scripts.toReversed().flatMap((script) => [...heapsOf(script)])) {
    if (heap.count > (heaps.get(key)?.count ?? 0)) heaps.set(key, heap);
  }
  const piles = [...heaps].map(([key, { count }]) => ({ area: "box", cards: [key], times: count }));
  return {
    ...item(scripts, scripts.length - 1),
    cards: Object.fromEntries([...heaps].map(([key, { face, name }]) => [key, { face, name }])),
    bundles: [{ owner: "table", name: say("event.spares"), piles }],
  };
}

/** A printed role card serves every count, so it says only what holds for all of them. */
function forEveryCount(
  scripts: readonly Script[],
  kind: string,
  { rule, move, ...card }: CardKind,
): CardKind {
  const agreed = (part: "rule" | "move"): boolean =>
    new Set(scripts.flatMap(({ cards }) => (cards[kind] ? [JSON.stringify(cards[kind][part])] : []))).size ===
    1;
  return {
    ...card,
    ...(rule && agreed("rule") && { rule }),
    ...(move && { move: agreed("move") ? move : say("event.range.move") }),
  };
}

export const setLetter = (index: number): string => String.fromCharCode(65 + index);

/** For counts that keep their bundles: each bundle once. Each of `sets` is the counts that share theirs. */
export function everyBundle(sets: readonly (readonly Script[])[]): Script {
  const scripts = sets.flat();
  const cards: Script["cards"] = {};
  const bundles = sets.flatMap((set, index) => {
    const several = sets.length > 1;
    // The steps are the largest count's, so its cards keep their names.
    const own = (kind: string): string => (index < sets.length - 1 ? `${setLetter(index)}.${kind}` : kind);
    const named = (name: Say): Say => (several ? say("event.in-set", { name, set: setLetter(index) }) : name);
    for (const [kind, card] of set.flatMap((script) => Object.entries(script.cards))) {
      const { odd, ...exact } = card;
      // A face that is harmless filler in one set may mean something in another.
      cards[own(kind)] = forEveryCount(scripts, kind, several ? exact : card);
    }
    const all = [...new Map(set.toReversed().flatMap((script) => [...keyed(script)])).values()];
    return OWNERS.flatMap((owner) => all.filter((bundle) => bundle.owner === owner)).map((bundle) => ({
      ...bundle,
      name: named(bundle.name),
      piles: bundle.piles.map((pile) => ({ ...pile, cards: pile.cards.map(own) })),
    }));
  });
  const areas = Object.assign({}, ...scripts.map((script) => script.areas));
  return { ...item(scripts, scripts.length - 1), cards, areas, bundles };
}
