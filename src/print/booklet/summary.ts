import { sum } from "../../base/lists.js";
import { SMALLEST_TYPE } from "../pdf/page.js";
import { placed, type Shape, tagged } from "../picture.js";
import { plainRich } from "../rich.js";
import type { Block, SummaryLine } from "./outline.js";
import { type Columns, columnWidth, fillColumns, type Piece, RULE } from "./pager.js";
import { DARK, rule, TINT, type Typesetter } from "./typesetter.js";

type Summary = Extract<Block, { block: "summary" }>;

/** Room for the chapter's title. */
const TITLE = 52;
const LARGEST = 11;

function linePiece(
  setter: Typesetter,
  line: SummaryLine,
  width: number,
  size: number,
  numbers: number,
): Piece {
  const { number, heading, depth, text } = line;
  const indent = (level: number): number => Math.min(level, 6) * size * 0.6;
  const left = indent(depth) + (number ? numbers : 0);
  const words = setter.text(text, {
    width: width - left,
    size,
    leading: 1.2,
    fill: heading ? DARK : undefined,
  });
  const top = size * (heading ? 0.6 : 0.14);
  const height = top + words.height + size * 0.14;
  const shapes: Shape[] = [
    ...Array.from({ length: depth }, (_, level) => rule(indent(level), 0, size * 0.14, height, RULE.fill)),
    ...(heading ? [rule(left, top - size * 0.08, width - left, words.height + size * 0.16, TINT)] : []),
    placed(words, left, top),
  ];
  if (number) {
    shapes.unshift({
      shape: "text",
      x: indent(depth),
      y: top + size * 0.95,
      text: number,
      size,
      bold: true,
      link: number,
    });
  }
  return { picture: tagged({ width, height, shapes }, "P"), keep: !number };
}

function piecesOf(setter: Typesetter, { parts }: Summary, width: number, size: number): Piece[] {
  const all = parts.flatMap(({ lines }) => lines);
  const numbers =
    Math.max(0, ...all.map(({ number = "" }) => setter.fonts.width(number, size, true))) + size * 0.5;
  return parts.flatMap(({ title, lines }, at) => {
    const words = setter.text(plainRich(title, true), { width, size: size * 1.25, fill: DARK });
    const top = at ? size : 0;
    const shapes = [placed(tagged(words, "H3"), 0, top), rule(0, top + words.height, width, 0.7, DARK)];
    const head = { picture: { width, height: top + words.height + size * 0.3, shapes }, keep: true };
    return [
      ...(parts.length > 1 ? [head] : []),
      ...lines.map((line) => linePiece(setter, line, width, size, numbers)),
    ];
  });
}

/** The size at which the letters would about fill the page, if no line ended short. */
function firstGuess(setter: Typesetter, { parts }: Summary): number {
  const lines = parts.flatMap((part) => part.lines);
  const letters = sum(
    lines.flatMap(({ text }) => text.flatMap(({ spans }) => spans.map((span) => span.text.length))),
  );
  const squareEms = (letters + 25 * lines.length) * 0.7;
  return Math.min(LARGEST, Math.sqrt((setter.width * (setter.height - TITLE)) / squareEms));
}

/** The type shrinks until every line fits one page. In the smallest type, they run on to the next. */
export function summaryColumns(setter: Typesetter, summary: Summary): Columns {
  const width = columnWidth(setter);
  for (let size = Math.max(SMALLEST_TYPE, firstGuess(setter, summary)); ; ) {
    const pieces = piecesOf(setter, summary, width, size);
    const share = fillColumns(pieces, 2, setter.height - TITLE).flat().length / pieces.length;
    if (!(share < 1) || size === SMALLEST_TYPE) return { pieces, above: 8 };
    size = Math.max(SMALLEST_TYPE, size * Math.min(0.97, Math.sqrt(share) * 1.02));
  }
}
