/**
 * Cards at full size. Nothing is drawn near the edge, where a frame would turn a crooked cut into a mark
 * by which one copy of a face could be told from another. The middle is pale, so that it does not show through.
 */
import type { Face } from "../../cards/script/types.js";
import { fitLine, fitText } from "../pdf/fit.js";
import type { Fonts } from "../pdf/fonts.js";
import { SMALLEST_TYPE } from "../pdf/page.js";
import { type Picture, placed, type Shape } from "../picture.js";
import { plainRich } from "../rich.js";
import type { Emblem } from "./emblems.js";
import { type Look, lookOf } from "./look.js";
import { drawIcon, PAPER, rays, tint } from "./pen.js";
import { pips } from "./pips.js";
import { type RoleWords, roleFace } from "./role-face.js";

export interface FaceWords extends RoleWords {
  /** In plain words. */
  title: string;
}

/** What a face is drawn on, about its centre. `unit` is a hundredth of the width of a card of the usual shape. */
interface Blank {
  fonts: Fonts;
  width: number;
  height: number;
  unit: number;
}

/** The picture depends on nothing but the arguments. */
export function fullFace(fonts: Fonts, face: Face, width: number, height: number, words: FaceWords): Picture {
  const look = lookOf(face);
  if (look.role || words.texts?.length) return roleFace(fonts, look, { width, height }, words.title, words);
  const blank = { fonts, width, height, unit: Math.min(width / 100, height / 138) };
  const shapes = [...centre(blank, face, look, words.title), ...eitherWayUp(corner(blank, look))];
  return { width, height, shapes: [{ shape: "group", x: width / 2, y: height / 2, shapes }] };
}

const eitherWayUp = (shapes: Shape[]): Shape[] => [
  ...shapes,
  { shape: "group", x: 0, y: 0, rotate: 180, shapes },
];

function centre(blank: Blank, face: Face, look: Look, title: string): Shape[] {
  const { fonts, unit } = blank;
  const { icon, index, colour } = look;
  if (icon && face.type === "playing" && face.rank <= 10)
    return [{ shape: "group", x: 0, y: 0, scale: unit, shapes: pips(icon, face.rank) }];
  // A bare suit is one of many that must not be told apart, so it is the same either way up.
  if (icon && !index && !title) return eitherWayUp([drawIcon(icon, 0, -24 * unit, 42 * unit)]);
  const [width, maxHeight] = [54 * unit, 22 * unit];
  const style = { width, maxHeight, size: 8.5 * unit, leading: 1.1, align: "middle", fill: colour } as const;
  const caption = fitText(fonts, plainRich(title, true), style);
  return [...medallion(blank, look, title ? -2 * unit : 0), placed(caption, -width / 2, 40 * unit)];
}

/** Centred on x and y. A number that reads as another upside down is underlined. */
function lettering(
  { fonts }: Blank,
  text: string,
  [x, y]: [number, number],
  style: { size: number; width: number; fill: string },
): Shape[] {
  const { fill } = style;
  const line = fitLine(fonts, text, { ...style, bold: true });
  const { size } = line;
  const baseline = y + size * 0.365;
  const words: Shape = { ...line, x, y: baseline, anchor: "middle" };
  if (!/^[689]+$/.test(text) || !/[69]/.test(text)) return [words];
  const bar = { x: x - size * 0.28, y: baseline + size * 0.07, width: size * 0.56, height: size * 0.06 };
  return [words, { shape: "rect", ...bar, fill }];
}

/** An emblem `size` wide, centred on x and y. */
function drawEmblem({ d }: Emblem, x: number, y: number, size: number, fill: string): Shape {
  const shapes: Shape[] = [{ shape: "path", d, fill }];
  return { shape: "group", x: x - size / 2, y: y - size / 2, scale: size / 100, shapes };
}

/** The index over the kind's own shape, which is all that shows in a fan. */
function corner(blank: Blank, { index, icon, colour }: Look): Shape[] {
  const { width, height, unit } = blank;
  const natural = blank.fonts.width(index, SMALLEST_TYPE, true);
  const room = Math.min(Math.max(18 * unit, natural), 44 * unit);
  const [left, top] = [6 * unit - width / 2, 6 * unit - height / 2];
  const [x, y] = [left + 9 * unit, top + (index ? 22.5 : 9) * unit];
  const style = { size: 15 * unit, width: room, fill: colour };
  const sign = icon?.emblem
    ? drawEmblem(icon.emblem, x, y, 10 * unit, colour)
    : icon && drawIcon(icon, x, y, (index ? 12 : 15) * unit);
  return [
    ...(index ? lettering(blank, index, [left + room / 2, top + 7 * unit], style) : []),
    ...(sign ? [sign] : []),
  ];
}

function medallion(blank: Blank, { index, icon, colour }: Look, y: number): Shape[] {
  const { unit } = blank;
  if (!icon) return lettering(blank, index, [0, y], { size: 44 * unit, width: 60 * unit, fill: colour });
  const { emblem } = icon;
  if (!emblem) return [drawIcon(icon, 0, y, 42 * unit)];
  const size = 66 * unit;
  const [room, middle] = [(emblem.room * size) / 100, y + ((emblem.middle - 50) * size) / 100];
  // The rings shrink towards the middle of the room, so that they stay evenly apart.
  const ring = (share: number, fill: string): Shape =>
    drawEmblem(emblem, 0, middle + (y - middle) * share, size * share, fill);
  const frame = [
    rays(0, y, 41 * unit, tint(colour, 0.13)),
    ring(1, colour),
    ring(0.91, PAPER),
    ring(0.87, tint(colour, 0.16)),
  ];
  if (!/^\d+$/.test(index)) return [...frame, drawIcon(icon, 0, middle, room * 0.86)];
  const style = { size: room * 0.7, width: room * 0.8, fill: colour };
  return [
    ...frame,
    drawIcon(icon, 0, middle - room * 0.32, room * 0.34),
    ...lettering(blank, index, [0, middle + room * 0.17], style),
  ];
}
