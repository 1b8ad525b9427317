/** packing.csv: one row for each physical card, in packing order. */

import { capital } from "../../base/text.js";
import { faceKey, faceLabel } from "../../cards/script/faces.js";
import { type Cell, writeCsv } from "../../input/csv-write.js";
import { pileIndexes, pileLabel } from "./bundle-groups.js";
import type { SheetContext } from "./context.js";

const HEAD = ["owner", "bundle number", "bundle", "pile", "position from top", "card", "face", "deck"];

export function packingCsv(context: SheetContext): string {
  const { bundles, cards, deck } = context.script;
  const kinds = new Map(
    Object.entries(cards).map(([kind, { face, name }]) => {
      const key = faceKey(face);
      return [kind, { key, name: context.plain(name), face: face.type === "joker" ? key : faceLabel(face) }];
    }),
  );
  const taken = new Map<string, number>();
  const rows: Cell[][] = [HEAD];
  for (const [number, bundle] of bundles.entries()) {
    const [name, indexes] = [capital(context.plain(bundle.name)), pileIndexes(context, bundle)];
    for (const [i, pile] of bundle.piles.entries()) {
      const label = pileLabel(context, pile.area, indexes[i] ?? []);
      for (let depth = 0; depth < pile.cards.length * (pile.times ?? 1); depth++) {
        const card = kinds.get(pile.cards[depth % pile.cards.length] as string);
        if (!card) throw new Error(`${label} holds a card that the script does not define`);
        const copy = (taken.get(card.key) ?? 0) + 1;
        taken.set(card.key, copy);
        rows.push([
          bundle.owner,
          number + 1,
          name,
          label,
          depth + 1,
          card.name,
          card.face,
          deck === "standard" ? copy : "",
        ]);
      }
    }
  }
  return writeCsv(rows);
}
