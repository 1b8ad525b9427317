/** Sketches of cards that go from pile to pile in the open. */
import { item } from "../../../base/lists.js";
import type { PlaceRef } from "../../../cards/engine/types.js";
import { areaLabel } from "../labels.js";
import { columnOf, placeKey } from "../scene.js";
import { fan } from "./fan.js";
import { across, divided, onward, type Part, sign } from "./parts.js";
import { distinct, FEW, named, type Reading, rowOf } from "./reading.js";

interface Journey {
  id: number;
  from: PlaceRef;
  to: PlaceRef;
  /** Everyone knew its face on the way. */
  open: boolean;
}

/** The cards that go from one area to one other, or the same. */
export type Route = Journey[];

function grouped<Item>(items: readonly Item[], keyOf: (one: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const one of items) if (!groups.get(keyOf(one))?.push(one)) groups.set(keyOf(one), [one]);
  return [...groups.values()];
}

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
  if (columns.size <= FEW || route.some(({ from, to }) => columnOf(from) !== columnOf(to))) return undefined;
  const column = [...columns].at(-1);
  return route.filter(({ from }) => columnOf(from) === column);
}

/** The piles at one end of some journeys, area by area: as they were at the start, or as they are at the end. */
function piles(reading: Reading, journeys: Journey[], end: "from" | "to", anyone: boolean): Part {
  const { drawingKit, shown } = reading;
  const moved = new Map(journeys.map((journey) => [journey.id, journey]));
  const shuffled = new Set(reading.places("shuffle").map(placeKey));
  let hidden = false;
  const draw = (place: PlaceRef): Part => {
    const heap = end === "to" && (drawingKit.script.areas[place.area]?.heap || shuffled.has(placeKey(place)));
    const sorting = end === "from" && reading.places("sort").length;
    const arrivals = journeys.filter(({ to }) => placeKey(to) === placeKey(place));
    // Cards that end face down show their faces where their order is the point: when they are sorted or gathered.
    const ordered =
      reading.places("sort").length > 0 || distinct(arrivals.map(({ from }) => from)).length > FEW;
    const cards = (end === "to" ? reading.after(place) : reading.before(place)).map(({ id, kind, up }) => {
      const known =
        end === "to" ? !heap && (up || (ordered && moved.get(id)?.open)) : up || (!sorting && shown.has(id));
      hidden ||= end === "to" && Boolean(known) && !up;
      return { face: known ? kind : undefined, marked: moved.has(id) && !sorting };
    });
    // In a heap, or after a shuffle, it is no matter where the new cards lie.
    if (heap) cards.sort((a, b) => Number(b.marked) - Number(a.marked));
    const picked = cards.some(({ face, marked }) => face && !marked);
    return fan(drawingKit, cards, {
      framed: end === "to" || picked,
      faces: end === "to" || reading.narrow ? 3.6 : 5.2,
    });
  };
  const rows = grouped(distinct(journeys.map((journey) => journey[end])), ({ area }) => area);
  const areas = rows.map((places) => {
    const first = item(places, 0);
    const one = anyone || (places.length > FEW && rows.filter(({ length }) => length > FEW).length > 1);
    return one
      ? named(reading, draw(first), areaLabel(drawingKit, first.area))
      : rowOf(reading, places, draw);
  });
  const down = hidden ? [named(reading, sign("down"), drawingKit.word("unturned"))] : [];
  return across([...areas, ...down], 7);
}

function exchange(reading: Reading, route: Route, anyone: boolean): Part | undefined {
  const ends = (end: "from" | "to"): string =>
    String(
      distinct(route.map((journey) => journey[end]))
        .map(placeKey)
        .sort(),
    );
  if (ends("from") !== ends("to")) return undefined;
  const sides = grouped(route, ({ to }) => placeKey(to))
    .slice(0, 2)
    .map((side) => piles(reading, side, "to", anyone));
  return across(sides.flatMap((side, at) => (at ? [onward(reading.drawingKit, true), side] : side)));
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
  const signed = (type: "sort" | "shuffle", word: string): Part[] =>
    reading.places(type).length ? [named(reading, sign(type), drawingKit.word(word))] : [];
  const way = (source: Route): string =>
    detail === "routes" ? String([...new Set(source.map(({ to }) => to.area))]) : "";
  const flows = grouped(sources, way).map((alike) =>
    across(
      [
        ...(detail === "results" ? [] : [piles(reading, alike.flat(), "from", anyone)]),
        ...signed("sort", "sorted"),
        onward(drawingKit),
        piles(reading, alike.flat(), "to", anyone),
      ],
      reading.narrow ? 3 : 4,
    ),
  );
  return across([
    divided([...flows, ...exchanges.flatMap((part) => part ?? [])]),
    ...signed("shuffle", "shuffle"),
  ]);
}
