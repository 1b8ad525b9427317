import { item, sum } from "../../base/lists.js";
import { SMALLEST_TYPE } from "../pdf/page.js";
import { stacked } from "../pdf/text.js";
import { type Picture, placed, type Shape, tagged } from "../picture.js";
import type { Rich } from "../rich.js";
import type { Block } from "./outline.js";
import type { Strip } from "./pager.js";
import { DARK, rule, TINT, type Typesetter } from "./typesetter.js";

type Table = Extract<Block, { block: "table" }>;

const SIZE = 9;
const PAD = 5;
const GAP = 14;
/** A long table is cut into lengths of about this height, each under its own head. */
const LENGTH = 230;

function naturalWidths({ fonts }: Typesetter, { head, rows }: Table): number[] {
  const widthOf = (cell: Rich = [], allBold = false): number =>
    Math.max(
      0,
      ...cell.map(
        ({ item, spans }) =>
          sum(spans.map(({ text, bold }) => fonts.width(text, SIZE, allBold || bold))) + (item ? SIZE : 0),
      ),
    );
  const count = Math.max(head.length, ...rows.map((row) => row.length));
  return Array.from(
    { length: count },
    (_, at) => Math.max(widthOf(head[at], true), ...rows.map((row) => widthOf(row[at]))) + 2 * PAD + 1,
  );
}

/** Narrow columns keep their width, and the wide ones share what is left. */
function squeezed(widths: number[], room: number): number[] {
  let cap = room;
  while (sum(widths.map((width) => Math.min(width, cap))) > room) cap *= 0.98;
  return widths.map((width) => Math.min(width, cap));
}

function rowPicture(setter: Typesetter, cells: Rich[], widths: number[], head: boolean): Picture {
  const width = sum(widths);
  const texts = cells.map((cell, at) =>
    setter.text(cell, {
      width: item(widths, at) - 2 * PAD,
      size: SIZE,
      minSize: SMALLEST_TYPE,
      bold: head,
    }),
  );
  const height = Math.max(SIZE, ...texts.map((text) => text.height)) + 3.5;
  const shapes: Shape[] = [
    ...(head
      ? [rule(0, 0, width, height, TINT), rule(0, height - 0.7, width, 0.7, DARK)]
      : [rule(0, height - 0.4, width)]),
    ...texts.map((text, at) => placed(tagged(text, head ? "TH" : "TD"), sum(widths.slice(0, at)) + PAD, 1.6)),
  ];
  return tagged({ width, height, shapes }, "TR");
}

/** A narrow table goes on beside itself. */
export function tableStrips(setter: Typesetter, table: Table): Strip[] {
  const widths = squeezed(naturalWidths(setter, table), setter.width);
  const head = rowPicture(setter, table.head, widths, true);
  const rows = table.rows.map((row) => rowPicture(setter, row, widths, false));
  const abreast = Math.max(
    1,
    Math.min(Math.floor((setter.width + GAP) / (head.width + GAP)), Math.floor(rows.length / 4)),
  );
  const bands = Math.ceil(sum(rows.map(({ height }) => height)) / abreast / LENGTH) || 1;
  const each = Math.ceil(rows.length / bands / abreast);

  const strips: Strip[] = [];
  do {
    const lengths = Array.from({ length: abreast }, () => rows.splice(0, each))
      .filter((length, at) => length.length || !at)
      .map((length) => tagged(stacked([head, ...length]), "Table"));
    const shapes = lengths.map((length, at) => placed(length, at * (head.width + GAP), 0));
    const height = Math.max(...lengths.map((length) => length.height));
    strips.push({ picture: { width: setter.width, height, shapes }, above: 7 });
  } while (rows.length);
  return strips;
}
