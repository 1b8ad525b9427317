/** mat.pdf: a plan of the table, and a label one card wide for every row, column and single place. */
import { MM } from "../pdf/page.js";
import { setText } from "../pdf/text.js";
import { type Picture, placed, type Shape } from "../picture.js";
import { plainRich } from "../rich.js";
import type { SheetContext } from "./context.js";
import { type Block, GREY, heading, masthead, prose, rows, textPages, textWidth } from "./flow.js";
import { cutOuts, layGrid } from "./grid.js";
import { cardMeasures } from "./options.js";
import { type Zone, zonesOf } from "./zones.js";

const LABEL_HEIGHT = 27 * MM;
/** Millimetres between neighbouring piles. */
const SPACING = 10;
const NAME_WIDTH = 125;

const slot = (x: number, width: number, height: number): Shape => ({
  shape: "rect",
  x,
  y: 0,
  width,
  height,
  radius: Math.min(2, width / 4),
  fill: "#f0f0f0",
  stroke: GREY,
  lineWidth: 0.5,
});

function zonePlan(context: SheetContext, zone: Zone): Block[] {
  const width = textWidth(context);
  const pitch = Math.min(30, (width - NAME_WIDTH) / zone.columns.length);
  const every = Math.ceil(13 / pitch);
  const heads = zone.columns.flatMap((text, i): Shape[] => {
    const x = NAME_WIDTH + (i + 0.5) * pitch;
    return i % every
      ? []
      : [{ shape: "text", x, y: 8, text, size: 7.5, anchor: "middle", maxWidth: pitch * every - 2 }];
  });
  const slotWidth = Math.min(12, pitch * 0.8);
  const lines = zone.rows.map(({ label, at }, i): Block => {
    const name: Shape = { shape: "text", x: 0, y: 11, text: label, size: 8.5, maxWidth: NAME_WIDTH - 4 };
    const slots = at.map((column) =>
      slot(NAME_WIDTH + (column + 0.5) * pitch - slotWidth / 2, slotWidth, 16),
    );
    return { width, height: 16, shapes: [name, ...slots], above: 2, keep: i < zone.rows.length - 1 };
  });
  const card = cardMeasures(context.options.cardSize);
  const across = Math.ceil(((zone.columns.length + 1) * (card.width + SPACING)) / 10);
  const down = Math.ceil((zone.rows.length * (card.height + SPACING) + LABEL_HEIGHT / MM) / 10);
  return [
    heading(context, context.say("mat.group", { group: zone.name, across, down }), 10),
    { width, height: 10, shapes: heads, above: 3, keep: true },
    ...lines,
  ];
}

function singlesPlan(context: SheetContext, singles: string[]): Block[] {
  const pictures = singles.map((text): Picture => {
    const name: Shape = { shape: "text", x: 16, y: 11, text, size: 8.5, maxWidth: 100 };
    return { width: 118, height: 16, shapes: [slot(0, 12, 16), name] };
  });
  return singles.length
    ? [heading(context, context.say("mat.singles"), 10), ...rows(pictures, textWidth(context), 5)]
    : [];
}

/** A label's arrow points to where its cards lie. */
function label(context: SheetContext, text: string, tag: string, points: "right" | "down"): Picture {
  const [width, height] = [cardMeasures(context.options.cardSize).width * MM, LABEL_HEIGHT];
  const size = /^-?\d+$/.test(text) ? 34 : 16;
  const style = {
    width: width - 40,
    maxHeight: height - 30,
    size,
    minSize: 8,
    leading: 1.15,
    align: "middle",
  } as const;
  const words = setText(context.fonts, plainRich(text, true), style);
  const d =
    points === "right"
      ? `M${width - 14} ${height / 2 - 8}l9 8l-9 8Z`
      : `M${width / 2 - 8} ${height - 14}l8 9l8 -9Z`;
  const shapes: Shape[] = [
    placed(words, 20, (height - words.height) / 2),
    { shape: "path", d, fill: GREY },
    { shape: "text", x: 7, y: 12, text: tag, size: 6.5, fill: GREY, maxWidth: width - 14 },
  ];
  return { width, height, shapes };
}

export function matPages(context: SheetContext): Picture[] {
  const { zones, singles } = zonesOf(context);
  const labels = [
    ...zones.flatMap((zone) => [
      ...zone.columns.map((text) => label(context, text, zone.name, "down")),
      ...zone.rows.map((row) => label(context, row.label, zone.name, "right")),
    ]),
    ...singles.map((text) => label(context, text, "", "down")),
  ];
  const plan = textPages(context, [
    ...masthead(context, context.say("mat.title")),
    ...prose(context, context.say("mat.how", { groups: zones.length })),
    ...zones.flatMap((zone) => zonePlan(context, zone)),
    ...singlesPlan(context, singles),
  ]);
  return labels[0] ? [...plan, ...cutOuts(context.paper, layGrid(context.paper, labels[0]), labels)] : plan;
}
