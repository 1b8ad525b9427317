/** Places of one zone as they lie: in rows, each after its name, that share their headed columns. */
import { ascending, item } from "../../base/lists.js";
import type { PlaceRef } from "../../cards/engine/types.js";
import { placed, type Shape } from "../picture.js";
import { CARD, type DrawingKit, GREY, LABEL_SIZE } from "./drawing-kit.js";
import { elide } from "./elide.js";
import { columnHeading, labelWidth, rowLabel } from "./labels.js";
import { DOTS, type PicturePart } from "./parts.js";
import { columnOf, grouped } from "./places.js";

export interface GridOptions {
  /** A wider grid loses some of its columns. */
  width: number;
  /** Its columns lie mixed, so their numbers mean nothing. */
  mixed?: boolean;
  /** Equal for places that tell the reader the same. The rarer sorts are the last to be left out. */
  sortOf?: (place: PlaceRef) => string;
  /** Words to stand over a column in place of its heading. */
  caption?: (column: number) => string | undefined;
}

/** Of one area. */
const MOST_ROWS = 4;
const GUTTER = 6;
const LINE = CARD.height + 6;
const HEADING = 11;
const WIDEST_HEADING = 48;

/** In the order in which the script declares them. Null stands for rows that are left out. */
function rowsOf({ script }: DrawingKit, places: readonly PlaceRef[]): (PlaceRef[] | null)[] {
  return Object.keys(script.areas).flatMap((area) => {
    const rowOf = ({ at }: PlaceRef): number => (at.length > 1 ? item(at, 0) : -1);
    const own = places.filter((place) => place.area === area).sort((a, b) => rowOf(a) - rowOf(b));
    const rows = grouped(own, (place) => String(rowOf(place)));
    return elide(rows.keys(), MOST_ROWS, () => "").map((at) => (at === null ? null : item(rows, at)));
  });
}

export function grid(
  drawingKit: DrawingKit,
  places: readonly PlaceRef[],
  draw: (place: PlaceRef) => PicturePart,
  { width, mixed, sortOf = () => "", caption }: GridOptions,
): PicturePart {
  const rows = rowsOf(drawingKit, places);
  const labels = rows.map((row) => (row ? rowLabel(drawingKit, item(row, 0)) : ""));
  const left = Math.max(...labels.map((label) => labelWidth(drawingKit, label)));
  const shown = rows.flatMap((row) => row ?? []);
  const piles = new Map(shown.map((place) => [place, draw(place)]));
  const byColumn = new Map(
    grouped(shown, (place) => String(columnOf(place))).map((own) => [columnOf(item(own, 0)) ?? 0, own]),
  );
  const inColumn = (column: number): PlaceRef[] => byColumn.get(column) ?? [];
  const headingOf = (column: number): string | undefined =>
    inColumn(column)
      .map((place) => columnHeading(drawingKit, place))
      .find(Boolean);
  const titleOf = (column: number): string =>
    caption?.(column) ?? (mixed ? drawingKit.word("unknown") : (headingOf(column) ?? String(column)));
  const pitchOf = (column: number | null): number => {
    if (column === null) return DOTS.width + GUTTER / 2;
    const title = Math.min(WIDEST_HEADING, drawingKit.fonts.width(titleOf(column), LABEL_SIZE) + 2);
    return Math.max(title, ...inColumn(column).map((place) => (piles.get(place)?.width ?? 0) + GUTTER));
  };
  const sort = (column: number): string =>
    caption?.(column) ?? ((!mixed && headingOf(column)) || inColumn(column).map(sortOf).join());
  const all = ascending(byColumn.keys());
  const widthOf = (some: (number | null)[]): number =>
    some.reduce<number>((x, one) => x + pitchOf(one), left);
  let most = Math.min(all.length, Math.floor(width / CARD.width));
  while (most > 3 && widthOf(elide(all, most, sort)) > width) most -= 0.5;
  const columns = elide(all, most, sort);

  const shapes: Shape[] = [];
  const middleOf = (at: number): number =>
    widthOf(columns.slice(0, at + 1)) - pitchOf(columns[at] ?? null) / 2 + 2;
  const middles = columns.map((_, at) => middleOf(at));
  for (const [at, column] of columns.entries()) {
    if (column === null) continue;
    const fill = caption?.(column) ? undefined : GREY;
    const text = drawingKit.label(titleOf(column), { width: pitchOf(column), align: "middle", fill });
    shapes.push(placed(text, item(middles, at) - text.width / 2, -text.height - 2.5));
  }
  const above = Math.max(HEADING, ...shapes.map((shape) => (shape.shape === "group" ? -shape.y : 0)));
  let y = 0;
  const says = rows.flatMap((row, line) => {
    const top = y;
    y += row ? LINE : HEADING;
    if (!row) {
      shapes.push(placed(DOTS, item(middles, 0) - DOTS.width / 2, top - 8.5));
      return [];
    }
    const name = item(labels, line);
    const text = drawingKit.label(name, { width: left, align: "end" });
    shapes.push(placed(text, 0, top + (CARD.height - text.height) / 2));
    const what = columns.flatMap((column, at) => {
      const place = row.find((one) => columnOf(one) === column);
      const part = column === null ? DOTS : place && piles.get(place);
      if (part) shapes.push(placed(part, item(middles, at) - part.width / 2, top));
      return part?.says ?? [];
    });
    return drawingKit.word("says.named", { name, what: drawingKit.list(what) });
  });
  return { width: widthOf(columns) + 2, height: y - LINE + CARD.height, above, shapes, says };
}
