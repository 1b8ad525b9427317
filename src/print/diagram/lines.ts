/** Places everything from left to right. A picture is a stack of such lines, with room for arrows between them. */
import type { Shape } from "../picture.js";
import { CARD, type DrawingKit, INK } from "./drawing-kit.js";
import { GAP_SHARE } from "./elide.js";
import { drawHeadings, HEADING_SIZE } from "./headings.js";
import { labelAt, labelWidth } from "./labels.js";
import { drawPile, pileWidth, spreadOf } from "./pile.js";
import { GUTTER, type Room, type Row, singleSpread, type Zone } from "./rows.js";
import { type Cell, placeKey } from "./scene.js";

export interface Spot {
  key: string;
  area: string;
  x: number;
  width: number;
  /** Where the label before it starts; x if it has none. */
  label: number;
}

export interface Line {
  /** Which zone it is in. */
  zone: number;
  height: number;
  width: number;
  /** Between its piles. */
  gutter: number;
  spots: Spot[];
  shapes: Shape[];
  /** For the first and last rows of a zone: its column headings, on a baseline at 0. */
  headings?: Shape[];
  /** Whether the headings name cards, and so have to stand above them. */
  captioned?: boolean;
}

const WIDEST_HEADING = 48;

const LABEL_GAP = 5;
const WIDE_GUTTER = 8.5;

function dots(x: number, y: number, dx: number, dy: number): Shape[] {
  const dot = { shape: "rect", width: 1.5, height: 1.5, radius: 0.75, fill: INK } as const;
  return [-1, 0, 1].map((step) => ({ ...dot, x: x + step * dx - 0.75, y: y + step * dy - 0.75 }));
}

function addPile(
  drawingKit: DrawingKit,
  line: Line,
  cell: Cell,
  most: number,
  middle: number,
  label = 0,
): void {
  const width = pileWidth(spreadOf(cell, most));
  const x = middle - width / 2;
  line.spots.push({
    key: placeKey(cell),
    area: cell.area,
    x,
    width,
    label: line.spots.length ? x - label : 0,
  });
  line.shapes.push(...drawPile(drawingKit, cell, most, x, 0));
}

function rowLines(drawingKit: DrawingKit, zones: Zone[], zone: number, left: number, room: Room): Line[] {
  const own = zones[zone] as Zone;
  const { rows, columns, spread } = own;
  const peers = zones.filter((other) => String(other.columns) === String(columns));
  const roomy = zones.every(
    (other) => other.columns.length * (pileWidth(other.spread) + WIDE_GUTTER) <= room.width,
  );
  const gutter = roomy ? WIDE_GUTTER : GUTTER;
  let right = left - gutter / 2;
  const slots = columns.map((column) => {
    const headings = column === null ? [] : peers.map((peer) => peer.heading(column) ?? "");
    const needed = Math.max(0, ...headings.map((text) => drawingKit.fonts.width(text, HEADING_SIZE) + 2));
    const pitch = Math.max(pileWidth(spread) + gutter, Math.min(needed, WIDEST_HEADING));
    const width = column === null ? (CARD.width + GUTTER) * GAP_SHARE : pitch;
    right += width;
    return { column, width, middle: right - width / 2 };
  });
  const headings = drawHeadings(drawingKit, own, slots);
  const captioned = columns.some((column) => column !== null && own.caption(column));

  return rows.map(({ label, cells }: Row): Line => {
    const line: Line = {
      zone,
      height: CARD.height,
      width: right,
      gutter,
      spots: [],
      shapes: [],
      headings,
      captioned,
    };
    if (!cells.size) return { ...line, height: 7, shapes: dots(left + CARD.width / 2, 3.5, 0, 2.8) };
    line.shapes.push(labelAt(drawingKit, label, left - LABEL_GAP, left - LABEL_GAP));
    for (const [index, { column, middle }] of slots.entries()) {
      const cell = column === null ? undefined : cells.get(column);
      if (cell) addPile(drawingKit, line, cell, spread, middle);
      if (column !== null) continue;
      const [after, before] = [columns[index - 1] ?? -Infinity, columns[index + 1] ?? Infinity];
      if ([...cells.keys()].some((key) => key > after && key < before)) {
        line.shapes.push(...dots(middle, CARD.height / 2, 2.8, 0));
      }
    }
    return line;
  });
}

/** Single piles stand side by side, each after its label. */
function singleLines(
  drawingKit: DrawingKit,
  { singles }: Zone,
  zone: number,
  left: number,
  room: Room,
): Line[] {
  const most = singleSpread(room, singles.length);
  const lines: Line[] = [];
  for (const { label, cell } of singles) {
    const [text, pile] = [labelWidth(drawingKit, label), pileWidth(spreadOf(cell, most))];
    let line = lines.at(-1);
    let x = (line?.width ?? 0) + 9 + text + LABEL_GAP;
    if (!line || x + pile > left + room.width) {
      line = { zone, height: CARD.height, width: 0, gutter: GUTTER, spots: [], shapes: [] };
      lines.push(line);
      x = Math.max(left, text + LABEL_GAP);
    }
    line.shapes.push(labelAt(drawingKit, label, x - LABEL_GAP, text));
    addPile(drawingKit, line, cell, most, x + pile / 2, text + LABEL_GAP);
    line.width = x + pile + GUTTER / 2;
  }
  return lines;
}

/** `left` is where the cards start. */
export function linesOf(drawingKit: DrawingKit, zones: Zone[], room: Room): { lines: Line[]; left: number } {
  const labels = zones.flatMap(({ rows, singles }) => [...rows, ...singles.slice(0, 1)]);
  const left = Math.max(...labels.map(({ label }) => labelWidth(drawingKit, label))) + LABEL_GAP;
  const lines = zones.flatMap((zone, index) => [
    ...rowLines(drawingKit, zones, index, left, room),
    ...singleLines(drawingKit, zone, index, left, room),
  ]);
  return { lines, left };
}
