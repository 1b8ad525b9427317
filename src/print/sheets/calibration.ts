/** calibration.pdf: one sheet that shows how far a printer puts the back from the front. */
import { span } from "../../base/lists.js";
import { MARGIN, MM } from "../pdf/page.js";
import { stacked } from "../pdf/text.js";
import { type Picture, placed, type Shape } from "../picture.js";
import type { SheetContext } from "./context.js";
import { masthead, prose, rule } from "./flow.js";
import { MAX_OFFSET } from "./options.js";

function cross(x: number, y: number): Shape {
  const arm = 30 * MM;
  return {
    shape: "path",
    d: `M${x - arm} ${y}H${x + arm}M${x} ${y - arm}V${y + arm}`,
    stroke: "#000",
    lineWidth: 0.9,
  };
}

/** A ruler for each direction. Its ticks are staggered so that each has room for its number. */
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
    const [at, reach] = [mm * MM, (16 + 4 * ((mm + MAX_OFFSET) % 3)) * MM];
    return [
      rule(x + at, y - 10 * MM, x + at, y - reach),
      text(String(mm), x + at, y - reach - 1.5, 4.5),
      rule(x + 10 * MM, y + at, x + reach, y + at),
      text(String(mm), x + reach + 3.5, y + at + 1.6, 4.5),
    ];
  });
  return [
    ...ticks,
    text(context.label("calibration.across"), x, y - 33 * MM, 10),
    text(context.label("calibration.down"), x + 42 * MM, y + 3.5, 10),
  ];
}

export function calibrationPages(context: SheetContext): Picture[] {
  const { paper, options } = context;
  const [x, y] = [paper.width / 2, paper.height / 2];
  const words = (key: string): Shape => {
    const blocks = [
      ...masthead(context, context.say("calibration.title")),
      ...prose(context, context.say(key, { backs: options.backs })),
    ];
    return placed(stacked(blocks, 2), MARGIN, MARGIN);
  };
  // The centre is its own mirror image. The scales ignore any offset now set, so they show the whole of it.
  return [
    { ...paper, shapes: [words("calibration.front"), cross(x, y)] },
    { ...paper, shapes: [words("calibration.back"), ...scales(context, x, y)] },
  ];
}
