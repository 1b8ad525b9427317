/** The table as several pictures, so that the page can lay them out for its width. */
import type { PileView, PlaceRef } from "../../../cards/engine/types.js";
import { say } from "../../../cards/script/build.js";
import { columnOf, placeKey } from "../../../print/diagram/places.js";
import { tablePicture } from "../../../print/diagram/table.js";
import type { Book, Drawing } from "./book.js";

export interface ZoneDrawing extends Drawing {
  changed: boolean;
}

export interface TableState {
  /** A card is `up` if its face is to be shown. */
  piles: readonly PileView[];
  /** Drawn even when empty, so that the table keeps its shape from step to step. */
  places: readonly PlaceRef[];
  changed: readonly PlaceRef[];
  unordered: ReadonlySet<string> | undefined;
}

/** In points. Room for a row of thirty columns; a longer one loses its middle, as in the booklet. */
const ROW_WIDTH = 1200;
/** Single piles wrap at this width. */
const PILES_WIDTH = 270;
const ROWS = 12;
const MOST_FANS = 12;

/** A pile that would push its neighbours out of a row if it were spread there. */
const isLong = ({ at, cards }: PileView): boolean => at.length > 0 && cards.findLastIndex(({ up }) => up) > 1;

const squared = (pile: PileView): PileView => ({
  ...pile,
  cards: pile.cards.map((card, depth) => ({ ...card, up: card.up && depth === 0 })),
});

/** One picture for each zone, and one for each long pile that the step touched or that is the only one. */
export function drawZones(book: Book, { piles, places, changed, unordered }: TableState): ZoneDrawing[] {
  const { drawingKit } = book;
  const zoneOf = ({ area }: PlaceRef): string | undefined => drawingKit.script.areas[area]?.zone;
  const touched = new Set(changed.map(placeKey));

  function draw(shown: readonly PileView[], room: readonly PlaceRef[]): ZoneDrawing {
    const width = room.some(({ at }) => at.length) ? ROW_WIDTH : PILES_WIDTH;
    const picture = tablePicture(drawingKit, shown, { places: room, changed, unordered, width, rows: ROWS });
    const names = [...new Set(room.map(({ area }) => area))].map((area) => ({ area }));
    const label = drawingKit.plain(say("web.rehearse.zone", { names }));
    return { ...book.draw(picture, label), changed: room.some((place) => touched.has(placeKey(place))) };
  }

  /** Once columns are mixed, only a face-up card can tell which one a pile belongs to. */
  function fan(pile: PileView): ZoneDrawing {
    const marks = (other: PileView): boolean | undefined =>
      zoneOf(other) === zoneOf(pile) && columnOf(other) === columnOf(pile) && other.cards[0]?.up;
    const mark = unordered?.has(pile.area)
      ? piles.find((other) => !isLong(other) && marks(other))
      : undefined;
    const shown = mark ? [mark, pile] : [pile];
    return draw(shown, shown);
  }

  const zones = [...new Set(Object.values(drawingKit.script.areas).map(({ zone }) => zone))].flatMap(
    (zone) => {
      const inZone = (place: PlaceRef): boolean => zoneOf(place) === zone;
      const shown = piles.filter(inZone).map((pile) => (isLong(pile) ? squared(pile) : pile));
      return places.some(inZone) ? draw(shown, places.filter(inZone)) : [];
    },
  );
  const long = piles.filter(isLong);
  const fanned = long.filter((pile) => long.length === 1 || touched.has(placeKey(pile)));
  return [...zones, ...fanned.slice(0, MOST_FANS).map(fan)];
}
