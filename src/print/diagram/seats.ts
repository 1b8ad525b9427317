import { type Picture, placed, type Shape } from "../picture.js";
import { type DrawingKit, INK } from "./drawing-kit.js";
import { signLine } from "./signs.js";

const MOST_SEATS = 8;

/** Players round a table, for a step that is only spoken. */
export function drawSeats(drawingKit: DrawingKit): Picture {
  const sign = signLine(drawingKit, ["aloud"]);
  const [width, height] = [sign.width + 46, 44];
  const seats = Math.min(Math.max(drawingKit.script.seats, 2), MOST_SEATS);
  const heads = Array.from({ length: seats }, (_, seat): Shape => {
    const angle = (2 * Math.PI * seat) / seats;
    const edge = (share: number): number => Math.max(-1, Math.min(1, share * 1.45));
    const x = width / 2 + (width / 2 - 4) * (Math.abs(Math.sin(angle)) < 0.1 ? 1 : 0.72) * Math.cos(angle);
    const y = height / 2 + (height / 2 - 4) * edge(Math.sin(angle) * 4);
    return { shape: "rect", x: x - 3.5, y: y - 3.5, width: 7, height: 7, radius: 3.5, fill: "#8c8c8c" };
  });
  const table = { x: 10, y: 10, width: width - 20, height: height - 20, radius: 12 };
  return {
    width,
    height,
    shapes: [{ shape: "rect", ...table, stroke: INK, lineWidth: 0.7 }, ...heads, placed(sign, 23, 17)],
  };
}
