/** The pips of a playing card, on a face 100 wide about its centre. */
import type { Shape } from "../picture.js";
import { drawIcon, type Icon } from "./pen.js";

/** The heights of the pips in the two side columns and in the middle one, by rank. */
const PIP_ROWS: [sides: number[], middle: number[]][] = [
  [[], [0]],
  [[], [-39, 39]],
  [[], [-39, 0, 39]],
  [[-39, 39], []],
  [[-39, 39], [0]],
  [[-39, 0, 39], []],
  [[-39, 0, 39], [-20]],
  [
    [-39, 0, 39],
    [-20, 20],
  ],
  [[-39, -13, 13, 39], [0]],
  [
    [-39, -13, 13, 39],
    [-26, 26],
  ],
];

export function pips(icon: Icon, rank: number): Shape[] {
  const [sides = [], middle = []] = PIP_ROWS[rank - 1] ?? [];
  const pip = (x: number, y: number): Shape => ({
    shape: "group",
    x,
    y,
    rotate: y > 0 ? 180 : 0,
    shapes: [drawIcon(icon, 0, 0, rank === 1 ? 44 : 17)],
  });
  return [...sides.flatMap((y) => [pip(-16, y), pip(16, y)]), ...middle.map((y) => pip(0, y))];
}
