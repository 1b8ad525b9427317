import { item } from "../../base/lists.js";
import type { CardView, PileView, PlaceRef } from "../../cards/engine/types.js";
import type { Script } from "../../cards/script/types.js";
import { stacked } from "../pdf/text.js";
import { type Picture, placed, type Shape } from "../picture.js";
import { zoneName } from "../zone-name.js";
import { drawScene } from "./draw.js";
import type { DrawingKit } from "./drawing-kit.js";
import { type Cell, placeKey } from "./scene.js";
import { planPicture } from "./sketch/plan.js";

export interface TableOptions {
  /** Which faces the viewer may see. By default, those that lie face up. */
  visible?: (card: CardView, pile: PileView) => boolean;
  /** Places to draw even when they are empty. */
  places?: readonly PlaceRef[];
  /** Places that stand out. */
  changed?: readonly PlaceRef[];
  /** Areas that lie mixed; see `unorderedAfter`. */
  unordered?: ReadonlySet<string>;
  /** About how wide the picture may be, in points. Wider rows lose some columns. */
  width?: number;
  /** The most rows of one grid. */
  rows?: number;
}

const WIDTH = 500;
/** What a booklet's page shows at full size. */
const TALLEST = 490;

const TITLE = { width: 150, size: 8, bold: true };
const LABELS = 64;
/** Rows of places take at most this much of the width, which leaves room beside them for single piles. */
const GRID_SHARE = 0.66;
const PAD = 4;
const GAP = 6;

function framed(zone: Picture): Picture {
  const size = { width: zone.width + 2 * PAD, height: zone.height + 2 * PAD };
  const frame: Shape = { shape: "rect", x: 0, y: 0, ...size, radius: 5, fill: "#f4f4f6" };
  return { ...size, shapes: [frame, placed(zone, PAD, PAD)] };
}

/** Each zone goes in the highest free corner, leftmost first. */
function shelved(zones: readonly Picture[], width: number): Picture {
  const laid: { x: number; y: number; right: number; bottom: number }[] = [];
  const shapes = zones.map((zone) => {
    const corners = [0, ...laid.map(({ right }) => right + GAP)]
      .filter((x) => !x || x + zone.width <= width)
      .map((x) => {
        const above = laid.filter((other) => other.x < x + zone.width + GAP && x < other.right + GAP);
        return { x, y: Math.max(0, ...above.map(({ bottom }) => bottom + GAP)) };
      });
    const { x, y } = corners.reduce((best, corner) => (corner.y < best.y ? corner : best));
    laid.push({ x, y, right: x + zone.width, bottom: y + zone.height });
    return placed(zone, x, y);
  });
  const extent = (side: "right" | "bottom"): number => Math.max(1, ...laid.map((box) => box[side]));
  return { width: extent("right"), height: extent("bottom"), shapes };
}

/** A zone's panel, drawn for a given width. */
interface Panel {
  grid: boolean;
  draw(width: number): Picture;
}

function panelsOf(
  drawingKit: DrawingKit,
  piles: readonly PileView[],
  options: TableOptions,
  titled: boolean,
): Panel[] {
  const { visible = ({ up }: CardView): boolean => up, places = [], rows = 4 } = options;
  const changed = new Set(options.changed?.map(placeKey));
  const cells = new Map<string, Cell>();
  for (const pile of [...places.map((place) => ({ ...place, cards: [] })), ...piles]) {
    const cards = pile.cards.map((card) => ({ ...card, up: visible(card, pile) }));
    cells.set(placeKey(pile), { ...pile, cards, look: changed.has(placeKey(pile)) ? "changed" : "plain" });
  }
  const { script, wording } = drawingKit;
  const unordered = options.unordered ?? new Set<string>();
  return [...new Set(Object.values(script.areas).map(({ zone }) => zone))].flatMap((zone) => {
    const own = [...cells.values()].filter(({ area }) => script.areas[area]?.zone === zone);
    if (!own.length) return [];
    const scene = { cells: own, flows: [], packets: [], signs: [], unordered };
    const title = titled ? [drawingKit.label(zoneName(script, wording, zone), TITLE)] : [];
    const draw = (width: number): Picture =>
      framed(stacked([...title, drawScene(drawingKit, scene, { width: width - LABELS - 2 * PAD, rows })], 0));
    return { grid: own.some(({ at }) => at.length), draw };
  });
}

/** Single piles take the room that the first grid leaves beside it. */
function drawn(panels: readonly Panel[], width: number): Picture[] {
  const grids = panels.map(({ grid, draw }) => (grid ? draw(width * GRID_SHARE) : undefined));
  const beside = width - GAP - (grids.find(Boolean)?.width ?? 0);
  return panels.map(({ draw }, at) => grids[at] ?? draw(beside));
}

/** The whole table, zone by zone, with every place named. */
export function tablePicture(
  drawingKit: DrawingKit,
  piles: readonly PileView[],
  options: TableOptions = {},
): Picture {
  const { width = WIDTH } = options;
  return shelved(drawn(panelsOf(drawingKit, piles, options, false), width), width);
}

/** Each panel goes in the first figure that has room for it. */
function figuresOf(panels: readonly Panel[]): Picture[] {
  const width = WIDTH;
  const figures: Picture[][] = [];
  const joins = (zone: Picture): boolean => {
    const figure = figures.find((zones) => shelved([...zones, zone], width).height <= TALLEST);
    return Boolean(figure?.push(zone));
  };
  for (const [at, zone] of drawn(panels, width).entries()) {
    if (joins(zone)) continue;
    const { grid, draw } = item(panels, at);
    const wide = grid ? zone : draw(width);
    if (!joins(wide)) figures.push([wide]);
  }
  return figures.map((zones) => shelved(zones, width));
}

/** Whether a script's booklet has small pictures, which draw one seat for all. */
export const isTerse = ({ chapters }: Script): boolean =>
  chapters.some((chapter) => chapter.chapter === "procedure" && chapter.layout);

/** The same for the booklet and the mat, with a title on each zone. A large table takes several pictures. */
export function tableFigures(
  drawingKit: DrawingKit,
  piles: readonly PileView[],
  options: TableOptions = {},
): Picture[] {
  if (isTerse(drawingKit.script)) return [planPicture(drawingKit, piles, options.places ?? [], WIDTH)];
  return figuresOf(panelsOf(drawingKit, piles, options, true));
}
