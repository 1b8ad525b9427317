/** mat.pdf: the booklet's picture of the table, a strip of labels for each seat, and labels for the middle. */
import { span } from "../../base/lists.js";
import { allPlaces } from "../../cards/cost/places.js";
import { createDrawingKit } from "../diagram/drawing-kit.js";
import { tableFigures } from "../diagram/table.js";
import { type TableView, tableAt } from "../diagram/table-at.js";
import { fitLine, fitText } from "../pdf/fit.js";
import { MM, SMALLEST_TYPE, textArea } from "../pdf/page.js";
import { type Picture, placed, type Shape } from "../picture.js";
import { plainRich } from "../rich.js";
import type { SheetContext } from "./context.js";
import { type Block, GREY, masthead, prose, rule, textPages } from "./flow.js";
import { cutOuts, layGrid } from "./grid.js";
import { cardOnTable, LABEL_HEIGHT, tableSize } from "./table-size.js";
import { type PlaceLabel, type Zones, zonesOf } from "./zones.js";

const HEIGHT = LABEL_HEIGHT * MM;

function label({ fonts }: SheetContext, { text, zone, points }: PlaceLabel, width: number): Picture {
  const [top, inner] = [14, width - 36];
  const style = {
    width: inner,
    maxHeight: HEIGHT - top - 3,
    size: /^-?\d+$/.test(text) ? 24 : 14,
    leading: 1.05,
  };
  const words = fitText(fonts, plainRich(text, true), { ...style, align: "middle" });
  const middle = top + style.maxHeight / 2;
  const d =
    points === "right" ? `M${width - 14} ${middle - 6}l8 6l-8 6Z` : `M${width - 16} ${middle - 3}l6 8l6 -8Z`;
  const shapes: Shape[] = [
    { ...fitLine(fonts, zone, { width: width - 12, size: SMALLEST_TYPE, fill: GREY }), x: 6, y: 11 },
    placed(words, 18, middle - words.height / 2),
    { shape: "path", d, fill: GREY },
  ];
  return { width, height: HEIGHT, shapes };
}

/** Strips as long as the paper, of labels about a card wide. A seat's stay in one piece; the middle's are cut apart. */
function strips(context: SheetContext, { atSeats, middle }: Zones): Picture[] {
  const { paper, script, options } = context;
  const width = paper.height - 2 * paper.margin - 2;
  const each = Math.round(width / (cardOnTable(script, options.cardSize).width + 3) / MM);
  const pitch = width / each;
  const stripsOf = (labels: readonly PlaceLabel[], apart: boolean): Picture[] =>
    span(0, Math.ceil(labels.length / each) - 1).map((strip) => ({
      width,
      height: HEIGHT,
      shapes: labels.slice(strip * each, (strip + 1) * each).flatMap((place, i) => {
        const x = (i + 1) * pitch;
        return [
          placed(label(context, place, pitch), i * pitch, 0),
          ...(apart ? [rule(x, 0, x, HEIGHT, "#888")] : []),
        ];
      }),
    }));
  const seats = span(1, script.seats).flatMap((seat) => {
    const zone = context.label("mat.seat", { seat });
    return stripsOf(
      atSeats.map((text) => ({ text, zone, points: "down" })),
      false,
    );
  });
  return [...seats, ...stripsOf(middle, true)];
}

/** As in the booklet's last picture of it, or ready for play where a sheet has none. A script alone gives every place, empty. */
function tableOf({ script, referee }: SheetContext): TableView {
  const pictured = script.chapters.findLast((chapter) => chapter.chapter === "layout")?.when;
  const when = pictured ?? (script.style === "sheet" ? "ready" : undefined);
  return referee && when ? tableAt({ script, referee }, when) : { piles: [], places: allPlaces(script) };
}

function figures(context: SheetContext, { piles, places }: TableView): Block[] {
  const { script, assets, paper } = context;
  const area = textArea(paper);
  return tableFigures(createDrawingKit(script, assets), piles, { places }).map((figure) => {
    const scale = Math.min(1, area.width / figure.width, area.height / figure.height);
    return {
      width: area.width,
      height: figure.height * scale,
      shapes: [placed(figure, 0, 0, scale)],
      above: 10,
    };
  });
}

export function matPages(context: SheetContext): Picture[] {
  const { script, options, paper } = context;
  const table = tableOf(context);
  const zones = zonesOf(context, [...table.piles, ...table.places]);
  const { atSeats, middle } = zones;
  const how = {
    ...tableSize(script, options.cardSize),
    piles: atSeats.length,
    middle: middle.length,
    grids: middle.some(({ points }) => points === "right"),
  };
  const plan = textPages(context, [
    ...masthead(context, context.say("mat.title")),
    ...prose(context, context.say("mat.how", how)),
    ...figures(context, table),
  ]);
  const labels = strips(context, zones);
  return labels[0] ? [...plan, ...cutOuts(paper, layGrid(paper, labels[0]), labels)] : plan;
}
