import { LineBreaker } from "linebreak";
import { remembered } from "../../base/lists.js";
import type { Picture, Shape, Tag } from "../picture.js";
import { parseRich, type Rich, type Span } from "../rich.js";
import { bringsOwnSpace } from "../wording/spacing.js";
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

const WIDE = /[\u2E80-\u9FFF\uD800-\uDFFF\uF900-\uFAFF\uFF00-\uFFEF]/;

/**
 * Where each word ends, by Unicode's rules for breaking lines. They allow a break after a hyphen, a dash or a slash,
 * which would part "1–8" and "Anne-Marie", so only those at a space or beside a Chinese character or kana are taken.
 * A text without either is just parted at its spaces, which is quicker.
 */
function wordEnds(text: string): number[] {
  const ends: number[] = [];
  if (!WIDE.test(text)) {
    for (let at = text.indexOf(" "); at >= 0; at = text.indexOf(" ", at + 1)) {
      if (text[at + 1] !== " ") ends.push(at + 1);
    }
    return ends.at(-1) === text.length ? ends : [...ends, text.length];
  }
  const breaker = new LineBreaker(text);
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
    const at = next.position;
    if (at === text.length || text[at - 1] === " " || WIDE.test(text.slice(at - 1, at + 1))) ends.push(at);
  }
  return ends;
}

/** The pieces between which a line may break, each with the space after it. */
export const breakable = (text: string): string[] =>
  wordEnds(text).map((end, at, ends) => text.slice(ends[at - 1] ?? 0, end));

/** Widths are in ems. */
function measuredWords(fonts: Fonts, spans: readonly Span[], allBold: boolean): Word[] {
  const whole = spans.map(({ text }) => text).join("");
  const words: Word[] = [];
  let [start, gap] = [Math.max(0, whole.search(/[^ ]/)), 0];
  for (const end of wordEnds(whole)) {
    let inkEnd = end;
    while (inkEnd > start && whole[inkEnd - 1] === " ") inkEnd--;
    if (inkEnd <= start) continue;
    const word: Word = { pieces: [], width: 0, gap };
    let offset = 0;
    gap = 0;
    for (const span of spans) {
      const bold = allBold || Boolean(span.bold);
      const text = span.text.slice(Math.max(0, start - offset), Math.max(0, inkEnd - offset));
      if (text) {
        const width = fonts.width(text, 1, bold);
        word.pieces.push({ text, bold, link: span.link, width });
        word.width += width;
      }
      const holdsSpace = inkEnd < end && offset <= inkEnd;
      if (holdsSpace && !bringsOwnSpace(whole.charAt(inkEnd - 1), whole.charAt(end)))
        gap = fonts.width(" ", 1, bold);
      offset += span.text.length;
    }
    words.push(word);
    start = end;
  }
  return words;
}

const measured = new WeakMap<Fonts, Map<string, Word[]>>();

/** A text is set many times, at one size after another, before it fits. */
function wordsOf(fonts: Fonts, spans: readonly Span[], allBold: boolean): Word[] {
  const known = measured.get(fonts) ?? new Map<string, Word[]>();
  measured.set(fonts, known);
  const key = spans
    .map(({ text, bold, link = "" }) => `${+(allBold || Boolean(bold))}${link}\n${text}`)
    .join("\n");
  return remembered(known, key, () => measuredWords(fonts, spans, allBold));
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
  /** Whether the next line follows with no space between, as in Japanese. */
  runsOn?: boolean;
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
      if (line) line.runsOn = !gap;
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
      for (const run of line.runs) {
        const { x, text, bold, link } = run;
        const runsOn = line.runsOn || run !== line.runs.at(-1);
        shapes.push({ shape: "text", x: left + x * size, y, text, size, fill, bold, link, tag, runsOn });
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
