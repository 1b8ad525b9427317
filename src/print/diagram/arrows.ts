import { item } from "../../base/lists.js";
import type { Shape } from "../picture.js";
import { INK } from "./drawing-kit.js";

type Point = readonly [number, number];

const HEAD = 4;

/** A line through points, with round corners and a head at the last. Its stretches are level or upright. */
export function arrow(through: readonly Point[]): { shaft: string; head: string } {
  const apart = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);
  const points = through.filter((point, at) => !at || apart(point, item(through, at - 1)) > 0.01);
  const toward = (a: Point, b: Point, length: number): Point => {
    const share = length / apart(a, b);
    return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
  };
  const at = (point: Point): string => point.map((value) => Math.round(value * 100) / 100).join(" ");
  const corners = points.slice(1, -1).map((corner, index) => {
    const [before, after] = [item(points, index), item(points, index + 2)];
    const radius = Math.min(2, apart(before, corner) / 2, apart(corner, after) / 2);
    return `L${at(toward(corner, before, radius))}Q${at(corner)} ${at(toward(corner, after, radius))}`;
  });
  const tip = item(points, points.length - 1);
  const base = toward(tip, item(points, points.length - 2), HEAD);
  const [dx, dy] = [(tip[1] - base[1]) * 0.62, (base[0] - tip[0]) * 0.62];
  return {
    shaft: `M${at(item(points, 0))}${corners.join("")}L${at(base)}`,
    head: `M${at(tip)}L${at([base[0] + dx, base[1] + dy])}L${at([base[0] - dx, base[1] - dy])}Z`,
  };
}

export function inked(arrows: readonly { shaft: string; head: string }[]): Shape[] {
  if (!arrows.length) return [];
  return [
    { shape: "path", d: arrows.map(({ shaft }) => shaft).join(""), stroke: INK, lineWidth: 1 },
    { shape: "path", d: [...new Set(arrows.map(({ head }) => head))].join(""), fill: INK },
  ];
}
