/** Reads a sheet by its column names, wherever its cells came from. */
import { type Fault, InputError } from "../base/errors.js";
import { remembered } from "../base/lists.js";
import type { ReadOptions } from "./decode.js";
import { LIMITS } from "./limits.js";
import { type Aliases, excerpt, listed, type Vocabulary, vocabulary } from "./spelling.js";

export interface GridRow {
  line: number;
  /** Trimmed, and without empty ones at the end. */
  cells: string[];
  badQuotes?: boolean;
}

/** One reading of a file: CSV parted by one delimiter, or one tab of a workbook. */
export interface Grid {
  delimiter?: string;
  tab?: string;
  /** The first `most` rows that are not empty. */
  rows(most: number): GridRow[];
}

export interface TableOptions<Column extends string> extends ReadOptions {
  columns: readonly Column[];
  aliases?: Aliases;
  /** A header has all the columns of one of these sets. The earlier sets are preferred. */
  required: readonly (readonly Column[])[];
  /** The titles to read in place of these, where one depends on the others. */
  retitle?(titles: readonly string[], doubt: (message: string) => void): readonly string[];
  /** What a looser title may mean. It counts only if no other title names that column. */
  guess?(title: string): Column | undefined;
  /** Whether a title that is, or is `near`, a column's name stands for something else, judging by its cells too. */
  isOther?(column: Column, title: string, values: string[], near: boolean): boolean;
}

export interface TableRow<Column extends string> {
  line: number;
  /** An empty cell is left out. */
  cells: Partial<Record<Column, string>>;
  /** By position, with those of unknown columns. */
  all: string[];
}

export interface Table<Column extends string> {
  /** The header's. */
  line: number;
  /** The known columns, with their titles as typed. */
  titles: Map<Column, string>;
  unknown: { title: string; at: number }[];
  rows: TableRow<Column>[];
  /** To be reported together with the caller's own, through `refuseFaults`. */
  faults: Fault[];
}

export const ROWS_ABOVE_HEADER = 50;

/** Reads past title rows, empty rows and repeats of the header. A misspelt column is a fault. */
export function readTable<Column extends string>(
  grids: readonly Grid[],
  options: TableOptions<Column>,
): Table<Column> {
  const { file } = options;
  const words = vocabulary(options.columns, options.aliases);
  const { grid, header } = findHeader(grids, words, options);
  if (header.cells.length > LIMITS.columns) {
    throw new InputError([
      { file, line: header.line, message: `more columns than the limit of ${LIMITS.columns}` },
    ]);
  }
  const below = grid.rows(LIMITS.rows + ROWS_ABOVE_HEADER + 2).filter(({ line }) => line > header.line);
  if (below.length > LIMITS.rows) {
    throw new InputError([{ file, message: `more rows than the limit of ${LIMITS.rows}` }]);
  }
  const body = below.filter(({ cells }) => header.cells.some((title, i) => title !== (cells[i] ?? "")));
  const faults: Fault[] = [];
  const doubt = (message: string): void => options.warn?.({ file, line: header.line, message });
  const cells = [...(options.retitle?.(header.cells, doubt) ?? header.cells)];
  const columns = nameColumns({ ...header, cells }, body, words, options, faults);

  let width = header.cells.length;
  const rows = body.flatMap((row) => {
    const { line, cells: all } = row;
    const message = brokenRow(row, header, grid.delimiter);
    if (message) faults.push({ file, line, message });
    const known = columns.flatMap((column, i) => (column && all[i] ? [[column, all[i]]] : []));
    if (message || known.length === 0) return [];
    width = Math.max(width, all.length);
    return [{ line, cells: Object.fromEntries(known), all }];
  });
  const everyColumn = Array.from({ length: width }, (_, at) => ({ title: header.cells[at] ?? "", at }));
  return {
    line: header.line,
    titles: new Map(everyColumn.flatMap(({ title, at }) => (columns[at] ? [[columns[at], title]] : []))),
    unknown: everyColumn.filter(({ at }) => columns[at] === undefined),
    rows,
    faults,
  };
}

