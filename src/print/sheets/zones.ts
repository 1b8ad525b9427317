/** The table's plan in the words of the mat. */

import { capital } from "../../base/text.js";
import { allPlaces, type Grid, tablePlan } from "../../cards/cost/places.js";
import type { PlaceRef } from "../../cards/engine/types.js";
import { isTerse } from "../diagram/table.js";
import { pileLabel } from "./bundle-groups.js";
import type { SheetContext } from "./context.js";
import { liesAtSeats, rowsInMiddle } from "./table-size.js";

/** What is written beside a place, a row or a column. Its arrow points to the cards. */
export interface PlaceLabel {
  text: string;
  /** The zone's name, as in the booklet's picture. */
  zone: string;
  points: "right" | "down";
}

export interface Zones {
  /** The names of the piles that lie in front of each player. */
  atSeats: string[];
  middle: PlaceLabel[];
}

/** A player gets labels only for the piles among `shown`, since others are in hand or gone within a step or two. */
export function zonesOf(
  context: SheetContext,
  shown: readonly PlaceRef[] = allPlaces(context.script),
): Zones {
  const { script } = context;
  const { grids, singles } = tablePlan(script);
  const own = grids.filter((grid) => liesAtSeats(script, grid));
  const areas = new Set(shown.map(({ area }) => area));
  const rowName = ({ area, at }: Grid["rows"][number]): string => pileLabel(context, area, at.map(String));
  const columnName = ({ number, heading }: Grid["columns"][number]): string =>
    heading ? capital(context.plain(heading)) : String(number);
  const labels = (zone: string, points: PlaceLabel["points"], texts: string[]): PlaceLabel[] =>
    texts.map((text) => ({ text, zone, points }));

  const inGrids = grids.flatMap((grid) => {
    const zone = context.zoneName(grid.zone);
    if (own.includes(grid)) {
      const headed = grid.columns.filter(({ heading }) => heading);
      return headed.flatMap((column) => labels(columnName(column), "down", rowsInMiddle(grid).map(rowName)));
    }
    // The small picture has a row's piles side by side, under one name.
    if (isTerse(script)) return labels(zone, "down", grid.rows.map(rowName));
    return [
      ...labels(zone, "down", grid.columns.map(columnName)),
      ...labels(zone, "right", grid.rows.map(rowName)),
    ];
  });
  const alone = singles.flatMap((area) =>
    labels(context.zoneName(script.areas[area]?.zone ?? ""), "down", [pileLabel(context, area, [])]),
  );
  return {
    atSeats: own.flatMap(({ rows }) => rows.filter(({ area }) => areas.has(area)).map(rowName)),
    middle: [...inGrids, ...alone],
  };
}
