/** The columns of an event sheet, and the titles that people give them. */
import { FIRST_ROLES } from "../../games/werewolf/roles/declarations.js";
import { isSlipFor, ROLE_ALIASES, settled } from "../../games/werewolf/roles/spelling.js";
import { ROLES } from "../../games/werewolf/ruleset/types.js";
import { LIMITS } from "../../input/limits.js";
import { typedNumber } from "../../input/scalars.js";
import { excerpt, vocabulary } from "../../input/spelling.js";
import type { Heading, Table, TableOptions, TableRow } from "../../input/table.js";
import { isMark } from "./marks.js";
import { holdsNames } from "./people.js";

export const EVENT_COLUMNS = [
  "table",
  "players",
  "ruleset",
  "copies",
  "deck",
  "protocol",
  "language",
  "preDealt",
  "openDawn",
  ...ROLES,
] as const;

/** A slot is a column for one seat's name, as in "Player 3". */
export type Column = (typeof EVENT_COLUMNS)[number] | "name" | "surname" | "seat" | `slot ${number}`;
export type Sheet = Table<Column>;
export type SheetRow = TableRow<Column>;
export type Cells = SheetRow["cells"];

export type Tell = (line: number, message: string) => void;

export const valuesUnder = ({ rows }: Sheet, { at }: Heading): string[] =>
  rows.flatMap(({ all }) => all[at] || []);

export const isRole = (column: string): boolean => (ROLES as readonly string[]).includes(column);

const FIRM_ALIASES = {
  werewolf: ["werewolves", "wolf", "wolves"],
  table: ["table name", "table number", "table no", "table no.", "table #"],
  players: ["seats", "player count", "number of players"],
  ruleset: ["preset"],
  copies: ["copy", "boxes", "quantity", "qty"],
};

/**
 * The titles that every release has known. Any other may be an organiser's own column, in a sheet that was stored
 * before we gave that title a meaning, so what is wrong under it draws a warning and never a refusal.
 */
const firm = vocabulary(["table", "players", "ruleset", "copies", "deck", ...FIRST_ROLES], FIRM_ALIASES);

export const isFirm = (column: Column, title: string): boolean =>
  (firm.find(title) ?? (exact.find(title) || guess(title) ? undefined : firm.nearest(title))) === column;

const ALIASES = {
  ...ROLE_ALIASES,
  ...FIRM_ALIASES,
  werewolf: ROLE_ALIASES.werewolf ?? [],
  language: ["lang", "kit language", "langue", "sprache", "idioma", "言語", "语言", "語言"],
  preDealt: ["pre-deal", "pre-packed", "dealt"],
};
const exact = vocabulary<Column>(EVENT_COLUMNS, ALIASES);

const list = (words: string): string[] => words.split(", ");

const GIVEN_NAME = list(
  "first name, given name, forename, vorname, prénom, voornaam, nombre, nome, имя, 名, 이름",
);

/** These give way to the titles above, so that a sheet may have both `players` and `size`. */
const LOOSE = {
  table: list("table, tisch, mesa, tavolo, tafel, стол, 桌, 桌号, 桌號, 桌名, 卓, テーブル, 테이블"),
  players: list(
    "players, size, table size, # players, # of players, no. of players, spieler, spielerzahl, joueurs, jugadores, " +
      "jogadores, giocatori, spelers, игроки, игроков, 人数, 人數, 玩家, プレイヤー, 인원",
  ),
  name: list(
    "name, full name, player name, player's name, nickname, attendee, attendee name, participant, participant name, " +
      "guest name, student, student name, pupil, pupil name, teilnehmer, schüler, élève, alumno, nom, naam, фио, " +
      `姓名, 名字, 名前, 氏名, お名前, 参加者, 学生, 學生, 生徒, 성명, ${GIVEN_NAME.join(", ")}`,
  ),
  surname: list(
    "surname, last name, family name, nachname, familienname, nom de famille, apellido, cognome, sobrenome, " +
      "achternaam, фамилия, 姓, 苗字, 성",
  ),
  seat: list("seat number, seat no, seat no., seat #"),
};
const loose = vocabulary(Object.keys(LOOSE) as Column[], LOOSE);

/** Beside one of these, a plain "Name" or "Nom" is the surname. */
const givenNames = vocabulary(GIVEN_NAME);

export const isGivenName = (title: string): boolean =>
  givenNames.find(bareTitle(title)) !== undefined || /\byour (first|given) name\b/i.test(title);

/** Without the punctuation of a question, or a hint in brackets: "Witch? (y/n)" is "Witch". */
export const bareTitle = (typed: string): string =>
  typed
    .slice(0, LIMITS.nameLength)
    .normalize("NFKC")
    .replace(/\s+/g, " ")
    .replace(/^¿|[\s:*?]*(\(.*\)|\[.*\]|\by(es)? ?\/ ?no?)?[\s:*?]*$/gi, "");

/** A form titles its columns with its questions. */
const QUESTIONS: [RegExp, Column][] = [
  [/\byour (last name|surname)\b/i, "surname"],
  [/\byour (\w+ )?(nick)?name\b/i, "name"],
  [/\b(which|what|your|preferred|choose a|pick a|select a) table\b|^table (choice|preference)\b/i, "table"],
];

function guess(typed: string): Column | undefined {
  if (typed.length > LIMITS.nameLength) return undefined;
  const title = bareTitle(typed);
  const seat =
    /^(?:player|seat|name|p|spieler|joueur|jugador|jogador|giocatore|игрок|玩家)[\s_#-]*([1-9]\d?|100)$/i.exec(
      title,
    );
  if (seat) return `slot ${Number(seat[1])}`;
  const asked = exact.find(title);
  if (asked && (isRole(asked) || asked === "preDealt" || asked === "openDawn")) return asked;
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
  infer: (title, values) => (!ASIDE.test(title) && holdsNames(values) ? "name" : undefined),
  isFirm,
  retitle: settled,
  // Roles have hundreds of names, so many an ordinary word is close to one.
  isOther(column, title, values, near) {
    const aside = ASIDE.test(title);
    return near
      ? aside || (isRole(column) && !(values.some(isCount) && isSlipFor(title, column)))
      : aside && isRole(column) && !values.some(isCount);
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

/** Warns of each column that is left out, and most plainly of one that may be a role: a game without it is another game. */
export function warnOfUnknown(sheet: Sheet, mayBeRoles: boolean, warn: Tell): void {
  for (const heading of sheet.unknown) {
    const { title, at, like } = heading;
    const values = valuesUnder(sheet, heading);
    if (values.length === 0 || title.startsWith("#")) continue;
    const [column, rival] = [`column "${excerpt(title)}"`, like && sheet.known.get(like)];
    const unknown = `${title ? `${column} is not known` : `column ${at + 1} has no heading`}, so it is left out`;
    if (rival) warn(sheet.line, `${column} is left out, as "${excerpt(rival.title)}" gives ${like}`);
    else if (like) warn(sheet.line, `${unknown}; did you mean ${like}?`);
    else if (mayBeRoles && looksLikeRole(title, values)) {
      warn(
        sheet.line,
        `${unknown}, though its small counts look like a role's; give it the name of a role, or start its title with # if it is none`,
      );
    } else warn(sheet.line, unknown);
  }
}