/** In CSV, a cell past the header is mostly a sign that the cells before it have slipped. */
function brokenRow({ cells, badQuotes }: GridRow, header: GridRow, delimiter?: string): string | undefined {
  if (badQuotes) return 'a quote is not closed; inside quotes, write a quote twice ("")';
  const stray = delimiter && cells.slice(header.cells.length).find(Boolean);
  const advice = `name that column, or put quotes round a cell that has ${JSON.stringify(delimiter)} in it`;
  return stray && `"${excerpt(stray)}" is past the last column; ${advice}`;
}

/** Failing a row with a whole set of required columns, the row most like one, so that its faults can be named. */
function findHeader<Column extends string>(
  grids: readonly Grid[],
  words: Vocabulary<Column>,
  { file, required, guess, warn }: TableOptions<Column>,
): { grid: Grid; header: GridRow } {
  const nearest = new Map<string, Column | undefined>();
  const essential = vocabulary([...new Set(required.flat())].filter(words.find));
  const candidates = grids.flatMap((grid, at) =>
    grid.rows(ROWS_ABOVE_HEADER + 1).map((header) => {
      const titles = header.cells.slice(0, LIMITS.columns);
      const named = new Set(titles.map((title) => words.find(title) ?? guess?.(title)));
      const set = required.findIndex((columns) => columns.every((column) => named.has(column)));
      for (const title of titles) named.add(remembered(nearest, title, () => essential.nearest(title)));
      named.delete(undefined);
      // Of the tabs that have a header, the first is read, whatever its columns.
      const order = [set < 0 ? grids.length : grid.tab === undefined ? 0 : at, set, -named.size, header.line];
      return { grid, header, whole: set >= 0, score: named.size, order };
    }),
  );
  if (candidates.length === 0) throw new InputError([{ file, message: "the file is empty" }]);
  const [best] = candidates
    .filter(({ score }) => score > 0)
    .sort((a, b) => a.order.map((rank, i) => rank - (b.order[i] as number)).find(Boolean) ?? 0);
  if (!best) {
    const message = `no header row; add one that names ${listed(required[0] ?? [], "and")}`;
    throw new InputError([{ file, line: 1, message }]);
  }
  if (best.grid.tab !== undefined && candidates.some(({ grid }) => grid !== best.grid)) {
    const message = `only the tab "${excerpt(best.grid.tab)}" is read; for another, save the workbook with that one open`;
    warn?.({ file, message });
  }
  return best;
}

/** Null is for a column that has had its fault. */
function nameColumns<Column extends string>(
  { line, cells: titles }: GridRow,
  body: readonly GridRow[],
  words: Vocabulary<Column>,
  { file, required, guess, isOther }: TableOptions<Column>,
  faults: Fault[],
): (Column | undefined | null)[] {
  const unlessOther = (column: Column | undefined, at: number, near: boolean): Column | undefined => {
    const values = column ? body.flatMap(({ cells }) => cells[at] || []) : [];
    return column && !isOther?.(column, titles[at] as string, values, near) ? column : undefined;
  };
  const columns: (Column | undefined | null)[] = titles.map((title, i) =>
    unlessOther(words.find(title), i, false),
  );
  const guesses = titles.map((title) => guess?.(title));
  guesses.forEach((column, i) => {
    if (column && !columns.includes(column)) columns[i] ??= column;
  });
  titles.forEach((title, i) => {
    const column = columns[i];
    const first = columns.indexOf(column);
    const near =
      column || guesses[i] || words.find(title) ? undefined : unlessOther(words.nearest(title), i, true);
    const complain = (message: string): number =>
      faults.push({ file, line, message: `${excerpt(title)}: ${message}` });
    if (near) {
      complain(`did you mean ${near}?`);
      columns[i] = columns.includes(near) ? null : near;
    } else if (column && first < i) {
      complain(`columns ${first + 1} and ${i + 1} both give ${column}; keep one of the two`);
      columns[i] = null;
    }
  });
  const lacking = required.map((set) => set.filter((column) => !columns.includes(column)));
  if (lacking.some((missing) => missing.length === 0)) return columns;
  throw new InputError([
    ...faults,
    { file, line, message: `the header has no column called ${listed(lacking[0] ?? [], "or")}` },
  ]);
}
