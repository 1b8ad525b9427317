/** One pile, fanned out from its top card on the left. */
import { item } from "../../base/lists.js";
import type { Shape } from "../picture.js";
import { arrow, inked } from "./arrows.js";
import { CARD, type DrawingKit, INK, LABEL_SIZE } from "./drawing-kit.js";
import { type Elided, elide } from "./elide.js";
import { faceInWords } from "./labels.js";
import { DOTS, type PicturePart } from "./parts.js";

export interface FanCard {
  /** The kind of card, if its face is to be shown. */
  face?: string;
  /** It has moved, or is about to. */
  marked?: boolean;
}

export interface FanOptions {
  /** How many faces there is room for. */
  faces?: number;
  /** Marked cards have a frame, unless they have yet to move. */
  framed?: boolean;
  /** Marked cards stand out of the fan. */
  raised?: boolean;
  /** An arrow over the pile, between two positions. */
  arc?: { from: number; to: number; both?: boolean };
}

/** Up to this many face-down cards can be counted. More are drawn as a thick pile. */
const COUNTABLE = 5;
export const ARC = 9;
const RAISE = 4.5;

const EMPTY: Shape[] = [
  { shape: "rect", x: 0, y: 0, ...CARD, radius: 1.8, stroke: "#888", lineWidth: 0.6, dash: 1.6 },
];

/** The frame round what has moved, for cards that start at `x`. */
export function halo(
  drawingKit: DrawingKit,
  x: number,
  width: number = CARD.width,
): Extract<Shape, { shape: "group" }> {
  const box = { x: -1.7, y: -1.7, width: width + 3.4, height: CARD.height + 3.4, radius: 3 };
  const draw = (): Shape[] => [{ shape: "rect", ...box, fill: "#ffe9a8", stroke: INK, lineWidth: 0.9 }];
  return { shape: "group", x, y: 0, shapes: drawingKit.shared(`halo ${width}`, draw) };
}

/** An arrow over some cards, from one x to another. It reaches `ARC` above them. */
export function arcOver(from: number, to: number, both = false): Shape[] {
  const over = (a: number, b: number): ReturnType<typeof arrow> =>
    arrow([
      [a, -2.5],
      [a, 0.6 - ARC],
      [b, 0.6 - ARC],
      [b, -2],
    ]);
  return inked([over(from, to), ...(both ? [over(to, from)] : [])]);
}

/** Neighbouring positions that are drawn alike. */
function runsOf(cards: readonly FanCard[], alike: (card: FanCard) => unknown): number[][] {
  const runs: number[][] = [];
  for (const [at, card] of cards.entries()) {
    if (at && alike(item(cards, at - 1)) === alike(card)) runs.at(-1)?.push(at);
    else runs.push([at]);
  }
  return runs;
}

/** Where a few cards are marked, these stay, with as many before them as there is room for. Null is an ellipsis. */
function facesKept(cards: readonly FanCard[], run: number[], most: number, goal?: number): Elided {
  const marked = run.filter((at) => item(cards, at).marked || at === goal);
  const last = marked.at(-1);
  if (last === undefined || marked.length > most - 1) return elide(run, most, () => "");
  const leading = run.filter((at, nth) => at <= last + 1 || nth < Math.min(most - 1.5, 4));
  if (
    leading.length <= most - 0.5 &&
    run.length > leading.length + 1 &&
    run.length > (most > 10 ? most : Math.min(most, 6))
  )
    return [...leading, null];
  // The neighbours of a marked card show where it lies.
  const near = (at: number): string => (marked.some((one) => Math.abs(one - at) === 1) ? "near" : "");
  return elide(run, most, (at) => (marked.includes(at) ? String(at) : near(at)));
}

/** The left edge of each card that is drawn, by its position, and of each ellipsis. `goal` is where an arrow points. */
function spread(
  cards: readonly FanCard[],
  faces: number,
  goal?: number,
): { lefts: Map<number, number>; gaps: number[] } {
  const [lefts, gaps] = [new Map<number, number>(), [] as number[]];
  let [right, apart] = [0, true];
  for (const run of runsOf(cards, ({ face, marked }) => (face ? "face" : Boolean(marked)))) {
    if (!item(cards, item(run, 0)).face) {
      const thick = run.length > COUNTABLE;
      const step = goal !== undefined && !thick ? 11 : undefined;
      for (const [nth, at] of (thick ? [...run.slice(0, 3), ...run.slice(-1)] : run).entries()) {
        right += apart
          ? CARD.width
          : (step ?? (nth ? (thick ? 1.5 : 3.2) : item(cards, at).marked ? 7 : 5.5));
        lefts.set(at, right - CARD.width);
        apart = false;
      }
      continue;
    }
    for (const at of facesKept(cards, run, faces, goal)) {
      const edge = at !== null && Boolean(item(cards, at).marked) !== Boolean(cards[at - 1]?.marked);
      const left = right && right + (edge || at === null || apart ? 3 : 1);
      if (at === null) gaps.push(left);
      else lefts.set(at, left);
      apart = at === null;
      right = left + (apart ? DOTS.width : CARD.width);
    }
  }
  return { lefts, gaps };
}

