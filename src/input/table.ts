/** Reads a sheet by its column names, wherever its cells came from. */
import { type Fault, InputError } from "../base/errors.js";
import { remembered } from "../base/lists.js";
import type { ReadOptions } from "./decode.js";
import { LIMITS } from "./limits.js";
import { type Aliases, excerpt, listed, type Vocabulary, vocabulary } from "./spelling.js";

/** What a workbook shows of a row besides its text. The lists hold the positions of cells. */
export interface RowLooks {
  hidden?: boolean;
  struck?: number[];
  /** Only some of the cell's text is struck out. */
  partlyStruck?: number[];
  /** Formulas whose result is missing, or is the 0 that a program saves in its place. */
  uncalculated?: number[];
  /** The lower parts of merged cells. They repeat the text above. */
  continued?: number[];
}

export interface GridRow extends RowLooks {
  line: number;
  /** Trimmed, and without empty ones at the end. */
  cells: string[];
  badQuotes?: boolean;
}

/** One reading of a file: CSV parted by one delimiter, or one tab of a workbook. */
export interface Grid {
  delimiter?: string;
  tab?: string;
  /** Why a tab has no rows to give. That is a fault only if no other tab has a header. */
  unread?: string;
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
  /** What a column holds, by its cells. Asked only when the titles leave a required column missing. */
  infer?(title: string, values: string[]): Column | undefined;
  /** Whether a misspelling or a repeat of this column is a fault. If not, it is one more unknown column. */
  isFirm?(column: Column, title: string): boolean;
  /** Whether a title that is, or is `near`, a column's name stands for something else, judging by its cells too. */
  isOther?(column: Column, title: string, values: string[], near: boolean): boolean;
}

export interface TableRow<Column extends string> extends RowLooks {
  line: number;
  /** An empty cell is left out. */
  cells: Partial<Record<Column, string>>;
  /** By position, with those of unknown columns. */
  all: string[];
}

export interface Heading {
  /** As typed. */
  title: string;
  at: number;
}

export interface Table<Column extends string> {
  /** The header's. */
  line: number;
  known: Map<Column, Heading>;
  /** `like` is the column that the title repeats or is close to. */
  unknown: (Heading & { like?: Column | undefined })[];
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
  const { columns, likes } = nameColumns({ ...header, cells }, body, words, options, faults);

  let width = header.cells.length;
  const rows = body.flatMap((row) => {
    const { line, cells: all, badQuotes, ...looks } = row;
    const message = brokenRow(row, header, grid.delimiter);
    if (message) faults.push({ file, line, message });
    const known = columns.flatMap((column, i) => (column && all[i] ? [[column, all[i]]] : []));
    const related = likes.some((like, i) => like && all[i]);
    if (message || (known.length === 0 && !related)) return [];
    width = Math.max(width, all.length);
    return [{ ...looks, line, cells: Object.fromEntries(known), all }];
  });
  const everyColumn = Array.from({ length: width }, (_, at) => ({ title: header.cells[at] ?? "", at }));
  return {
    line: header.line,
    known: new Map(
      everyColumn.flatMap(({ title, at }) => (columns[at] ? [[columns[at], { title, at }]] : [])),
    ),
    unknown: everyColumn
      .filter(({ at }) => columns[at] === undefined)
      .map((heading) => ({ ...heading, like: likes[heading.at] })),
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
      // A line that the wrong delimiter has left in one piece may still contain a question such as "Your name".
      order.push(-titles.length);
      return { grid, header, whole: set >= 0, score: named.size, order };
    }),
  );
  const unread = grids.find((grid) => grid.unread)?.unread;
  if (unread && !candidates.some(({ whole }) => whole)) throw new InputError([{ file, message: unread }]);
  if (candidates.length === 0) throw new InputError([{ file, message: "the file is empty" }]);
  const [best] = candidates
    .filter(({ score }) => score > 0)
    .sort((a, b) => a.order.map((rank, i) => rank - (b.order[i] as number)).find(Boolean) ?? 0);
  if (!best) {
    const message = `no header row; add one that names ${listed(required[0] ?? [], "and")}`;
    throw new InputError([{ file, line: 1, message }]);
  }
  for (const { unread } of grids.slice(0, grids.indexOf(best.grid))) {
    if (unread) warn?.({ file, message: `${unread}, so it is passed over` });
  }
  if (best.grid.tab !== undefined && (unread || candidates.some(({ grid }) => grid !== best.grid))) {
    const message = `only the tab "${excerpt(best.grid.tab)}" is read; for another, save the workbook with that one open`;
    warn?.({ file, message });
  }
  return best;
}

/** In `columns`, null is for one that has had its fault. `likes` has what an unknown one resembles. */
function nameColumns<Column extends string>(
  { line, cells: titles }: GridRow,
  body: readonly GridRow[],
  words: Vocabulary<Column>,
  { file, required, guess, infer, isOther, isFirm = () => true }: TableOptions<Column>,
  faults: Fault[],
): { columns: (Column | undefined | null)[]; likes: (Column | undefined)[] } {
  const valuesAt = (at: number): string[] => body.flatMap(({ cells }) => cells[at] || []);
  const unlessOther = (column: Column | undefined, at: number, near = false): Column | undefined =>
    column && !isOther?.(column, titles[at] as string, valuesAt(at), near) ? column : undefined;
  const exact = titles.map((title, i) => unlessOther(words.find(title), i));
  const guesses = titles.map((title, i) => unlessOther(guess?.(title), i));
  const firm = exact.map((column, i) => (column && isFirm(column, titles[i] as string) ? column : undefined));

  const columns: (Column | undefined | null)[] = titles.map(() => undefined);
  for (const claims of [firm, exact, guesses]) {
    claims.forEach((column, i) => {
      if (column && !columns.includes(column)) columns[i] ??= column;
    });
  }
  const likes = titles.map((title, i) => {
    const complain = (message: string): number =>
      faults.push({ file, line, message: `${excerpt(title)}: ${message}` });
    if (columns[i]) return undefined;
    const repeated = firm[i];
    if (repeated) {
      complain(
        `columns ${columns.indexOf(repeated) + 1} and ${i + 1} both give ${repeated}; keep one of the two`,
      );
      columns[i] = null;
    }
    if (words.find(title) || guess?.(title)) return exact[i] ?? guesses[i];
    const near = unlessOther(words.nearest(title), i, true);
    if (near && isFirm(near, title)) {
      complain(`did you mean ${near}?`);
      columns[i] = columns.includes(near) ? null : near;
    }
    return near;
  });

  const lacking = (): Column[][] => required.map((set) => set.filter((column) => !columns.includes(column)));
  const isWhole = (): boolean => lacking().some((missing) => missing.length === 0);
  titles.forEach((title, i) => {
    if (columns[i] === undefined && lacking()[0]?.length === 1 && !isWhole())
      columns[i] = infer?.(title, valuesAt(i));
  });
  if (isWhole()) return { columns, likes };
  const [first = [], second = []] = lacking();
  const missing = first.length === 1 && second.length === 1 ? [...new Set([...first, ...second])] : first;
  throw new InputError([
    ...faults,
    { file, line, message: `the header has no column called ${listed(missing, "or")}` },
  ]);
}
