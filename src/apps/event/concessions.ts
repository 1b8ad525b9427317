/**
 * What a table may give up in order to be made. A sheet that an earlier release built is never refused for what we
 * have since learnt to read in it: a column that was then unknown, or who is not coming.
 */
import { repeated, span } from "../../base/lists.js";
import { LIMITS } from "../../input/limits.js";
import { excerpt, listed } from "../../input/spelling.js";
import { type Column, EVENT_COLUMNS, isFirm, type Sheet } from "./columns.js";
import type { Seating } from "./seating.js";

export interface Concession {
  seating: Seating;
  /** For the warning. */
  given: string[];
}

/** The smallest first. */
export function* concessions({ known }: Sheet, seating: Seating): Generator<Concession> {
  const titleOf = (column: Column): string => known.get(column)?.title ?? "";
  const loose = EVENT_COLUMNS.filter(
    (column) =>
      column !== "table" && column !== "players" && seating.cells[column] && !isFirm(column, titleOf(column)),
  );
  for (const dropped of [[], ...loose.map((column) => [column]), ...(loose.length > 1 ? [loose] : [])]) {
    const cells = { ...seating.cells };
    for (const column of dropped) delete cells[column];
    const titles = listed(
      dropped.map((column) => `"${excerpt(titleOf(column))}"`),
      "and",
    );
    const without = dropped.length > 0 ? [`without ${titles}`] : [];
    if (dropped.length > 0) yield { seating: { ...seating, cells }, given: without };
    for (const [names, how] of otherNames(seating)) {
      yield { seating: { ...seating, cells, names }, given: [...without, how] };
    }
  }
}

function* otherNames({
  names,
  complete,
  listed: entries,
}: Seating): Generator<[names: string[], how: string]> {
  const most = Math.min(entries, LIMITS.players);
  for (const seats of names.length < most ? span(names.length + 1, most) : []) {
    const spare = seats - names.length;
    yield [
      [...names, ...repeated("", spare)],
      `for ${seats}, with ${spare} ${spare === 1 ? "seat" : "seats"} to fill`,
    ];
  }
  if (names.length === 0) return;
  if (!complete) yield [[], "without names"];
  else if (names.length > entries) {
    const standing = names.slice(entries).map((name) => excerpt(name || "a guest"));
    yield [names.slice(0, entries), `for ${entries}, with no seat for ${listed(standing, "or")}`];
  }
}
