/**
 * Cards at full size. Nothing is drawn near the edge, where a frame would turn a crooked cut into a mark
 * by which one copy of a face could be told from another.
 */
import type { Face } from "../../cards/script/types.js";
import type { Picture, Shape } from "../picture.js";
import { type Look, lookOf } from "./look.js";
import { circle, drawIcon, type Icon, star } from "./pen.js";

/** Faces are drawn 100 wide, about their centre, and then scaled. */
const WIDTH = 100;
const GREY = "#9a9a9a";

/** `title` is the face's title in plain words. The picture depends on nothing but the arguments. */
export function fullFace(face: Face, width: number, height: number, title = ""): Picture {
  const look = lookOf(face);
  const scale = width / WIDTH;
  const corner = cornerIndex(look, height / scale / 2);
  const middle = centre(face, look, title);
  const shapes: Shape[] = [...eitherWayUp(corner), ...middle];
  return { width, height, shapes: [{ shape: "group", x: width / 2, y: height / 2, scale, shapes }] };
}

function centre(face: Face, look: Look, title: string): Shape[] {
  if (look.icon && face.type === "playing" && face.rank <= 10) return pips(look.icon, face.rank);
  // A bare suit is one of many that must not be told apart, so it is the same either way up.
  if (look.icon && !look.index && !title) return eitherWayUp([drawIcon(look.icon, 0, -24, 42)]);
  return [...medallion(look, title ? -5 : 0), ...caption(title, look.colour)];
}

const eitherWayUp = (shapes: Shape[]): Shape[] => [
  ...shapes,
  { shape: "group", x: 0, y: 0, rotate: 180, shapes },
];

/** Centred on x and y. A number that reads as another upside down is underlined. */
function lettering(
  text: string,
  x: number,
  y: number,
  size: number,
  maxWidth: number,
  fill: string,
): Shape[] {
  const baseline = y + size * 0.365;
  const words: Shape = {
    shape: "text",
    text,
    x,
    y: baseline,
    size,
    bold: true,
    anchor: "middle",
    fill,
    maxWidth,
  };
  if (!/^[689]+$/.test(text) || !/[69]/.test(text)) return [words];
  const bar = { x: x - size * 0.28, y: baseline + size * 0.07, width: size * 0.56, height: size * 0.06 };
  return [words, { shape: "rect", ...bar, fill }];
}

function cornerIndex({ index, icon, colour }: Look, half: number): Shape[] {
  const long = [...index].length > 3;
  const x = long ? -29 : -35;
  return [
    ...(index ? lettering(index, x, 13 - half, long ? 10 : 14, long ? 29 : 17, colour) : []),
    ...(icon ? [drawIcon(icon, -35, (index ? 28 : 15) - half, index ? 12 : 15)] : []),
  ];
}

function medallion({ index, icon, colour }: Look, y: number): Shape[] {
  const frame: Shape[] = [
    { shape: "path", d: circle(0, y, 32), stroke: colour, lineWidth: 1.1 },
    { shape: "path", d: circle(0, y, 29.8), stroke: GREY, lineWidth: 0.4 },
    { shape: "path", d: star(0, y - 39, 4, 1.2, 4), fill: colour },
  ];
  if (!icon) return [...frame, ...lettering(index, 0, y, 38, 48, colour)];
  if (!/^\d+$/.test(index)) return [...frame, drawIcon(icon, 0, y, 42)];
  return [...frame, drawIcon(icon, 0, y - 16, 17), ...lettering(index, 0, y + 8, 30, 40, colour)];
}

/** One line, or two that are as nearly equal as the spaces allow. */
function caption(title: string, fill: string): Shape[] {
  const off = (at: number): number => Math.abs(at - title.length / 2);
  const [cut] = [...title.matchAll(/ /g)].map((space) => space.index).sort((a, b) => off(a) - off(b));
  const lines = title.length > 11 && cut ? [title.slice(0, cut), title.slice(cut + 1)] : [title];
  const size = lines.length > 1 ? 6.5 : 8.5;
  return lines.filter(Boolean).map((text, line) => ({
    shape: "text",
    text,
    x: 0,
    y: 39 + line * 8,
    size,
    bold: true,
    anchor: "middle",
    fill,
    maxWidth: 52,
  }));
}

/** The heights of the pips in the two side columns and in the middle one, by rank. */
const PIP_ROWS: [sides: number[], middle: number[]][] = [
  [[], [0]],
  [[], [-39, 39]],
  [[], [-39, 0, 39]],
  [[-39, 39], []],
  [[-39, 39], [0]],
  [[-39, 0, 39], []],
  [[-39, 0, 39], [-20]],
  [
    [-39, 0, 39],
    [-20, 20],
  ],
  [[-39, -13, 13, 39], [0]],
  [
    [-39, -13, 13, 39],
    [-26, 26],
  ],
];

function pips(icon: Icon, rank: number): Shape[] {
  const [sides = [], middle = []] = PIP_ROWS[rank - 1] ?? [];
  const pip = (x: number, y: number): Shape => ({
    shape: "group",
    x,
    y,
    rotate: y > 0 ? 180 : 0,
    shapes: [drawIcon(icon, 0, 0, rank === 1 ? 44 : 17)],
  });
  return [...sides.flatMap((y) => [pip(-16, y), pip(16, y)]), ...middle.map((y) => pip(0, y))];
}
