/** Cards small enough for diagrams and lists: they read from 12 points wide. */
import { sum } from "../../base/lists.js";
import type { Face } from "../../cards/script/types.js";
import { SMALLEST_TYPE } from "../pdf/page.js";
import type { Picture, Shape } from "../picture.js";
import { lookOf } from "./look.js";
import { drawIcon, INK, PAPER, tint } from "./pen.js";

/** A card's height over its width. */
const CARD_ASPECT = 1.4;
/** How much of its width the index may take. */
const INDEX_SHARE = 0.94;

function card(width: number, height: number, fill: string, ...shapes: Shape[]): Picture {
  const edge = { radius: width * 0.11, stroke: INK, lineWidth: Math.min(0.8, width * 0.04) };
  return { width, height, shapes: [{ shape: "rect", x: 0, y: 0, width, height, fill, ...edge }, ...shapes] };
}

/** At least as wide as the text is in bold, in ems. */
const ems = (text: string): number =>
  sum(
    [...text].map((char) =>
      /[ijlI!·.]/.test(char)
        ? 0.38
        : /[\da-ln-vx-z–]/.test(char)
          ? 0.645
          : /[A-LN-VX-Z]/.test(char)
            ? 0.77
            : 1,
    ),
  );

/** The narrowest thumbnail that shows its index. */
export const widthForIndex = (face: Face): number => (ems(lookOf(face).index) * SMALLEST_TYPE) / INDEX_SHARE;

/**
 * The index stands above the icon, so it still shows when the next card covers the lower half. A word that would be
 * under the smallest type leaves the card to its icon; a number never does.
 */
export function faceThumbnail(face: Face, width: number, height: number = width * CARD_ASPECT): Picture {
  const { index, icon, colour } = lookOf(face);
  const unit = Math.min(width, height / CARD_ASPECT);
  const [x, y] = [width / 2, height / 2];
  const ground = face.type === "printed" && icon?.emblem ? tint(colour, 0.13) : PAPER;
  const maxWidth = width * INDEX_SHARE;
  const sized = (share: number): number =>
    Math.max(SMALLEST_TYPE, Math.min(unit * share, maxWidth / ems(index)));
  const label = (size: number, middle: number): Shape => {
    const type = { size, bold: true, anchor: "middle", fill: colour, maxWidth } as const;
    return { shape: "text", text: index, x, y: middle + size * 0.365, ...type };
  };
  if (!icon) return card(width, height, ground, label(sized(0.72), y));
  const needed = face.type !== "printed" || /^\d+$/.test(index);
  if (!index || (!needed && widthForIndex(face) > width + 1e-6))
    return card(width, height, ground, drawIcon(icon, x, y, unit * 0.8));
  const size = sized(needed ? 0.6 : 0.42);
  const drawing = Math.min(unit * (needed ? 0.58 : 0.76), unit * 1.14 - size * 0.73);
  return card(
    width,
    height,
    ground,
    label(size, y - unit * 0.58 + size * 0.365),
    drawIcon(icon, x, y + unit * 0.62 - drawing / 2, drawing),
  );
}

/** A face-down card. */
export function backThumbnail(width: number, height: number = width * CARD_ASPECT): Picture {
  const inset = width * 0.14;
  return card(width, height, "#8c8c8c", {
    shape: "rect",
    x: inset,
    y: inset,
    width: width - 2 * inset,
    height: height - 2 * inset,
    radius: width * 0.04,
    stroke: PAPER,
    lineWidth: width * 0.035,
  });
}
