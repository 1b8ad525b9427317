import Papa from "papaparse";
import { decodeText, type ReadOptions, type Source } from "./decode.js";
import { visible } from "./invisible.js";
import type { Grid, GridRow } from "./table.js";
import { lineFinder } from "./tree.js";

const DELIMITERS = [",", ";", "\t", "|"];

/** The file as each delimiter would part it. Its header tells which is meant. */
export function csvGrids(source: Source, options: ReadOptions): Grid[] {
  const text = decodeText(source, options).trimEnd();
  const lineAt = lineFinder(text);
  const used = DELIMITERS.filter((delimiter, i) => i === 0 || text.includes(delimiter));
  return used.map((delimiter) => ({
    delimiter,
    rows(most) {
      const rows: GridRow[] = [];
      let start = 0;
      Papa.parse<string[]>(text, {
        delimiter,
        newline: "\n",
        fastMode: false,
        step({ data, errors, meta }, parser) {
          const cells = data.map(unwrapped);
          cells.length = cells.findLastIndex(Boolean) + 1;
          if (cells.length > 0) rows.push({ line: lineAt(start), cells, badQuotes: errors.length > 0 });
          start = meta.cursor;
          if (rows.length >= most) parser.abort();
        },
      });
      return rows;
    },
  }));
}

/** In `a, "b"` the space hides the quotes from the parser, and `="007"` is how programs export text. */
function unwrapped(cell: string): string {
  const quoted = (/^ +"(.*)"\s*$/s.exec(cell) ?? /^="([^"]*)"$/.exec(cell))?.[1];
  return visible(quoted?.replaceAll('""', '"') ?? cell);
}
