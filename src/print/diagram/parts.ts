/** What a picture is made of: things side by side, each with a caption under it and words that stand in for it. */
import { SMALLEST_TYPE } from "../pdf/page.js";
import { type Picture, placed, type Shape } from "../picture.js";
import { arrow, inked } from "./arrows.js";
import { CARD, type DrawingKit, INK } from "./drawing-kit.js";
import { lineWidths } from "./labels.js";
import { SIGN, SIGNS, type SignName } from "./signs.js";

/** Its shapes are level with a card whose top is at 0. They may reach `above` that, and down to `height`. */
export interface PicturePart extends Picture {
  above?: number;
  /** What it shows, for those who cannot see it. */
  says: string[];
}

const MIDDLE = CARD.height / 2;
const SPACE = 4;
/** Round a picture, for the frames of its cards. */
const EDGE = 2.4;
const PAPER = "#fff";
const outline = { stroke: INK, lineWidth: 0.8 };

const sized = (width: number, says: string, ...shapes: Shape[]): PicturePart => ({
  width,
  height: CARD.height,
  shapes,
  says: says ? [says] : [],
});

export function across(parts: readonly PicturePart[], space = SPACE): PicturePart {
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
    says: parts.flatMap(({ says }) => says),
  };
}

/** One under another. */
export function down(parts: readonly PicturePart[], space = 5): PicturePart {
  let y = 0;
  const shapes = parts.map((part, at) => {
    const top = at ? y + space + (part.above ?? 0) : 0;
    y = top + part.height;
    return placed(part, 0, top);
  });
  return {
    ...across(parts),
    width: Math.max(0, ...parts.map(({ width }) => width)),
    height: y,
    above: parts[0]?.above,
    shapes,
  };
}

/** Side by side, and on in another line when `width` is full. */
export function wrapped(parts: readonly PicturePart[], width: number, space = SPACE): PicturePart {
  const lines: PicturePart[][] = [];
  for (const part of parts) {
    const line = lines.at(-1);
    if (line && across([...line, part], space).width <= width) line.push(part);
    else lines.push([part]);
  }
  return down(lines.map((line) => across(line, space)));
}

export function finished(part: PicturePart): Picture {
  const top = Math.max(EDGE, part.above ?? 0);
  const height = top + Math.max(part.height, CARD.height + EDGE);
  return { width: part.width + 2 * EDGE, height, shapes: [placed(part, EDGE, top)] };
}

/** With `narrow`, a caption that is wider than its part takes two lines. */
export function captioned(
  drawingKit: DrawingKit,
  part: PicturePart,
  caption: string,
  narrow = false,
): PicturePart {
  const { one, two } = lineWidths(drawingKit, caption);
  const width = Math.max(part.width, Math.min(narrow ? two : one, 110));
  const text = drawingKit.label(caption, { width, align: "middle", leading: 1.02 });
  return {
    width,
    height: part.height + EDGE + text.height,
    above: part.above,
    shapes: [placed(part, (width - part.width) / 2, 0), placed(text, 0, part.height + EDGE)],
    says: [
      part.says.length
        ? drawingKit.word("says.named", { name: caption, what: drawingKit.clauses(part.says) })
        : caption,
    ],
  };
}

export function onward(drawingKit: DrawingKit, both = false): PicturePart {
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

/** Stages with an arrow from each to the next. A stage that starts a line takes its arrow along. */
export const chain = (
  drawingKit: DrawingKit,
  stages: readonly PicturePart[],
  width: number,
  space = SPACE,
): PicturePart =>
  wrapped(
    stages.map((stage, at) => (at ? across([onward(drawingKit), stage], space) : stage)),
    width,
    space,
  );

export const DOTS: PicturePart = sized(
  7,
  "…",
  ...[0, 2.8, 5.6].map(
    (x): Shape => ({ shape: "rect", x, y: MIDDLE - 0.7, width: 1.4, height: 1.4, radius: 0.7, fill: INK }),
  ),
);

const DIVIDER = sized(3, "", { shape: "rect", x: 1.3, y: 0, width: 0.4, height: CARD.height, fill: "#999" });

/** Things that have nothing to do with each other: side by side, or one under another if that is wider than `width`. */
export function divided(parts: readonly PicturePart[], width: number): PicturePart {
  const line = across(parts.flatMap((part, at) => (at ? [DIVIDER, part] : part)));
  return line.width <= width ? line : down(parts);
}

export const sign = (name: SignName): PicturePart =>
  sized(SIGN.width, "", { shape: "group", x: 0, y: MIDDLE - SIGN.height / 2, shapes: SIGNS[name] });

/** A sign with its word beside it, as a line of its own. */
export function signLine(drawingKit: DrawingKit, name: SignName, text: string): PicturePart {
  const word: Shape = { shape: "text", x: SIGN.width + 3, y: 7.8, text, size: SMALLEST_TYPE, fill: INK };
  const width = SIGN.width + 3 + drawingKit.fonts.width(text, SMALLEST_TYPE);
  return { width, height: SIGN.height, shapes: [...SIGNS[name], word], says: [text] };
}

export const envelope = (drawingKit: DrawingKit): PicturePart =>
  sized(
    23,
    drawingKit.word("says.envelope"),
    { shape: "rect", x: 0, y: 3, width: 23, height: 16, radius: 1, fill: PAPER, ...outline },
    { shape: "path", d: "M0.3 3.3L11.5 12L22.7 3.3", ...outline },
  );

const bag = (drawingKit: DrawingKit): PicturePart =>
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
    { shape: "group", x: 5.6, y: 10.5, scale: 0.9, shapes: SIGNS.shuffle },
  );

/** An envelope on its way into the bag. */
export const bagged = (drawingKit: DrawingKit): PicturePart =>
  across([envelope(drawingKit), bag(drawingKit)], 1);

const LAYER = 8.6;

/** Piles seen from the side, in the order in which they are stacked. */
export function layers(
  drawingKit: DrawingKit,
  piles: readonly { name: string; cards: number }[],
  most: number,
): PicturePart {
  const shown = piles.length > most ? [...piles.slice(0, most - 2), undefined, piles.at(-1)] : piles;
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
    says: [drawingKit.word("says.stacked", { piles: drawingKit.list(piles.map(({ name }) => name)) })],
  };
}
