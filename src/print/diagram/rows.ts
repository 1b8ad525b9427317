/** Several piles of one step, each drawn so that a reader can find it on the table. */
import { item } from "../../base/lists.js";
import type { PileView, PlaceRef } from "../../cards/engine/types.js";
import { placed } from "../picture.js";
import { CARD } from "./drawing-kit.js";
import { elide } from "./elide.js";
import { fan } from "./fan.js";
import { grid } from "./grid.js";
import { areaLabel, cardLabel, columnHeading, placeLabel } from "./labels.js";
import { across, DOTS, type PicturePart, wrapped } from "./parts.js";
import { columnOf, grouped, placeKey } from "./places.js";
import { type Moment, named, type Reading } from "./reading.js";

type Draw = (place: PlaceRef) => PicturePart;

/** More places than this are a row: its first few, and its last. */
export const FEW = 2;
/** What an arrow takes at the start of a line. */
export const ARROW_ROOM = 16;

const zoneOf = ({ drawingKit }: Reading, { area }: PlaceRef): string =>
  drawingKit.script.areas[area]?.zone ?? "";

/** The face-up cards on top of the other piles in a place's column. */
function cardsBeside(reading: Reading, place: PlaceRef): string[] {
  const beside = (pile: PileView): boolean =>
    pile.area !== place.area &&
    zoneOf(reading, pile) === zoneOf(reading, place) &&
    String(pile.at) === String(place.at);
  const piles = place.at.length ? reading.frame.before.filter(beside) : [];
  return piles.flatMap(({ cards: [top] }) => (top?.up ? top.kind : []));
}

/** A pile that lies beside a face-up role card is called after that role. */
export function nameOf(reading: Reading, place: PlaceRef): string {
  const { drawingKit } = reading;
  const { areas, cards } = drawingKit.script;
  const name = areaLabel(drawingKit, place.area);
  const role = !areas[place.area]?.columns && cardsBeside(reading, place).find((kind) => cards[kind]?.rule);
  if (role) return drawingKit.word("owned", { owner: cardLabel(drawingKit, role), name });
  if (!reading.roomy) return columnHeading(drawingKit, place) ?? name;
  return reading.mixed.before(place.area) || markerOf(reading, place) ? name : placeLabel(drawingKit, place);
}

/** The face-up card by which the players pick out a place's column, such as a Mark. */
function markerOf(reading: Reading, place: PlaceRef): string | undefined {
  return cardsBeside(reading, place).find(reading.drawingKit.sought);
}

/** In a roomy picture, a pile is drawn under the card that marks its column, unless it is named after that card. */
function underMarker(reading: Reading, place: PlaceRef, pile: PicturePart): PicturePart {
  const marker = reading.roomy && markerOf(reading, place);
  if (!marker || reading.drawingKit.script.cards[marker]?.rule) return pile;
  const card = fan(reading.drawingKit, [{ face: marker }]);
  const above = (pile.above ?? 0) + CARD.height + 4;
  return { ...pile, above, shapes: [...pile.shapes, placed(card, 0, -above)] };
}

/** Columns with a card that the steps look out for are kept, and in a mixed row named after it. */
function asTheyLie(reading: Reading, places: readonly PlaceRef[], draw: Draw, moment: Moment): PicturePart {
  const { drawingKit } = reading;
  const soughtAt = (place: PlaceRef): string | undefined => {
    const [top] = reading[moment](place);
    return top?.up && drawingKit.sought(top.kind) ? top.kind : undefined;
  };
  const mixed = places.some(({ area }) => reading.mixed[moment](area));
  const marks = new Map(
    places.flatMap((place) => (mixed && soughtAt(place) ? [[columnOf(place), soughtAt(place)]] : [])),
  );
  const caption = (column: number): string | undefined => {
    const kind = marks.size <= places.length / 2 && marks.get(column);
    return kind ? cardLabel(drawingKit, kind) : undefined;
  };
  const width = reading.width - (reading.narrow ? ARROW_ROOM : 0);
  return grid(drawingKit, places, draw, { width, mixed, caption, sortOf: (place) => soughtAt(place) ?? "" });
}

/** Some places of one area, or in a roomy picture of one zone. */
export function rowOf(
  reading: Reading,
  places: readonly PlaceRef[],
  draw: Draw,
  moment: Moment = "after",
): PicturePart {
  const { drawingKit } = reading;
  if (places.length <= FEW) {
    const names = places.map((place) => nameOf(reading, place));
    const piles = places.map((place) => underMarker(reading, place, draw(place)));
    if (new Set(names).size === 1) return named(reading, across(piles, 7), item(names, 0));
    return wrapped(
      piles.map((pile, at) => named(reading, pile, item(names, at))),
      reading.wrapAt,
      6,
    );
  }
  if (reading.roomy) return asTheyLie(reading, places, draw, moment);
  const names = new Set(places.map((place) => nameOf(reading, place)));
  const [name = ""] = names;
  // Piles that lie by like role cards are known by those, and their columns' numbers are no help.
  if (names.size === 1 && name !== areaLabel(drawingKit, item(places, 0).area) && places.length <= 4)
    return named(reading, across(places.map(draw), 7), name);
  const sorted = places.toSorted((a, b) => (columnOf(a) ?? 0) - (columnOf(b) ?? 0));
  const seated = places.length >= Math.min(4, drawingKit.script.seats);
  const piles = elide(sorted.keys(), reading.narrow ? 3.6 : 4.6, () => "").map((at) => {
    if (at === null) return DOTS;
    const place = item(sorted, at);
    const seat = columnOf(place) ?? "";
    const number = at || !seated ? String(seat) : drawingKit.word("seat", { seat });
    return named(reading, draw(place), columnHeading(drawingKit, place) ?? number);
  });
  return across(piles, 5.5);
}

/** The places that `rowOf` draws together. */
export function rowsAmong(reading: Reading, places: readonly PlaceRef[]): PlaceRef[][] {
  if (!reading.roomy) return grouped(places, ({ area }) => area);
  return grouped(places, (place) => (place.at.length ? zoneOf(reading, place) : placeKey(place)));
}
