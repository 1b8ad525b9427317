import Papa from "papaparse";
import { type Fault, InputError } from "../base/errors.js";
import { decodeText, type ReadOptions, type Source } from "./decode.js";
import { LIMITS } from "./limits.js";
import { type Aliases, excerpt, listed, type Vocabulary, vocabulary } from "./spelling.js";
import { lineFinder } from "./tree.js";

export interface TableOptions<Column extends string> extends ReadOptions {
  columns: readonly Column[];
  /** The header is the first row that names all of these. */
  required: readonly Column[];
  aliases?: Aliases;
}

export interface Table<Column extends string> {
  /** The known columns that the header has, left to right. */
  columns: Column[];
  /** Cells are trimmed, and an empty one is left out. */
  rows: { line: number; cells: Partial<Record<Column, string>> }[];
  /** To be reported together with the caller's own, through `refuseFaults`. */
  faults: Fault[];
}

interface Row {
  line: number;
  cells: string[];
  badQuotes: boolean;
}

const DELIMITERS = [",", ";", "\t", "|"];
const ROWS_ABOVE_HEADER = 50;
const TOTAL = /^((grand )?totals?|sum|summe|gesamt|合計|合计|总计):?$/i;

/**
 * Reads a sheet by its column names, whatever the delimiter, past title rows, empty rows and repeats of
 * the header. A misspelt column is a fault; one that is like no known column is left out with a warning.
 */
export function readTable<Column extends string>(
  source: Source,
  options: TableOptions<Column>,
): Table<Column> {
  const { file } = options;
  const text = decodeText(source, options).trimEnd();
  const words = vocabulary(options.columns, options.aliases);
  const { delimiter, header } = findHeader(text, words, options);
  if (header.cells.length > LIMITS.columns) {
    throw new InputError([
      { file, line: header.line, message: `more columns than the limit of ${LIMITS.columns}` },
    ]);
  }
  const faults: Fault[] = [];
  const columns = nameColumns(header, words, options, faults);

  const body = split(text, delimiter, LIMITS.rows + ROWS_ABOVE_HEADER + 1).filter(
    ({ line }) => line > header.line,
  );
  if (body.length > LIMITS.rows) {
    throw new InputError([{ file, message: `more rows than the limit of ${LIMITS.rows}` }]);
  }
  const last = body.at(-1);
  if (last && body.length > 1 && TOTAL.test(last.cells.find(Boolean) ?? "")) {
    body.pop();
    options.warn?.({ file, line: last.line, message: "this looks like a row of totals, so it is left out" });
  }
  const rows = body.flatMap(({ line, cells, badQuotes }) => {
    if (header.cells.every((title, i) => title === (cells[i] ?? ""))) return [];
    const stray = cells.findIndex((cell, i) => cell !== "" && i >= header.cells.length);
    if (badQuotes) {
      faults.push({ file, line, message: 'a quote is not closed; inside quotes, write a quote twice ("")' });
    } else if (stray >= 0) {
      const advice = `name that column, or put quotes round a cell that has ${JSON.stringify(delimiter)} in it`;
      faults.push({
        file,
        line,
        message: `"${excerpt(cells[stray] ?? "")}" is past the last column; ${advice}`,
      });
    }
    const known = columns.flatMap((column, i) => (column && cells[i] ? [[column, cells[i]]] : []));
    return badQuotes || stray >= 0 || known.length === 0 ? [] : [{ line, cells: Object.fromEntries(known) }];
  });
  header.cells.forEach((title, i) => {
    const used = columns[i] ? undefined : body.find(({ cells }) => cells[i]);
    if (!used || words.nearest(title) || words.find(title)) return;
    const which = title ? `"${excerpt(title)}" is not known` : `${i + 1} has no heading`;
    options.warn?.({ file, line: header.line, message: `column ${which}, so it is left out` });
  });
  return { columns: columns.filter((column) => column !== undefined), rows, faults };
}

/** The first `most` rows that are not empty. */
function split(text: string, delimiter: string, most: number): Row[] {
  const lineAt = lineFinder(text);
  const rows: Row[] = [];
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    fastMode: false,
    step({ data, errors, meta }, parser) {
      const cells = data.map(unpadded);
      cells.length = cells.findLastIndex(Boolean) + 1;
      if (cells.length > 0) rows.push({ line: lineAt(start), cells, badQuotes: errors.length > 0 });
      start = meta.cursor;
      if (rows.length >= most) parser.abort();
    },
  });
  return rows;
}

/** In `a, "b"` the space hides the quotes from the parser. */
function unpadded(cell: string): string {
  const quoted = /^ +"(.*)"\s*$/s.exec(cell)?.[1];
  return (quoted?.replaceAll('""', '"') ?? cell).trim();
}

/** Failing a row with every required column, the row most like one, so that its faults can be named. */
function findHeader<Column extends string>(
  text: string,
  words: Vocabulary<Column>,
  { file, required }: TableOptions<Column>,
): { delimiter: string; header: Row } {
  if (text === "") throw new InputError([{ file, message: "the file is empty" }]);
  const candidates = DELIMITERS.flatMap((delimiter) =>
    split(text, delimiter, ROWS_ABOVE_HEADER + 1).map((header) => {
      const exact = new Set(header.cells.slice(0, LIMITS.columns).map(words.find));
      const near = new Set([...exact, ...header.cells.slice(0, LIMITS.columns).map(words.nearest)]);
      near.delete(undefined);
      return { delimiter, header, whole: required.every((column) => exact.has(column)), score: near.size };
    }),
  ).filter(({ score }) => score > 0);
  const [best] = candidates.sort(
    (a, b) => Number(b.whole) - Number(a.whole) || b.score - a.score || a.header.line - b.header.line,
  );
  if (best) return best;
  throw new InputError([
    { file, line: 1, message: `no header row; add one that names ${listed(required, "and")}` },
  ]);
}

function nameColumns<Column extends string>(
  { line, cells }: Row,
  words: Vocabulary<Column>,
  { file, required }: TableOptions<Column>,
  faults: Fault[],
): (Column | undefined)[] {
  const columns = cells.map(words.find);
  cells.forEach((title, i) => {
    const column = columns[i];
    const first = columns.indexOf(column);
    const near = column ? undefined : words.nearest(title);
    const complain = (message: string): number =>
      faults.push({ file, line, message: `${excerpt(title)}: ${message}` });
    if (near) {
      complain(`did you mean ${near}?`);
      if (!columns.includes(near)) columns[i] = near;
    } else if (column && first < i) {
      complain(`columns ${first + 1} and ${i + 1} both give ${column}; keep one of the two`);
      columns[i] = undefined;
    }
  });
  const missing = required.filter((column) => !columns.includes(column));
  if (missing.length === 0) return columns;
  throw new InputError([
    ...faults,
    { file, line, message: `the header has no column called ${listed(missing, "or")}` },
  ]);
}
