/** Compares the cards after a reset with the packing list. Whole role bundles may have changed places, and nothing else. */
import { item } from "../../base/lists.js";
import { ScriptError } from "../engine/layout.js";
import type { PileView } from "../engine/types.js";
import { faceKey } from "../script/faces.js";
import type { Bundle, CardKind, PackedPile, Script } from "../script/types.js";

const placeName = ({ area, at = [] }: Pick<PackedPile, "area" | "at">): string =>
  at.length ? `${area}[${at}]` : area;

/** The faces at each place, top first. */
type Faces = Map<string, string[]>;

function facesOf({ cards: kinds }: Script, piles: readonly PackedPile[]): Faces {
  const faces: Faces = new Map();
  for (const pile of piles) {
    const once = pile.cards.map((kind) => faceKey((kinds[kind] as CardKind).face));
    const all = Array.from({ length: pile.times ?? 1 }, () => once).flat();
    faces.set(placeName(pile), [...(faces.get(placeName(pile)) ?? []), ...all]);
  }
  return faces;
}

/** The script with its role bundles listed as they now lie. Throws unless the cards are then as it packs them. */
export function repacked(script: Script, table: readonly PileView[]): Script {
  const open = table.find(({ cards }) => cards.some(({ up }) => up));
  if (open) throw new ScriptError(`packing for the next game leaves a card face up at ${placeName(open)}`);
  const found = facesOf(
    script,
    table.map((pile) => ({ ...pile, cards: pile.cards.map(({ kind }) => kind) })),
  );
  const differing = (packed: Faces, places = [...packed.keys()]): string[] =>
    places.filter((place) => `${packed.get(place) ?? ""}` !== `${found.get(place) ?? ""}`);
  const unplaced = script.bundles.filter(({ owner }) => owner === "role");
  const bundles = script.bundles.map((former): Bundle => {
    if (former.owner !== "role") return former;
    const { at } = item(former.piles, 0);
    const moved = unplaced.map((bundle) => ({
      ...bundle,
      piles: bundle.piles.map((pile) => ({ ...pile, at })),
    }));
    const misfits = moved.map(({ piles }) => differing(facesOf(script, piles)).length);
    const best = misfits.indexOf(Math.min(...misfits));
    unplaced.splice(best, 1);
    return item(moved, best);
  });
  const packed = facesOf(
    script,
    bundles.flatMap(({ piles }) => piles),
  );
  const wrong = differing(packed, [...new Set([...packed.keys(), ...found.keys()])]);
  if (wrong.length)
    throw new ScriptError(`packing for the next game leaves ${wrong.join(", ")} unlike the packing list`);
  return { ...script, bundles };
}
