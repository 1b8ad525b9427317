/** The pictures of a packing list: cards and piles, with boxes to tick. */
import { item, repeated } from "../../base/lists.js";
import type { Face } from "../../cards/script/types.js";
import { widthForIndex } from "../art/thumbnail.js";
import { fitLine, fitText } from "../pdf/fit.js";
import { SMALLEST_TYPE } from "../pdf/page.js";
import { type Picture, placed, type Shape } from "../picture.js";
import { plainRich } from "../rich.js";
import type { PileRun } from "./bundle-groups.js";
import type { SheetContext } from "./context.js";
import { type Block, GREY, rows, textWidth } from "./flow.js";

const CARD = 21;
/** A card may grow to this width to show its index. */
const WIDEST_CARD = 25;
/** Cards shrink to this width, if that keeps a pile on one line. */
const SMALLEST_CARD = 17;
const GAP = 4;
const PAD = 5;

const TICK_BOX: Picture = {
  width: 8,
  height: 8,
  shapes: [{ shape: "rect", x: 0, y: 0, width: 8, height: 8, fill: "#fff", stroke: "#000", lineWidth: 0.6 }],
};

/** The widest that a card's title may make its column. */
const TITLE_WIDTH = 58;

function overTickBox(card: Picture, title?: Picture): Picture {
  const width = Math.max(card.width, title?.width ?? 0);
  const height = card.height + 3 + TICK_BOX.height;
  const shapes = [
    placed(card, (width - card.width) / 2, 0),
    placed(TICK_BOX, (width - TICK_BOX.width) / 2, card.height + 3),
  ];
  if (!title) return { width, height, shapes };
  return {
    width,
    height: height + 1 + title.height,
    shapes: [...shapes, placed(title, (width - title.width) / 2, height + 1)],
  };
}

/** Wide enough to show a short index. */
const thumbnail = (context: SheetContext, face: Face, width: number): Picture =>
  context.thumbnail(face, Math.max(width, Math.min(WIDEST_CARD, Math.ceil(widthForIndex(face)))));

/** A card over its tick box, and its title where the picture alone would not tell it from another. */
export function ticked(context: SheetContext, face: Face, cardWidth: number): Picture {
  const card = thumbnail(context, face, cardWidth);
  if (face.type !== "printed" || !face.title || !context.hasLookalike(face)) return overTickBox(card);
  const title = context.plain(face.title);
  const width = Math.min(TITLE_WIDTH, context.fonts.width(title, SMALLEST_TYPE) + 1);
  const style = { width, size: SMALLEST_TYPE, leading: 1.1, align: "middle", maxHeight: 28 } as const;
  return overTickBox(card, fitText(context.fonts, plainRich(title), style));
}

/** Stands for any of the odd cards. */
function oddCard(context: SheetContext, width: number): Picture {
  const height = width * 1.4;
  const word = fitLine(context.fonts, context.label("pile.odd"), { width, size: SMALLEST_TYPE, fill: GREY });
  const edge = { radius: width * 0.11, stroke: GREY, lineWidth: 0.7, dash: 2 };
  const shapes: Shape[] = [
    { shape: "rect", x: 0, y: 0, width, height, ...edge },
    { ...word, x: width / 2, y: height / 2 + 2.5, anchor: "middle" },
  ];
  return { width, height, shapes };
}

/** A card as a packer has to find it, without a box to tick. */
export const packedCard = (context: SheetContext, kind: string, width: number): Picture =>
  context.script.cards[kind]?.odd ? oddCard(context, width) : thumbnail(context, context.faceOf(kind), width);

