import type { Shape } from "../picture.js";
import { INK } from "./drawing-kit.js";

const line = (d: string): Shape => ({ shape: "path", d, stroke: INK, lineWidth: 1 });
const solid = (d: string, fill = INK): Shape => ({ shape: "path", d, fill });
const head = (x: number, y: number): Shape => solid(`M${x} ${y}l-3.4 -2.3v4.6z`);

/** Each sign is drawn in a box 14 wide and 10 high. */
export const SIGN = { width: 14, height: 10 };

export const SIGNS = {
  shuffle: [line("M0 2C6 2 5 8 11 8M0 8C6 8 5 2 11 2"), head(14, 2), head(14, 8)],
  sort: [solid("M1 7h3v3h-3zM5.5 4h3v6h-3zM10 0.5h3v9.5h-3z")],
  turn: [line("M1.5 9C1.5 -1 11 -1 11 6"), solid("M11 10l-2.6 -4.2h5.2z")],
  peek: [
    { shape: "path", d: "M0 5Q7 -3.5 14 5Q7 13.5 0 5Z", fill: "#fff", stroke: INK, lineWidth: 0.9 },
    { shape: "rect", x: 4.6, y: 2.6, width: 4.8, height: 4.8, radius: 2.4, fill: INK },
  ],
} satisfies Record<string, Shape[]>;

export type SignName = keyof typeof SIGNS;
