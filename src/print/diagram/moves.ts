/** Pictures of cards that go from pile to pile in the open. */
import { item } from "../../base/lists.js";
import type { PlaceRef } from "../../cards/engine/types.js";
import { fan, squared } from "./fan.js";
import { areaLabel } from "./labels.js";
import { across, chain, divided, onward, type Part, sign, wrapped } from "./parts.js";
import { columnOf, distinct, grouped, placeKey } from "./places.js";
import { named, type Reading, signed } from "./reading.js";
import { FEW, nameOf, rowOf, rowsAmong } from "./rows.js";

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

/** The piles at one end of some journeys, area by area: as they were at the start, or as they are at the end. */
function piles(reading: Reading, journeys: Journey[], end: "from" | "to", byAnyone: boolean): Part {
  const { drawingKit, shown } = reading;
  const moved = new Map(journeys.map((journey) => [journey.id, journey]));
  const shuffled = new Set(reading.places("shuffle").map(placeKey));
  const places = distinct(journeys.map((journey) => journey[end]));
  // Piles that are all built alike in the open are drawn once, with room for their order.
  const built = (place: PlaceRef): string =>
    String([place.area, reading.after(place).map(({ kind }) => kind)]);
  const alike =
    end === "to" &&
    journeys.length > places.length &&
    journeys.every(({ open }) => open) &&
    new Set(places.map(built)).size === 1;
  const anyone = byAnyone || (alike && places.length > FEW);
  const rows = rowsAmong(reading, places);
  const inGrid = (place: PlaceRef): boolean =>
    reading.roomy && !anyone && rows.some((row) => row.length > FEW && row.includes(place));
  const faces =
    reading.roomy && (places.length === 1 || alike) ? 9 : end === "to" || reading.narrow ? 3.6 : 5.2;
  let hidden = false;
  const draw = (place: PlaceRef): Part => {
    const heap = end === "to" && (drawingKit.script.areas[place.area]?.heap || shuffled.has(placeKey(place)));
    const sorting = end === "from" && reading.places("sort").length;
    const arrivals = journeys.filter(({ to }) => placeKey(to) === placeKey(place));
    // Cards that end face down show their faces where their order is the point: when they are sorted or gathered.
    const ordered =
      reading.roomy ||
      reading.places("sort").length > 0 ||
      distinct(arrivals.map(({ from }) => from)).length > FEW;
    const cards = (end === "to" ? reading.after(place) : reading.before(place)).map(({ id, kind, up }) => {
      const known =
        end === "to" ? !heap && (up || (ordered && moved.get(id)?.open)) : up || (!sorting && shown.has(id));
      hidden ||= end === "to" && Boolean(known) && !up;
      return { face: known ? kind : undefined, marked: moved.has(id) && !sorting };
    });
    // In a heap, or after a shuffle, it is no matter where the new cards lie.
    if (heap) cards.sort((a, b) => Number(b.marked) - Number(a.marked));
    const picked = cards.some(({ face, marked }) => face && !marked);
    const framed = end === "to" || picked || (reading.roomy && cards.some(({ marked }) => !marked));
    return inGrid(place)
      ? squared(drawingKit, cards, 2.6, end === "to")
      : fan(drawingKit, cards, { framed, faces });
  };
  const areas = rows.map((places) => {
    const crowded = places.length > FEW && rows.filter(({ length }) => length > FEW).length > 1;
    if (!anyone && (reading.roomy || !crowded))
      return rowOf(reading, places, draw, end === "to" ? "after" : "before");
    return across(
      grouped(places, ({ area }) => area).map((own) =>
        named(reading, draw(item(own, 0)), areaLabel(drawingKit, item(own, 0).area)),
      ),
      7,
    );
  });
  const all = wrapped(areas, reading.wrapAt - (reading.narrow ? 16 : 0), 7);
  return hidden ? signed(reading, all, "turn", "unturned") : all;
}

function exchange(reading: Reading, route: Route, anyone: boolean): Part | undefined {
  const ends = (end: "from" | "to"): string =>
    String(
      distinct(route.map((journey) => journey[end]))
        .map(placeKey)
        .sort(),
    );
  if (ends("from") !== ends("to")) return undefined;
  const { drawingKit } = reading;
  const sides = grouped(route, ({ to }) => placeKey(to));
  const between = (parts: Part[]): Part[] =>
    parts.flatMap((part, at) => (at ? [onward(drawingKit, true), part] : part));
  const pictures = (ends: Route[]): Part[] => ends.map((side) => piles(reading, side, "to", anyone));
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
  return named(reading, across(between(fans)), nameOf(reading, item(places, 0)));
}

/** Which source feeds which pile; or all sources, and then all that they feed; or only how the piles end. */
export type Detail = "routes" | "sources" | "results";

/** Routes from one source share its picture, and so do sources whose cards all go the same way. */
export function moving(reading: Reading, routes: readonly Route[], detail: Detail): Part {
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
    const from = detail === "results" ? [] : [piles(reading, alike.flat(), "from", anyone)];
    const start = wrapped([...from, ...sorting], reading.wrapAt);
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
