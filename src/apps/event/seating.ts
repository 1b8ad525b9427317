/** Who sits where: the tables of a sheet with a row a table, and of a sign-up sheet with a row a player. */
import { remembered } from "../../base/lists.js";
import { LIMITS } from "../../input/limits.js";
import { typedNumber, WIDE_COMMA } from "../../input/scalars.js";
import { excerpt, fold } from "../../input/spelling.js";
import { type Cells, type Column, EVENT_COLUMNS, type Sheet, type SheetRow, type Tell } from "./columns.js";

export interface Seating {
  line: number;
  cells: Cells;
  /** In seat order. A seat with no name has an empty one. */
  names: string[];
  /** Whether these are all the players, and not just those who have booked. */
  complete: boolean;
}

const partsOf = (cell: string): string[] =>
  cell
    .split(WIDE_COMMA)
    .flatMap((part) => part.split(/[,;\n]/))
    .map((part) => part.trim())
    .filter(Boolean);

/** Anything with a digit may be a count or a range, however badly typed. */
const isName = (text: string): boolean => /\p{L}/u.test(text) && !/^\P{L}*\d|^\p{L}+[-./ ]+\d+$/u.test(text);
const isList = (cell: string): boolean => partsOf(cell).filter(isName).length > 2;

function rename(sheet: Sheet, from: Column, to: Column): void {
  sheet.titles.set(to, sheet.titles.get(from) as string).delete(from);
  for (const { cells } of sheet.rows) {
    if (cells[from] !== undefined) cells[to] = cells[from];
    delete cells[from];
  }
}

/** Settles the titles that can mean two things, by the other columns and the cells. */
export function settleColumns(sheet: Sheet): { signUp: boolean } {
  const { titles, rows } = sheet;
  const players = rows.flatMap(({ cells }) => cells.players ?? []);
  const named = players.filter((cell) => isName(cell) && !isList(cell)).length;
  const shared = new Set(rows.map(({ cells }) => cells.table)).size < rows.length - 1;
  if (titles.has("name") && fold(titles.get("players") ?? "") === "seat") rename(sheet, "players", "seat");
  else if (!titles.has("name") && shared && named > players.length / 2) rename(sheet, "players", "name");
  const signUp = titles.has("name") && !titles.has("players") && !titles.has("slot 1");
  if (!signUp && !titles.has("table")) rename(sheet, "name", "table");
  return { signUp };
}

/** A row a table. Its names are in columns such as "Player 1", or listed in place of the count. */
export function seatingOf({ line, cells }: SheetRow): Seating {
  const { players, ...others } = cells;
  if (players && isList(players)) return { line, cells: others, names: partsOf(players), complete: true };
  const names: string[] = [];
  for (const [column, name] of Object.entries(cells)) {
    if (column.startsWith("slot ")) names[Number(column.slice("slot ".length)) - 1] = name as string;
  }
  return { line, cells, names: Array.from(names, (name) => name ?? ""), complete: false };
}

/** A row a player. Each table stands on the line of its first, and any of its rows may give its game. */
export function signedUp({ titles, rows, line: header }: Sheet, refuse: Tell, warn: Tell): Seating[] {
  const tables = new Map<string, SheetRow[]>();
  if (!titles.has("table")) warn(header, "there is no table column, so each row is a player at one table");
  for (const row of rows) {
    const { table = "" } = row.cells;
    if (table || !titles.has("table")) {
      remembered(tables, table.normalize("NFKC").toLowerCase().replace(/\s+/g, " "), () => []).push(row);
    } else {
      refuse(
        row.line,
        `table: empty; write the table of ${excerpt(nameIn(row) || "this player")}, or delete the row`,
      );
    }
  }
  return [...tables.values()].map((own) => {
    const [{ line, cells: first }] = own as [SheetRow];
    const cells: Cells = { table: first.table };
    for (const row of own) {
      if (!nameIn(row)) warn(row.line, "name: empty, so this seat has a line to write on");
      for (const column of EVENT_COLUMNS) {
        const typed = row.cells[column];
        if (typed === undefined || column === "table") continue;
        const earlier = cells[column] ?? typed;
        cells[column] = earlier;
        if (fold(earlier) !== fold(typed)) {
          refuse(
            row.line,
            `${column}: "${excerpt(typed)}" here, but "${excerpt(earlier)}" in an earlier row of this table`,
          );
        }
      }
    }
    return { line, cells, names: inSeatOrder(own, refuse), complete: true };
  });
}

const nameIn = ({ cells }: SheetRow): string => [cells.name, cells.surname].filter(Boolean).join(" ");

/** Those who have no seat number take the free seats, in the order of their rows. */
function inSeatOrder(rows: readonly SheetRow[], refuse: Tell): string[] {
  const seats: (SheetRow | undefined)[] = [];
  for (const row of rows.filter(({ cells }) => cells.seat)) {
    const seat = typedNumber(row.cells.seat as string) ?? 0;
    const taken = seats[seat - 1];
    if (!Number.isInteger(seat) || seat < 1 || seat > Math.min(rows.length, LIMITS.players)) {
      refuse(
        row.line,
        `seat: this table has seats 1 to ${rows.length}, not "${excerpt(row.cells.seat as string)}"`,
      );
    } else if (taken) refuse(row.line, `seat: ${seat} is also given on line ${taken.line}`);
    else seats[seat - 1] = row;
  }
  const seated = new Set(seats);
  const standing = rows.filter((row) => !seated.has(row)).reverse();
  return rows.map((_, i) => nameIn((seats[i] ?? standing.pop()) as SheetRow));
}
