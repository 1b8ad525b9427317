/** Every place that a script may use, as zones of rows that share their columns. */

import { ascending, span } from "../../base/lists.js";
import type { PlaceRef } from "../engine/types.js";
import type { Say, Script } from "../script/types.js";
import { survey } from "./survey.js";

export interface Grid {
  zone: string;
  /** Left to right. A column without a heading is only numbered. */
  columns: { number: number; heading: Say | undefined }[];
  /** `at` is the row's index, if its area has several, and `columns` are those in which it has a place. */
  rows: { area: string; at: number[]; columns: number[] }[];
}

/** Columns between used ones count as used, since a card may send a pile to any column of its row. */
function filled(indexes: readonly number[]): number[] {
  const sorted = ascending(new Set(indexes));
  const [least = 0, most = -1] = [sorted[0], sorted.at(-1)];
  return most - least < 2 * sorted.length ? span(least, most) : sorted;
}

/** `singles` are the areas whose place belongs to no row. */
export function tablePlan(script: Script): { grids: Grid[]; singles: string[] } {
  const areas = Object.entries(script.areas);
  const used = new Map(areas.map(([area]) => [area, [] as number[][]]));
  for (const { area, at } of survey(script).places) used.get(area)?.push(at);
  const placesOf = (area: string): number[][] => used.get(area) ?? [];
  const columnsOf = (area: string): number[] => filled(placesOf(area).flatMap((at) => at.slice(-1)));

  const singles = areas.filter(([area]) => placesOf(area).some((at) => at.length === 0));
  const inRows = areas.filter(([area]) => placesOf(area).some((at) => at.length > 0));
  const grids = [...new Set(inRows.map(([, { zone }]) => zone))].map((zone): Grid => {
    const members = inRows.filter(([, area]) => area.zone === zone);
    const columns = ascending(new Set(members.flatMap(([area]) => columnsOf(area)))).map((number) => ({
      number,
      heading: members.map(([, area]) => area.columns?.[number]).find(Boolean),
    }));
    const rows = members.flatMap(([area]) => {
      // The cards may send a pile to any numbered column, which the survey cannot foresee.
      const own = columnsOf(area);
      const held = columns.flatMap(({ number, heading }) => (own.includes(number) || !heading ? number : []));
      const indexes = filled(placesOf(area).flatMap((place) => place.slice(0, -1)));
      return (indexes.length ? indexes.map((row) => [row]) : [[]]).map((at) => ({ area, at, columns: held }));
    });
    return { zone, columns, rows };
  });
  return { grids, singles: singles.map(([area]) => area) };
}

export function allPlaces(script: Script): PlaceRef[] {
  const { grids, singles } = tablePlan(script);
  const rows = grids.flatMap((grid) => grid.rows);
  return [
    ...rows.flatMap(({ area, at, columns }) => columns.map((column) => ({ area, at: [...at, column] }))),
    ...singles.map((area) => ({ area, at: [] })),
  ];
}
