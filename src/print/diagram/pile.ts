import type { Shape } from "../picture.js";
import { CARD, type DrawingKit, INK, LABEL_SIZE } from "./drawing-kit.js";
import type { Cell } from "./scene.js";
import { EYE, SIGN } from "./signs.js";

/** From one card of a spread pile to the next. */
const SPREAD = 14;
const HALO = "#ffe9a8";

export const EMPTY: Shape[] = [
  { shape: "rect", x: 0, y: 0, ...CARD, radius: 1.8, stroke: "#888", lineWidth: 0.6, dash: 1.6 },
];
const ENVELOPE: Shape[] = [
  {
    shape: "rect",
    x: -1.2,
    y: -1,
    width: CARD.width + 2.4,
    height: CARD.height + 2,
    radius: 1,
    fill: HALO,
    stroke: INK,
    lineWidth: 0.7,
  },
  { shape: "path", d: `M-1 -0.8L${CARD.width / 2} 7L${CARD.width + 1} -0.8`, stroke: INK, lineWidth: 0.7 },
];
const EDGES: Shape[] = [2, 1].map((offset) => ({
  shape: "rect",
  x: offset * 0.8,
  y: offset * 0.8,
  ...CARD,
  radius: 1.8,
  fill: "#fff",
  stroke: "#555",
  lineWidth: 0.4,
}));

/** How many cards of a pile lie side by side: as far as the last one that shows its face, if there is room. */
export function spreadOf({ cards }: Cell, most: number): number {
  if (!cards[0]?.up) return 1;
  return Math.max(1, Math.min(most, cards.findLastIndex(({ up }) => up) + 1));
}

export const pileWidth = (spread: number): number => CARD.width + (spread - 1) * SPREAD;

/** The frame round what has changed. */
export function halo(drawingKit: DrawingKit, x: number, y: number, width: number): Shape {
  const box = { x: -1.7, y: -1.7, width: width + 3.4, height: CARD.height + 3.4 };
  const draw = (): Shape[] => [{ shape: "rect", ...box, radius: 3, fill: HALO, stroke: INK, lineWidth: 0.9 }];
  return { shape: "group", x, y, shapes: drawingKit.shared(`halo ${width}`, draw) };
}

/** How many cards there are, on the back of the top one. */
function count(drawingKit: DrawingKit, total: number, pale: boolean): Shape[] {
  const text = String(total);
  const width = drawingKit.fonts.width(text, LABEL_SIZE, true) + 3.5;
  const [x, y] = [CARD.width / 2, CARD.height / 2];
  const type = { shape: "text", x, y: y + 2.9, text, size: LABEL_SIZE, anchor: "middle" } as const;
  if (pale) return [{ ...type, fill: "#555" }];
  return [
    { shape: "rect", x: x - width / 2, y: y - 5, width, height: 10, radius: 4.5, fill: INK },
    { ...type, bold: true, fill: "#fff" },
  ];
}

/** Stands for the cards of a spread that there is no room for. */
function more(total: number): Shape[] {
  return [
    { shape: "rect", x: 0, y: 0, ...CARD, radius: 1.8, fill: "#fff", stroke: INK, lineWidth: 0.6 },
    {
      shape: "text",
      x: 9,
      y: 13.8,
      text: total > 9 ? "…" : `+${total}`,
      size: LABEL_SIZE,
      anchor: "middle",
      fill: INK,
    },
  ];
}

/** A pile with its top left corner at x, y. The top card is the leftmost of a spread. */
export function drawPile(drawingKit: DrawingKit, cell: Cell, most: number, x: number, y: number): Shape[] {
  const { cards, look } = cell;
  if (!cards.length) return [{ shape: "group", x, y, shapes: EMPTY }];
  const counted = (pale: boolean): Shape[] =>
    drawingKit.shared(`count ${cards.length} ${pale}`, () => count(drawingKit, cards.length, pale));
  if (cell.envelope)
    return [
      { shape: "group", x, y, shapes: ENVELOPE },
      { shape: "group", x, y: y + 3.5, shapes: counted(false) },
    ];
  const spread = spreadOf(cell, most);
  const pale = look === "aside";
  const last = x + (spread - 1) * SPREAD;
  const shapes: Shape[] = look === "changed" ? [halo(drawingKit, x, y, pileWidth(spread))] : [];
  if (cards.length > spread) shapes.push({ shape: "group", x: last, y, shapes: EDGES });
  for (const [index, { kind, up }] of [...cards.slice(0, spread).entries()].reverse()) {
    shapes.push({
      shape: "group",
      x: x + index * SPREAD,
      y,
      shapes: up ? drawingKit.face(kind) : drawingKit.back(pale),
    });
  }
  if (spread > 2 && cards.length > spread && cards[spread]?.up) {
    shapes.splice(-spread, 1, { shape: "group", x: last, y, shapes: more(cards.length - spread + 1) });
  } else if (cell.eye) {
    shapes.push({ shape: "group", x: x + 1, y: y + (CARD.height - SIGN.height) / 2, shapes: EYE });
  } else if (cards.length > spread && !cards[spread - 1]?.up) {
    shapes.push({ shape: "group", x: last, y, shapes: counted(pale) });
  }
  return shapes;
}