/** A line of worded text with a box for each of `count` things; many boxes go on rows of their own. */
export function tickLine(
  context: SheetContext,
  worded: string,
  count: number,
  width = textWidth(context),
): Block[] {
  const boxes = rows(repeated(TICK_BOX, count), width, GAP);
  const beside = count <= 12 ? boxes[0] : undefined;
  const text = fitText(context.fonts, worded, {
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
  const card = thumbnail(context, face, 21);
  const left = card.width + 4;
  const text = fitText(context.fonts, plainRich(name), {
    width: width - left,
    size: SMALLEST_TYPE,
    maxHeight: 27,
    leading: 1.1,
  });
  const figure: Shape = { shape: "text", x: left + 12, y: 8, text: `× ${count}`, size: 9, bold: true };
  return {
    width,
    height: Math.max(card.height, 11 + text.height),
    shapes: [placed(card, 0, 0), placed(TICK_BOX, left, 0.5), figure, placed(text, left, 11)],
  };
}

/** Which template says how many such piles there are, and how thick. A single card needs none. */
function remarkKey(piles: number, times: number, size: number): string {
  if (piles > 1) return times > 1 ? "each" : "alike";
  if (times > 1) return "times";
  return size > 1 ? "size" : "";
}

/** Fewer cards in a run are all shown. */
const SHORTEST_RUN = 4;
const DOTS = Symbol("dots");

/** A pile with only the two ends of each long run of one suit. */
export function abridged(context: SheetContext, cards: readonly string[]): (string | typeof DOTS)[] {
  const follows = (kind: string, before: string): boolean => {
    const [a, b] = [context.faceOf(before), context.faceOf(kind)];
    const named = [before, kind].every((one) => !context.script.cards[one]?.odd);
    return (
      named && a.type === "playing" && b.type === "playing" && a.suit === b.suit && a.rank + 1 === b.rank
    );
  };
  const runs: string[][] = [];
  for (const kind of cards) {
    const run = runs.at(-1);
    if (run && follows(kind, item(run, run.length - 1))) run.push(kind);
    else runs.push([kind]);
  }
  return runs.flatMap((run) =>
    run.length < SHORTEST_RUN ? run : [item(run, 0), DOTS, item(run, run.length - 1)],
  );
}

const DOTS_PICTURE: Picture = {
  width: 12,
  height: 20,
  shapes: [{ shape: "text", x: 6, y: 16, text: "…", size: 12, bold: true, anchor: "middle" }],
};

/** A shaded panel for a pile, top card on the left; a pile too long for a line goes on in more panels. */
export function pilePanels(
  context: SheetContext,
  { label, piles, cards, times }: PileRun,
  abridge = false,
): Picture[] {
  const shown = abridge ? abridged(context, cards) : cards;
  const room = textWidth(context) - 2 * PAD;
  const toFit = Math.floor((room + GAP) / shown.length - GAP);
  const usual = abridge ? SMALLEST_CARD : CARD;
  const cardWidth = toFit < SMALLEST_CARD ? usual : Math.min(usual, toFit);
  const lines = rows(
    shown.map((kind) => {
      if (kind === DOTS) return DOTS_PICTURE;
      // Cards that dots stand for cannot be ticked, so such a bundle is ticked as a whole.
      if (abridge) return packedCard(context, kind, cardWidth);
      if (context.script.cards[kind]?.odd) return overTickBox(oddCard(context, cardWidth));
      return ticked(context, context.faceOf(kind), cardWidth);
    }),
    room,
    GAP,
  );
  const size = cards.length * times;
  const odd = cards.every((kind) => context.script.cards[kind]?.odd);
  const about = remarkKey(piles, times, size);
  const note = about && context.label(`pile.${about}`, { piles, times, size, one: cards.length === 1, odd });
  return lines.map((line, i) => {
    const name = i ? context.label("pile.continued", { name: label }) : label;
    const remark = i ? "" : note;
    const wide = Math.max(
      context.fonts.width(name, SMALLEST_TYPE, true),
      context.fonts.width(remark, SMALLEST_TYPE),
    );
    const inner = Math.min(room, Math.max(line.width, wide));
    const width = i < lines.length - 1 ? room + 2 * PAD : inner + 2 * PAD;
    const height = line.height + 24 + PAD;
    const words = { width: inner, size: SMALLEST_TYPE };
    const shapes: Shape[] = [
      { shape: "rect", x: 0, y: 0, width, height, radius: 3, fill: "#f0f0f0" },
      { ...fitLine(context.fonts, name, { ...words, bold: true }), x: PAD, y: 11 },
      { ...fitLine(context.fonts, remark, { ...words, fill: GREY }), x: PAD, y: 20.5 },
      placed(line, PAD, 24),
    ];
    return { width, height, shapes };
  });
}
