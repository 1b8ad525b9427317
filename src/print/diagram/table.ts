/** The picture of the whole table: a panel for each zone, with every place named. */
import { item } from "../../base/lists.js";
import { capital } from "../../base/text.js";
import { tablePlan } from "../../cards/cost/places.js";
import type { PileView, PlaceRef } from "../../cards/engine/types.js";
import type { Script } from "../../cards/script/types.js";
import { stacked } from "../pdf/text.js";
import { type Picture, placed, type Shape } from "../picture.js";
import { liesAtSeats, rowsInMiddle } from "../sheets/table-size.js";
import { zoneName } from "../zone-name.js";
import { type DrawingKit, LABEL_SIZE } from "./drawing-kit.js";
import { fan, squared } from "./fan.js";
import { grid } from "./grid.js";
import { areaLabel } from "./labels.js";
import { across, captioned, finished, type PicturePart, wrapped } from "./parts.js";
import { byPlace, columnOf, distinct, grouped, placeKey } from "./places.js";

export interface TableOptions {
  /** Places to draw even when they are empty. */
  places?: readonly PlaceRef[];
  /** About how wide the picture may be, in points. Wider rows lose some columns. */
  width?: number | undefined;
}

const WIDTH = 500;
/** What a booklet's page shows at full size. */
const TALLEST = 490;
/** Rows of places take at most this much of the width, which leaves room beside them for single piles. */
const GRID_SHARE = 0.66;
const PAD = 5;
const GAP = 6;

/** Whether a script's booklet has small pictures, which draw one seat for all. */
export const isTerse = ({ chapters }: Script): boolean =>
  chapters.some((chapter) => chapter.chapter === "procedure" && chapter.layout);

interface Panel {
  title: string;
  places: PlaceRef[];
}

/** A panel for each zone, in the script's order. */
function zonePanels({ script, wording }: DrawingKit, places: readonly PlaceRef[]): Panel[] {
  const ordered = Object.keys(script.areas).flatMap((name) => places.filter(({ area }) => area === name));
  const zoneOf = ({ area }: PlaceRef): string => script.areas[area]?.zone ?? "";
  return grouped(ordered, zoneOf).map((own) => ({
    title: zoneName(script, wording, zoneOf(item(own, 0))),
    places: own,
  }));
}

/** The same, but the first seat stands for all, and each headed column of the seats' zone has a panel of its own. */
function oneSeatPanels(drawingKit: DrawingKit, places: readonly PlaceRef[]): Panel[] {
  const { script, plain } = drawingKit;
  const seated = tablePlan(script).grids.filter((one) => liesAtSeats(script, one));
  return zonePanels(drawingKit, places).flatMap((panel) => {
    const own = seated.find(({ zone }) => zone === script.areas[item(panel.places, 0).area]?.zone);
    if (!own) return panel;
    const inColumn = (column: number): PlaceRef[] =>
      panel.places.filter((place) => (columnOf(place) ?? 1) === column);
    const shared = own.columns.flatMap(({ number, heading }) =>
      heading && rowsInMiddle(own).length ? { title: capital(plain(heading)), places: inColumn(number) } : [],
    );
    return [{ ...panel, places: inColumn(1) }, ...shared].filter((one) => one.places.length);
  });
}

function framed(drawingKit: DrawingKit, inside: Picture, title: string): Picture {
  const width = Math.min(150, drawingKit.fonts.width(title, LABEL_SIZE, true) + 1);
  const whole = stacked([drawingKit.label(title, { width, bold: true }), inside], 2);
  const size = { width: whole.width + 2 * PAD, height: whole.height + 2 * PAD };
  const ground: Shape = { shape: "rect", x: 0, y: 0, ...size, radius: 5, fill: "#f4f4f6" };
  return { ...size, shapes: [ground, placed(whole, PAD, PAD)] };
}

/** With `inLine`, no places are set in rows and columns. */
function drawPanel(
  drawingKit: DrawingKit,
  piles: readonly PileView[],
  { title, places }: Panel,
  width: number,
  inLine: boolean,
): Picture {
  const draw = (place: PlaceRef): PicturePart => {
    const { cards = [] } = byPlace(piles).get(placeKey(place)) ?? {};
    const seen = cards.map(({ kind, up }, depth) => (up && !depth ? { face: kind } : {}));
    return inLine ? fan(drawingKit, seen) : squared(drawingKit, seen, 1);
  };
  const inRows = inLine ? [] : places.filter(({ at }) => at.length);
  const alone = grouped(
    places.filter(({ at }) => inLine || !at.length),
    ({ area }) => area,
  ).map((own) => captioned(drawingKit, across(own.map(draw)), areaLabel(drawingKit, item(own, 0).area)));
  const room = width * (inLine ? 1 : GRID_SHARE) - 3 * PAD;
  const grids = inRows.length ? [grid(drawingKit, inRows, draw, { width: room })] : [];
  return framed(drawingKit, finished(wrapped([...grids, ...alone], room, 9)), title);
}

/** Each panel goes in the highest free corner, leftmost first. */
function shelved(panels: readonly Picture[], width: number): Picture {
  const laid: { x: number; y: number; right: number; bottom: number }[] = [];
  const shapes = panels.map((panel) => {
    const corners = [0, ...laid.map(({ right }) => right + GAP)]
      .filter((x) => !x || x + panel.width <= width)
      .map((x) => {
        const above = laid.filter((other) => other.x < x + panel.width + GAP && x < other.right + GAP);
        return { x, y: Math.max(0, ...above.map(({ bottom }) => bottom + GAP)) };
      });
    const { x, y } = corners.reduce((best, corner) => (corner.y < best.y ? corner : best));
    laid.push({ x, y, right: x + panel.width, bottom: y + panel.height });
    return placed(panel, x, y);
  });
  const extent = (side: "right" | "bottom"): number => Math.max(1, ...laid.map((box) => box[side]));
  return { width: extent("right"), height: extent("bottom"), shapes };
}

/** For the booklet and the mat. A large table takes several pictures: each panel goes in the first with room for it. */
export function tableFigures(
  drawingKit: DrawingKit,
  piles: readonly PileView[],
  options: TableOptions = {},
): Picture[] {
  const { width = WIDTH } = options;
  const inLine = isTerse(drawingKit.script);
  const places = distinct([...(options.places ?? []), ...piles]);
  const figures: Picture[][] = [];
  for (const panel of (inLine ? oneSeatPanels : zonePanels)(drawingKit, places)) {
    const picture = drawPanel(drawingKit, piles, panel, width, inLine);
    const figure = figures.find((others) => shelved([...others, picture], width).height <= TALLEST);
    if (figure) figure.push(picture);
    else figures.push([picture]);
  }
  return figures.map((panels) => shelved(panels, width));
}

/** The names of these places, zone by zone, for those who cannot see the picture. */
export function describeTable(drawingKit: DrawingKit, places: readonly PlaceRef[]): string {
  const zones = zonePanels(drawingKit, places).map(({ title, places: own }) => {
    const names = [...new Set(own.map(({ area }) => areaLabel(drawingKit, area)))];
    return drawingKit.word("says.named", { name: title, what: drawingKit.list(names) });
  });
  return drawingKit.clauses(zones);
}
