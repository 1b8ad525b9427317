/** The pictures of a packing list: cards and piles, with boxes to tick. */
import { repeated } from "../../base/lists.js";
import type { Face } from "../../cards/script/types.js";
import { setText } from "../pdf/text.js";
import { type Picture, placed, type Shape } from "../picture.js";
import { plainRich } from "../rich.js";
import type { PileRun } from "./bundle-groups.js";
import type { SheetContext } from "./context.js";
import { type Block, GREY, rows, textWidth } from "./flow.js";

const CARD = 25;
/** Cards shrink to this width, if that keeps a pile on one line. */
const SMALLEST_CARD = 17;
const GAP = 4;
const PAD = 5;

const TICK_BOX: Picture = {
  width: 8,
  height: 8,
  shapes: [{ shape: "rect", x: 0, y: 0, width: 8, height: 8, fill: "#fff", stroke: "#000", lineWidth: 0.6 }],
};

/** A card over its tick box, and its title where the picture alone would not tell it from another. */
export function ticked(context: SheetContext, face: Face, width: number): Picture {
  const card = context.thumbnail(face, width);
  const height = card.height + 3 + TICK_BOX.height;
  const shapes = [placed(card, 0, 0), placed(TICK_BOX, (width - TICK_BOX.width) / 2, card.height + 3)];
  if (face.type !== "printed" || !face.title || !context.hasLookalike(face)) return { width, height, shapes };
  const style = { width, size: 5.5, minSize: 4, leading: 1.1, align: "middle" } as const;
  const title = setText(context.fonts, context.worded(face.title), { ...style, maxHeight: 20 });
  return { width, height: height + 1 + title.height, shapes: [...shapes, placed(title, 0, height + 1)] };
}

/** A line of worded text with a box for each of `count` things; many boxes go on rows of their own. */
export function tickLine(
  context: SheetContext,
  worded: string,
  count: number,
  width = textWidth(context),
): Block[] {
  const boxes = rows(repeated(TICK_BOX, count), width, GAP);
  const beside = count <= 12 ? boxes[0] : undefined;
  const text = setText(context.fonts, worded, {
    width: width - (beside?.width ?? 0) - 10,
    size: 10.5,
    maxHeight: 60,
  });
  const shapes = [...text.shapes, ...(beside ? [placed(beside, width - beside.width, 3)] : [])];
  const line = { width, height: text.height, shapes, above: 9 };
  return [line, ...(beside ? [] : boxes)].map((block) => ({ ...block, keep: true }));
}

/** A card with how many there are of it, and its name. */
export function counted(
  context: SheetContext,
  face: Face,
  count: number,
  name: string,
  width: number,
): Picture {
  const card = context.thumbnail(face, 20);
  const text = setText(context.fonts, plainRich(name), {
    width: width - 26,
    size: 7,
    minSize: 5,
    maxHeight: 19,
    leading: 1.15,
  });
  const figure: Shape = { shape: "text", x: 36, y: 8, text: `× ${count}`, size: 9, bold: true };
  return {
    width,
    height: 30,
    shapes: [placed(card, 0, 0), placed(TICK_BOX, 24, 0.5), figure, placed(text, 24, 11)],
  };
}

/** A shaded panel for a pile, top card on the left; a pile too long for a line goes on in more panels. */
export function pilePanels(context: SheetContext, { label, piles, cards, times }: PileRun): Picture[] {
  const room = textWidth(context) - 2 * PAD;
  const toFit = Math.floor((room + GAP) / cards.length - GAP);
  const cardWidth = toFit < SMALLEST_CARD ? CARD : Math.min(CARD, toFit);
  const lines = rows(
    cards.map((kind) => ticked(context, context.faceOf(kind), cardWidth)),
    room,
    GAP,
  );
  const size = cards.length * times;
  const note =
    piles > 1 || times > 1
      ? context.label("pile.repeat", { piles, times, size, one: cards.length === 1 })
      : "";
  return lines.map((line, i) => {
    const name = i ? context.label("pile.continued", { name: label }) : label;
    const remark = i === 0 && size > 1 ? note || context.label("pile.size", { size }) : i === 0 ? note : "";
    const wide = Math.max(context.fonts.width(name, 7.5, true), context.fonts.width(remark, 7));
    const inner = Math.min(room, Math.max(line.width, wide));
    const width = i < lines.length - 1 ? room + 2 * PAD : inner + 2 * PAD;
    const height = line.height + 23 + PAD;
    const words = { shape: "text", x: PAD, maxWidth: inner } as const;
    const shapes: Shape[] = [
      { shape: "rect", x: 0, y: 0, width, height, radius: 3, fill: "#f0f0f0" },
      { ...words, y: 10.5, text: name, size: 7.5, bold: true },
      { ...words, y: 19.5, text: remark, size: 7, fill: GREY },
      placed(line, PAD, 23),
    ];
    return { width, height, shapes };
  });
}
