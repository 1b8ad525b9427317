/** A role card: its name on a banner, its picture against the moon, and as much of its text as has room. */
import { fitsWhole, fitText } from "../pdf/fit.js";
import type { Fonts } from "../pdf/fonts.js";
import { SMALLEST_TYPE } from "../pdf/page.js";
import { type Picture, placed, type Shape } from "../picture.js";
import { plainRich } from "../rich.js";
import type { Look } from "./look.js";
import { circle, drawIcon, INK, PAPER, rays, star, tint } from "./pen.js";

export interface RoleWords {
  /** Worded text for under the picture, fullest first. The first that fits is printed. */
  texts?: readonly string[];
}

function banner(fonts: Fonts, name: string, colour: string, width: number, unit: number): Picture {
  const notch = 4 * unit;
  const style = { width: width - 3 * notch, maxHeight: 17 * unit, size: 10.5 * unit, leading: 1.05 };
  const words = fitText(fonts, plainRich(name, true), { ...style, align: "middle", fill: PAPER });
  const height = Math.max(15 * unit, words.height + 3 * unit);
  const d = `M0 0H${width}l${-notch} ${height / 2}L${width} ${height}H0l${notch} ${-height / 2}Z`;
  const shapes: Shape[] = [
    { shape: "path", d, fill: colour },
    placed(words, 1.5 * notch, (height - words.height) / 2),
  ];
  return { width, height, shapes };
}

/** In a square of this size, about x and y. */
function portrait({ icon, colour }: Look, x: number, y: number, size: number): Shape[] {
  const moon = { shape: "path", d: circle(x, y, size * 0.45) } as const;
  return [
    rays(x, y, size * 0.54, tint(colour, 0.3)),
    { ...moon, fill: tint(colour, 0.12), stroke: colour, lineWidth: size * 0.014 },
    ...(icon ? [drawIcon(icon, x, y, size * 0.66)] : []),
  ];
}

export function roleFace(
  fonts: Fonts,
  look: Look,
  { width, height }: Pick<Picture, "width" | "height">,
  name: string,
  { texts = [] }: RoleWords,
): Picture {
  const unit = Math.min(width / 100, height / 138);
  const pad = 7 * unit;
  const inner = width - 2 * pad;
  const head = banner(fonts, name || look.index, look.colour, inner, unit);
  const [top, gap] = [pad + head.height + 4 * unit, 4 * unit];
  const room = height - pad - top;

  const style = { width: inner, size: 5 * unit, leading: 1.16, align: "middle", fill: INK } as const;
  const beside = (picture: number): typeof style & { maxHeight: number } => ({
    ...style,
    maxHeight: room - gap - picture * unit,
  });
  // The picture gives way to the words only when they are at their smallest.
  const text = texts.find((worded) => fitsWhole(fonts, worded, beside(24))) ?? texts.at(-1) ?? "";
  const roomy = fitsWhole(fonts, text, beside(62));
  const words = fitText(fonts, text, roomy ? beside(62) : { ...beside(24), size: SMALLEST_TYPE });

  const left = room - (text ? words.height + gap : 0);
  const size = Math.min(left, inner * 0.92);
  const spare = (left - size) / 2;
  const y = top + spare + size / 2;
  const sparks =
    size < 62 * unit ? [-1, 1].map((side) => width / 2 + side * (size / 4 + inner / 4 + unit)) : [];
  const shapes: Shape[] = [
    placed(head, pad, pad),
    ...portrait(look, width / 2, y, size),
    ...sparks.map((x): Shape => ({ shape: "path", d: star(x, y, 4 * unit, unit, 4), fill: look.colour })),
    placed(words, pad, top + spare + size + gap),
  ];
  return { width, height, shapes };
}
