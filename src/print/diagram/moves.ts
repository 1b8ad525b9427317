/** Pictures of cards that go from pile to pile in the open. */
import { item } from "../../base/lists.js";
import type { PlaceRef } from "../../cards/engine/types.js";
import { CARD } from "./drawing-kit.js";
import { ARC, arcOver, type FanCard, fan, squared } from "./fan.js";
import { areaLabel } from "./labels.js";
import { across, chain, divided, onward, type PicturePart, sign, wrapped } from "./parts.js";
import { columnOf, distinct, grouped, placeKey } from "./places.js";
import { named, type Reading, signed } from "./reading.js";
import { ARROW_ROOM, FEW, nameOf, rowOf, rowsAmong } from "./rows.js";

interface Journey {
  id: number;
  from: PlaceRef;
  to: PlaceRef;
  /** Everyone knew its face on the way. */
  open: boolean;
}

/** The cards that go from one area to one other, or the same. */
export type Route = Journey[];

/** In the order in which the step takes them. Both ways of an exchange are one route. */
export function routesOf(reading: Reading): Route[] {
  const places = reading.places("move", "swap", "sort");
  const starts = new Map(
    places.flatMap((from) => reading.before(from).map(({ id, up }) => [id, { from, up }] as const)),
  );
  const journeys = places.flatMap((to) =>
    reading.after(to).flatMap(({ id }): Journey[] => {
      const start = starts.get(id);
      if (!start || placeKey(start.from) === placeKey(to)) return [];
      return [{ id, from: start.from, to, open: start.up || reading.shown.has(id) }];
    }),
  );
  const turn = ({ from }: Journey): number => places.indexOf(from);
  return grouped(
    journeys.sort((a, b) => turn(a) - turn(b)),
    ({ from, to }) => String([from.area, to.area].sort()),
  );
}

/** Where everyone does the same with their own piles, one player stands for all. */
function ofOnePlayer(route: Route): Route | undefined {
  const columns = new Set(route.map(({ from }) => columnOf(from)));
  if (columns.size <= FEW || route.some(({ from, to }) => from.at.length > 1 || to.at.length > 1))
    return undefined;
  if (route.some(({ from, to }) => columnOf(from) !== columnOf(to))) return undefined;
  const column = [...columns][FEW];
  return route.filter(({ from }) => columnOf(from) === column);
}

type End = "from" | "to";

/** The cards of a pile as it ends, with those that arrived marked. */
function arrivedAt(reading: Reading, journeys: Journey[], place: PlaceRef): FanCard[] {
  const key = placeKey(place);
  const arrivals = new Map(journeys.flatMap((one) => (placeKey(one.to) === key ? [[one.id, one]] : [])));
  const cards = reading.after(place);
  // In a heap, or after a shuffle, it is no matter where the new cards lie.
  if (
    reading.drawingKit.script.areas[place.area]?.heap ||
    reading.places("shuffle").map(placeKey).includes(key)
  )
    return cards.map((_, depth) => ({ marked: depth < arrivals.size }));
  // Cards that end face down show their faces where their order is the point: when they are sorted or gathered.
  const sources = distinct([...arrivals.values()].map(({ from }) => from));
  const ordered = reading.roomy || reading.places("sort").length > 0 || sources.length > FEW;
  return cards.map(({ id, kind, up }) => ({
    face: up || (ordered && arrivals.get(id)?.open) ? kind : undefined,
    marked: arrivals.has(id),
  }));
}

/** The cards of a pile as it starts, with those that leave marked, unless it is all to be sorted. */
function leaving(reading: Reading, journeys: Journey[], place: PlaceRef): FanCard[] {
  const moved = new Set(journeys.map(({ id }) => id));
  const sorting = reading.places("sort").length > 0;
  return reading.before(place).map(({ id, kind, up }) => ({
    face: up || (!sorting && reading.shown.has(id)) ? kind : undefined,
    marked: moved.has(id) && !sorting,
  }));
}

/** Whether every pile is built in the open, and all of the same cards, so that one can stand for all. */
function builtAlike(reading: Reading, journeys: Journey[], places: PlaceRef[]): boolean {
  const contents = places.map((place) => String([place.area, reading.after(place).map(({ kind }) => kind)]));
  return (
    journeys.length > places.length && journeys.every(({ open }) => open) && new Set(contents).size === 1
  );
}

