/** The table's plan in the words of the mat. */

import { capital } from "../../base/text.js";
import { tablePlan } from "../../cards/cost/places.js";
import { pileLabel } from "./bundle-groups.js";
import type { SheetContext } from "./context.js";

export interface Zone {
  name: string;
  /** Headings, left to right. */
  columns: string[];
  /** The script's index for each of them. */
  numbers: number[];
  /** Each row's name, and the positions in `columns` at which it has a place. */
  rows: { label: string; at: number[] }[];
}

/** `singles` are the names of the places that belong to no row. */
export function zonesOf(context: SheetContext): { zones: Zone[]; singles: string[] } {
  const { grids, singles } = tablePlan(context.script);
  const zones = grids.map(({ zone, columns, rows }): Zone => {
    const numbers = columns.map(({ number }) => number);
    return {
      name: context.zoneName(zone),
      numbers,
      columns: columns.map(({ number, heading }) =>
        heading ? capital(context.plain(heading)) : String(number),
      ),
      rows: rows.map((row) => ({
        label: pileLabel(context, row.area, row.at.map(String)),
        at: row.columns.map((column) => numbers.indexOf(column)),
      })),
    };
  });
  return { zones, singles: singles.map((area) => pileLabel(context, area, [])) };
}
