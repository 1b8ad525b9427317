/** Reads from one execution of a step what its picture has to show. */

import { item } from "../../base/lists.js";
import type { CardView, Frame, Happening, PileView, PlaceRef } from "../../cards/engine/types.js";
import { allOps } from "../../cards/script/steps.js";
import type { Step } from "../../cards/script/types.js";
import type { DrawingKit } from "./drawing-kit.js";
import { type Cell, columnOf, type Flow, placeKey, rowKey, type Scene } from "./scene.js";
import type { SignName } from "./signs.js";

export function placesOf(happening: Happening): PlaceRef[] {
  if (happening.type === "move") return [happening.from, happening.to];
  if (happening.type === "swap") return [happening.a, happening.b];
  return happening.type === "answer" ? [] : happening.places;
}

/** With more rows than this in between, only the labels tell them apart. */
const MOST_BETWEEN = 2;

const indexed = new WeakMap<readonly PileView[], Map<string, PileView>>();

/** One step's piles after are the next one's piles before, so each list is indexed once. */
export function byPlace(piles: readonly PileView[]): ReadonlyMap<string, PileView> {
  const index = indexed.get(piles) ?? new Map(piles.map((pile) => [placeKey(pile), pile]));
  indexed.set(piles, index);
  return index;
}

/** Only moves made in the open are drawn: an arrow never follows a card through a mix. */
function flowsOf({ happenings }: Frame): Flow[] {
  const flows = happenings.flatMap((happening): Flow[] => {
    if (happening.type !== "move" && happening.type !== "swap") return [];
    const [from, to] = placesOf(happening).map(placeKey) as [string, string];
    return [{ from, to }, ...(happening.type === "swap" ? [{ from: to, to: from }] : [])];
  });
  return [...new Map(flows.map((flow) => [flow.from + flow.to, flow])).values()];
}

function signsOf(step: Step, { happenings }: Frame, cells: Cell[]): SignName[] {
  const ops = allOps(step.ops);
  const signs = happenings.flatMap((happening): SignName[] => {
    const { type } = happening;
    if (type === "sort" || type === "arrange") return [type];
    if (type === "see") return happening.seat ? ["peek"] : [];
    if (type === "answer") return happening.question.seat ? [] : ["aloud"];
    if (type === "mix" || type === "shuffle")
      return ops.flatMap((op) => (op.op !== type ? [] : op.how === "assign" ? "deal" : op.how));
    return type === "turn" ? ops.flatMap((op) => (op.op === "turn" ? op.side : [])) : [];
  });
  const shown = cells.some(({ cards, look }) => look !== "aside" && cards.some(({ up }) => up));
  const both = signs.includes("up") && signs.lastIndexOf("down") > signs.indexOf("up");
  const merged = signs.map((sign) => (both && (sign === "up" || sign === "down") ? "show" : sign));
  return [...new Set(merged)].filter((sign) => sign !== "up" || shown);
}

/** The cards that everyone saw after the last mix, which a picture may show although they end face down. */
function shownToAll({ happenings, before }: Frame): Set<number> {
  const since = happenings.findLastIndex(({ type }) => type === "mix" || type === "shuffle");
  const seen = happenings
    .slice(since + 1)
    .flatMap((one) => (one.type === "see" && !one.seat ? one.cards : []));
  const guides = since < 0 && happenings.some(({ type }) => type === "arrange");
  if (guides) seen.push(...before.flatMap(({ cards }) => cards.filter(({ up }) => up)));
  return new Set(seen.map(({ id }) => id));
}

/** Rows that are only carried along in a mix become one row of thick piles. */
function folded(drawingKit: DrawingKit, cells: Cell[], busy: ReadonlySet<string>, sealed: boolean): Cell[] {
  const loud = new Set(
    cells.filter((cell) => busy.has(placeKey(cell)) || cell.cards.some(({ up }) => up)).map(rowKey),
  );
  const zones = new Map<string, Cell[]>();
  const kept = cells.filter((cell) => {
    if (cell.at.length !== 1 || loud.has(rowKey(cell))) return true;
    const zone = drawingKit.script.areas[cell.area]?.zone ?? "";
    if (!zones.get(zone)?.push(cell)) zones.set(zone, [cell]);
    return false;
  });
  const order = Object.keys(drawingKit.script.areas);
  return kept.concat(
    [...zones.values()].flatMap((quiet) => {
      const areas = order.filter((name) => quiet.some(({ area }) => area === name));
      if (areas.length < 3) return quiet;
      const label = drawingKit.word(loud.size ? "rest" : "all");
      const columns = new Map<number | undefined, Cell>();
      for (const cell of quiet) {
        const cards = [...(columns.get(columnOf(cell))?.cards ?? []), ...cell.cards];
        columns.set(columnOf(cell), {
          ...cell,
          area: item(areas, areas.length - 1),
          label,
          cards,
          envelope: sealed && !loud.size,
        });
      }
      return [...columns.values()];
    }),
  );
}

