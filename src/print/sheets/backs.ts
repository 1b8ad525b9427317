/**
 * A back is one flat tone that runs past every cut. Any border, emblem or pattern would sit differently on
 * each card when the printer or the knife is out, and would so mark it.
 */
import { MM, PAPER } from "../pdf/page.js";
import type { Picture, Shape } from "../picture.js";
import type { Cell } from "./grid.js";
import type { SheetOptions } from "./options.js";

/** Grey, so that a printer uses one ink. The dark one hides the face through thin card. */
const TONES = { dark: "#595959", light: "#d0d0d0" };

/** How far the tone runs past the cuts: 3 mm for the printer, and the rest for skew and the knife. */
export const OVERRUN = 5 * MM;

/** Where a point of the front lies on the back, with the user's offset. */
function behind(options: SheetOptions, x: number, y: number): { x: number; y: number } {
  const { width, height } = PAPER[options.page];
  const [backX, backY] = options.backs === "short" ? [x, height - y] : [width - x, y];
  return { x: backX + options.offsetX * MM, y: backY + options.offsetY * MM };
}

export function backPage(options: SheetOptions, cells: readonly Cell[]): Picture {
  const reach = Math.max(OVERRUN, options.bleed * MM);
  // One path for all, since some printers leave a seam where two fills meet.
  const d = cells.map((cell) => {
    const { x, y } = behind(options, cell.x + cell.width / 2, cell.y + cell.height / 2);
    const [across, down] = [cell.width / 2 + reach, cell.height / 2 + reach];
    return `M${x - across} ${y - down}H${x + across}V${y + down}H${x - across}Z`;
  });
  const tone: Shape = { shape: "path", d: d.join(""), fill: TONES[options.backTone] };
  return { ...PAPER[options.page], shapes: [tone] };
}
