import type { DrawingKit } from "../diagram/drawing-kit.js";
import type { Fonts } from "../pdf/fonts.js";
import { setLines, setText, type TextStyle } from "../pdf/text.js";
import type { Picture, Shape } from "../picture.js";
import { type Rich, spaceBetween } from "../rich.js";
import type { Size } from "./pager.js";
import { own } from "./phrasing.js";

export const BODY = 9.6;
export const DARK = "#1c2340";
export const TINT = "#ececf1";
export const SOFT = "#505050";

type Style = Partial<TextStyle> & { width: number };

/** Sets the booklet's text. A link to a chapter gains that chapter's page. */
export interface Typesetter {
  fonts: Fonts;
  /** Of the page, without its margins. */
  width: number;
  height: number;
  plain: DrawingKit["plain"];
  pageOf(id: string): number;
  /** Lays a part out only once, unless it names a page, which may be another by the next pass. */
  once<Made>(part: object, make: () => Made): Made;
  text(text: Rich, style: Style): Picture;
  lines(text: Rich, style: Style): Picture[];
}

export function createTypesetter(
  { fonts, plain }: DrawingKit,
  size: Size,
  chapterPages: ReadonlyMap<string, number>,
): Typesetter {
  const made = new Map<object, unknown>();
  let references = 0;
  const paged = (text: Rich): Rich =>
    text.map(({ item, spans }) => ({
      item,
      spans: spans.flatMap((span) => {
        const page = span.link && chapterPages.get(span.link);
        if (!page) return span;
        references++;
        const text = plain(own("page", { page }));
        return [span, { text: spaceBetween(span.text, text) + text }];
      }),
    }));
  return {
    fonts,
    plain,
    ...size,
    pageOf: (id) => chapterPages.get(id) ?? 0,
    once<Made>(part: object, make: () => Made): Made {
      const before = references;
      const result = (made.get(part) ?? make()) as Made;
      if (references === before) made.set(part, result);
      return result;
    },
    text: (text, style) => setText(fonts, paged(text), { size: BODY, ...style }),
    lines: (text, style) => setLines(fonts, paged(text), { size: BODY, ...style }),
  };
}

export function rule(x: number, y: number, width: number, height = 0.4, fill = "#b4b4b4"): Shape {
  return { shape: "rect", x, y, width, height, fill };
}

/** White type on a dark ground. */
export function badge(text: string, width: number, height: number, size: number): Shape[] {
  const type = { size, bold: true, anchor: "middle", fill: "#fff", maxWidth: width - 4 } as const;
  return [
    { shape: "rect", x: 0, y: 0, width, height, radius: 3, fill: DARK },
    { shape: "text", x: width / 2, y: height / 2 + size * 0.36, text, ...type },
  ];
}
