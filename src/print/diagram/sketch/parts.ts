/** What a sketch is made of: things in one line, each with a caption under it and words that stand in for it. */
import { SMALLEST_TYPE } from "../../pdf/page.js";
import { type Picture, placed, type Shape } from "../../picture.js";
import { arrow, inked } from "../arrows.js";
import { CARD, type DrawingKit, INK } from "../drawing-kit.js";
import { SIGN, SIGNS, type SignName } from "../signs.js";

/** Its shapes are level with a card whose top is at 0. They may reach `above` that, and down to `height`. */
export interface Part extends Picture {
  above?: number;
  /** What it shows, for those who cannot see it. */
  says: string;
}

const MIDDLE = CARD.height / 2;
const SPACE = 4;
/** Round a sketch, for the frames of its cards. */
const EDGE = 2.4;
const PAPER = "#fff";
const outline = { stroke: INK, lineWidth: 0.8 };

const sized = (width: number, says: string, ...shapes: Shape[]): Part => ({
  width,
  height: CARD.height,
  shapes,
  says,
});

export function across(parts: readonly Part[], space = SPACE): Part {
  let x = 0;
  const shapes = parts.map((part) => {
    x += part.width + space;
    return placed(part, x - part.width - space, 0);
  });
  return {
    width: Math.max(0, x - space),
    height: Math.max(0, ...parts.map(({ height }) => height)),
    above: Math.max(0, ...parts.map(({ above = 0 }) => above)),
    shapes,
    says: parts.flatMap(({ says }) => says || []).join("; "),
  };
}

export function finished(part: Part): Picture {
  const top = Math.max(EDGE, part.above ?? 0);
  const height = top + Math.max(part.height, CARD.height + EDGE);
  return { width: part.width + 2 * EDGE, height, shapes: [placed(part, EDGE, top)] };
}

/** With `narrow`, a caption that is wider than its part takes two lines. */
export function captioned(drawingKit: DrawingKit, part: Part, caption: string, narrow = false): Part {
  const measure = (words: string[]): number => drawingKit.fonts.width(words.join(" "), SMALLEST_TYPE) + 0.5;
  const words = caption.split(" ");
  const halves = words.map((_, at) => Math.max(measure(words.slice(0, at)), measure(words.slice(at))));
  const width = Math.max(part.width, Math.min(narrow ? Math.min(...halves) : measure(words), 110));
  const text = drawingKit.label(caption, { width, align: "middle", leading: 1.02 });
  return {
    width,
    height: part.height + EDGE + text.height,
    above: part.above,
    shapes: [placed(part, (width - part.width) / 2, 0), placed(text, 0, part.height + EDGE)],
    says: part.says ? drawingKit.word("says.named", { name: caption, what: part.says }) : caption,
  };
}

export function onward(drawingKit: DrawingKit, both = false): Part {
  const width = both ? 15 : 11;
  const tips = both ? [0, width] : [width];
  const arrows = tips.map((tip) =>
    arrow([
      [both ? width / 2 : 0, MIDDLE],
      [tip, MIDDLE],
    ]),
  );
  return sized(width, drawingKit.word(both ? "says.exchanged" : "says.onward"), ...inked(arrows));
}

export const DOTS: Part = sized(
  7,
  "…",
  ...[0, 2.8, 5.6].map(
    (x): Shape => ({ shape: "rect", x, y: MIDDLE - 0.7, width: 1.4, height: 1.4, radius: 0.7, fill: INK }),
  ),
);

const DIVIDER = sized(3, "", { shape: "rect", x: 1.3, y: 0, width: 0.4, height: CARD.height, fill: "#999" });

/** Things that have nothing to do with each other. */
export const divided = (parts: readonly Part[]): Part =>
  across(parts.flatMap((part, at) => (at ? [DIVIDER, part] : part)));

export const sign = (name: SignName): Part =>
  sized(SIGN.width, "", { shape: "group", x: 0, y: MIDDLE - SIGN.height / 2, shapes: SIGNS[name] });

export const envelope = (drawingKit: DrawingKit): Part =>
  sized(
    23,
    drawingKit.word("says.envelope"),
    { shape: "rect", x: 0, y: 3, width: 23, height: 16, radius: 1, fill: PAPER, ...outline },
    { shape: "path", d: "M0.3 3.3L11.5 12L22.7 3.3", ...outline },
  );

export const bag = (drawingKit: DrawingKit): Part =>
  sized(
    24,
    drawingKit.word("says.bag"),
    {
      shape: "path",
      d: "M9 4.5L6 0H18L15 4.5C25 9 28 23 18 23H6C-4 23 -1 9 9 4.5Z",
      fill: "#ececec",
      ...outline,
    },
    { shape: "path", d: "M7.5 4.5H16.5", stroke: INK, lineWidth: 1.5 },
    { shape: "group", x: 5.6, y: 10.5, scale: 0.9, shapes: SIGNS.scramble },
  );

const LAYER = 8.6;
const MOST_LAYERS = 4;

/** Piles seen from the side, in the order in which they are stacked. */
export function layers(drawingKit: DrawingKit, piles: readonly { name: string; cards: number }[]): Part {
  const shown =
    piles.length > MOST_LAYERS ? [...piles.slice(0, MOST_LAYERS - 2), undefined, piles.at(-1)] : piles;
  const top = Math.max(-EDGE, MIDDLE - (shown.length * LAYER) / 2);
  const shapes = shown.flatMap((pile, at): Shape[] => {
    const y = top + (at + 0.5) * LAYER;
    const name: Shape = {
      shape: "text",
      x: 23,
      y: y + 2.8,
      text: pile?.name ?? "…",
      size: SMALLEST_TYPE,
      bold: !at,
      fill: INK,
    };
    const cards = Array.from(
      { length: Math.min(3, pile?.cards ?? 0) },
      (_, under): Shape => ({
        shape: "path",
        d: `M0 ${y + 1.4 + under * 1.3}l5 -4.4h15l-5 4.4z`,
        fill: under ? PAPER : at ? "#dcdcdc" : "#8c8c8c",
        stroke: INK,
        lineWidth: 0.5,
      }),
    );
    return [...cards.reverse(), name];
  });
  const widths = shown.map((pile, at) => drawingKit.fonts.width(pile?.name ?? "", SMALLEST_TYPE, !at));
  return {
    width: 23 + Math.max(...widths),
    height: Math.max(CARD.height, top + shown.length * LAYER + 1),
    shapes,
    says: drawingKit.word("says.stacked", { piles: piles.map(({ name }) => name).join(", ") }),
  };
}
