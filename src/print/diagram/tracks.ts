/** Keeps arrows of different bundles off each other. They may cross, but a shared stretch would mix up their ends. */
import { item } from "../../base/lists.js";
import type { Route } from "./routes.js";

/** Stretches that are closer than this look like one. */
export const APART = 4;
/** Between two arrows that meet one side of a card: room for their heads. */
const SIDE_BY_SIDE = 6;

const near = (a: number, b: number): boolean => Math.abs(a - b) < APART;

/** The heights at which a route starts, turns and ends, in lines from the top. Only their order matters. */
const levelsOf = ({ from, to, lanes }: Route): number[] => [
  from.line + 0.5,
  ...lanes.map(({ gap, track }) => gap + track / 1000),
  to.line + 0.5,
];

/** One bundle's level stretches in one gap, and the x of each upright that joins them from above and from below. */
interface Bar {
  lanes: Route["lanes"];
  above: number[];
  below: number[];
}

function barsIn(routes: readonly Route[], gap: number): Bar[] {
  const bars = new Map<string, Bar>();
  for (const route of routes) {
    const at = route.lanes.findIndex((lane) => lane.gap === gap);
    if (at < 0) continue;
    const bar = bars.get(route.bundle) ?? { lanes: [], above: [], below: [] };
    bars.set(route.bundle, bar);
    bar.lanes.push(item(route.lanes, at));
    for (const side of [0, 1]) {
      const far = item(levelsOf(route), at + 2 * side);
      (far < gap ? bar.above : bar.below).push(item(route.uprights, at + side));
    }
  }
  return [...bars.values()];
}

/** Sets each lane's track, and counts the tracks of each gap. A bar that hangs over another's upright goes first. */
export function assignTracks(routes: readonly Route[]): Map<number, number> {
  const counts = new Map<number, number>();
  const over = (a: Bar, b: Bar): boolean => a !== b && a.above.some((x) => b.below.some((y) => near(x, y)));
  for (const gap of new Set(routes.flatMap(({ lanes }) => lanes.map((lane) => lane.gap)))) {
    const waiting = barsIn(routes, gap);
    const laid: { left: number; right: number; track: number }[] = [];
    while (waiting.length) {
      const next = waiting.findIndex((bar) => !waiting.some((other) => over(other, bar)));
      const { lanes, above, below } = item(waiting.splice(Math.max(0, next), 1), 0);
      const [left, right] = [Math.min(...above, ...below), Math.max(...above, ...below)];
      const met = laid.filter((bar) => bar.left < right + 3 * APART && left < bar.right + 3 * APART);
      const track = Math.max(-1, ...met.map((bar) => bar.track)) + 1;
      laid.push({ left, right, track });
      for (const lane of lanes) lane.track = track;
    }
    counts.set(gap, Math.max(...laid.map(({ track }) => track)) + 1);
  }
  return counts;
}

/** Where uprights of several bundles would still lie on each other, those that meet a card move sideways along it. */
export function partUprights(routes: readonly Route[]): void {
  const stretches = routes.flatMap((route) => {
    const levels = levelsOf(route);
    return route.uprights.map((x, at) => {
      const ends = levels.slice(at, at + 2);
      return { route, at, x, top: Math.min(...ends), bottom: Math.max(...ends) };
    });
  });
  type Stretch = (typeof stretches)[number];
  const touch = (a: Stretch, b: Stretch): boolean => near(a.x, b.x) && a.top < b.bottom && b.top < a.bottom;
  const waiting = new Set(stretches);
  for (const first of waiting) {
    const knot = new Set([first]);
    for (const one of knot) {
      waiting.delete(one);
      for (const other of waiting) if (touch(one, other)) knot.add(other);
    }
    // Each bundle takes the side to which it turns off, so that neighbours need not cross.
    const lean = ({ route: { uprights }, at, x }: Stretch): number => uprights[at ? at - 1 : 1] ?? x;
    const bundles = [
      ...new Set([...knot].sort((a, b) => lean(a) - lean(b)).map(({ route }) => route.bundle)),
    ];
    const pitch = Math.min(SIDE_BY_SIDE, (2.5 * SIDE_BY_SIDE) / bundles.length);
    for (const { route, at, x } of knot) {
      const passing = route.lanes.length === 2 && at === 1;
      if (!passing)
        route.uprights[at] = x + (bundles.indexOf(route.bundle) - (bundles.length - 1) / 2) * pitch;
    }
  }
}
