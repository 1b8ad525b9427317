/** tents.pdf: a folded sign for each seat, which reads from both sides. */
import { span } from "../../base/lists.js";
import { circle } from "../art/pen.js";
import { DESCENT, MM, SMALLEST_TYPE } from "../pdf/page.js";
import { setText } from "../pdf/text.js";
import { type Picture, placed, type Shape } from "../picture.js";
import { printable } from "../printable.js";
import { plainRich } from "../rich.js";
import type { SheetContext } from "./context.js";
import { GREY, rule } from "./flow.js";
import { cutOuts, layGrid } from "./grid.js";

const WIDTH = 94 * MM;
const TALLEST = 120 * MM;
/** Between the tents and each margin, for the line that says what to do with them. */
const FOOT = 4.5 * MM;
const PAD = 7 * MM;

/** A name too long for the smallest type loses its end. */
function namePicture({ fonts }: SheetContext, name: string, maxHeight: number): Picture {
  const style = {
    width: WIDTH - 2 * PAD,
    maxHeight,
    size: 30,
    minSize: 11,
    leading: 1.15,
    align: "middle",
  } as const;
  const letters = fonts.letters(name, true).map(({ text }) => text);
  for (let kept = letters.length; ; kept = Math.floor(kept * 0.9)) {
    const text = kept < letters.length ? `${letters.slice(0, kept).join("")}…` : name;
    const picture = setText(fonts, plainRich(text, true), style);
    if (picture.shapes.every((shape) => shape.shape !== "text" || shape.size >= SMALLEST_TYPE))
      return picture;
  }
}

/** One side, from the fold down. Without a name, or with only a part of it, it has a line to write on. */
function side(context: SheetContext, seat: number, height: number): Shape[] {
  const middle = WIDTH / 2;
  const typed = context.script.names?.[seat - 1] ?? "";
  const name = context.plain(typed);
  const lined = !name || printable(context.fonts, typed).why !== undefined;
  const [room, line] =
    lined && name ? [height - 49 * MM, height - 4 * MM] : [height - 39 * MM, height - 7 * MM];
  const words = name ? [namePicture(context, name, room)] : [];
  return [
    { shape: "path", d: circle(middle, 20 * MM, 14.5 * MM), stroke: "#000", lineWidth: 2 },
    {
      shape: "text",
      x: middle,
      y: 20 * MM + 17.5,
      text: String(seat),
      size: 48,
      bold: true,
      anchor: "middle",
      maxWidth: 22 * MM,
    },
    ...words.map((picture) => placed(picture, PAD, 36 * MM + (room - picture.height) / 2)),
    ...(lined ? [rule(PAD, line, WIDTH - PAD, line, GREY)] : []),
  ];
}

export function tentPages(context: SheetContext): Picture[] {
  const { paper } = context;
  // Four go on a sheet, so a wide margin makes them lower.
  const size = { width: WIDTH, height: Math.min(TALLEST, paper.height / 2 - paper.margin - FOOT) };
  const fold = size.height / 2;
  const tents = span(1, context.script.seats).map((seat): Picture => {
    const shapes = side(context, seat, fold);
    return {
      ...size,
      shapes: [
        { shape: "group", x: 0, y: fold, shapes },
        { shape: "group", x: WIDTH, y: fold, rotate: 180, shapes },
        rule(0, fold, WIDTH, fold, GREY, 3),
      ],
    };
  });
  const text = context.label("tents.how");
  return cutOuts(paper, layGrid(paper, size), tents).map((page) => ({
    ...page,
    shapes: [
      ...page.shapes,
      {
        shape: "text",
        x: page.width / 2,
        y: page.height - paper.margin - SMALLEST_TYPE * DESCENT,
        text,
        size: SMALLEST_TYPE,
        anchor: "middle",
        fill: GREY,
      },
    ],
  }));
}
