import type { PlaceRef } from "../../cards/engine/types.js";
import { withoutArticle } from "../zone-name.js";
import { type DrawingKit, LABEL_SIZE } from "./drawing-kit.js";
import { columnOf } from "./places.js";

const WIDEST_LABEL = 62;

export const areaLabel = (drawingKit: DrawingKit, area: string): string =>
  withoutArticle(drawingKit.wording, drawingKit.plain({ area }));

export const cardLabel = (drawingKit: DrawingKit, card: string): string =>
  withoutArticle(drawingKit.wording, drawingKit.plain({ card }));

/** The width on which a label takes one line, or else two. */
export function labelWidth(drawingKit: DrawingKit, label: string): number {
  const width = (text: string): number => drawingKit.fonts.width(text, LABEL_SIZE) + 0.5;
  if (width(label) <= WIDEST_LABEL) return Math.max(width(label), 4);
  const words = label.split(" ");
  const halves = words.map((_, at) =>
    Math.max(width(words.slice(0, at).join(" ")), width(words.slice(at).join(" "))),
  );
  return Math.min(2 * WIDEST_LABEL, ...halves);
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
