/** Which places lie in front of the players and which in the middle, and how large a table that takes. */
import { span, sum } from "../../base/lists.js";
import { type Grid, tablePlan } from "../../cards/cost/places.js";
import type { Script } from "../../cards/script/types.js";
import { type CardSize, cardMeasures, type Measures } from "./options.js";

/** All in millimetres: between piles, for a label, along the table's edge for a player, and the least table. */
const SPACING = 10;
export const LABEL_HEIGHT = 15;
const ELBOW_ROOM = 550;
const LEAST = 700;
/** A pile that is spread out takes two rows if it has more cards than this. */
const LONGEST_ROW = 8;

/** Ordinary playing cards are of poker size, whatever size printed ones would have. */
export const cardOnTable = ({ deck }: Script, size: CardSize): Measures =>
  cardMeasures(deck === "standard" ? "poker" : size);

/** Whether a zone's numbered columns are the seats, with each player's piles in front of them. */
export function liesAtSeats({ seats, bundles, areas }: Script, { zone, columns }: Grid): boolean {
  const numbered = columns.flatMap(({ number, heading }) => (heading ? [] : number));
  const owned = bundles.some(
    ({ owner, piles }) => owner === "seat" && piles.some(({ area }) => areas[area]?.zone === zone),
  );
  return (zone === "seats" || owned) && numbered.join() === span(1, seats).join();
}

/** The rows of such a zone that also have a place in the middle, which is a column with a heading. */
export const rowsInMiddle = ({ rows, columns }: Grid): Grid["rows"] =>
  rows.filter((row) => columns.some(({ number, heading }) => heading && row.columns.includes(number)));

/** How deep the blocks are when they lie in rows of this length, deepest first. */
function depthOf(blocks: readonly Measures[], length: number): number {
  const shelves: Measures[] = [];
  for (const block of blocks) {
    const shelf = shelves.find(({ width }) => width + block.width <= length);
    if (shelf) shelf.width += block.width;
    else shelves.push({ ...block });
  }
  return sum(shelves.map(({ height }) => height));
}

/** In centimetres, in steps of ten. */
export interface TableSize {
  length: number;
  width: number;
}

/** What one player's cards take: `width` along the table's edge, and `height` in from it. */
function seatRoom(script: Script, own: readonly Grid[], place: Measures): Measures & { full: boolean } {
  const areas = own.flatMap(({ rows }) => rows.map(({ area }) => script.areas[area]));
  const spread = areas.filter((area) => area?.spread).length;
  const rowsEach = script.seats > LONGEST_ROW ? 2 : 1;
  const width = Math.max(ELBOW_ROOM, spread && Math.ceil(script.seats / rowsEach) * place.width);
  const pileRows = Math.ceil((areas.length - spread) / Math.floor(width / place.width));
  const height = pileRows * (place.height + LABEL_HEIGHT) + spread * rowsEach * place.height;
  return { width, height, full: spread > 0 };
}

function measure(script: Script, card: Measures): TableSize {
  const [across, down] = [card.width + SPACING, card.height + SPACING];
  const { grids, singles } = tablePlan(script);
  const own = grids.filter((grid) => liesAtSeats(script, grid));
  const loose = singles.length + sum(own.map((grid) => rowsInMiddle(grid).length));
  const blocks = [
    ...grids
      .filter((grid) => !own.includes(grid))
      .map(({ columns, rows }) => ({
        width: (columns.length + 1) * across,
        height: rows.length * down + LABEL_HEIGHT,
      })),
    ...span(1, loose).map(() => ({ width: across, height: down + LABEL_HEIGHT })),
  ].sort((a, b) => b.height - a.height);
  const seat = seatRoom(script, own, { width: across, height: down });
  const border = seat.height;

  // One player sits at each end, and the others along the two sides. Rows that fill a seat cannot share a corner.
  const seated = Math.ceil((script.seats - 2) / 2) * seat.width + (seat.full ? 2 * border : 0);
  const upTo = (millimetres: number): number => Math.ceil(Math.max(LEAST, millimetres) / 100) * 100;
  let length = upTo(Math.max(seated, ...blocks.map(({ width }) => width + 2 * border)));
  const width = (): number => upTo(depthOf(blocks, length - 2 * border) + 2 * border);
  while (width() > length) length += 100;
  return { length: length / 10, width: width() / 10 };
}

/** An estimate of the smallest oblong table that seats everyone and has room for every place at once. */
export function tableSize(script: Script, cardSize: CardSize = "poker"): TableSize {
  return measure(script, cardOnTable(script, cardSize));
}
