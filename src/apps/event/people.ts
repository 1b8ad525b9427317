/** What a cell says of people: no one, one person or several, and how to reach them. */
import { LIMITS } from "../../input/limits.js";
import { typedBoolean, WIDE_COMMA } from "../../input/scalars.js";
import { fold } from "../../input/spelling.js";

/** What a spreadsheet shows for a formula that failed, in its main languages. */
const ERROR =
  /^(#(N\/[ADB]|N\.[AD]\.|NV|NB|Н\/Д)|#[¡¿]?[\p{Lu}_]{3,}(\/0)?[!?]|#GETTING_DATA|#{3,}|Err:\d{3})$/u;

export const isError = (cell: string): boolean => ERROR.test(cell);

/** A formula with a function or a cell's address in it, saved as text. */
export const isFormula = (cell: string): boolean =>
  /^=\s*([A-Z][A-Z\d._]*\(|(\S+!)?\$?[A-Z]{1,3}\$?\d)/.test(cell);

/** Rows that class lists and exports add of their own, and what a lookup gives for an empty cell. */
const NOBODY = /^(0|null|undefined|#n\/a|points possible|test|test (student|user|entry)|student, test)$/i;

export const isNobody = (name: string): boolean => NOBODY.test(name) || name === "NaN";

/** A seat that is held for someone, or is still free. */
const PLACEHOLDER =
  /^(\?+|x{3,}|tb[acd]|n\.? ?n\.|anonymous|unknown|none|reserved|free|open|empty|spare|vacant|guest|未定|待定|匿名)$/i;

export const isPlaceholder = (name: string): boolean => PLACEHOLDER.test(name.normalize("NFKC"));

/** No ruleset takes this as a player's name. */
export const isGarbled = (name: string): boolean =>
  name.length > LIMITS.nameLength || /[^\P{Cc}\s]/u.test(name);

const ENTITIES: Record<string, string> = {
  amp: "&",
  nbsp: " ",
  quot: '"',
  apos: "'",
  "#39": "'",
  "#039": "'",
};

/** Web forms export "O&#39;Neil", whose signs would otherwise seem to part two people. */
export const unescaped = (cell: string): string =>
  cell.replace(/&(amp|nbsp|quot|apos|#0?39);/g, (_, entity: string) => ENTITIES[entity] as string).trim();

/** Anything with a digit may be a count or a range, however badly typed. */
export const isName = (text: string): boolean =>
  /\p{L}/u.test(text) && !/^\P{L}*\d|^\p{L}+[-./ ]+\d+$/u.test(text);

export const isEmail = (cell: string): boolean => /^[^\s@]+@[^\s@]+$/.test(cell);

export const isPhone = (cell: string): boolean =>
  /^'?[+(]?\d[\d ()-]{8,18}\d$/.test(cell) && !/^\d{4}-\d\d-\d\d\b/.test(cell);

export function holdsNames(values: readonly string[]): boolean {
  const names = values.filter(
    (value) => value.length < 50 && isName(value) && !isEmail(value) && typedBoolean(value) === undefined,
  );
  return new Set(names.map(fold)).size >= Math.max(3, 0.8 * values.length);
}

export const partsOf = (cell: string): string[] =>
  cell
    .split(WIDE_COMMA)
    .flatMap((part) => part.split(/[,;\n]/))
    .map((part) => part.trim())
    .filter(Boolean);

/** Spanish "y" and Italian "e" are not here, as they also stand inside one person's name. */
const AND = / (?:and|und|et|и) |[&＆+＋]/iu;
const COMPANIONS = /\(?(?:[+＋] ?|\bplus )([1-9１-９]|one)(?: (?:guest|friend|kid)s?)?\)?$/i;
const SUFFIX = /^(jr|sr|ii|iii|iv|phd|md)\.?$/i;

/**
 * The people in a cell such as "Ida, Jo and Kim" or "Max + 1", with an empty name for each companion. One comma alone
 * parts nobody, as lists are often written "Ek, Ida".
 */
export function peopleIn(cell: string): string[] {
  const companions = COMPANIONS.exec(cell);
  const named = cell.slice(0, companions?.index).trim();
  const parts = partsOf(named).filter((part) => !SUFFIX.test(part));
  const several = parts.length > 2 || AND.test(named) || /[、､;；]/.test(named);
  const names = parts
    .flatMap((part) => part.split(AND).map((name) => name.replace(/^\s*and /i, "").trim()))
    .filter(Boolean);
  const people = several && names.length > 1 && names.every(isName) ? names : [named];
  const count = companions ? Number(companions[1]?.normalize("NFKC")) || 1 : 0;
  return [...people, ...new Array<string>(count).fill("")];
}

/** Whether a name that is read as one person's has a sign that may part two. */
export const mayBeTwo = (name: string): boolean =>
  partsOf(name).filter((part) => !SUFFIX.test(part)).length > 1 ||
  /\p{L} ?[/|] ?\p{L}| (with|y|e) |\s[x×] ?\d$/u.test(name);

const EAST_ASIAN = /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]+$/u;

/** A name in the order of its script. A part that the other holds already is not repeated. */
export function fullName(given = "", surname = ""): string {
  if (!given || !surname) return given || surname;
  const holds = (whole: string, part: string): boolean =>
    EAST_ASIAN.test(whole.replaceAll(" ", ""))
      ? part.length > 1 && whole.length > part.length && whole.includes(part)
      : whole !== part && ` ${whole.replaceAll(",", "")} `.includes(` ${part} `);
  if (holds(given, surname)) return given;
  if (holds(surname, given)) return surname;
  return EAST_ASIAN.test(given + surname) ? `${surname} ${given}` : `${given} ${surname}`;
}
