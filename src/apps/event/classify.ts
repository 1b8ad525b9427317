/** Sorts the columns that a title alone does not settle, by what they hold. */
import { FEWEST_PLAYERS } from "../../games/werewolf/ruleset/schema.js";
import { typedNumber } from "../../input/scalars.js";
import { excerpt, fold, vocabulary } from "../../input/spelling.js";
import type { Heading } from "../../input/table.js";
import { type Attendance, attendanceReader } from "./attendance.js";
import {
  bareTitle,
  type Column,
  isGivenName,
  type Sheet,
  type SheetRow,
  type Tell,
  valuesUnder,
} from "./columns.js";
import { isDash, isMark } from "./marks.js";
import { fullName, isEmail, isName, isPhone, partsOf } from "./people.js";
import { isTimestamp } from "./timestamps.js";

export interface Kinds {
  /** A row a player, and not a row a table. */
  signUp: boolean;
  /** The tables are those of a column such as "Group". */
  grouped: boolean;
  attendance: (Heading & { read(cell: string): Attendance })[];
  /** What tells two people of one name apart. */
  contacts: Heading[];
  /** When the row was sent in. */
  time?: Heading | undefined;
}

export const isList = (cell: string): boolean => partsOf(cell).filter(isName).length > 2;

/** From here on, `column` is read from under this heading. */
function assign(sheet: Sheet, column: Column, heading: Heading): void {
  sheet.known.set(column, heading);
  sheet.unknown = sheet.unknown.filter(({ at }) => at !== heading.at);
  for (const { cells, all } of sheet.rows) {
    const cell = all[heading.at];
    if (cell && (column === "table" || !isDash(cell))) cells[column] = cell;
    else delete cells[column];
  }
}

function reassign(sheet: Sheet, from: Column, to: Column): void {
  assign(sheet, to, sheet.known.get(from) as Heading);
  sheet.known.delete(from);
  for (const { cells } of sheet.rows) delete cells[from];
}

/** Forms export columns of their own, such as a "Name" that stays empty beside the question that asks for it. */
function preferFilled(sheet: Sheet): void {
  for (const column of ["name", "surname", "table"] as const) {
    const filled = (heading: Heading): number => {
      const values = valuesUnder(sheet, heading);
      return column === "name"
        ? new Set(values.filter((value) => isName(value) && !isMark(value))).size
        : values.length;
    };
    const first = sheet.known.get(column);
    const rival =
      first && sheet.unknown.find((other) => other.like === column && filled(other) > 2 * filled(first));
    if (!rival) continue;
    assign(sheet, column, rival);
    sheet.unknown.push({ ...first, like: column });
  }
}

/** "Seat" is a count of players or one player's place, and "Player" a count or a name. */
function settlePlayers(sheet: Sheet): void {
  const { known, rows } = sheet;
  const players = rows.flatMap(({ cells }) => cells.players ?? []);
  const sharedTables = new Set(rows.map(({ cells }) => cells.table)).size < rows.length - 1;
  if (!sharedTables || !known.has("players")) return;
  const name = known.get("name");
  const noCount = ({ cells }: SheetRow): boolean =>
    !cells.players || (typedNumber(cells.players) ?? FEWEST_PLAYERS) < FEWEST_PLAYERS;
  if (players.filter((cell) => isName(cell) && !isList(cell)).length > players.length / 2) {
    reassign(sheet, "players", "name");
    if (name) sheet.unknown.push({ ...name, like: "name" });
  } else if (name && rows.some(noCount) && fold(known.get("players")?.title ?? "") === "seat") {
    reassign(sheet, "players", "seat");
  }
}

const ambiguousNames = vocabulary(["name", "nom", "naam", "名字"]);

/** Puts each row's whole name under `name`. */
function joinNames(sheet: Sheet): void {
  const names = [sheet.known.get("name") as Heading, ...sheet.unknown.filter(({ like }) => like === "name")];
  const given = names.find((heading) => isGivenName(heading.title) && valuesUnder(sheet, heading).length > 0);
  const surname =
    sheet.known.get("surname") ?? names.find(({ title }) => ambiguousNames.find(bareTitle(title)));
  if (given && surname) {
    assign(sheet, "name", given);
    assign(sheet, "surname", surname);
  }
  for (const { cells, all } of sheet.rows) {
    const other = names.map(({ at }) => all[at]).find((cell) => cell && !isMark(cell));
    const name = fullName(cells.name, cells.surname) || other;
    if (name) cells.name = name;
  }
}

/** The titles that may stand for tables, the likeliest first. */
const GROUPS = [
  "group, group number, group no, pod, gruppe, groupe, grupo, gruppo, groep, группа, 组, 組, 小组, 小組, 分组, 分組, 班, グループ, 조, 모둠",
  "team, équipe, equipo, チーム, 팀",
  "section, class, period, klasse, classe, clase, класс, 班级, 班級, クラス, 반",
].map((titles) => vocabulary(titles.split(", ")));

/** Without a table column, one such as "Group" gives the tables, if each of its groups can play. */
function findGroups(sheet: Sheet, warn: Tell): boolean {
  const playable = (heading: Heading): boolean => {
    const values = valuesUnder(sheet, heading).map(fold);
    const sizes = new Map<string, number>();
    for (const value of values) sizes.set(value, (sizes.get(value) ?? 0) + 1);
    return values.length >= 0.75 * sheet.rows.length && Math.min(...sizes.values()) >= FEWEST_PLAYERS;
  };
  const titled = GROUPS.flatMap(({ find }) => sheet.unknown.filter(({ title }) => find(bareTitle(title))));
  const group = titled.find(playable);
  if (group) {
    assign(sheet, "table", group);
    warn(sheet.line, `there is no table column, so column "${excerpt(group.title)}" gives the tables`);
    return true;
  }
  const likely =
    titled[0] ??
    sheet.unknown.find((other) => new Set(valuesUnder(sheet, other)).size > 1 && playable(other));
  const hint = likely ? `; if column "${excerpt(likely.title)}" gives the tables, call it "table"` : "";
  warn(sheet.line, `there is no table column, so each row is a player at one table${hint}`);
  return false;
}

/** Rewrites the sheet's columns, and takes those that it has understood out of `unknown`. */
export function classifyColumns(sheet: Sheet, warn: Tell): Kinds {
  preferFilled(sheet);
  settlePlayers(sheet);
  const { known } = sheet;
  const signUp = known.has("name") && !known.has("players") && !known.has("slot 1");
  if (signUp) joinNames(sheet);
  else if (!known.has("table")) reassign(sheet, "name", "table");

  const kinds: Kinds = { signUp, grouped: false, attendance: [], contacts: [] };
  sheet.unknown = sheet.unknown.filter((heading) => {
    if (heading.title.startsWith("#")) return true;
    const values = valuesUnder(sheet, heading);
    const holds = (test: (cell: string) => boolean): boolean =>
      signUp && values.filter(test).length > values.length / 2;
    const read = attendanceReader(bareTitle(heading.title), values);
    if (read) kinds.attendance.push({ ...heading, read });
    else if (holds(isTimestamp)) kinds.time ??= heading;
    else if (holds(isEmail) || holds(isPhone)) kinds.contacts.push(heading);
    else return true;
    return false;
  });
  return { ...kinds, grouped: signUp && !known.has("table") && findGroups(sheet, warn) };
}
