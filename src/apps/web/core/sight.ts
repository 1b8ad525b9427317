/** Which faces a viewer may be shown. Everything else is wiped before it is drawn or worded. */
import type { CardView, Frame, Happening, PileView } from "../../../cards/engine/types.js";
import { placeKey, placesOf } from "../../../print/diagram/places.js";

/** The table as a whole, one seat, or all cards face up. */
export type Viewer = "table" | "all" | number;

/** Whether the viewer is party to what `seat` sees or says. Seat 0 is everyone. */
export const witnesses = (viewer: Viewer, seat: number): boolean =>
  seat === 0 || viewer === "all" || viewer === seat;

/** The cards, by id, that a seat has looked at in secret and can still follow after these frames. */
export function followed(frames: readonly Frame[], seat: number): Set<number> {
  const known = new Set<number>();
  for (const { happenings, before } of frames) {
    const touched = new Set<string>();
    let inHand: readonly CardView[] = [];
    for (const happening of happenings) {
      for (const place of placesOf(happening)) touched.add(placeKey(place));
      if (happening.type === "see") {
        inHand = happening.cards;
        if (happening.seat === seat) for (const { id } of inHand) known.add(id);
      } else if (reordersUnseen(happening, seat)) {
        for (const { id } of inHand) known.delete(id);
      } else if (["mix", "shuffle", "sort"].includes(happening.type)) {
        // A frame does not say which cards lay in the mix, so all that could have reached it are lost.
        for (const pile of before) {
          if (touched.has(placeKey(pile))) for (const { id } of pile.cards) known.delete(id);
        }
      }
    }
  }
  return known;
}

const reordersUnseen = (happening: Happening, seat: number): boolean =>
  happening.type === "answer" && !witnesses(seat, happening.question.seat);

const FACE_DOWN: CardView = { id: -1, kind: "", up: false };

/** The table after the last of these frames, in which a card that the viewer cannot see has no identity. */
export function seenBy(viewer: Viewer, frames: readonly Frame[]): PileView[] {
  const known = typeof viewer === "number" ? followed(frames, viewer) : new Set();
  const wiped = (card: CardView): CardView =>
    card.up || viewer === "all" || known.has(card.id) ? { ...card, up: true } : FACE_DOWN;
  return (frames.at(-1)?.after ?? []).map((pile) => ({ ...pile, cards: pile.cards.map(wiped) }));
}
