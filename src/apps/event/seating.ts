/** Who sits where: the tables of a sheet with a row a table, and of a sign-up sheet with a row a player. */
import { remembered } from "../../base/lists.js";
import { typedNumber } from "../../input/scalars.js";
import { excerpt, fold } from "../../input/spelling.js";
import { isList } from "./classify.js";
import { type Cells, type Column, EVENT_COLUMNS, isFirm, type SheetRow, type Tell } from "./columns.js";
import { isError, mayBeTwo, partsOf, peopleIn } from "./people.js";
import {
  crossedOff,
  flagged,
  lacksResult,
  noName,
  onlyRemarks,
  questionRow,
  type Reading,
  rowsComing,
  saidAbsent,
  seatsOf,
  twiceSeated,
} from "./roster.js";

export interface Seating {
  line: number;
  cells: Cells;
  /** In seat order. A seat with no name has an empty one. */
  names: string[];
  /** Whether these are all the players, and not just those who have booked. */
  complete: boolean;
  /** The seats that it would have if every entry were one person who is coming. */
  listed: number;
}

/** A table whose cells are merged over several rows is one row, with whatever the lower ones add. */
function withoutLowerParts({ sheet }: Reading): SheetRow[] {
  const rows: SheetRow[] = [];
  for (const row of sheet.rows) {
    const above = rows.at(-1);
    const own = (Object.keys(row.cells) as Column[]).filter(
      (column) => !flagged(sheet, row, column, "continued"),
    );
    const lower = own.length === 0 || flagged(sheet, row, "table", "continued");
    if (above && lower && own.every((column) => above.cells[column] === undefined)) {
      above.cells = { ...row.cells, ...above.cells };
    } else rows.push(row);
  }
  return rows;
}

/** A row a table. Its names are in columns such as "Player 1", or listed in place of the count. */
export function tablesListed(reading: Reading): Seating[] {
  const { sheet, kinds, leftOut, warn } = reading;
  const rows = withoutLowerParts(reading);
  const reasons = rows.map((row) =>
    Object.values(row.cells).every((cell) => isError(cell ?? ""))
      ? ({ why: "error" } as const)
      : (crossedOff(sheet, row, "table") ?? saidAbsent(kinds, row)),
  );
  const noneLeft = reasons.some(Boolean) && rows.every((row, i) => reasons[i] ?? onlyRemarks(reading, row));
  if (noneLeft)
    warn(sheet.line, "every table is hidden, struck out or called off, so all of them are counted");
  const seated = twiceSeated(warn);

  return rows.flatMap((row, i) => {
    const { line } = row;
    const cells = { ...row.cells };
    const reason = onlyRemarks(reading, row) ?? (noneLeft ? undefined : reasons[i]);
    if (reason) {
      leftOut.push({ line, name: cells.table ?? "", ...reason });
      return [];
    }
    questionRow(reading, row, "table");
    if (isError(cells.table ?? "") || lacksResult(sheet, row, "table")) {
      warn(line, `table: "${excerpt(cells.table ?? "")}" is no name`);
      delete cells.table;
    }
    const complete = isList(cells.players ?? "");
    const entries = complete
      ? partsOf(cells.players ?? "").map((name) => entry(reading, row, "players", name))
      : slotsOf(cells).map((name, at) => entry(reading, row, `slot ${at + 1}`, name));
    if (complete) delete cells.players;
    const names = complete
      ? entries.flatMap((name) => (name === undefined ? [] : peopleIn(name)))
      : entries.slice(0, entries.findLastIndex((name) => name !== undefined) + 1).map((name) => name ?? "");
    for (const name of names) seated(name, line);
    return [{ line, cells, names, complete, listed: entries.length }];
  });
}

function slotsOf(cells: Cells): string[] {
  const names: (string | undefined)[] = [];
  for (const [column, name] of Object.entries(cells)) {
    if (column.startsWith("slot ")) names[Number(column.slice("slot ".length)) - 1] = name;
  }
  return Array.from(names, (name) => name ?? "");
}

/** One of the names in a table's row, or nothing if it is left out. */
function entry(
  { sheet, leftOut, warn }: Reading,
  row: SheetRow,
  column: Column,
  name: string,
): string | undefined {
  if (!name) return undefined;
  if (lacksResult(sheet, row, column)) return "";
  const title = sheet.known.get(column)?.title ?? "";
  const reason = crossedOff(sheet, { ...row, hidden: false }, column) ?? noName(name, title);
  if (reason) leftOut.push({ line: row.line, name, ...reason });
  else if (column !== "players" && (peopleIn(name).length > 1 || mayBeTwo(name.replace(",", "")))) {
    warn(
      row.line,
      `${excerpt(title)}: "${excerpt(name)}" has one seat; if it is more people, give each a column`,
    );
  }
  return reason ? undefined : name;
}

interface Seat {
  row: SheetRow;
  name: string;
  /** As typed. */
  number?: string | undefined;
}

const tableKey = (name: string): string => name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ");

