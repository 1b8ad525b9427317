/** Prose and lists of cards, as pieces for a column. */
import { type Picture, placed, tagged } from "../picture.js";
import type { Rich } from "../rich.js";
import type { Block } from "./outline.js";
import type { Piece } from "./pager.js";
import type { Typesetter } from "./typesetter.js";

export interface ColumnStyle {
  width: number;
  size: number;
  leading?: number;
}

/** A piece a line, with none stranded from its paragraph. */
export function prosePieces(setter: Typesetter, text: Rich, style: ColumnStyle): Piece[] {
  return text.flatMap((paragraph, index) => {
    const lines = setter.lines([paragraph], style);
    const below = text[index + 1] ? style.size * (text[index + 1]?.item ? 0.22 : 0.5) : 0;
    const leadsList = !paragraph.item && text[index + 1]?.item;
    return lines.map((line, at) => {
      const last = at === lines.length - 1;
      const keep = last ? leadsList : at === 0 || at === lines.length - 2;
      return { picture: last ? { ...line, height: line.height + below } : line, keep };
    });
  });
}

const LEGEND_GAP = 7;

/** Entries with only a name share a line. */
export function legendPieces(
  setter: Typesetter,
  { entries }: Extract<Block, { block: "legend" }>,
  style: ColumnStyle,
): Piece[] {
  const { width, size } = style;
  const lines: Picture[] = [];
  let free = 0;
  for (const { picture, label, text } of entries) {
    const left = picture.width + LEGEND_GAP;
    const half = setter.text(text, { ...style, width: Math.max(size * 4, width / 2 - left) });
    const short = left + size * 4 <= width / 2 && half.height < size * 2;
    const words = short ? half : setter.text(text, { ...style, width: width - left });
    const height = Math.max(words.height, picture.height);
    const x = short ? free : 0;
    const shapes = [
      placed(tagged(picture, "Figure", label), x, 0),
      placed(words, x + left, (height - words.height) / 2),
    ];
    if (x) lines.at(-1)?.shapes.push(...shapes);
    else lines.push({ width, height: height + size * 0.35, shapes });
    free = short && !x ? width / 2 : 0;
  }
  return lines.map((picture) => ({ picture }));
}
