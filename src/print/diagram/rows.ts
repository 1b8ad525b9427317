/** Sorts a scene's cells into zones, rows and columns, and decides which of them there is room for. */
import { item } from "../../base/lists.js";
import type { Area } from "../../cards/script/types.js";
import { CARD, type DrawingKit } from "./drawing-kit.js";
import { type Elided, elide } from "./elide.js";
import { areaLabel, cardLabel } from "./labels.js";
import { pileWidth, spreadOf } from "./pile.js";
import { type Cell, columnOf, placeKey, type Scene } from "./scene.js";

export interface Room {
  /** For the columns, without the rows' labels. */
  width: number;
  /** The most rows of one grid. */
  rows: number;
}

export interface Row {
  label: string;
  /** By column. Empty for a row that stands for those left out. */
  cells: Map<number, Cell>;
}

export interface Zone {
  rows: Row[];
  columns: Elided;
  /** The most cards of one pile that lie side by side. */
  spread: number;
  /** Undefined where a column has no heading. */
  heading(column: number): string | undefined;
  /** In a mixed zone: the name of the face-up card by which a step picks out this column. */
  caption(column: number): string | undefined;
  /** Places that are in no row. */
  singles: { label: string; cell: Cell }[];
}

export const GUTTER = 5.5;
const WIDEST_SPREAD = 12;

function grouped<Key>(cells: readonly Cell[], keyOf: (cell: Cell) => Key): Map<Key, Cell[]> {
  const groups = new Map<Key, Cell[]>();
  for (const cell of cells) if (!groups.get(keyOf(cell))?.push(cell)) groups.set(keyOf(cell), [cell]);
  return groups;
}

/** Equal for cells that tell the reader the same. */
function sortOf(drawingKit: DrawingKit, cell: Cell | undefined): string {
  if (!cell) return "";
  if (cell.look === "aside") return "";
  const [top] = cell.cards;
  return `${cell.look}${top?.up && drawingKit.sought(top.kind) ? top.kind : top?.up}`;
}

function rowsOf(drawingKit: DrawingKit, area: string, cells: Cell[], most: number): Row[] {
  const label = item(cells, 0).label ?? areaLabel(drawingKit, area);
  const byColumn = (of: Cell[] = []): Row["cells"] => new Map(of.map((cell) => [columnOf(cell) ?? 0, cell]));
  const rows = grouped(cells, ({ at }) => (at.length > 1 ? item(at, 0) : Number.NaN));
  const plain = rows.get(Number.NaN);
  rows.delete(Number.NaN);
  const sort = (row: number): string =>
    [...new Set(rows.get(row)?.map((cell) => sortOf(drawingKit, cell)))].sort().join();
  return [
    ...(plain ? [{ label, cells: byColumn(plain) }] : []),
    ...elide(rows.keys(), most, sort).map((row) =>
      row === null
        ? { label: "", cells: byColumn() }
        : { label: drawingKit.word("row", { name: label, row }), cells: byColumn(rows.get(row)) },
    ),
  ];
}

function pickColumns(
  drawingKit: DrawingKit,
  rows: Row[],
  named: Set<number>,
  room: Room,
): Pick<Zone, "columns" | "spread"> {
  const keys = new Set(rows.flatMap(({ cells }) => [...cells.keys()]));
  const fitting = (spread: number): number => Math.floor(room.width / (pileWidth(spread) + GUTTER));
  let spread = 1;
  for (const { cells } of rows) {
    for (const cell of cells.values()) spread = Math.max(spread, spreadOf(cell, WIDEST_SPREAD));
  }
  while (spread > 2 && fitting(spread) < Math.min(keys.size, 4)) spread--;
  const sort = (column: number): string =>
    named.has(column) ? `${column}` : rows.map(({ cells }) => sortOf(drawingKit, cells.get(column))).join();
  return { spread, columns: elide(keys, Math.max(3, fitting(spread)), sort) };
}

/** Zones between which cards move column for column, and which are therefore drawn with the same columns. */
function aligned(scene: Scene, zoneOf: (cell: Cell) => string): Set<string> {
  const cells = new Map(scene.cells.map((cell) => [placeKey(cell), cell]));
  const straight = scene.flows
    .map(({ from, to }) => [cells.get(from), cells.get(to)])
    .filter(([a, b]) => a?.at.length && b && zoneOf(a) !== zoneOf(b) && columnOf(a) === columnOf(b));
  return new Set(straight.length > 1 ? (straight.flat() as Cell[]).map(zoneOf) : []);
}

export function zonesOf(drawingKit: DrawingKit, scene: Scene, room: Room): Zone[] {
  const areas = Object.entries(drawingKit.script.areas);
  const byArea = grouped(scene.cells, ({ area }) => area);
  const zones = [...new Set(areas.map(([, { zone }]) => zone))].map((name) => {
    const members = areas.filter(([, { zone }]) => zone === name);
    const cellsOf = (area: string, single: boolean): Cell[] =>
      (byArea.get(area) ?? []).filter(({ at }) => !at.length === single);
    return {
      name,
      names: Object.assign({}, ...members.map(([, { columns }]) => columns)) as NonNullable<Area["columns"]>,
      rows: members.flatMap(([area]) => {
        const cells = cellsOf(area, false);
        return cells.length ? rowsOf(drawingKit, area, cells, room.rows) : [];
      }),
      singles: members.flatMap(([area]) =>
        cellsOf(area, true).map((cell) => ({ cell, label: cell.label ?? areaLabel(drawingKit, area) })),
      ),
    };
  });

  const together = aligned(scene, ({ area }) => drawingKit.script.areas[area]?.zone ?? "");
  return zones
    .filter(({ rows, singles }) => rows.length + singles.length)
    .map((zone) => {
      const { name, names, rows, singles } = zone;
      const peers = together.has(name) ? zones.filter((other) => together.has(other.name)) : [zone];
      const named = new Set(peers.flatMap((peer) => Object.keys(peer.names).map(Number)));
      const mixed = areas.some(
        ([area, { zone }]) => zone === name && byArea.has(area) && scene.unordered.has(area),
      );
      const heading = (column: number): string | undefined => {
        if (!rows.some(({ cells }) => cells.has(column))) return undefined;
        if (mixed) return drawingKit.word("unknown");
        const words = names[column];
        return words ? drawingKit.plain(words) : String(column);
      };
      const caption = (column: number): string | undefined => {
        const cells = mixed ? rows.flatMap((row) => row.cells.get(column) ?? []) : [];
        const card = cells.map(({ cards }) => cards[0]).find((top) => top?.up && drawingKit.sought(top.kind));
        return card && cells.some(({ look }) => look !== "aside")
          ? cardLabel(drawingKit, card.kind)
          : undefined;
      };
      const peerRows = peers.flatMap((peer) => peer.rows);
      return { rows, singles, heading, caption, ...pickColumns(drawingKit, peerRows, named, room) };
    });
}

/** The most cards of a single pile that lie side by side, when this many piles share a line. */
export function singleSpread(room: Room, piles: number): number {
  let spread = WIDEST_SPREAD;
  while (spread > 2 && pileWidth(spread) > room.width / Math.min(piles, 2) - CARD.width) spread--;
  return spread;
}
