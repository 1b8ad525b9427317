/** packing.csv: one row for each physical card, in packing order. */

import { remembered } from "../../base/lists.js";
import { capital } from "../../base/text.js";
import { boxed } from "../../cards/cost/inventory.js";
import { faceKey, faceLabel } from "../../cards/script/faces.js";
import { type Cell, writeCsv } from "../../input/csv-write.js";
import { pileIndexes, pileLabel } from "./bundle-groups.js";
import type { SheetContext } from "./context.js";

const HEAD = ["owner", "bundle number", "bundle", "pile", "position from top", "card", "face", "deck"];

/** Returns the cells of the columns "card" and "face" for a kind of card. */
export function cardCells(context: SheetContext): (kind: string) => [name: string, face: string] {
  const known = new Map<string, [string, string]>();
  return (kind) =>
    remembered(known, kind, () => {
      const face = context.faceOf(kind);
      return [context.plain({ card: kind }), face.type === "joker" ? faceKey(face) : faceLabel(face)];
    });
}

export function packingCsv(context: SheetContext): string {
  const { bundles, deck } = boxed(context.script);
  const cellsOf = cardCells(context);
  const taken = new Map<string, number>();
  const rows: Cell[][] = [HEAD];
  for (const [number, bundle] of bundles.entries()) {
    const [name, indexes] = [capital(context.plain(bundle.name)), pileIndexes(context, bundle)];
    for (const [i, pile] of bundle.piles.entries()) {
      const label = pileLabel(context, pile.area, indexes[i] ?? []);
      for (let depth = 0; depth < pile.cards.length * (pile.times ?? 1); depth++) {
        const [card, face] = cellsOf(pile.cards[depth % pile.cards.length] as string);
        const copy = (taken.get(face) ?? 0) + 1;
        taken.set(face, copy);
        rows.push([
          bundle.owner,
          number + 1,
          name,
          label,
          depth + 1,
          card,
          face,
          deck === "standard" ? copy : "",
        ]);
      }
    }
  }
  return writeCsv(rows);
}
