/** Piles spread out card by card, for steps in which the position within a pile is what matters. */

import { item } from "../../base/lists.js";
import type { CardView } from "../../cards/engine/types.js";
import { stacked } from "../pdf/text.js";
import { type Picture, placed, type Shape } from "../picture.js";
import { arrow, inked } from "./arrows.js";
import { CARD, type DrawingKit, GREY, INK, LABEL_SIZE } from "./drawing-kit.js";
import { elide, GAP_SHARE } from "./elide.js";
import { labelAt, labelWidth } from "./labels.js";
import { halo } from "./pile.js";
import type { Room } from "./rows.js";
import { type SignName, signLine } from "./signs.js";

/** Two spreads, one above the other, top card first. A card's `up` says whether the picture shows its face. */
export interface Hand {
  title: string;
  rows: readonly [Spread, Spread];
  /** The cards that stand out, by id. With `arrow`, they move together from the upper row to the lower. */
  moved: readonly number[];
  arrow: boolean;
}

interface Spread {
  label: string;
  cards: readonly CardView[];
}

const PITCH = CARD.width + 4;
const TOP = 11;
export const TITLE_SIZE = LABEL_SIZE;

/** The cards of a row that there is room for. Where cards move, both rows keep those, and their new neighbours. */
function keptCards({ rows: [upper, lower], moved }: Hand, row: Spread, most: number): Set<number> {
  const { cards } = moved.length ? (upper.cards.length < lower.cards.length ? lower : upper) : row;
  const landing = lower.cards.findIndex(({ id }) => moved.includes(id));
  const beside = moved.length ? [lower.cards[landing - 1]?.id, lower.cards[landing + moved.length]?.id] : [];
  const sort = (at: number): string => {
    const { id } = item(cards, at);
    return moved.includes(id) || beside.includes(id) ? String(id) : "";
  };
  return new Set(elide(cards.keys(), most, sort).flatMap((at) => (at === null ? [] : item(cards, at).id)));
}

function drawHand(drawingKit: DrawingKit, hand: Hand, most: number): Picture {
  const { title, rows, moved } = hand;

  const left = Math.max(...rows.map(({ label }) => labelWidth(drawingKit, label))) + 6;
  const drop = hand.arrow ? 17 : 6;
  const shapes: Shape[] = [{ shape: "text", x: left, y: 6.5, text: title, size: TITLE_SIZE, fill: GREY }];
  let width = left + drawingKit.fonts.width(title, TITLE_SIZE);

  const [start = 0, end = 0] = rows.map((spread, row) => {
    const { label, cards } = spread;
    const kept = keptCards(hand, spread, most);
    const y = TOP + row * (CARD.height + drop);
    shapes.push({ shape: "group", x: 0, y, shapes: [labelAt(drawingKit, label, left - 6, left - 6)] });
    let [x, found] = [left, 0];
    for (const [at, { id, kind, up }] of cards.entries()) {
      if (kept.has(id)) {
        if (moved.includes(id) && (row || hand.arrow)) shapes.push(halo(drawingKit, x, y, CARD.width));
        if (id === moved[0]) found = x + (CARD.width + (moved.length - 1) * PITCH) / 2;
        shapes.push({ shape: "group", x, y, shapes: up ? drawingKit.face(kind) : drawingKit.back(false) });
        x += PITCH;
      } else if (!at || kept.has(item(cards, at - 1).id)) {
        shapes.push({ shape: "text", x, y: y + 12, text: "…", size: 8, fill: INK });
        x += PITCH * GAP_SHARE;
      }
    }
    width = Math.max(width, x);
    return found;
  });
  const y = TOP + CARD.height;
  if (hand.arrow)
    shapes.push(
      ...inked([
        arrow([
          [start, y + 2],
          [start, y + 7],
          [end, y + 7],
          [end, y + drop - 2],
        ]),
      ]),
    );
  return { width, height: y + drop + CARD.height + 3, shapes };
}

export function drawHands(
  drawingKit: DrawingKit,
  hands: readonly Hand[],
  room: Room,
  signs: SignName[] = [],
): Picture {
  const rows: Picture[] = [];
  for (const hand of hands) {
    const picture = drawHand(drawingKit, hand, Math.floor(room.width / PITCH));
    const row = rows.at(-1);
    if (row && row.width + 8 + picture.width <= room.width + 60) {
      row.shapes.push(placed(picture, row.width + 8, 0));
      row.width += 8 + picture.width;
      row.height = Math.max(row.height, picture.height);
    } else rows.push(picture);
  }
  return stacked(signs.length ? [...rows, signLine(drawingKit, signs)] : rows, 2);
}
