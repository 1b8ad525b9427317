/** Which rows of an event sheet are tables, and which are players, sums or nothing at all. */
import { type Fault, InputError } from "../../base/errors.js";
import type { ReadOptions } from "../../input/decode.js";
import { typedBoolean, typedNumber } from "../../input/scalars.js";
import { excerpt } from "../../input/spelling.js";
import { type Grid, readTable } from "../../input/table.js";
import { EVENT_TABLE, isRole, type Sheet, type SheetRow, type Tell, unknownColumns } from "./columns.js";
import { EVENT_LIMITS } from "./limits.js";
import { isDash } from "./marks.js";
import { type Seating, seatingOf, settleColumns, signedUp } from "./seating.js";
import { withoutTotals } from "./totals.js";

/** A dash is an empty cell. Under a role it is a no, and a table may be called anything. */
function withoutDashes(row: SheetRow): SheetRow {
  const kept = Object.entries(row.cells).filter(
    ([column, cell]) => column === "table" || isRole(column) || !isDash(cell as string),
  );
  return { ...row, cells: Object.fromEntries(kept) };
}

/** Tick boxes and formulas are often filled down far below the last table. */
const isUnused = ({ cells }: SheetRow): boolean =>
  Object.entries(cells).every(
    ([column, cell = ""]) =>
      isDash(cell) ||
      (column !== "table" && typedNumber(cell) === 0) ||
      (isRole(column) && typedBoolean(cell) === false),
  );

export function readSeatings(
  grids: readonly Grid[],
  options: ReadOptions,
): { sheet: Sheet; seatings: Seating[]; faults: Fault[] } {
  const { file } = options;
  const sheet = readTable(grids, { ...options, ...EVENT_TABLE });
  const { faults, titles } = sheet;
  const warn: Tell = (line, message) => options.warn?.({ file, line, message });
  const refuse: Tell = (line, message) => faults.push({ file, line, message });

  sheet.rows = sheet.rows.map(withoutDashes).filter((row) => !isUnused(row));
  const { signUp } = settleColumns(sheet);
  sheet.rows = withoutTotals(sheet.rows, warn);
  unknownColumns(sheet, signUp ? undefined : refuse, warn);
  for (const column of signUp ? [] : (["name", "surname", "seat"] as const)) {
    if (!sheet.rows.some(({ cells }) => cells[column])) continue;
    warn(
      sheet.line,
      `column "${excerpt(titles.get(column) ?? "")}" is left out, as each row is a table; a sheet with a row a player has no players column`,
    );
  }

  const seatings = signUp ? signedUp(sheet, refuse, warn) : sheet.rows.map(seatingOf);
  const beyond = seatings[EVENT_LIMITS.tables];
  if (beyond) {
    const message = `${seatings.length} tables are more than the limit of ${EVENT_LIMITS.tables}; split the sheet`;
    throw new InputError([{ file, line: beyond.line, message }]);
  }
  if (seatings.length + faults.length === 0) {
    faults.push({ file, message: "the sheet has no tables; add a row for each under the header" });
  }
  return { sheet, seatings, faults };
}
