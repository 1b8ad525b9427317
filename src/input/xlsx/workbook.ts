/** Reads an .xlsx file. Few runs need its libraries, so import this lazily. */
import { Unzip, UnzipInflate, zipSync } from "fflate";
import readXlsx from "read-excel-file/universal";
import { InputError, trying } from "../../base/errors.js";
import { visible } from "../invisible.js";
import { LIMITS } from "../limits.js";
import { excerpt } from "../spelling.js";
import { type Grid, type GridRow, ROWS_ABOVE_HEADER, type RowLooks } from "../table.js";
import { textGuard } from "../tree.js";
import { type CellFlag, type Layout, layoutOf, type Parts, sharedBy, tabsOf } from "./layout.js";

const AS_CSV = "save it again from a spreadsheet, as .xlsx or CSV";

/** Deflate packs about a thousand to one at best, so a piece of this size unpacks to 4 MB at most. */
const PIECE = 4096;

/** The tabs that show, the open one first, with each cell as text. */
export async function workbookGrids(bytes: Uint8Array, file?: string): Promise<Grid[]> {
  const refuse = (message: string): never => {
    throw new InputError([{ file, message }]);
  };
  try {
    const parts = unpacked(bytes, refuse);
    if (!parts["xl/workbook.xml"]) refuse(`this is no .xlsx workbook; ${AS_CSV}`);
    const tabs = tabsOf(parts).slice(0, LIMITS.tabs);
    const shared = sharedBy(parts);
    const layouts = new Map(tabs.map((tab) => [tab, layoutOf(parts[tab.path], shared)]));
    const fitting = tabs.filter((tab) => !limitPassed(layouts.get(tab) as Layout));
    // The library has no limits of its own, so it gets only what has been measured.
    const measured = new Blob([zipSync(parts, { level: 0 })]);
    const options = { trim: false, sheets: fitting.map(({ number }) => number) };
    const sheets = fitting.length > 0 ? await readXlsx(measured, options) : [];
    const grids = [...layouts].map(([tab, layout]) =>
      gridOf(tab.name, sheets[fitting.indexOf(tab)]?.data ?? [], layout),
    );
    const unread = grids[0]?.unread;
    return unread && grids.every((grid) => grid.unread) ? refuse(unread) : grids;
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse(`the workbook cannot be read (${excerpt((error as Error).message)}); ${AS_CSV}`);
  }
}

function limitPassed({ rows, columns }: Layout): "rows" | "columns" | undefined {
  if (rows > LIMITS.rows + ROWS_ABOVE_HEADER + 1) return "rows";
  return columns > LIMITS.columns ? "columns" : undefined;
}

function gridOf(tab: string, data: unknown[][], layout: Layout): Grid {
  const grid: Grid = { tab, rows: () => [] };
  const [subject, past] = [`the tab "${excerpt(tab)}"`, limitPassed(layout)];
  if (past) return { ...grid, unread: `${subject} has more ${past} than the limit of ${LIMITS[past]}` };
  trying(
    () => {
      const rows = rowsOf(data, layout, textGuard(undefined));
      grid.rows = (most) => rows.slice(0, most);
    },
    () => {
      grid.unread = `${subject} has more text than the limit of ${LIMITS.characters} characters`;
    },
  );
  return grid;
}

/** The sizes that a zip file states may be false, so the bytes are counted as they come out. */
function unpacked(bytes: Uint8Array, refuse: (message: string) => never): Parts {
  const chunks = new Map<string, Uint8Array[]>();
  let size = 0;
  let failure: Error | null = null;
  const zip = new Unzip((entry) => {
    if (!/^xl\/.*\.xml(\.rels)?$/.test(entry.name)) return;
    const own: Uint8Array[] = [];
    chunks.set(entry.name, own);
    entry.ondata = (error, chunk) => {
      failure ??= error;
      if (error) return;
      size += chunk.length;
      own.push(chunk);
    };
    entry.start();
  });
  zip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE) {
    zip.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
    if (failure) throw failure;
    if (size > LIMITS.unpackedBytes) {
      refuse(
        `unpacked, the workbook is larger than the limit of ${LIMITS.unpackedBytes / 2 ** 20} MB; save the one tab as CSV`,
      );
    }
  }
  return Object.fromEntries([...chunks].map(([name, own]) => [name, Buffer.concat(own)]));
}

function rowsOf(
  data: unknown[][],
  layout: Layout,
  counted: (text: string, line: number) => string,
): GridRow[] {
  const cells = Array.from({ length: layout.rows }, (_, row) =>
    (data[row] ?? []).map((value) => (value === null ? "" : visible(counted(textOf(value), row + 1)))),
  );
  const put = (row: number, column: number, text: string): void => {
    (cells[row] as string[])[column] = counted(text, row + 1);
  };
  for (const { row, column, text } of layout.broken) put(row, column, text);
  const looks = cells.map((_, row): RowLooks => (layout.hiddenRows.has(row) ? { hidden: true } : {}));
  const mark = (row: number, column: number, flag: CellFlag): void => {
    const own = looks[row];
    if (own && !own[flag]?.includes(column)) own[flag] = [...(own[flag] ?? []), column];
  };
  for (const { row, column, flag } of layout.flagged) mark(row, column, flag);
  // A merged cell holds for each of its rows, and stands in its first column alone.
  for (const [first, last] of layout.merges) {
    const text = cells[first.row]?.[first.column];
    if (!text) continue;
    for (let row = first.row + 1; row <= last.row && row < cells.length; row++) {
      put(row, first.column, text);
      mark(row, first.column, "continued");
      if (looks[first.row]?.struck?.includes(first.column)) mark(row, first.column, "struck");
    }
  }
  return cells.flatMap((row, i) => {
    const length = row.findLastIndex(Boolean) + 1;
    return length > 0
      ? [{ ...looks[i], line: i + 1, cells: Array.from({ length }, (_, at) => row[at] ?? "") }]
      : [];
  });
}

function textOf(value: unknown): string {
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (!(value instanceof Date)) return String(value);
  const [day, time] = new Date(Math.round(value.getTime() / 1000) * 1000)
    .toISOString()
    .slice(0, 16)
    .split("T");
  // A time alone is a fraction of the day on which spreadsheets start to count.
  return value.getUTCFullYear() < 1900 ? `${time}` : time === "00:00" ? `${day}` : `${day} ${time}`;
}
