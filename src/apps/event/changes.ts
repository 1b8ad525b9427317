/** How the table protocol's bundles for one count become those of another, worked out from the two packing lists. */
import { repeated } from "../../base/lists.js";
import { faceKey } from "../../cards/script/faces.js";
import type { Bundle, CardKind, Script } from "../../cards/script/types.js";
import { keyed, OWNERS } from "./contents.js";

/** Keep the top `keep` cards, take out the rest, and put `add` underneath. All lists are top first. */
export interface PileChange {
  area: string;
  keep: number;
  take: CardKind[];
  add: CardKind[];
}

export interface BundleChange {
  /** Missing for a new bundle. */
  before?: Bundle;
  /** Missing for a bundle that is taken apart. */
  after?: Bundle;
  /** The top cards by which to find a role bundle; none when a printed role card says enough. */
  starts: CardKind[];
  piles: PileChange[];
}

/** The table protocol gives a bundle one pile in each of its areas. */
function pilesOf(script: Script, bundle?: Bundle): Map<string, CardKind[]> {
  const piles = new Map<string, CardKind[]>();
  for (const { area, cards, times = 1 } of bundle?.piles ?? []) {
    if (piles.has(area)) throw new Error(`a bundle has two piles in ${area}`);
    piles.set(
      area,
      repeated(cards, times).flatMap((kinds) => kinds.map((kind) => script.cards[kind] as CardKind)),
    );
  }
  return piles;
}

function sharedTop(a: readonly CardKind[], b: readonly CardKind[]): number {
  const differs = a.findIndex(({ face }, i) => !b[i] || faceKey(face) !== faceKey(b[i].face));
  return differs < 0 ? a.length : differs;
}

function telltale(script: Script, bundle?: Bundle): CardKind[] {
  if (bundle?.owner !== "role") return [];
  const stackOf = (of: Bundle): CardKind[] => [...pilesOf(script, of).values()].flat();
  const stack = stackOf(bundle);
  const shared = script.bundles
    .filter(({ role }) => role === bundle.role)
    .map((other) => sharedTop(stack, stackOf(other)))
    .filter((length) => length < stack.length);
  return stack.slice(0, Math.max(script.deck === "standard" ? 0 : -1, ...shared) + 1);
}

/** Only the bundles and piles that differ: role bundles first, then the seats', then the stock. */
export function changesBetween(from: Script, to: Script): BundleChange[] {
  const [old, wanted] = [keyed(from), keyed(to)];
  const changes = [...new Set([...wanted.keys(), ...old.keys()])].map((key): BundleChange => {
    const [before, after] = [old.get(key), wanted.get(key)];
    const [has, needs] = [pilesOf(from, before), pilesOf(to, after)];
    const piles = [...new Set([...needs.keys(), ...has.keys()])].flatMap((area) => {
      const [was, becomes] = [has.get(area) ?? [], needs.get(area) ?? []];
      const keep = sharedTop(was, becomes);
      const [take, add] = [was.slice(keep), becomes.slice(keep)];
      return take.length + add.length > 0 ? [{ area, keep, take, add }] : [];
    });
    return { before, after, starts: telltale(from, before), piles };
  });
  return OWNERS.flatMap((owner) =>
    changes.filter(({ before, after, piles }) => (after ?? before)?.owner === owner && piles.length > 0),
  );
}
