/** Which rows count: who is coming, who is left out and why, and which rows the organiser should look at. */
import { remembered } from "../../base/lists.js";
import { FEWEST_PLAYERS } from "../../games/werewolf/ruleset/schema.js";
import { typedNumber } from "../../input/scalars.js";
import { excerpt, fold } from "../../input/spelling.js";
import { mentionsAbsence, statusOf } from "./attendance.js";
import type { Kinds } from "./classify.js";
import { bareTitle, type Column, isFirm, type Sheet, type SheetRow, type Tell } from "./columns.js";
import {
  isEmail,
  isError,
  isFormula,
  isGarbled,
  isNobody,
  isPhone,
  isPlaceholder,
  mayBeTwo,
  peopleIn,
  unescaped,
} from "./people.js";
import { isSurelyLater } from "./timestamps.js";

/** Each has the template "event.left-out.<why>". */
export type Reason =
  | { why: "hidden" | "struck" | "error" | "nobody" | "remark" | "no-table" }
  | { why: "status"; column: string; answer: string }
  | { why: "replaced"; later: number };

/** A person, or in a sheet with a row a table, a table. */
export type LeftOut = { line: number; name: string } & Reason;

export interface Reading {
  sheet: Sheet;
  kinds: Kinds;
  /** Added to as the rows are read. */
  leftOut: LeftOut[];
  warn: Tell;
  refuse: Tell;
}

type Flag = "struck" | "partlyStruck" | "uncalculated" | "continued";

export const flagged = ({ known }: Sheet, row: SheetRow, column: Column, flag: Flag): boolean =>
  row[flag]?.includes(known.get(column)?.at ?? -1) ?? false;

/** A cell with a formula where its result should be. */
export const lacksResult = (sheet: Sheet, row: SheetRow, column: Column): boolean =>
  flagged(sheet, row, column, "uncalculated") || isFormula(row.cells[column] ?? "");

/** Why the sheet's looks take this row out. `key` is the column that says whose row it is. */
export function crossedOff(sheet: Sheet, row: SheetRow, key: Column): Reason | undefined {
  if (row.hidden) return { why: "hidden" };
  return flagged(sheet, row, key, "struck") ? { why: "struck" } : undefined;
}

/** A row with nothing but what may be a remark, such as a sum under "Knight" or a host under "Name". */
export function onlyRemarks({ sheet, kinds }: Reading, { cells }: SheetRow): Reason | undefined {
  const seats = Object.keys(cells).filter((column) => column.startsWith("slot ")).length;
  const seated = kinds.signUp ? cells.name || cells.seat : cells.players || seats >= FEWEST_PLAYERS;
  const stated = [...sheet.known].some(([column, { title }]) => cells[column] && isFirm(column, title));
  return cells.table || seated || stated ? undefined : { why: "remark" };
}

export function saidAbsent({ attendance }: Kinds, { all }: SheetRow): Reason | undefined {
  const found = attendance.find(({ at, read }) => read(all[at] ?? "") === "absent");
  return found && { why: "status", column: found.title, answer: all[found.at] as string };
}

