/** The roster as the sheet was understood: who sits where, and who was left out. */
import { excerpt } from "../../../input/spelling.js";
import { BLANK, printable } from "../../../print/printable.js";
import type { SheetContext } from "../../../print/sheets/context.js";
import { type Block, heading } from "../../../print/sheets/flow.js";
import { type EventTable, seatNames, whyLeftOut } from "../plan.js";
import type { LeftOut } from "../roster.js";
import { column, type Entry, withLedger } from "./ledger.js";
import { words } from "./words.js";

const SEATS_ACROSS = 3;

/** Adds to `page` whichever of the two lists has anyone in it. */
export function withRoster(
  context: SheetContext,
  page: Block[],
  tables: readonly EventTable[],
  leftOut: readonly LeftOut[],
): Block[] {
  const shown = (typed: string): string =>
    printable(context.fonts, excerpt(typed.replace(/\s+/g, " ")), BLANK).text;
  const list = (
    before: Block[],
    key: string,
    heads: Parameters<typeof withLedger>[2],
    rows: Entry[][],
  ): Block[] =>
    rows.length > 0
      ? withLedger(context, [...before, heading(context, words(context, key))], heads, rows)
      : before;

  const seatRows = tables.flatMap((table) => {
    const seats = seatNames(table).map(({ seat, name }) => [seat, shown(name)]);
    return Array.from({ length: Math.ceil(seats.length / SEATS_ACROSS) }, (_, row) => [
      row === 0 ? table.name : "",
      ...seats.slice(row * SEATS_ACROSS, (row + 1) * SEATS_ACROSS).flat(),
    ]);
  });
  const seatHeads = Array.from({ length: SEATS_ACROSS }, () => [
    column("seat", 0.8, true),
    column("name", 2.4),
  ]).flat();
  return list(
    list(page, "roster.title", [column("table", 2.4), ...seatHeads], seatRows),
    "left-out.title",
    [column("line", 0.8, true), column("name", 4), column("why", 7.2)],
    leftOut.map((entry) => [String(entry.line), shown(entry.name), context.plain(whyLeftOut(entry, shown))]),
  );
}
