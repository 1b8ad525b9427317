/** Which rows of an event sheet are tables, and which are players, sums or nothing at all. */
import { type Fault, InputError } from "../../base/errors.js";
import type { ReadOptions } from "../../input/decode.js";
import { typedBoolean, typedNumber } from "../../input/scalars.js";
import { excerpt } from "../../input/spelling.js";
import { type Grid, readTable } from "../../input/table.js";
import { classifyColumns } from "./classify.js";
import { EVENT_TABLE, isRole, type Sheet, type SheetRow, type Tell, warnOfUnknown } from "./columns.js";
import { EVENT_LIMITS } from "./limits.js";
import { isDash } from "./marks.js";
import type { LeftOut } from "./roster.js";
import { type Seating, tablesListed, tablesSignedUp } from "./seating.js";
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

/** The lower half of a header that is two rows tall. */
const isHeaderBelow = ({ known }: Sheet, { cells, continued }: SheetRow): boolean =>
  [...known].some(([column, { title, at }]) => continued?.includes(at) && cells[column] === title);

function warnOfUncalculated({ known, rows }: Sheet, warn: Tell): void {
  for (const { title, at } of known.values()) {
    const [first, ...others] = rows.filter(({ uncalculated }) => uncalculated?.includes(at));
    if (!first) continue;
    const more =
      others.length > 0 ? ` and in ${others.length} more ${others.length === 1 ? "row" : "rows"}` : "";
    const result =
      first.all[at] === "0" ? "may never have been calculated, and is read as 0" : "was never calculated";
    warn(
      first.line,
      `${excerpt(title)}: the formula here${more} ${result}; recalculate the workbook in a spreadsheet, and save it`,
    );
  }
}

export function readSeatings(
  grids: readonly Grid[],
  options: ReadOptions,
): { sheet: Sheet; seatings: Seating[]; leftOut: LeftOut[]; faults: Fault[] } {
  const { file } = options;
  const sheet = readTable(grids, { ...options, ...EVENT_TABLE });
  const { faults, known } = sheet;
  const warn: Tell = (line, message) => options.warn?.({ file, line, message });
  const refuse: Tell = (line, message) => faults.push({ file, line, message });

  warnOfUncalculated(sheet, warn);
  const rivals = sheet.unknown.filter(({ like }) => like === "name" || like === "table");
  sheet.rows = sheet.rows
    .map(withoutDashes)
    .filter((row) => !isHeaderBelow(sheet, row) && (!isUnused(row) || rivals.some(({ at }) => row.all[at])));
  const kinds = classifyColumns(sheet, warn);
  const { signUp } = kinds;
  const used = sheet.rows.filter((row) => !isUnused(row));
  sheet.rows = withoutTotals(used, warn);
  warnOfUnknown(sheet, !signUp, warn);
  for (const column of signUp ? [] : (["name", "surname", "seat"] as const)) {
    if (!sheet.rows.some(({ cells }) => cells[column])) continue;
    warn(
      sheet.line,
      `column "${excerpt(known.get(column)?.title ?? "")}" is left out, as each row is a table; a sheet with a row a player has no players column`,
    );
  }

  const leftOut: LeftOut[] = [];
  const seatings = (signUp ? tablesSignedUp : tablesListed)({ sheet, kinds, leftOut, warn, refuse });
  const beyond = seatings[EVENT_LIMITS.tables];
  if (beyond) {
    const message = `${seatings.length} tables are more than the limit of ${EVENT_LIMITS.tables}; split the sheet`;
    throw new InputError([{ file, line: beyond.line, message }]);
  }
  if (seatings.length + faults.length === 0) {
    faults.push({ file, message: "the sheet has no tables; add a row for each under the header" });
  }
  return { sheet, seatings, leftOut, faults };
}