/** Why this text under `column` is no name of someone who is coming. It may be "Ida (cancelled)". */
export function noName(name: string, column: string): Reason | undefined {
  if (name.split(" ").some(isError)) return { why: "error" };
  if (isNobody(name)) return { why: "nobody" };
  const answer = /(?:[(（[]| [-–] )([^(（[]+?)[)）\]]?$/.exec(name.slice(-60))?.[1] ?? name;
  return statusOf(answer) === "absent" ? { why: "status", column, answer } : undefined;
}

function notComing({ sheet, kinds }: Reading, row: SheetRow): Reason | undefined {
  const { name = "", table } = row.cells;
  const title = (column: Column): string => sheet.known.get(column)?.title ?? "";
  const reason =
    (lacksResult(sheet, row, "name") ? undefined : noName(name, title("name"))) ?? saidAbsent(kinds, row);
  if (reason) return reason;
  if (table === undefined) return kinds.grouped ? { why: "no-table" } : undefined;
  if (isError(table) || lacksResult(sheet, row, "table")) return { why: "no-table" };
  return statusOf(table) === "absent" ? { why: "status", column: title("table"), answer: table } : undefined;
}

/** The rows that a later one with the same name and address takes the place of. Tickets of one order share a time. */
function replacedRows({ contacts, time }: Kinds, rows: readonly SheetRow[]): Map<SheetRow, Reason> {
  const sent = ({ all }: SheetRow): string | undefined => time && all[time.at];
  const byPerson = new Map<string, SheetRow[]>();
  for (const row of rows) {
    const contact = contacts
      .map(({ at }) => row.all[at] ?? "")
      .find((cell) => isEmail(cell) || isPhone(cell));
    if (contact && row.cells.name)
      remembered(byPerson, `${fold(row.cells.name)} ${fold(contact)}`, () => []).push(row);
  }
  const replaced = new Map<SheetRow, Reason>();
  for (const own of byPerson.values()) {
    const latest = own.reduce((kept, row) => (isSurelyLater(sent(kept), sent(row)) ? kept : row));
    for (const row of own) {
      const sameOrder = sent(row) && sent(row) === sent(latest);
      if (row !== latest && !sameOrder) replaced.set(row, { why: "replaced", later: latest.line });
    }
  }
  return replaced;
}

/** The rows of a sign-up sheet that get a seat. The others are added to `leftOut`. */
export function rowsComing(reading: Reading): Set<SheetRow> {
  const { sheet, kinds, leftOut } = reading;
  const rows = sheet.rows.filter((row) => !flagged(sheet, row, "name", "continued"));
  const replaced = replacedRows(
    kinds,
    rows.filter((row) => !crossedOff(sheet, row, "name")),
  );
  return new Set(
    rows.filter((row) => {
      const reason =
        crossedOff(sheet, row, "name") ??
        replaced.get(row) ??
        onlyRemarks(reading, row) ??
        notComing(reading, row);
      if (reason) leftOut.push({ line: row.line, name: row.cells.name ?? "", ...reason });
      return !reason;
    }),
  );
}

const COMPANY =
  /\b(guests?|plus[ -]?ones?|friends|party size|tickets|begleitung|invités|invitados)\b|\+ ?1|同伴|同行/i;

/** Warns of what in a row that counts may say that it should not. */
export function questionRow({ sheet, kinds, warn }: Reading, row: SheetRow, key: Column): void {
  const who = row.cells[key] ? `"${excerpt(row.cells[key])}"` : "this row";
  const ask = (why: string): void => warn(row.line, `${who} is counted, though ${why}`);
  const says = (title: string, cell = ""): string =>
    `column "${excerpt(title)}" ${cell ? `says "${excerpt(cell)}"` : "is empty"}`;
  for (const { title, at, read } of kinds.attendance) {
    if (read(row.all[at] ?? "") === "unsure") ask(says(title, row.all[at]));
  }
  for (const { title, at } of sheet.unknown) {
    const cell = row.all[at] ?? "";
    if (title.startsWith("#")) continue;
    if (mentionsAbsence(cell)) ask(says(title, cell));
    else if (
      kinds.signUp &&
      COMPANY.test(bareTitle(title)) &&
      (typedNumber(cell) ?? 0) > (/size|tickets/i.test(title) ? 1 : 0)
    ) {
      warn(row.line, `${who} has one seat, though ${says(title, cell)}; give each person a row`);
    }
  }
  for (const [column, { title }] of sheet.known) {
    const struck = flagged(sheet, row, column, "partlyStruck") || flagged(sheet, row, column, "struck");
    if (struck && row.cells[column] && !column.startsWith("slot "))
      ask(`text under "${excerpt(title)}" is struck out`);
  }
}

/** The names for the seats that a row of a sign-up sheet takes. `commasUsual` is for a list written "Ek, Ida". */
export function seatsOf({ sheet, warn }: Reading, row: SheetRow, commasUsual: boolean): string[] {
  const name = unescaped(row.cells.name ?? "");
  const tell = (message: string): void => warn(row.line, `name: ${message}`);
  const quoted = `"${excerpt(name)}"`;
  if (!name || lacksResult(sheet, row, "name") || isPlaceholder(name) || isGarbled(name)) {
    tell(`${name ? `${quoted} is no name` : "empty"}, so this seat has a line to write on`);
    return [""];
  }
  const people = peopleIn(name);
  if (people.length > 1)
    tell(`${quoted} is read as ${people.length} people; if it is one, write it another way`);
  else if (mayBeTwo(commasUsual ? name.replace(",", "") : name))
    tell(`${quoted} has one seat; if it is two people, give each a row`);
  else if (mentionsAbsence(name) || isEmail(name) || isPhone(name))
    tell(`${quoted} has a seat, though it may be no player's name`);
  return people.length > 1 ? people : [name.replace(/\s+/g, " ")];
}

/** Returns a listener for each seated name, which warns of one that it has heard before. */
export function twiceSeated(warn: Tell): (name: string, line: number) => void {
  const seen = new Map<string, number>();
  return (name, line) => {
    const first = seen.get(fold(name));
    if (first === undefined) seen.set(fold(name), line);
    else if (name)
      warn(
        line,
        `"${excerpt(name)}" is also on line ${first}, and has two seats; if it is one person, delete one`,
      );
  };
}
