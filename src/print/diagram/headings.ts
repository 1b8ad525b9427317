import { clipped, SMALLEST_TYPE } from "../pdf/page.js";
import type { Shape } from "../picture.js";
import { CARD, type DrawingKit, GREY, INK } from "./drawing-kit.js";
import type { Zone } from "./rows.js";

export const HEADING_SIZE = SMALLEST_TYPE;

/** A column's room. Null stands for columns that are left out. */
export interface Slot {
  column: number | null;
  middle: number;
  width: number;
}

const SPACE = 2.5;

interface Name {
  text: string;
  x: number;
  width: number;
  /** The middles of the first and last columns that it names. */
  over: [number, number];
}

/**
 * The names of the face-up cards that tell mixed columns apart. One may reach over unnamed neighbours, and one that
 * is too wide for a column stands once over a run of like columns.
 */
function cardNames(drawingKit: DrawingKit, zone: Zone, slots: readonly Slot[]): Name[] {
  const runs: { text: string; left: number; right: number; over: Name["over"] }[] = [];
  for (const { column, middle, width } of slots) {
    const text = column === null ? undefined : zone.caption(column);
    const [left, right, last] = [middle - width / 2, middle + width / 2, runs.at(-1)];
    if (!text) continue;
    const wide = drawingKit.fonts.width(text, HEADING_SIZE, true) > width - SPACE;
    if (wide && last?.text === text && left - last.right < 1) [last.right, last.over[1]] = [right, middle];
    else runs.push({ text, left, right, over: [middle, middle] });
  }
  const edge = slots.reduce((most, { middle, width }) => Math.max(most, middle + width / 2), 0);
  let free = 0;
  return runs.flatMap(({ text, left, right, over }, at) => {
    const natural = drawingKit.fonts.width(text, HEADING_SIZE, true);
    const limit = Math.min(edge, (runs[at + 1]?.left ?? edge) - SPACE / 2);
    const width = Math.min(natural, limit - free);
    const x = Math.max(free, Math.min((left + right - width) / 2, limit - width));
    if (width < natural || x > (left + right) / 2) return [];
    free = x + width + SPACE;
    return { text, x, width, over };
  });
}

/** Ties a name to its columns, unless it stands right over a single one. */
function bracket({ x, width, over: [first, last] }: Name): Shape[] {
  if (first === last && Math.abs(x + width / 2 - first) < SPACE) return [];
  const [left, right] = [first - CARD.width / 2, last + CARD.width / 2];
  return [{ shape: "path", d: `M${left} 2.4V1.1H${right}V2.4`, stroke: INK, lineWidth: 0.5 }];
}

/** A zone's column headings, on a baseline at 0. */
export function drawHeadings(drawingKit: DrawingKit, zone: Zone, slots: readonly Slot[]): Shape[] {
  const names = cardNames(drawingKit, zone, slots);
  const line = { shape: "text", y: 0, size: HEADING_SIZE } as const;
  return [
    ...names.flatMap(bracket),
    ...names.map(
      ({ text, x, width }): Shape => ({
        ...line,
        text,
        x: x + width / 2,
        anchor: "middle",
        bold: true,
        fill: INK,
      }),
    ),
    ...slots.flatMap(({ column, middle, width }): Shape[] => {
      const covered = names.some(
        ({ x, width, over }) =>
          middle > Math.min(x, over[0]) - 6 && middle < Math.max(x + width, over[1]) + 6,
      );
      const text = column === null || covered ? undefined : zone.heading(column);
      if (!text) return [];
      return [
        {
          ...line,
          text: clipped(drawingKit.fonts, text, width - 1),
          x: middle,
          anchor: "middle",
          fill: GREY,
        },
      ];
    }),
  ];
}
