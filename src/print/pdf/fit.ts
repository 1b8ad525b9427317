/** Text in a box of fixed size. It shrinks no further than the smallest type, and then loses its end. */
import type { Picture } from "../picture.js";
import { parseRich, type Rich } from "../rich.js";
import type { Fonts } from "./fonts.js";
import type { TextShape } from "./lettering.js";
import { clipped, SMALLEST_TYPE } from "./page.js";
import { setText, type TextStyle } from "./text.js";

type Box = Omit<TextStyle, "minSize">;

const atSize = (fonts: Fonts, text: string | Rich, style: Box, size: number): Picture =>
  setText(fonts, text, { ...style, size, minSize: SMALLEST_TYPE, maxHeight: undefined });

const fits = ({ height }: Picture, { maxHeight = height }: Box): boolean => height <= maxHeight + 1e-6;

/** Whether `fitText` would keep all of it. */
export const fitsWhole = (fonts: Fonts, text: string | Rich, style: Box): boolean =>
  fits(atSize(fonts, text, style, SMALLEST_TYPE), style);

/** The first `count` characters, and an ellipsis. */
function opening(text: Rich, count: number): Rich {
  let left = count;
  const kept = text.flatMap(({ item, spans }) => {
    if (left <= 0) return [];
    const cut = spans.map((span) => {
      const letters = [...span.text].slice(0, left);
      left -= letters.length;
      return { ...span, text: letters.join("") };
    });
    return [{ item, spans: cut }];
  });
  kept.at(-1)?.spans.push({ text: "…" });
  return kept;
}

/** A string is read as markup. */
export function fitText(fonts: Fonts, text: string | Rich, style: Box): Picture {
  for (let size = style.size; size > SMALLEST_TYPE; size *= 0.95) {
    const picture = atSize(fonts, text, style, size);
    if (fits(picture, style)) return picture;
  }
  const whole = typeof text === "string" ? parseRich(text) : text;
  let picture = atSize(fonts, whole, style, SMALLEST_TYPE);
  let count = whole.flatMap(({ spans }) => spans.flatMap((span) => [...span.text])).length;
  while (!fits(picture, style) && count > 1) {
    count = Math.floor(count * 0.93);
    picture = atSize(fonts, opening(whole, count), style, SMALLEST_TYPE);
  }
  return picture;
}

/** One line of plain text at 0, 0, to be moved into place. */
export function fitLine(
  fonts: Fonts,
  text: string,
  { width, size, bold, fill }: Pick<Box, "width" | "size" | "bold" | "fill">,
): TextShape {
  const fitting = Math.max(SMALLEST_TYPE, Math.min(size, width / fonts.width(text, 1, bold)));
  const kept = clipped(fonts, text, width + 1e-6, fitting, bold);
  return { shape: "text", x: 0, y: 0, text: kept, size: fitting, bold, fill };
}