/** The piles at one end of some journeys, area by area. With `byAnyone`, one player's stand for everyone's. */
function piles(reading: Reading, journeys: Journey[], end: End, byAnyone: boolean): PicturePart {
  const { drawingKit, roomy, narrow } = reading;
  const places = distinct(journeys.map((journey) => journey[end]));
  const alike = end === "to" && builtAlike(reading, journeys, places);
  const small = end === "to" || narrow ? 3.6 : 5.2;
  const faces = roomy && (places.length === 1 || alike) ? 9 : small;
  let endsFaceDown = false;
  const draw = (place: PlaceRef, inGrid = false): PicturePart => {
    const cards = (end === "to" ? arrivedAt : leaving)(reading, journeys, place);
    endsFaceDown ||=
      end === "to" && cards.some(({ face }, depth) => face && !reading.after(place)[depth]?.up);
    if (inGrid) return squared(drawingKit, cards, 2.6, end === "to");
    const someStay = cards.some(({ face, marked }) => !marked && (face || roomy));
    return fan(drawingKit, cards, { framed: end === "to" || someStay, faces });
  };
  const firstOfEachArea = (row: PlaceRef[]): PicturePart[] =>
    grouped(row, ({ area }) => area)
      .map((own) => item(own, 0))
      .map((place) => named(reading, draw(place), areaLabel(drawingKit, place.area)));

  const rows = rowsAmong(reading, places);
  const crowded = !roomy && rows.filter(({ length }) => length > FEW).length > 1;
  const parts = rows.flatMap((row) => {
    const long = row.length > FEW;
    if (byAnyone || (long && (alike || crowded))) return firstOfEachArea(row);
    return rowOf(reading, row, (place) => draw(place, roomy && long), end === "to" ? "after" : "before");
  });
  const all = wrapped(parts, reading.wrapAt - (narrow ? ARROW_ROOM : 0), 7);
  return endsFaceDown ? signed(reading, all, "turn", "unturned") : all;
}

function exchange(reading: Reading, route: Route, anyone: boolean): PicturePart | undefined {
  const ends = (end: End): string =>
    String(
      distinct(route.map((journey) => journey[end]))
        .map(placeKey)
        .sort(),
    );
  if (ends("from") !== ends("to")) return undefined;
  const { drawingKit } = reading;
  const sides = grouped(route, ({ to }) => placeKey(to));
  const between = (parts: PicturePart[]): PicturePart[] =>
    parts.flatMap((part, at) => (at ? [onward(drawingKit, true), part] : part));
  const pictures = (ends: Route[]): PicturePart[] => ends.map((side) => piles(reading, side, "to", anyone));
  if (sides.length <= FEW) return wrapped(between(pictures(sides)), reading.wrapAt);
  const areas = grouped(route, ({ to }) => to.area);
  if (areas.length > 1) return wrapped(between(pictures(areas)), reading.wrapAt);
  // Piles of one area trade among themselves, and none may be left out unmarked.
  if (sides.length > 4 || reading.roomy) return piles(reading, route, "to", anyone);
  const places = sides.map((side) => item(side, 0).to);
  const fans = places.map((place) =>
    fan(
      drawingKit,
      reading.after(place).map(({ id }) => ({ marked: route.some((one) => one.id === id) })),
    ),
  );
  const line = across(between(fans));
  const outer = arcOver(CARD.width / 2, line.width - CARD.width / 2, true);
  return named(
    reading,
    { ...line, above: ARC, shapes: [...line.shapes, ...outer] },
    nameOf(reading, item(places, 0)),
  );
}

/** Which source feeds which pile; or all sources, and then all that they feed. */
export type Detail = "routes" | "sources";

/** Routes from one source share its picture, and so do sources whose cards all go the same way. */
export function moving(reading: Reading, routes: readonly Route[], detail: Detail): PicturePart {
  const { drawingKit } = reading;
  const anyone = routes.every(ofOnePlayer);
  const drawn = anyone ? routes.map((route) => ofOnePlayer(route) ?? []) : routes;
  const exchanges = drawn.map((route) => exchange(reading, route, anyone));
  const sources = grouped(drawn.filter((_, at) => !exchanges[at]).flat(), ({ from }) => from.area);
  const sorting = reading.places("sort").length
    ? [named(reading, sign("sort"), drawingKit.word("sorted"))]
    : [];
  const way = (source: Route): string =>
    detail === "routes" ? String([...new Set(source.map(({ to }) => to.area))]) : "";
  const flows = grouped(sources, way).map((alike) => {
    const from = piles(reading, alike.flat(), "from", anyone);
    const start = wrapped([from, ...sorting], reading.wrapAt);
    return chain(
      drawingKit,
      [start, piles(reading, alike.flat(), "to", anyone)],
      reading.wrapAt,
      reading.narrow ? 3 : 4,
    );
  });
  const all = divided([...flows, ...exchanges.flatMap((part) => part ?? [])], reading.wrapAt);
  return reading.places("shuffle").length ? signed(reading, all, "shuffle", "shuffle") : all;
}
