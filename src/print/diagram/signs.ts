import type { Picture, Shape } from "../picture.js";
import { type DrawingKit, INK, LABEL_SIZE } from "./drawing-kit.js";

const line = (d: string): Shape => ({ shape: "path", d, stroke: INK, lineWidth: 1 });
const solid = (d: string, fill = INK): Shape => ({ shape: "path", d, fill });
const head = (x: number, y: number): Shape => solid(`M${x} ${y}l-3.4 -2.3v4.6z`);

/** Each sign is drawn in a box 14 wide and 10 high. */
export const SIGN = { width: 14, height: 10 };

const MIX = [line("M0 2C6 2 5 8 11 8M0 8C6 8 5 2 11 2"), head(14, 2), head(14, 8)];
const ORDER = [solid("M1 7h3v3h-3zM5.5 4h3v6h-3zM10 0.5h3v9.5h-3z")];
const TURN = [line("M1.5 9C1.5 -1 11 -1 11 6"), solid("M11 10l-2.6 -4.2h5.2z")];

export const EYE: Shape[] = [
  { shape: "path", d: "M0 5Q7 -3.5 14 5Q7 13.5 0 5Z", fill: "#fff", stroke: INK, lineWidth: 0.9 },
  { shape: "rect", x: 4.6, y: 2.6, width: 4.8, height: 4.8, radius: 2.4, fill: INK },
];

export const SIGNS = {
  scramble: MIX,
  deal: MIX,
  bisect: MIX,
  shift: MIX,
  shuffle: MIX,
  cut: MIX,
  sort: ORDER,
  arrange: ORDER,
  up: TURN,
  down: TURN,
  show: TURN,
  peek: EYE,
  hand: EYE,
  aloud: [line("M1 0.5h12v6.5h-7l-3 3v-3h-2z")],
};

export type SignName = keyof typeof SIGNS;

/** Signs side by side, each with its word. */
export function signLine(drawingKit: DrawingKit, names: readonly SignName[]): Picture {
  let x = 0;
  const shapes = names.flatMap((name): Shape[] => {
    const [left, text] = [x, drawingKit.word(name)];
    x += SIGN.width + 3 + drawingKit.fonts.width(text, LABEL_SIZE, true) + 9;
    return [
      { shape: "group", x: left, y: 0, shapes: SIGNS[name] },
      { shape: "text", x: left + SIGN.width + 3, y: 7.8, text, size: LABEL_SIZE, bold: true, fill: INK },
    ];
  });
  return { width: Math.max(0, x - 9), height: SIGN.height, shapes };
}
