import { ARTIFACT, type Picture, type Shape } from "../picture.js";
import type { Fonts } from "./fonts.js";

export type Paper = "a4" | "letter" | "a3";

/** Points in a millimetre. */
export const MM = 72 / 25.4;

export const PAPER: Record<Paper, { width: number; height: number }> = {
  a4: { width: 595.28, height: 841.89 },
  letter: { width: 612, height: 792 },
  a3: { width: 841.89, height: 1190.55 },
};

/** No type on any sheet is smaller, in points. */
export const SMALLEST_TYPE = 8;

/** Millimetres at each end of a sheet that some home inkjets cannot print. */
export const DEFAULT_MARGIN = 15;

/** A sheet of paper, upright. No ink that matters comes nearer than `margin` points to its two ends. */
export interface Sheet {
  width: number;
  height: number;
  margin: number;
}

/** `margin` is in millimetres. */
export const sheetOf = (paper: Paper, margin = DEFAULT_MARGIN): Sheet => ({
  ...PAPER[paper],
  margin: margin * MM,
});

/** At the sides of a page of text. */
export const MARGIN = 15 * MM;

const FOOTER = 15;
/** From a baseline to the foot of the letters that hang below it, in ems. */
export const DESCENT = 0.25;

/** Where a page's text goes: inside the margins, and above the footer. */
export function textArea({ width, height, margin }: Sheet): { x: number; y: number } & Omit<Sheet, "margin"> {
  return { x: MARGIN, y: margin, width: width - 2 * MARGIN, height: height - 2 * margin - FOOTER };
}

/** One line of plain text, which loses its end if it is wider than `width`. */
export function clipped(
  fonts: Fonts,
  text: string,
  width: number,
  size = SMALLEST_TYPE,
  bold = false,
): string {
  if (fonts.width(text, size, bold) <= width) return text;
  let room = width - fonts.width("…", size, bold);
  const kept = fonts.letters(text, bold).filter(({ advance }) => {
    room -= advance * size;
    return room >= 0;
  });
  return `${kept.map((letter) => letter.text).join("")}…`;
}

/** Adds a footer to each page: `caption` (plain text) on the left, and "3 / 12" on the right. */
export function numbered(
  fonts: Fonts,
  pages: readonly Picture[],
  caption: string,
  margin = DEFAULT_MARGIN * MM,
): Picture[] {
  return pages.map((page, index) => {
    const y = page.height - margin - SMALLEST_TYPE * DESCENT;
    const line = { shape: "text", y, size: SMALLEST_TYPE, tag: ARTIFACT } as const;
    const footer: Shape[] = [
      { ...line, x: MARGIN, text: clipped(fonts, caption, page.width - 2 * MARGIN - 60), fill: "#555" },
      { ...line, x: page.width - MARGIN, text: `${index + 1} / ${pages.length}`, anchor: "end", bold: true },
    ];
    return { ...page, shapes: [...page.shapes, ...footer] };
  });
}
