/** calibration.pdf: one sheet that shows how far a printer puts the back from the front. */
import { span } from "../../base/lists.js";
import { MARGIN, MM, SMALLEST_TYPE } from "../pdf/page.js";
import { stacked } from "../pdf/text.js";
import { type Picture, placed, type Shape } from "../picture.js";
import type { SheetContext } from "./context.js";
import { masthead, prose, rule } from "./flow.js";
import { fullSheet, MAX_OFFSET } from "./options.js";

function cross(x: number, y: number): Shape {
  const arm = 38 * MM;
  return {
    shape: "path",
    d: `M${x - arm} ${y}H${x + arm}M${x} ${y - arm}V${y + arm}`,
    stroke: "#000",
    lineWidth: 0.9,
  };
}

/** A ruler for each direction. Its ticks shorten away from 0, so that each has room for its number on the outer side. */
function scales(context: SheetContext, x: number, y: number): Shape[] {
  const text = (words: string, left: number, baseline: number, size: number): Shape => ({
    shape: "text",
    text: words,
    x: left,
    y: baseline,
    size,
    anchor: "middle",
  });
  const ticks = span(-MAX_OFFSET, MAX_OFFSET).flatMap((mm) => {
    const [at, reach, side] = [mm * MM, (36 - 4.2 * Math.abs(mm)) * MM, Math.sign(mm)];
    return [
      rule(x + at, y - 10 * MM, x + at, y - reach),
      text(String(mm), x + at + side * 3, y - reach - 1.5, SMALLEST_TYPE),
      rule(x + 10 * MM, y + at, x + reach, y + at),
      text(String(mm), x + reach + 5, y + at + 2.9 + side * 2.5, SMALLEST_TYPE),
    ];
  });
  return [
    ...ticks,
    text(context.label("calibration.across"), x, y - 43 * MM, 10),
    text(context.label("calibration.down"), x + 48 * MM, y + 3.5, 10),
  ];
}

export function calibrationPages(context: SheetContext): Picture[] {
  const { options } = context;
  const paper = fullSheet(options);
  const [x, y] = [paper.width / 2, paper.height / 2];
  const words = (key: string): Shape => {
    const blocks = [
      ...masthead(context, context.say("calibration.title")),
      ...prose(context, context.say(key, { backs: options.backs })),
    ];
    return placed(stacked(blocks, 2), MARGIN, paper.margin);
  };
  // The centre is its own mirror image. The scales ignore any offset now set, so they show the whole of it.
  return [
    { ...paper, shapes: [words("calibration.front"), cross(x, y)] },
    { ...paper, shapes: [words("calibration.back"), ...scales(context, x, y)] },
  ];
}
