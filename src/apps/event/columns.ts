/** The columns of an event sheet, and the titles that people give them. */
import { isSlipFor, ROLE_ALIASES, settled } from "../../games/werewolf/roles/spelling.js";
import { ROLES } from "../../games/werewolf/ruleset/types.js";
import { LIMITS } from "../../input/limits.js";
import { typedNumber } from "../../input/scalars.js";
import { excerpt, vocabulary } from "../../input/spelling.js";
import type { Table, TableOptions, TableRow } from "../../input/table.js";
import { isMark } from "./marks.js";

export const EVENT_COLUMNS = ["table", "players", "ruleset", "copies", "deck", "protocol", ...ROLES] as const;

/** A slot is a column for one seat's name, as in "Player 3". */
export type Column = (typeof EVENT_COLUMNS)[number] | "name" | "surname" | "seat" | `slot ${number}`;
export type Sheet = Table<Column>;
export type SheetRow = TableRow<Column>;
export type Cells = SheetRow["cells"];

export type Tell = (line: number, message: string) => void;

export const isRole = (column: string): boolean => (ROLES as readonly string[]).includes(column);

const ALIASES = {
  ...ROLE_ALIASES,
  table: ["table name", "table number", "table no", "table no.", "table #"],
  players: ["seats", "player count", "number of players"],
  ruleset: ["preset"],
  copies: ["copy", "boxes", "quantity", "qty"],
};

const list = (words: string): string[] => words.split(", ");

/** These give way to the titles above, so that a sheet may have both `players` and `size`. */
const LOOSE = {
  table: list("table, tisch, mesa, tavolo, tafel, стол, 桌, 桌号, 桌號, 桌名, 卓, テーブル, 테이블"),
  players: list(
    "players, size, table size, # players, # of players, no. of players, spieler, spielerzahl, joueurs, jugadores, " +
      "jogadores, giocatori, spelers, игроки, игроков, 人数, 人數, 玩家, プレイヤー, 인원",
  ),
  name: list(
    "name, full name, first name, given name, player name, player's name, nickname, attendee, attendee name, " +
      "participant, participant name, guest name, vorname, nom, prénom, nombre, nome, naam, имя, 姓名, 名字, 名前, 氏名, お名前, 이름",
  ),
  surname: list(
    "surname, last name, family name, nachname, nom de famille, apellido, cognome, sobrenome, фамилия",
  ),
  seat: list("seat number, seat no, seat no., seat #"),
};
const loose = vocabulary(Object.keys(LOOSE) as Column[], LOOSE);

/** A form titles its columns with its questions. */
const QUESTIONS: [RegExp, Column][] = [
  [/\byour (last name|surname)\b/i, "surname"],
  [/\byour (\w+ )?(nick)?name\b/i, "name"],
  [/\b(which|what|your|preferred|choose a|pick a|select a) table\b|^table (choice|preference)\b/i, "table"],
];

function guess(typed: string): Column | undefined {
  if (typed.length > LIMITS.nameLength) return undefined;
  const title = typed
    .normalize("NFKC")
    .replace(/\s+/g, " ")
    .replace(/ ?(\(.*\))?[\s:*?]*$/, "");
  const seat =
    /^(?:player|seat|name|p|spieler|joueur|jugador|jogador|giocatore|игрок|玩家)[\s_#-]*([1-9]\d?|100)$/i.exec(
      title,
    );
  if (seat) return `slot ${Number(seat[1])}`;
  return loose.find(title) ?? QUESTIONS.find(([pattern]) => pattern.test(title))?.[1];
}

/** An organiser's own columns, which are no role whatever they hold or look like. */
const ASIDE =
  /^(#|no\b|nr\b|(id|row|number|note|comment|remark|room|floor|hall|round|session|slot|day|week|date|time|start|end|hour|duration|age|level|price|fee|cost|paid|game|host|guest|staff|chair|waiting|waitlist|spare|priority|order|status|town|city|guardian)s?\b)/i;

const isCount = (value: string): boolean => isMark(value) || typedNumber(value) !== undefined;

export const EVENT_TABLE: TableOptions<Column> = {
  columns: EVENT_COLUMNS,
  aliases: ALIASES,
  required: [["table", "players"], ["table", "name"], ["table", "slot 1"], ["name", "players"], ["name"]],
  guess,
  retitle: settled,
  // Roles have hundreds of names, so many an ordinary word is close to one.
  isOther(column, title, values, near) {
    const aside = ASIDE.test(title);
    return near
      ? aside || (isRole(column) && !(values.some(isCount) && isSlipFor(title, column)))
      : aside && !values.some(isCount);
  },
};

/** Few roles have more seats than this. */
const SMALL = 6;

function looksLikeRole(title: string, values: readonly string[]): boolean {
  const counts = values.filter((value) => !isMark(value)).map((value) => typedNumber(value) ?? Number.NaN);
  const running = counts.length > 2 && counts.every((count, i) => count === i + 1);
  const small = counts.every((count) => Number.isInteger(count) && count >= 0 && count <= SMALL);
  return title !== "" && !ASIDE.test(title) && !guess(title) && small && !running && counts.some(Boolean);
}

/** A game without one of its roles is another game, so a column that may be a role is refused, if `refuse` is given. */
export function unknownColumns({ line, unknown, rows }: Sheet, refuse: Tell | undefined, warn: Tell): void {
  for (const { title, at } of unknown) {
    const values = rows.flatMap(({ all }) => all[at] || []);
    const which = title ? `column "${excerpt(title)}" is not known` : `column ${at + 1} has no heading`;
    if (refuse && looksLikeRole(title, values)) {
      refuse(
        line,
        `${which}, and its small counts look like a role's; give it the name of a role, or start its title with # to have it left out`,
      );
    } else if (values.length > 0 && !title.startsWith("#")) warn(line, `${which}, so it is left out`);
  }
}
