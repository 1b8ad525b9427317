import { isTruthValue, MONTH } from "./scalars.js";

export type Cell = string | number;

/**
 * CSV that a spreadsheet opens rightly: UTF-8 with a byte-order mark, CRLF, and an apostrophe before
 * any text that it would take for a formula, or retype as a number, a date or a truth value. Pass numbers as numbers.
 */
export function writeCsv(rows: readonly (readonly Cell[])[]): string {
  return `\uFEFF${rows.map((row) => `${row.map(field).join(",")}\r\n`).join("")}`;
}

function field(cell: Cell): string {
  if (typeof cell === "number") return String(cell);
  const text = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(cell) || isRetyped(cell) ? `'${cell}` : cell;
  // Semicolons and tabs are quoted too: some spreadsheets split on them, and would start a formula there.
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const FIGURES = /^[\p{Sc}(]?\s?[.,]?\d[\d\s.,:/年月日時分-]*(e[+-]?\d+|[ap]m?|[%)\p{Sc}])?$/iu;
const NAMED_DATE = new RegExp(
  `^(\\d+[-./ ]*${MONTH}([-./, ]*\\d+)?|${MONTH}[-./ ]*\\d+([-./, ]+\\d+)?)$`,
  "iu",
);

/** A short whole number is retyped too, but looks the same afterwards. */
function isRetyped(cell: string): boolean {
  const text = cell.normalize("NFKC").trim();
  if (/^(0|[1-9]\d{0,10})$/.test(cell)) return false;
  return FIGURES.test(text) || NAMED_DATE.test(text) || isTruthValue(text);
}
