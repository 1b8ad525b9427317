/** The strokes from which icons are drawn, in a box 100 wide and 100 high. */
import type { Shape } from "../picture.js";
import type { Emblem } from "./emblems.js";
import { GAME_ICON_SIZE, type GameIcon, gameIconPaths } from "./game-icons.js";

export const INK = "#1a1a1a";
export const RED = "#a81c28";
export const PAPER = "#ffffff";

export interface Icon {
  /** Only an accent: the outline alone tells icons apart. */
  colour?: string;
  /** The shape of its kind of card. */
  emblem?: Emblem;
  layers: Layer[];
}

/** Filled, or drawn with a line of this width. */
export interface Layer {
  d: string;
  on: "ink" | "paper";
  width?: number;
  /** Where a path that was drawn in another box goes. */
  at?: { x: number; y: number; scale: number };
}

export const ink = (d: string, width?: number): Layer => ({ d, on: "ink", width });
export const paper = (d: string, width?: number): Layer => ({ d, on: "paper", width });

/** One of the icon set's drawings, `share` of the box wide and centred on x and y. */
export function fromSet(name: GameIcon, x = 50, y = 50, share = 1.06): Layer[] {
  const at = { x: x - 50 * share, y: y - 50 * share, scale: (100 * share) / GAME_ICON_SIZE };
  return gameIconPaths(name).map((d) => ({ d, on: "ink", at }));
}

/** A #rrggbb colour thinned with white, until `share` of it is left. */
export const tint = (colour: string, share: number): string =>
  colour.replace(/\w\w/g, (part) =>
    Math.round(255 - (255 - Number.parseInt(part, 16)) * share)
      .toString(16)
      .padStart(2, "0"),
  );

export function circle(x: number, y: number, r: number): string {
  return `M${x - r} ${y}A${r} ${r} 0 1 1 ${x + r} ${y}A${r} ${r} 0 1 1 ${x - r} ${y}Z`;
}

export const box = (x: number, y: number, width: number, height: number): string =>
  `M${x} ${y}L${x + width} ${y}L${x + width} ${y + height}L${x} ${y + height}Z`;

/** Moves every point of a path that has only M, L, Q, C and Z. */
function moved(d: string, to: (x: number, y: number) => [number, number]): string {
  return d.replace(/(-?[\d.]+) (-?[\d.]+)/g, (_, x, y) =>
    to(Number(x), Number(y))
      .map((value) => Number(value.toFixed(1)))
      .join(" "),
  );
}

/** A path scaled about the middle of the box, and then centred on x and y. */
export const placed = (d: string, x: number, y: number, scale: number): string =>
  moved(d, (px, py) => [x + (px - 50) * scale, y + (py - 50) * scale]);

/** A path turned clockwise about the middle of the box. */
export function turned(d: string, degrees: number): string {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return moved(d, (x, y) => [50 + (x - 50) * cos - (y - 50) * sin, 50 + (x - 50) * sin + (y - 50) * cos]);
}

export function star(x: number, y: number, outer: number, inner: number, points = 5): string {
  const corners = Array.from({ length: points * 2 }, (_, i) =>
    turned(`50 ${50 - (i % 2 ? inner : outer)}`, (i * 180) / points),
  );
  return placed(`M${corners.join("L")}Z`, x, y, 1);
}

let sunburst: string | undefined;

/** A sunburst about x and y. */
export function rays(x: number, y: number, radius: number, fill: string): Shape {
  sunburst ??= star(0, 0, 100, 62, 36);
  const shapes: Shape[] = [{ shape: "path", d: sunburst, fill }];
  return { shape: "group", x, y, scale: radius / 100, shapes };
}

const drawings = new WeakMap<Icon, Shape[]>();

function drawLayer({ d, on, width, at }: Layer, ink: string): Shape {
  const colour = on === "ink" ? ink : PAPER;
  const path: Shape = {
    shape: "path",
    d,
    ...(width ? { stroke: colour, lineWidth: width } : { fill: colour }),
  };
  return at ? { shape: "group", ...at, shapes: [path] } : path;
}

/** An icon `size` wide, centred on x and y. */
export function drawIcon(icon: Icon, x: number, y: number, size: number): Shape {
  const shapes = drawings.get(icon) ?? icon.layers.map((layer) => drawLayer(layer, icon.colour ?? INK));
  drawings.set(icon, shapes);
  return { shape: "group", x: x - size / 2, y: y - size / 2, scale: size / 100, shapes };
}
