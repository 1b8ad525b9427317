import { item } from "../../base/lists.js";
import { type Picture, placed, type Shape } from "../picture.js";
import { drawRoutes } from "./arrows.js";
import { type DrawingKit, INK } from "./drawing-kit.js";
import { type Line, linesOf } from "./lines.js";
import { endsOf, planRoutes, type Route } from "./routes.js";
import { type Room, zonesOf } from "./rows.js";
import type { Scene } from "./scene.js";
import { signLine } from "./signs.js";

const EDGE = 3;
const HEADING = 10;
const TRACK = 4.5;
/** From a line to the nearest level stretch of an arrow: room for a head. */
const CLEARANCE = 7.5;

/** Whether an arrow starts or ends on a line by way of this gap. */
const meets = (routes: readonly Route[], line: number, gap: number): boolean =>
  routes.some((route) => (route.from.line === line || route.to.line === line) && crosses(route, gap));

/** Headings go above a zone, unless arrows come in there and its underside is free. */
function headingsOf(lines: Line[], routes: readonly Route[]): Map<number, "above" | "below"> {
  const sides = new Map<number, "above" | "below">();
  for (const [first, { headings }] of lines.entries()) {
    if (!headings?.length || lines[first - 1]?.headings === headings) continue;
    const last = lines.findLastIndex((line) => line.headings === headings);
    if (meets(routes, first, first) && !meets(routes, last, last + 1) && !lines[first]?.captioned)
      sides.set(last, "below");
    else sides.set(first, "above");
  }
  return sides;
}

const crosses = ({ from, to, lanes }: Route, gap: number): boolean =>
  lanes.some((lane) => lane.gap === gap) ||
  (Math.min(from.line, to.line) < gap && gap <= Math.max(from.line, to.line));

/** An outline round each packet of a mix, unless they would run into each other. */
function packetOutlines(scene: Scene, lines: Line[], tops: number[]): Shape[] {
  const spots = endsOf(lines);
  if (scene.cells.some(({ envelope }) => envelope)) return [];
  const boxes = scene.packets
    .map((keys) => keys.flatMap((key) => spots.get(key) ?? []))
    .filter((packet) => packet.length)
    .map((packet) => {
      const x = Math.min(...packet.map((spot) => spot.x)) - 2;
      const y = Math.min(...packet.map(({ line }) => item(tops, line))) - 2.2;
      const right = Math.max(...packet.map((spot) => spot.x + spot.width)) + 2.4;
      const bottom = Math.max(...packet.map(({ line }) => item(tops, line) + item(lines, line).height)) + 2.8;
      return { x, y, width: right - x, height: bottom - y };
    });
  const clash = boxes.some((a, index) =>
    boxes
      .slice(0, index)
      .some(
        (b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height,
      ),
  );
  const paint = { radius: 2.5, fill: "#ffe9a8", stroke: INK, lineWidth: 0.5 };
  return clash ? [] : boxes.map((box) => ({ shape: "rect", ...box, ...paint }));
}

/** Headings that arrows pass stand a little to the side of them. */
function beside(headings: Shape[]): Shape[] {
  return headings.map((shape) =>
    shape.shape === "text" ? { ...shape, x: shape.x - 3.2, anchor: "end" } : shape,
  );
}

export function drawScene(drawingKit: DrawingKit, scene: Scene, room: Room): Picture {
  const { lines, left } = linesOf(drawingKit, zonesOf(drawingKit, scene, room), room);
  const { routes, tracks } = planRoutes(lines, scene.flows);
  const crossed = (gap: number): boolean => routes.some((route) => crosses(route, gap));
  const sides = headingsOf(lines, routes);

  const gapAbove = (gap: number): number => {
    const lanes = tracks.get(gap);
    const last = gap === lines.length;
    if (lanes) return CLEARANCE + (lanes - 1) * TRACK + (last ? 1 : CLEARANCE);
    if (!gap || last) return 0;
    if (crossed(gap)) return 12;
    return item(lines, gap).zone === item(lines, gap - 1).zone ? (scene.packets.length ? 7 : 5.5) : 8;
  };
  const [tops, gaps, shapes]: [number[], number[], Shape[]] = [[], [], []];
  let y = EDGE;
  for (const [index, line] of lines.entries()) {
    const { headings = [] } = line;
    gaps.push(y);
    y += gapAbove(index);
    if (sides.get(index) === "above") {
      y += index ? HEADING - 2 : HEADING - 1;
      shapes.push({
        shape: "group",
        x: 0,
        y: y - 3.8,
        shapes: meets(routes, index, index) ? beside(headings) : headings,
      });
    }
    tops.push(y);
    shapes.push({ shape: "group", x: 0, y, shapes: line.shapes });
    y += line.height;
    if (sides.get(index) === "below") {
      y += HEADING;
      shapes.push({ shape: "group", x: 0, y, shapes: headings });
    }
  }
  gaps.push(y);
  y += gapAbove(lines.length);

  const arrows = drawRoutes(routes, {
    top: (line) => item(tops, line),
    bottom: (line) => item(tops, line) + item(lines, line).height,
    lane: (gap, track) => item(gaps, gap) + CLEARANCE + track * TRACK,
  });
  let width = Math.max(...lines.map((line) => line.width), ...routes.flatMap(({ uprights }) => uprights)) + 1;
  if (scene.signs.length) {
    const signs = signLine(drawingKit, scene.signs);
    const x = Math.max(0, Math.min(left, left + room.width - signs.width));
    shapes.push(placed(signs, x, y + 5));
    width = Math.max(width, x + signs.width);
    y += 4 + signs.height;
  }
  return { width, height: y + EDGE, shapes: [...packetOutlines(scene, lines, tops), ...shapes, ...arrows] };
}