/** The rows of a line that lie between those drawn. Left out, they would make a card seem to lie right under another. */
function rowsBetween({ script }: DrawingKit, { after }: Frame, drawn: ReadonlySet<string>): string[] {
  const filled = new Set(after.map(({ area }) => area));
  const line = Object.keys(script.areas).filter(
    (area) => script.areas[area]?.columns && (filled.has(area) || drawn.has(area)),
  );
  const positions = line.flatMap((area, at) => (drawn.has(area) ? at : []));
  const between = line.slice(positions[0] ?? 0, positions.at(-1) ?? 0).filter((area) => !drawn.has(area));
  return between.length <= MOST_BETWEEN ? between : [];
}

export function frameScene(
  drawingKit: DrawingKit,
  step: Step,
  frame: Frame,
  unordered: ReadonlySet<string>,
): Scene {
  const zoneOf = ({ area }: PlaceRef): string => drawingKit.script.areas[area]?.zone ?? "";
  const [before, after] = [byPlace(frame.before), byPlace(frame.after)];
  const keys = frame.happenings.map((happening) => placesOf(happening).map(placeKey));
  const keysOf = (test: (happening: Happening) => unknown): Set<string> =>
    new Set(frame.happenings.flatMap((happening, at) => (test(happening) ? item(keys, at) : [])));
  const mixed = keysOf(({ type }) => type === "mix");
  const arranged = keysOf(({ type }) => type === "arrange");
  const peeked = keysOf((happening) => happening.type === "see" && happening.seat);
  const handled = keysOf(({ type }) => type !== "turn");
  const sides = (pile?: PileView): string => String(pile?.cards.map(({ up }) => up));
  const idle = (key: string): boolean =>
    !handled.has(key) && sides(before.get(key)) === sides(after.get(key));
  const busy = keysOf(({ type }) => type !== "mix" && type !== "arrange" && type !== "turn");

  const flows = flowsOf(frame);
  const targets = new Set(flows.map(({ to }) => to));
  const sources = new Set(flows.map(({ from }) => from));
  const touched = new Map(
    frame.happenings
      .flatMap(placesOf)
      .map((place): [string, PlaceRef] => [placeKey(place), place])
      .filter(([key]) => (before.has(key) || after.has(key) || targets.has(key)) && !idle(key)),
  );

  const rows = new Set([...touched.values()].map(rowKey));
  const columns = new Set([...touched.values()].map((place) => zoneOf(place) + columnOf(place)));
  const whole = (zone: string): boolean =>
    frame.after.every((pile) => zoneOf(pile) !== zone || columns.has(zone + columnOf(pile)));
  const partial = new Set([...new Set([...touched.values()].map(zoneOf))].filter((zone) => !whole(zone)));
  for (const pile of frame.after) {
    const [top] = pile.cards;
    const telling = top?.up && (unordered.has(pile.area) || drawingKit.sought(top.kind));
    const marksColumn = telling && pile.at.length === 1 && columns.has(zoneOf(pile) + columnOf(pile));
    if (marksColumn && partial.has(zoneOf(pile))) rows.add(rowKey(pile));
  }

  for (const area of rowsBetween(drawingKit, frame, rows)) rows.add(area);

  const shown = shownToAll(frame);
  const sorted = keysOf(({ type }) => type === "sort");
  const open = frame.happenings.at(-1)?.type === "sort";
  const places = new Map(touched);
  for (const pile of frame.after) if (rows.has(rowKey(pile))) places.set(placeKey(pile), pile);
  const cells = [...places].map(([key, { area, at }]): Cell => {
    const heap = drawingKit.script.areas[area]?.heap;
    const faceUp = ({ id, up }: CardView, depth: number): boolean =>
      shown.has(id) || (open && sorted.has(key)) || (up && !(heap && depth));
    const cards = (after.get(key)?.cards ?? []).map((card, depth) =>
      faceUp(card, depth) === card.up ? card : { ...card, up: !card.up },
    );
    const carried = arranged.has(key) && !cards.some(({ up }) => up);
    const quiet = carried || mixed.has(key) || (sources.has(key) && !targets.has(key));
    return {
      area,
      at,
      cards,
      look: touched.has(key) ? (quiet ? "plain" : "changed") : "aside",
      eye: peeked.has(key),
    };
  });

  const packets = frame.happenings.flatMap((happening) => {
    if (happening.type !== "mix") return [];
    const size = happening.places.length / happening.packets;
    const keys = happening.places.map(placeKey);
    return Array.from({ length: happening.packets }, (_, at) => keys.slice(at * size, (at + 1) * size));
  });

  return {
    cells:
      mixed.size + arranged.size ? folded(drawingKit, cells, busy, packets.length === columns.size) : cells,
    flows,
    packets,
    unordered,
    signs: signsOf(step, frame, cells),
  };
}
