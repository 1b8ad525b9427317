import { sum } from "../../base/lists.js";
import { type Picture, placed, type Shape, tagged } from "../picture.js";
import { plainRich } from "../rich.js";
import type { Block, SummaryLine } from "./outline.js";
import { type Columns, fillColumns, RULE, sideBySide } from "./pager.js";
import { DARK, rule, TINT, type Typesetter } from "./typesetter.js";

type Summary = Extract<Block, { block: "summary" }>;
type Piece = Columns["pieces"][number];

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

/** Every line on one page: the type shrinks, and takes more columns, until they fit. */
export function summaryPage(setter: Typesetter, summary: Summary): Picture {
  const room = setter.height - TITLE;
  for (let size = firstGuess(setter, summary); ; ) {
    const count = size > 7.5 ? 2 : size > 5 ? 3 : 4;
    const gap = size * 1.6;
    const pieces = piecesOf(setter, summary, (setter.width + gap) / count - gap, size);
    const columns = fillColumns(pieces, count, room);
    const share = columns.flat().length / pieces.length;
    if (!(share < 1)) return sideBySide(columns, setter.width, gap);
    size *= Math.min(0.97, Math.max(0.7, Math.sqrt(share) * 1.02));
  }
}
