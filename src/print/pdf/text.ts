import type { Picture, Shape, Tag } from "../picture.js";
import { parseRich, type Rich, type Span } from "../rich.js";
import type { Fonts } from "./fonts.js";
import type { TextShape } from "./lettering.js";

export interface TextStyle {
  width: number;
  size: number;
  /** The text shrinks until it is no taller than this. */
  maxHeight?: number;
  /** The text shrinks, down to this size, before a word is broken in the middle. */
  minSize?: number;
  bold?: boolean;
  align?: "start" | "middle" | "end";
  fill?: string;
  /** From line to line, in ems. */
  leading?: number;
}

interface Piece extends Span {
  width: number;
}

/** Pieces with no place to break between them. `gap` is the space before it. */
interface Word {
  pieces: Piece[];
  width: number;
  gap: number;
}

const WIDE = "\\u2E80-\\u9FFF\\uF900-\\uFAFF\\uFF00-\\uFFEF\\u{20000}-\\u{3FFFF}";
const OPENING = "「『（【〈《";
const CLOSING = "、。，．！？：；）」』】〉》ー々・,.!?:;)";
/** One Chinese or Japanese character with the punctuation that clings to it, or a stretch of anything else. */
const TOKENS = new RegExp(`[${OPENING}]*[${WIDE}]\\p{M}*[${CLOSING}]*|[^ ${WIDE}]+`, "gu");
const HAS_WIDE = new RegExp(`[${WIDE}]`, "u");

/** Widths are in ems. */
function wordsOf(fonts: Fonts, spans: readonly Span[], allBold: boolean): Word[] {
  const words: Word[] = [];
  let open: Word | undefined;
  let gap = 0;
  for (const span of spans) {
    const bold = allBold || Boolean(span.bold);
    const space = fonts.width(" ", 1, bold);
    const add = (text: string): void => {
      const piece = { text, bold, link: span.link, width: fonts.width(text, 1, bold) };
      if (open) {
        open.pieces.push(piece);
        open.width += piece.width;
      } else {
        open = { pieces: [piece], width: piece.width, gap };
        words.push(open);
      }
      gap = 0;
    };
    const anyWide = HAS_WIDE.test(span.text);
    let spaced = false;
    for (const stretch of span.text.split(" ")) {
      if (spaced) {
        open = undefined;
        gap = space;
      }
      spaced = true;
      if (!anyWide) {
        if (stretch) add(stretch);
        continue;
      }
      for (const token of stretch.match(TOKENS) ?? []) {
        const wide = HAS_WIDE.test(token);
        if (wide) open = undefined;
        add(token);
        if (wide) open = undefined;
      }
    }
  }
  return words;
}

/** A word wider than the line may break after any letter. */
function broken(fonts: Fonts, word: Word): Word[] {
  return word.pieces
    .flatMap((piece) =>
      fonts.letters(piece.text, piece.bold).map(({ text, advance }) => ({ ...piece, text, width: advance })),
    )
    .map((piece, index) => ({ pieces: [piece], width: piece.width, gap: index ? 0 : word.gap }));
}

interface Line {
  /** `x` is from the start of the line. */
  runs: (Span & { x: number })[];
  width: number;
}

function wrap(fonts: Fonts, words: readonly Word[], room: number): Line[] {
  const lines: Line[] = [];
  let line: Line | undefined;
  const tooWide = (word: Word): boolean => word.width > room + 1e-6;
  const fitting = words.some(tooWide)
    ? words.flatMap((word) => (tooWide(word) ? broken(fonts, word) : word))
    : words;
  for (const word of fitting) {
    let gap = word.gap;
    if (!line || line.width + gap + word.width > room + 1e-6) {
      line = { runs: [], width: 0 };
      lines.push(line);
      gap = 0;
    }
    for (const { text, bold, link, width } of word.pieces) {
      const last = line.runs.at(-1);
      if (last && gap) {
        last.text += " ";
        line.width += gap;
      }
      if (last && last.bold === bold && last.link === link) last.text += text;
      else line.runs.push({ text, bold, link, x: line.width });
      line.width += width;
      gap = 0;
    }
  }
  return lines;
}

const INDENT = 1;
const WIDEST_LETTER = 1.8;
const ALIGN = { start: 0, middle: 0.5, end: 1 };

/** A picture for each line, so that a long text can go on in the next column. A line's height includes the space above it. */
export function setLines(fonts: Fonts, text: string | Rich, style: Omit<TextStyle, "maxHeight">): Picture[] {
  const { width, fill, leading = 1.28 } = style;
  const paragraphs = (typeof text === "string" ? parseRich(text) : text).map(({ item, spans }) => ({
    indent: item ? INDENT : 0,
    tag: { role: item ? "LI" : "P" } satisfies Tag,
    words: wordsOf(fonts, spans, Boolean(style.bold)),
  }));
  let size = style.size;
  let widest = 0;
  for (const { indent, words } of paragraphs) {
    for (const word of words) {
      size = Math.min(size, width / (word.width + indent));
      widest = Math.max(widest, indent + Math.min(word.width, WIDEST_LETTER));
    }
  }
  size = Math.min(Math.max(size, Math.min(style.minSize ?? style.size, style.size)), width / widest);

  return paragraphs.flatMap(({ indent, tag, words }, paragraph) =>
    wrap(fonts, words, width / size - indent).map((line, index) => {
      const above = paragraph && !index ? size * (indent ? 0.2 : 0.45) : 0;
      const y = above + size * (leading / 2 + 0.35);
      const left = indent * size + (width - (indent + line.width) * size) * ALIGN[style.align ?? "start"];
      const shapes: Shape[] =
        indent && !index ? [{ shape: "text", x: size * 0.1, y, text: "•", size, fill, tag }] : [];
      for (const { x, text, bold, link } of line.runs) {
        shapes.push({ shape: "text", x: left + x * size, y, text, size, fill, bold, link, tag });
      }
      return { width, height: above + size * leading, shapes };
    }),
  );
}

/** Pictures one under another. */
export function stacked(pictures: readonly Picture[], gap = 0): Picture {
  let y = 0;
  const shapes = pictures.map((picture): Shape => {
    y += picture.height + gap;
    return { shape: "group", x: 0, y: y - picture.height - gap, shapes: picture.shapes };
  });
  return { width: Math.max(0, ...pictures.map(({ width }) => width)), height: Math.max(0, y - gap), shapes };
}

/** Sets worded text (a string is read as markup) in a box. It wraps or shrinks, and is never cut off. */
export function setText(fonts: Fonts, text: string | Rich, style: TextStyle): Picture {
  const maxHeight = Math.max(1, style.maxHeight ?? Number.POSITIVE_INFINITY);
  for (let size = style.size; ; size *= 0.94) {
    const shapes: Shape[] = [];
    let height = 0;
    for (const line of setLines(fonts, text, { ...style, size })) {
      for (const shape of line.shapes as TextShape[]) {
        shape.y += height;
        shapes.push(shape);
      }
      height += line.height;
    }
    if (height <= maxHeight + 1e-6) return { width: style.width, height, shapes };
  }
}