function inWords(drawingKit: DrawingKit, cards: readonly FanCard[]): string {
  const label = (at: number): string => faceInWords(drawingKit, item(cards, at).face ?? "");
  const runs = runsOf(cards, ({ face, marked }) => `${Boolean(face)}${Boolean(marked)}`).map((run) => {
    const { face, marked = false } = item(cards, item(run, 0));
    const faces = face ? elide(run, COUNTABLE, () => "").map((at) => (at === null ? "…" : label(at))) : [];
    const what = face ? faces.join(" ") : drawingKit.word("says.backs", { count: run.length });
    return marked ? drawingKit.word("says.marked", { what }) : what;
  });
  return drawingKit.list(runs) || drawingKit.word("says.empty");
}

export function fan(
  drawingKit: DrawingKit,
  cards: readonly FanCard[],
  options: FanOptions = {},
): PicturePart {
  const { faces = 4, framed = true, raised, arc } = options;
  const lift = raised ? RAISE : 0;
  const says = [inWords(drawingKit, cards)];
  if (!cards.length) return { ...CARD, shapes: EMPTY, says };
  const { lefts, gaps } = spread(cards, faces, arc?.to);
  const pale = cards.some(({ marked }) => marked);
  const shapes = gaps.map((x): Shape => ({ shape: "group", x, y: 0, shapes: DOTS.shapes }));
  for (const run of runsOf(cards, ({ marked }) => Boolean(marked)).reverse()) {
    const drawn = run.flatMap((at) => (lefts.has(at) ? { ...item(cards, at), x: lefts.get(at) ?? 0 } : []));
    const [first, last] = [drawn[0], drawn.at(-1)];
    if (first?.marked && last && framed)
      shapes.unshift({ ...halo(drawingKit, first.x, last.x - first.x + CARD.width), y: -lift });
    for (const { face, marked, x } of drawn.reverse())
      shapes.push({
        shape: "group",
        x,
        y: marked ? -lift : 0,
        shapes: face ? drawingKit.face(face) : drawingKit.back(pale && !marked),
      });
  }
  const width = Math.max(
    ...[...lefts.values()].map((x) => x + CARD.width),
    ...gaps.map((x) => x + DOTS.width),
  );
  if (!arc) return { width, height: CARD.height, above: lift && lift + 2.2, shapes, says };

  const [from = 0, to = 0] = [arc.from, arc.to].map((at) => {
    const nearest = [...lefts.keys()].findLast((drawn) => drawn <= at) ?? 0;
    const covered = nearest && !item(cards, nearest).face;
    return (
      (lefts.get(nearest) ?? 0) +
      (covered ? CARD.width - (cards.length > COUNTABLE ? 1.5 : 5) : CARD.width / 2)
    );
  });
  if (from !== to) shapes.push(...arcOver(from, to, arc.both));
  return { width, height: CARD.height, above: ARC, shapes, says };
}

/** A pile that takes little room: at most `faces` of those on top, or else one back with the number of cards on it. */
export function squared(
  drawingKit: DrawingKit,
  cards: readonly FanCard[],
  faces: number,
  framed = true,
): PicturePart {
  const says = [inWords(drawingKit, cards)];
  const last = cards.findLastIndex(({ face }) => face);
  if (cards.length < 2) return fan(drawingKit, cards, { framed });
  if (last >= 0) {
    const shown = faces > 1 ? cards.slice(0, last + 1) : cards.slice(0, 1);
    const rest: FanCard[] = shown.length < cards.length ? [{}] : [];
    return { ...fan(drawingKit, [...shown, ...rest], { faces, framed }), says };
  }
  const marked = cards.some((card) => card.marked);
  const pile = fan(drawingKit, [{ marked }, { marked }], { framed });
  const text = String(cards.length);
  const [x, y, width] = [
    CARD.width / 2,
    CARD.height / 2,
    drawingKit.fonts.width(text, LABEL_SIZE, true) + 3.5,
  ];
  const count: Shape[] = [
    { shape: "rect", x: x - width / 2, y: y - 5, width, height: 10, radius: 4.5, fill: INK },
    { shape: "text", x, y: y + 2.9, text, size: LABEL_SIZE, anchor: "middle", bold: true, fill: "#fff" },
  ];
  return { ...pile, shapes: [...pile.shapes, ...count], says };
}
