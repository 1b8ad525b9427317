/** Plans arrows so that they run in the gaps between lines and the gutters between piles, and cover no card. */
import { item } from "../../base/lists.js";
import type { Line, Spot } from "./lines.js";
import type { Flow } from "./scene.js";
import { APART, assignTracks, partUprights } from "./tracks.js";

export interface End extends Spot {
  line: number;
}

interface Pair {
  from: End;
  to: End;
}

export interface Route extends Pair {
  /** Only arrows of one bundle ever share a stretch. */
  bundle: string;
  /** Its level stretches, each in the gap above a line: none, one, or two with a gutter between them. */
  lanes: { gap: number; track: number }[];
  /** The x of each upright stretch: before, between and after the lanes. */
  uprights: number[];
}

/** More winding bundles of arrows than this would be a tangle. */
const MOST_BUNDLES = 4;
/** From the last card of a line to an arrow that passes it, which must not seem to come from behind it. */
const WIDE_BERTH = 7;

const middle = ({ x, width }: Spot): number => x + width / 2;

export const endsOf = (lines: readonly Line[]): Map<string, End> =>
  new Map(lines.flatMap(({ spots }, line) => spots.map((spot) => [spot.key, { ...spot, line }])));

const upright = ({ from, to }: Pair): boolean => Math.abs(middle(from) - middle(to)) < 1;

/** Arrows with one name may share a stretch: they gather, fan out, swap piles, or all go straight down. */
function bundleOf(pair: Pair, pairs: readonly Pair[]): string {
  const { from, to } = pair;
  const sources = pairs.filter((other) => other.to === to && other.from.area === from.area).length;
  const targets = pairs.filter((other) => other.from === from && other.to.area === to.area).length;
  if (from.line === to.line && from.area === to.area && sources > 1 && targets > 1)
    return `among ${from.line}`;
  if (sources > targets) return `to ${to.key}`;
  if (targets > 1) return `from ${from.key}`;
  return upright(pair) ? `upright ${[from.line, to.line].sort()}` : [from.key, to.key].sort().join();
}

/** Where arrows would tangle, one bundle between two areas stands for the others, and reaches only its nearest row. */
function thinned(pairs: readonly Pair[]): (Pair & { bundle: string })[] {
  const named = pairs.map((pair) => ({ ...pair, bundle: bundleOf(pair, pairs) }));
  const winding = named.filter(({ bundle }) => !bundle.startsWith("upright"));
  const tangled = new Set(winding.map(({ bundle }) => bundle)).size > MOST_BUNDLES;
  const reach = ({ from, to }: Pair): number => Math.abs(from.line - to.line);
  return named.filter((pair) => {
    const alike = winding.filter(({ from, to }) => from.area === pair.from.area && to.area === pair.to.area);
    if (!alike.includes(pair)) return true;
    if (tangled && pair.bundle !== item(alike, 0).bundle) return false;
    const own = alike.filter(({ bundle }) => bundle === pair.bundle);
    return own.length < 5 || own.every((other) => reach(other) >= reach(pair));
  });
}

/** Whether an upright stretch at x misses the piles and labels of these lines. */
const clear = (lines: readonly Line[], x: number): boolean =>
  lines.every(({ spots }) => spots.every((spot) => x < spot.label - 2 || x > spot.x + spot.width + 2));

/** The nearest x at which an arrow can pass all these lines, and that no other bundle has taken. */
function gutterNear(lines: readonly Line[], near: number, taken: readonly number[]): number {
  const gutters = lines.flatMap(({ spots, gutter }) =>
    spots.map(({ x, width }, at) => x + width + (spots[at + 1] ? gutter / 2 : WIDE_BERTH)),
  );
  const beyond = Math.max(...gutters, ...taken) + APART;
  const free = gutters.filter((x) => clear(lines, x) && taken.every((other) => Math.abs(other - x) >= APART));
  return free.sort((a, b) => Math.abs(a - near - 1) - Math.abs(b - near - 1))[0] ?? beyond;
}

/** `tracks` says how many level stretches lie one above another in each gap. */
export function planRoutes(
  lines: readonly Line[],
  flows: readonly Flow[],
): { routes: Route[]; tracks: Map<number, number> } {
  const ends = endsOf(lines);
  const pairs = flows.flatMap((flow) => {
    const [from, to] = [ends.get(flow.from), ends.get(flow.to)];
    return from && to && from !== to ? [{ from, to }] : [];
  });
  const detours: { bundle: string; x: number }[] = [];

  const routes = thinned(pairs).map(({ from, to, bundle }): Route => {
    const route = (gaps: number[], ...between: number[]): Route => ({
      from,
      to,
      bundle,
      lanes: gaps.map((gap) => ({ gap, track: 0 })),
      uprights: gaps.length ? [middle(from), ...between, middle(to)] : [middle(from)],
    });
    if (from.line === to.line) return route([from.line + 1]);
    const [leaving, arriving] = from.line < to.line ? [from.line + 1, to.line] : [from.line, to.line + 1];
    const passed = lines.slice(Math.min(from.line, to.line) + 1, Math.max(from.line, to.line));
    const gathers = bundle.startsWith("to ");
    if (upright({ from, to }) && clear(passed, middle(from))) return route([]);
    if (!gathers && clear(passed, middle(from))) return route([arriving]);
    if (!bundle.startsWith("from ") && clear(passed, middle(to))) return route([leaving]);
    const hub = gathers || (!bundle.startsWith("from ") && to.line < from.line) ? to : from;
    const taken = detours.flatMap((other) => (other.bundle === bundle ? [] : other.x));
    const x = gutterNear(passed, middle(hub), taken);
    detours.push({ bundle, x });
    return route([leaving, arriving], x);
  });
  const tracks = assignTracks(routes);
  partUprights(routes);
  return { routes, tracks };
}