/** Returns a reader of table cells. A form's tick boxes give "Early, Late": two tables, if others name one of them. */
function tableReader(rows: readonly SheetRow[]): (cell?: string) => string[] {
  const alone = new Set(rows.map(({ cells }) => tableKey(cells.table ?? "")));
  return (cell = "") => {
    const parts = partsOf(cell).flatMap((part) => part.split(/ (?:and|&|\+) |\//).map((name) => name.trim()));
    const found = parts.filter((part) => alone.has(tableKey(part)));
    return parts.length > 1 && found.length === parts.length ? [...new Set(parts)] : [cell];
  };
}

/** A row a player. Each table stands on the line of its first, and any of its rows may give its game. */
export function tablesSignedUp(reading: Reading): Seating[] {
  const { sheet, kinds, warn, refuse } = reading;
  const coming = rowsComing(reading);
  const tablesIn = tableReader(sheet.rows);
  const commasUsual =
    sheet.rows.filter(({ cells }) => cells.name?.includes(",")).length > sheet.rows.length / 2;
  const seated = twiceSeated(warn);
  const tables = new Map<string, { table: string; rows: SheetRow[]; seats: Seat[] }>();

  for (const row of sheet.rows) {
    const { table: typed, name: who, seat } = row.cells;
    if (coming.has(row) && typed === undefined && sheet.known.has("table")) {
      refuse(
        row.line,
        `table: empty; write the table of ${excerpt(who ?? "this player")}, or delete the row`,
      );
      continue;
    }
    const names = coming.has(row) ? seatsOf(reading, row, commasUsual) : [];
    const own = tablesIn(typed);
    if (coming.has(row)) questionRow(reading, row, "name");
    if (coming.has(row) && own.length > 1) {
      warn(row.line, `table: "${excerpt(typed ?? "")}" is read as ${own.length} tables, with a seat at each`);
    }
    for (const name of names) seated(name, row.line);
    for (const table of own) {
      const { rows, seats } = remembered(tables, tableKey(table), () => ({ table, rows: [], seats: [] }));
      rows.push(row);
      seats.push(...names.map((name, i) => ({ row, name, number: i === 0 ? seat : undefined })));
    }
  }

  const played = [...tables.values()].filter(({ seats }) => seats.length > 0);
  const seatings = played.map(({ table, rows, seats }): Seating => {
    const { line } = rows[0] as SheetRow;
    if (partsOf(table).some((part) => part !== table && tables.has(tableKey(part)))) {
      warn(line, `table: "${excerpt(table)}" is read as one table, though it may name several`);
    }
    return {
      line,
      cells: { ...gameOf(reading, rows, coming), ...(table && { table }) },
      names: inSeatOrder(seats, warn),
      complete: true,
      listed: kinds.grouped ? sheet.rows.length : rows.length,
    };
  });
  const [first] = sheet.rows;
  if (coming.size > 0 || !first) return seatings;
  return [{ line: first.line, cells: {}, names: [], complete: true, listed: sheet.rows.length }];
}

/** The cells that give a table's game. A row that is left out still gives what no other does. */
function gameOf({ sheet, warn, refuse }: Reading, rows: readonly SheetRow[], coming: Set<SheetRow>): Cells {
  const cells: Cells = {};
  for (const column of EVENT_COLUMNS) {
    const giving = rows.filter((row) => column !== "table" && row.cells[column] !== undefined);
    const typed = (giving.find((row) => coming.has(row)) ?? giving[0])?.cells[column];
    if (typed === undefined) continue;
    const differing = giving.find((row) => coming.has(row) && fold(row.cells[column] ?? "") !== fold(typed));
    const firm = isFirm(column, sheet.known.get(column)?.title ?? "");
    if (firm || !differing) cells[column] = typed;
    if (!differing) continue;
    const clash = `${column}: "${excerpt(differing.cells[column] ?? "")}" here, but "${excerpt(typed)}" in an earlier row of this table`;
    if (firm) refuse(differing.line, clash);
    else warn(differing.line, `${clash}, so neither is used`);
  }
  return cells;
}

/** Those who have no seat number, or one that cannot be had, take the free seats in the order of their rows. */
function inSeatOrder(seats: readonly Seat[], warn: Tell): string[] {
  const placed: (Seat | undefined)[] = [];
  for (const seat of seats) {
    if (seat.number === undefined) continue;
    const number = typedNumber(seat.number) ?? 0;
    const taken = placed[number - 1];
    const moved = (why: string): void =>
      warn(seat.row.line, `seat: ${why}, so this player takes a free seat`);
    if (!Number.isInteger(number) || number < 1 || number > seats.length) {
      moved(`this table has seats 1 to ${seats.length}, not "${excerpt(seat.number)}"`);
    } else if (taken) moved(`${number} is also given on line ${taken.row.line}`);
    else placed[number - 1] = seat;
  }
  const sitting = new Set(placed);
  const standing = seats.filter((seat) => !sitting.has(seat)).reverse();
  return seats.map((_, i) => ((placed[i] ?? standing.pop()) as Seat).name);
}
