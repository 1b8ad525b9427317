/** Cards small enough for diagrams and lists: they read from 12 points wide. */
import type { Face } from "../../cards/script/types.js";
import type { Picture, Shape } from "../picture.js";
import { lookOf } from "./look.js";
import { drawIcon, INK, PAPER } from "./pen.js";

/** A card's height over its width. */
const CARD_ASPECT = 1.4;

function card(width: number, height: number, fill: string, ...shapes: Shape[]): Picture {
  const edge = { radius: width * 0.11, stroke: INK, lineWidth: Math.min(0.8, width * 0.04) };
  return { width, height, shapes: [{ shape: "rect", x: 0, y: 0, width, height, fill, ...edge }, ...shapes] };
}

/** The index stands above the icon, so it still shows when the next card covers the lower half. */
export function faceThumbnail(face: Face, width: number, height: number = width * CARD_ASPECT): Picture {
  const { index, icon, colour } = lookOf(face);
  const unit = Math.min(width, height / CARD_ASPECT);
  const [x, y] = [width / 2, height / 2];
  const label = (size: number, middle: number): Shape => ({
    shape: "text",
    text: index,
    x,
    y: middle + size * 0.365,
    size,
    bold: true,
    anchor: "middle",
    fill: colour,
    maxWidth: width * 0.86,
  });
  if (!icon) return card(width, height, PAPER, label(unit * 0.72, y));
  if (!index) return card(width, height, PAPER, drawIcon(icon, x, y, unit * 0.76));
  const [type, drawing] = face.type === "playing" || /^\d+$/.test(index) ? [0.6, 0.58] : [0.44, 0.72];
  return card(
    width,
    height,
    PAPER,
    label(unit * type, y - unit * (0.58 - type * 0.365)),
    drawIcon(icon, x, y + unit * (0.6 - drawing / 2), unit * drawing),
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
