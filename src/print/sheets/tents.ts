/** tents.pdf: a folded sign for each seat, which reads from both sides. */
import { span } from "../../base/lists.js";
import { circle } from "../art/pen.js";
import { MM } from "../pdf/page.js";
import { setText } from "../pdf/text.js";
import { type Picture, placed, type Shape } from "../picture.js";
import { plainRich } from "../rich.js";
import type { SheetContext } from "./context.js";
import { GREY, rule } from "./flow.js";
import { cutOuts, layGrid } from "./grid.js";

const TENT = { width: 94 * MM, height: 124 * MM };

/** One side, from the fold down. Without a name it has a line to write one on. */
function side(context: SheetContext, seat: number): Shape[] {
  const [middle, pad] = [TENT.width / 2, 7 * MM];
  const name = context.script.names?.[seat - 1];
  const room = { width: TENT.width - 2 * pad, maxHeight: 21 * MM };
  const words =
    name &&
    setText(context.fonts, plainRich(context.plain(name), true), {
      ...room,
      size: 30,
      minSize: 11,
      leading: 1.15,
      align: "middle",
    });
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
    words
      ? placed(words, pad, 47 * MM - words.height / 2)
      : rule(pad, 53 * MM, TENT.width - pad, 53 * MM, GREY),
  ];
}

export function tentPages(context: SheetContext): Picture[] {
  const fold = TENT.height / 2;
  const tents = span(1, context.script.seats).map((seat): Picture => {
    const shapes = side(context, seat);
    return {
      ...TENT,
      shapes: [
        { shape: "group", x: 0, y: fold, shapes },
        { shape: "group", x: TENT.width, y: fold, rotate: 180, shapes },
        rule(0, fold, TENT.width, fold, GREY, 3),
      ],
    };
  });
  const text = context.label("tents.how");
  return cutOuts(context.paper, layGrid(context.paper, TENT), tents).map((page) => ({
    ...page,
    shapes: [
      ...page.shapes,
      {
        shape: "text",
        x: page.width / 2,
        y: page.height - 10 * MM,
        text,
        size: 8,
        anchor: "middle",
        fill: GREY,
      },
    ],
  }));
}
