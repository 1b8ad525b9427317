/** cards.pdf: every card of the packing list at true size. */

import { repeated, span } from "../../base/lists.js";
import { seeded, shuffled } from "../../base/random.js";
import { cardCount, countFaces } from "../../cards/cost/inventory.js";
import type { Script } from "../../cards/script/types.js";
import { fullFace } from "../art/face.js";
import { clipped, MM, PAPER } from "../pdf/page.js";
import type { Picture, Shape } from "../picture.js";
import { backPage } from "./backs.js";
import type { SheetContext } from "./context.js";
import { GREY, rule } from "./flow.js";
import { bounds, cropMarks, type Grid, inCell, layGrid } from "./grid.js";
import { CARD_SIZES, type SheetOptions } from "./options.js";

export function cardGrid({ page, cardSize, bleed }: SheetOptions): Grid {
  const { width, height } = CARD_SIZES[cardSize];
  return layGrid(PAPER[page], { width: width * MM, height: height * MM }, bleed * MM);
}

/** Sheets of paper that a script's cards take; none for real decks. */
export function cardSheetCount(script: Script, options: SheetOptions): number {
  return script.deck === "printed" ? Math.ceil(cardCount(script) / cardGrid(options).cells.length) : 0;
}

/**
 * Deals the cards round the sheets and then mixes each sheet, always in the same way. So neither a sheet's
 * tone nor a streak down the page can go with one face.
 */
export function scatter<T>(cards: readonly T[], each: number): T[][] {
  const sheets = span(1, Math.ceil(cards.length / each)).map((): T[] => []);
  const onLast = cards.length - (sheets.length - 1) * each;
  let dealt = 0;
  for (let round = 0; round < each; round++) {
    // The last sheet's few cards are taken evenly from the whole run.
    const toLast = Math.floor(((round + 1) * onLast) / each) > Math.floor((round * onLast) / each);
    for (const sheet of toLast ? sheets : sheets.slice(0, -1)) sheet.push(cards[dealt++] as T);
  }
  const random = seeded(cards.length);
  return sheets.map((sheet) => shuffled(sheet, random));
}

const TITLE_WIDTH = 110 * MM;

function ruler(context: SheetContext, x: number, y: number): Shape[] {
  const ticks = span(0, 20).map((i) => rule(x + i * 5 * MM, y, x + i * 5 * MM, y - (i % 2 ? 0.9 : 1.8) * MM));
  const text = context.label("cards.ruler");
  return [
    rule(x, y, x + 100 * MM, y),
    ...ticks,
    { shape: "text", x: x + 102 * MM, y, text, size: 6.5, fill: GREY, maxWidth: 76 * MM },
  ];
}

export function cardPages(context: SheetContext): Picture[] {
  const { script, options, paper } = context;
  const size = CARD_SIZES[options.cardSize];
  const grid = cardGrid(options);
  const cards = countFaces(script).flatMap(({ face, count }) => {
    const title = face.type === "printed" && face.title ? context.plain(face.title) : "";
    return repeated(fullFace(face, size.width * MM, size.height * MM, title), count);
  });
  const sheets = scatter(cards, grid.cells.length);
  const { top, bottom } = bounds(grid);
  const left = 15 * MM;
  const marks: Shape = {
    shape: "group",
    x: 0,
    y: 0,
    shapes: [...cropMarks(grid), ...ruler(context, left, top - 4.6 * MM)],
  };
  const footer = { shape: "text", y: bottom + 6.3 * MM, size: 6.5, fill: GREY } as const;
  const title = clipped(context.fonts, context.plain(script.title), TITLE_WIDTH);
  const fronts = sheets.map((sheet, index): Picture => {
    const text = context.label("cards.sheet", {
      sheet: index + 1,
      sheets: sheets.length,
      size: options.cardSize,
      ...size,
    });
    return {
      ...paper,
      shapes: [
        ...grid.cells.flatMap((cell, i) => (sheet[i] ? [inCell(grid, cell, sheet[i])] : [])),
        marks,
        { ...footer, x: left, text: title, maxWidth: TITLE_WIDTH },
        { ...footer, x: paper.width - left, text, anchor: "end" },
      ],
    };
  });
  if (options.backs === "none") return fronts;
  // A stack that is fed in again may go in any order and either way round, so each back then fills its sheet.
  if (options.backs === "separate") return [...fronts, ...fronts.map(() => backPage(options, grid.cells))];
  return fronts.flatMap((front, i) => [front, backPage(options, grid.cells.slice(0, sheets[i]?.length))]);
}
