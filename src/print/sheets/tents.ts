/** tents.pdf: a folded sign for each seat, which reads from both sides. */
import { span } from "../../base/lists.js";
import { circle } from "../art/pen.js";
import { MM, SMALLEST_TYPE } from "../pdf/page.js";
import { setText } from "../pdf/text.js";
import { type Picture, placed, type Shape } from "../picture.js";
import { printable } from "../printable.js";
import { plainRich } from "../rich.js";
import type { SheetContext } from "./context.js";
import { GREY, rule } from "./flow.js";
import { captionedCutOuts } from "./grid.js";

const WIDTH = 94 * MM;
const TALLEST = 64 * MM;
/** At each end of the sheet, for the line that says what to do with the tents. */
const FOOT = 3 * MM;
const PAD = 4 * MM;
const RING = 11 * MM;
/** The name stands to the right of the seat's number. */
const NAME_LEFT = 2 * PAD + 2 * RING;

/** A name too long for the smallest type loses its end. */
function namePicture({ fonts }: SheetContext, name: string, maxHeight: number): Picture {
  const style = { width: WIDTH - NAME_LEFT - PAD, maxHeight, size: 26, minSize: 9, leading: 1.15 };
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
  const [x, y] = [PAD + RING, height / 2];
  const typed = context.script.names?.[seat - 1] ?? "";
  const name = context.plain(typed);
  const lined = !name || printable(context.fonts, typed).why !== undefined;
  const room = lined ? height / 2 - PAD / 2 : height - 2 * PAD;
  const words = name ? [namePicture(context, name, room)] : [];
  const number = {
    text: String(seat),
    size: 40,
    bold: true,
    anchor: "middle",
    maxWidth: 1.6 * RING,
  } as const;
  return [
    { shape: "path", d: circle(x, y, RING), stroke: "#000", lineWidth: 2 },
    { shape: "text", x, y: y + 14.5, ...number },
    ...words.map((picture) => placed(picture, NAME_LEFT, PAD + (room - picture.height) / 2)),
    ...(lined ? [rule(NAME_LEFT, height - PAD, WIDTH - PAD, height - PAD, GREY)] : []),
  ];
}

export function tentPages(context: SheetContext): Picture[] {
  const { paper } = context;
  // Eight go on a sheet, so a wide margin makes them lower.
  const height = Math.min(TALLEST, (paper.height / 2 - paper.margin - FOOT) / 2);
  const fold = height / 2;
  const tents = span(1, context.script.seats).map((seat): Picture => {
    const shapes = side(context, seat, fold);
    return {
      width: WIDTH,
      height,
      shapes: [
        { shape: "group", x: 0, y: fold, shapes },
        { shape: "group", x: WIDTH, y: fold, rotate: 180, shapes },
        rule(0, fold, WIDTH, fold, GREY, 3),
      ],
    };
  });
  return captionedCutOuts(context, tents, context.label("tents.how"));
}
