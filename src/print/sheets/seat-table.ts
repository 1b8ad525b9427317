/** The seat bundles of a packing list as one table: a column for each seat, and a row for each card of its stack. */
import { item, span } from "../../base/lists.js";
import type { Bundle } from "../../cards/script/types.js";
import { fitLine, fitText } from "../pdf/fit.js";
import { SMALLEST_TYPE } from "../pdf/page.js";
import { stacked } from "../pdf/text.js";
import { placed, type Shape } from "../picture.js";
import { plainRich } from "../rich.js";
import { packedCard } from "./checklist.js";
import { areaLabel, type SheetContext } from "./context.js";
import { type Block, textWidth } from "./flow.js";

const CARD = 18;
const COLUMN = 30;
const LABELS = 120;
const PAD = 3;
/** A taller table would not stay on one page. */
const MOST_ROWS = 16;

const cardsOf = ({ piles }: Bundle): { area: string; kind: string }[] =>
  piles.flatMap(({ area, cards, times = 1 }) =>
    span(1, times).flatMap(() => cards.map((kind) => ({ area, kind }))),
  );

export const seatRowCount = (bundles: readonly Bundle[]): number => cardsOf(item(bundles, 0)).length;

/** Whether the bundles are those of seats 1, 2 and so on, each a short stack of the same piles. */
export function fitsSeatTable(bundles: readonly Bundle[]): boolean {
  const shapes = new Set(bundles.map((bundle) => `${cardsOf(bundle).map(({ area }) => area)}`));
  const inOrder = bundles.every(({ piles }, index) => piles.every(({ at }) => `${at}` === `${index + 1}`));
  return shapes.size === 1 && inOrder && seatRowCount(bundles) <= MOST_ROWS;
}

function tableOf(context: SheetContext, bundles: readonly Bundle[], firstSeat: number): Block[] {
  const width = LABELS + bundles.length * COLUMN;
  const middleOf = (column: number): number => LABELS + (column + 0.5) * COLUMN;
  const bold = { size: 10, bold: true };
  const head: Shape[] = [
    { ...fitLine(context.fonts, context.label("seat.column"), { width: LABELS, ...bold }), x: PAD, y: 10 },
    ...bundles.map((_, column): Shape => {
      const text = `${firstSeat + column}`;
      return { shape: "text", x: middleOf(column), y: 10, text, anchor: "middle", ...bold };
    }),
  ];
  const stacks = bundles.map(cardsOf);
  const lines = item(stacks, 0).map(({ area }, depth) => {
    const cards = stacks.map((stack) => packedCard(context, item(stack, depth).kind, CARD));
    const height = Math.max(...cards.map((card) => card.height)) + 2 * PAD;
    const style = { width: LABELS - 2 * PAD, size: SMALLEST_TYPE, leading: 1.1, maxHeight: height };
    const label = fitText(context.fonts, plainRich(areaLabel(context, area), true), style);
    const shapes: Shape[] = [
      { shape: "rect", x: 0, y: 0, width, height, fill: "#f0f0f0" },
      placed(label, PAD, (height - label.height) / 2),
      ...cards.map((card, column) => placed(card, middleOf(column) - card.width / 2, PAD)),
    ];
    return { width, height, shapes };
  });
  return span(0, Math.ceil(lines.length / MOST_ROWS) - 1).map((part) => {
    const own = lines.slice(part * MOST_ROWS, (part + 1) * MOST_ROWS);
    return { ...stacked([{ width, height: 13, shapes: head }, ...own], 1), above: 6 };
  });
}

/** More seats than fit across the page go on in further tables. */
export function seatTables(context: SheetContext, bundles: readonly Bundle[]): Block[] {
  const across = Math.floor((textWidth(context) - LABELS) / COLUMN);
  return span(0, Math.ceil(bundles.length / across) - 1).flatMap((index) =>
    tableOf(context, bundles.slice(index * across, (index + 1) * across), index * across + 1),
  );
}
