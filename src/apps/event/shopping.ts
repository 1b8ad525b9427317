/** What an event has to buy. */

import { sum } from "../../base/lists.js";
import { cardCount } from "../../cards/cost/inventory.js";
import { say } from "../../cards/script/build.js";
import type { Say } from "../../cards/script/types.js";
import { type Cell, writeCsv } from "../../input/csv-write.js";
import type { Printout, PrintRun } from "../../print/print-run.js";
import { type Box, bandsOf, playersOf, suppliesOf } from "./box.js";
import type { EventTable } from "./plan.js";
import type { LabelStock } from "./stickers.js";

export const ITEMS = ["boxes", "decks", "envelopes", "sleeves", "bands", "card", "paper"] as const;
export type Needs = Record<(typeof ITEMS)[number], number>;

export interface Shopping {
  /** `needs` is for all the table's copies, and `prints` for one. */
  tables: (EventTable & { needs: Needs; prints: Printout[] })[];
  /** The event's own sheets, printed once. */
  prints: Printout[];
  total: Needs;
  run: PrintRun;
  stickers?: { stock: LabelStock; sheets: number } | undefined;
}

/** Nothing when the labels are on paper, and so in print.pdf. */
export const stickerAdvice = ({ stickers }: Shopping, file = "labels.pdf"): Say[] =>
  stickers ? [say("event.print.stickers", { ...stickers, stock: stickers.stock.toUpperCase(), file })] : [];

const needsOf = (count: (item: keyof Needs) => number): Needs =>
  Object.fromEntries(ITEMS.map((item) => [item, count(item)])) as Needs;

const sheetsOf = (prints: readonly Printout[], stiff: boolean): number =>
  sum(prints.filter((print) => print.stiff === stiff).map(({ sheets }) => sheets));

function boxNeeds(box: Box, prints: readonly Printout[]): Needs {
  return {
    boxes: 1,
    ...suppliesOf(box),
    sleeves: box.contents.deck === "printed" ? cardCount(box.contents) : 0,
    bands: bandsOf(box).length,
    card: sheetsOf(prints, true),
    paper: sheetsOf(prints, false),
  };
}

/** Decks are never shared between boxes, so that each box's backs match whatever make its decks are. */
export function shoppingFor(
  event: readonly EventTable[],
  printsOf: (box: Box) => Printout[],
  prints: Printout[],
): Omit<Shopping, "run"> {
  const tables = event.map((table) => {
    const own = printsOf(table.box);
    const one = boxNeeds(table.box, own);
    return { ...table, prints: own, needs: needsOf((item) => one[item] * table.copies) };
  });
  const total = needsOf((item) => sum(tables.map(({ needs }) => needs[item])));
  return { tables, prints, total: { ...total, paper: total.paper + sheetsOf(prints, false) } };
}

const HEADINGS: Partial<Record<keyof Needs, string>> = { card: "sheets of card", paper: "sheets of paper" };

/** A row a table, then the event's own sheets and the total, which alone have no folder. */
export function shoppingCsv({ tables, prints, total }: Shopping): string {
  const figures = (needs: Needs): Cell[] => ITEMS.map((item) => needs[item]);
  const own = needsOf((item) => (item === "paper" ? sheetsOf(prints, false) : 0));
  return writeCsv([
    ["table", "folder", "players", ...ITEMS.map((item) => HEADINGS[item] ?? item)],
    ...tables.map(({ fullName, folder, box, needs }) => {
      const { first, last } = playersOf(box);
      // A spreadsheet would open 7-10 as a date.
      return [fullName, folder, first === last ? first : `${first} to ${last}`, ...figures(needs)];
    }),
    ["Labels and checklist", "", "", ...figures(own)],
    ["Total", "", "", ...figures(total)],
  ]);
}
