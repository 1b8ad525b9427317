/** One execution of a step, read card by card for its sketch. */
import { item } from "../../../base/lists.js";
import type { CardView, Frame, Happening, PlaceRef } from "../../../cards/engine/types.js";
import type { DrawingKit } from "../drawing-kit.js";
import { elide } from "../elide.js";
import { byPlace, placesOf } from "../frame-scene.js";
import { areaLabel, cardLabel } from "../labels.js";
import { columnOf, placeKey } from "../scene.js";
import { across, captioned, DOTS, type Part } from "./parts.js";

export type Cards = readonly CardView[];

/** A sketch is drawn as fully as fits: first with captions on one line, then on two, and then with fewer things. */
export interface Reading {
  drawingKit: DrawingKit;
  frame: Frame;
  /** Captions take two lines where that saves width. */
  narrow: boolean;
  before(place: PlaceRef): Cards;
  after(place: PlaceRef): Cards;
  /** The places of these sorts of happening, each once. */
  places(...types: Happening["type"][]): PlaceRef[];
  /** The cards that everyone was shown in the step. */
  shown: ReadonlySet<number>;
}

export const distinct = (places: readonly PlaceRef[]): PlaceRef[] => [
  ...new Map(places.map((place) => [placeKey(place), place])).values(),
];

export function readFrame(drawingKit: DrawingKit, frame: Frame): Reading {
  const [before, after] = [byPlace(frame.before), byPlace(frame.after)];
  const seen = frame.happenings.flatMap((one) => (one.type === "see" && !one.seat ? one.cards : []));
  return {
    drawingKit,
    frame,
    narrow: false,
    before: (place) => before.get(placeKey(place))?.cards ?? [],
    after: (place) => after.get(placeKey(place))?.cards ?? [],
    places: (...types) =>
      distinct(frame.happenings.filter(({ type }) => types.includes(type)).flatMap(placesOf)),
    shown: new Set(seen.map(({ id }) => id)),
  };
}

export const named = ({ drawingKit, narrow }: Reading, part: Part, caption: string): Part =>
  captioned(drawingKit, part, caption, narrow);

function headingOf({ drawingKit }: Reading, place: PlaceRef): string | undefined {
  const heading = drawingKit.script.areas[place.area]?.columns?.[columnOf(place) ?? ""];
  return heading && drawingKit.plain(heading);
}

/** A pile that lies beside a face-up role card is called after that role. */
export function nameOf(reading: Reading, place: PlaceRef): string {
  const { drawingKit, frame } = reading;
  const { areas, cards } = drawingKit.script;
  const name = areaLabel(drawingKit, place.area);
  if (!place.at.length || areas[place.area]?.columns) return headingOf(reading, place) ?? name;
  const role = frame.before
    .filter(
      ({ area, at }) =>
        area !== place.area &&
        areas[area]?.zone === areas[place.area]?.zone &&
        String(at) === String(place.at),
    )
    .flatMap((pile) => pile.cards.slice(0, 1))
    .find(({ up, kind }) => up && cards[kind]?.rule);
  return role ? drawingKit.word("owned", { owner: cardLabel(drawingKit, role.kind), name }) : name;
}

/** More places than this are a row: its first few, and its last. */
export const FEW = 2;

/** Some places of one area. */
export function rowOf(reading: Reading, places: readonly PlaceRef[], draw: (place: PlaceRef) => Part): Part {
  const names = places.map((place) => nameOf(reading, place));
  if (places.length <= FEW) {
    const piles = places.map(draw);
    if (new Set(names).size === 1) return named(reading, across(piles, 7), item(names, 0));
    return across(
      piles.map((pile, at) => named(reading, pile, item(names, at))),
      6,
    );
  }
  const sorted = places.toSorted((a, b) => (columnOf(a) ?? 0) - (columnOf(b) ?? 0));
  const seated = places.length >= Math.min(4, reading.drawingKit.script.seats);
  const piles = elide(sorted.keys(), reading.narrow ? 3.6 : 4.6, () => "").map((at) => {
    if (at === null) return DOTS;
    const place = item(sorted, at);
    return named(
      reading,
      draw(place),
      headingOf(reading, place) ??
        (at || !seated
          ? String(columnOf(place))
          : reading.drawingKit.word("seat", { seat: columnOf(place) ?? "" })),
    );
  });
  return across(piles, 5.5);
}

export interface Reordering {
  /** The ids of the cards that were moved, as a player would do it. */
  moved: number[];
  /** From where to where, if one swap or one move did it. */
  arc?: { from: number; to: number; both?: boolean };
}

/** The longest run of cards, not always neighbours, that kept their order. */
function unmoved(positions: readonly number[]): number[] {
  const runs: number[][] = [];
  for (const position of positions) {
    const longest = runs
      .filter((run) => item(run, run.length - 1) < position)
      .sort((a, b) => b.length - a.length)[0];
    runs.push([...(longest ?? []), position]);
  }
  return runs.reverse().sort((a, b) => b.length - a.length)[0] ?? [];
}

/** How a pile came to be in a new order. */
export function reorderingOf(before: Cards, after: Cards): Reordering {
  const old = after.map(({ id }) => before.findIndex((card) => card.id === id));
  const differing = [...old.keys()].filter((at) => old[at] !== at);
  const ids = (positions: number[]): number[] => positions.map((at) => item(before, at).id);
  const [first = 0, size] = [old[0], old.length];
  if (!differing.length || old.includes(-1)) return { moved: [] };
  if (old.every((position, at) => position === (first + at) % size))
    return { moved: ids([...Array(first).keys()]), arc: { from: 0, to: size - 1 } };
  if (differing.length === 2)
    return { moved: ids(differing), arc: { from: item(differing, 0), to: item(differing, 1), both: true } };
  const kept = unmoved(old);
  const moved = old.filter((position) => !kept.includes(position));
  const [from = 0] = moved;
  return { moved: ids(moved), arc: moved.length === 1 ? { from, to: old.indexOf(from) } : undefined };
}
