/** Naming and grouping the places of a simulated table. */
import { remembered } from "../../base/lists.js";
import type { Happening, PileView, PlaceRef } from "../../cards/engine/types.js";

export const placeKey = ({ area, at }: PlaceRef): string => `${area} ${at[0]} ${at[1]}`;

export const columnOf = ({ at }: PlaceRef): number | undefined => at.at(-1);

export function placesOf(happening: Happening): PlaceRef[] {
  if (happening.type === "move") return [happening.from, happening.to];
  if (happening.type === "swap") return [happening.a, happening.b];
  return happening.type === "answer" ? [] : happening.places;
}

export const distinct = (places: readonly PlaceRef[]): PlaceRef[] => [
  ...new Map(places.map((place) => [placeKey(place), place])).values(),
];

/** Items with equal keys together, in the order of each key's first item. */
export function grouped<Item>(items: readonly Item[], keyOf: (one: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const one of items) remembered(groups, keyOf(one), () => []).push(one);
  return [...groups.values()];
}

const indexed = new WeakMap<readonly PileView[], Map<string, PileView>>();

/** One step's piles after are the next one's piles before, so each list is indexed once. */
export function byPlace(piles: readonly PileView[]): ReadonlyMap<string, PileView> {
  const index = indexed.get(piles) ?? new Map(piles.map((pile) => [placeKey(pile), pile]));
  indexed.set(piles, index);
  return index;
}
