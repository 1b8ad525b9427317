import type { PlaceRef } from "../../cards/engine/types.js";
import { faceLabel } from "../../cards/script/faces.js";
import { breakable } from "../pdf/text.js";
import { withoutArticle } from "../zone-name.js";
import { type DrawingKit, LABEL_SIZE } from "./drawing-kit.js";
import { columnOf } from "./places.js";

const WIDEST_LABEL = 62;

export const areaLabel = (drawingKit: DrawingKit, area: string): string =>
  withoutArticle(drawingKit.wording, drawingKit.plain({ area }));

export const cardLabel = (drawingKit: DrawingKit, card: string): string =>
  withoutArticle(drawingKit.wording, drawingKit.plain({ card }));

/** A card's face, for those who cannot see it. */
export function faceInWords(drawingKit: DrawingKit, kind: string): string {
  const face = drawingKit.script.cards[kind]?.face;
  if (face?.type === "joker") return drawingKit.word("says.joker");
  return face ? faceLabel(face) : "";
}

/** The width of a text on one line, and the least on which it takes two. */
export function lineWidths({ fonts }: DrawingKit, text: string): { one: number; two: number } {
  const pieces = breakable(text);
  const width = (some: string[]): number => fonts.width(some.join("").trimEnd(), LABEL_SIZE) + 0.5;
  const halves = pieces.map((_, at) => Math.max(width(pieces.slice(0, at)), width(pieces.slice(at))));
  return { one: width(pieces), two: Math.min(width(pieces), ...halves) };
}

/** The width on which a label takes one line, or else two. */
export function labelWidth(drawingKit: DrawingKit, label: string): number {
  const { one, two } = lineWidths(drawingKit, label);
  return one <= WIDEST_LABEL ? Math.max(one, 4) : Math.min(2 * WIDEST_LABEL, two);
}

/** What the script calls a place's column, if it is not simply numbered. */
export function columnHeading({ script, plain }: DrawingKit, place: PlaceRef): string | undefined {
  const heading = script.areas[place.area]?.columns?.[columnOf(place) ?? ""];
  return heading && plain(heading);
}

/** The name of the row that a place is in. */
export function rowLabel(drawingKit: DrawingKit, { area, at }: PlaceRef): string {
  const name = areaLabel(drawingKit, area);
  return at.length > 1 ? drawingKit.word("row", { name, row: at[0] ?? "" }) : name;
}

/** The name of a place, with its row and column. */
export function placeLabel(drawingKit: DrawingKit, place: PlaceRef): string {
  const [name, column] = [rowLabel(drawingKit, place), columnOf(place)];
  const heading = columnHeading(drawingKit, place);
  if (column === undefined) return name;
  return heading || place.at.length > 1
    ? drawingKit.word("cell", { name, column: heading ?? column })
    : drawingKit.word("row", { name, row: column });
}
