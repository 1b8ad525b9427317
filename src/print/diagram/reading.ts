/** One execution of a step, read card by card for its picture. */
import { item } from "../../base/lists.js";
import type { CardView, Frame, Happening, PlaceRef } from "../../cards/engine/types.js";
import type { DrawingKit } from "./drawing-kit.js";
import { across, captioned, down, type PicturePart, sign, signLine } from "./parts.js";
import { byPlace, distinct, placeKey, placesOf } from "./places.js";
import type { SignName } from "./signs.js";

export type Cards = readonly CardView[];
export type Moment = "before" | "after";

/** What half a page leaves beside a step's number, and what it leaves beside a step's words. */
const WIDEST = { small: 214, roomy: 250 };

/** A picture is drawn as fully as fits: first with captions on one line, then on two, and then with fewer things. */
export interface Reading {
  drawingKit: DrawingKit;
  frame: Frame;
  /** It may take several lines, and shows rows of places as they lie. */
  roomy: boolean;
  /** The most that it may take across. */
  width: number;
  /** Where a line of its parts is broken: in a small picture, only as a last resort. */
  wrapAt: number;
  /** Whether an area's columns lie in an order that nobody knows. */
  mixed: Record<Moment, (area: string) => boolean>;
  /** Captions take two lines where that saves width. */
  narrow: boolean;
  before(place: PlaceRef): Cards;
  after(place: PlaceRef): Cards;
  /** The places of these sorts of happening, each once. */
  places(...types: Happening["type"][]): PlaceRef[];
  /** The cards that everyone was shown in the step. */
  shown: ReadonlySet<number>;
}

export function readFrame(
  drawingKit: DrawingKit,
  frame: Frame,
  roomy: boolean,
  unordered: [before: ReadonlySet<string>, after: ReadonlySet<string>],
): Reading {
  const [before, after] = [byPlace(frame.before), byPlace(frame.after)];
  const seen = frame.happenings.flatMap((one) => (one.type === "see" && !one.seat ? one.cards : []));
  return {
    drawingKit,
    frame,
    roomy,
    width: roomy ? WIDEST.roomy : WIDEST.small,
    wrapAt: roomy ? WIDEST.roomy : Number.POSITIVE_INFINITY,
    mixed: { before: (area) => unordered[0].has(area), after: (area) => unordered[1].has(area) },
    narrow: false,
    before: (place) => before.get(placeKey(place))?.cards ?? [],
    after: (place) => after.get(placeKey(place))?.cards ?? [],
    places: (...types) =>
      distinct(frame.happenings.filter(({ type }) => types.includes(type)).flatMap(placesOf)),
    shown: new Set(seen.map(({ id }) => id)),
  };
}

export const named = ({ drawingKit, narrow }: Reading, part: PicturePart, caption: string): PicturePart =>
  captioned(drawingKit, part, caption, narrow);

/** A part with a sign for what is done to it: beside it, or in a roomy picture under it. */
export function signed(reading: Reading, part: PicturePart, name: SignName, word: string): PicturePart {
  const text = reading.drawingKit.word(word);
  if (reading.roomy) return down([part, signLine(reading.drawingKit, name, text)], 4);
  return across([part, named(reading, sign(name), text)]);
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
