/** cards.pdf: every card of the packing list at true size. */

import { repeated, span } from "../../base/lists.js";
import { seeded, shuffled } from "../../base/random.js";
import { cardCount, countFaces } from "../../cards/cost/inventory.js";
import type { CardKind, Script } from "../../cards/script/types.js";
import { fullFace } from "../art/face.js";
import { ICON_CREDIT } from "../art/icon-credit.js";
import { isCredited } from "../art/look.js";
import { clipped, MARGIN, MM, type Sheet, SMALLEST_TYPE } from "../pdf/page.js";
import type { Picture, Shape } from "../picture.js";
import { backPage, OVERRUN } from "./backs.js";
import type { SheetContext } from "./context.js";
import { GREY, rule } from "./flow.js";
import { bounds, cropMarks, type Grid, inCell, layGrid, MARK_REACH, SIDE_MARGIN } from "./grid.js";
import { cardMeasures, fullSheet, type SheetOptions } from "./options.js";
import { roleTexts } from "./role-words.js";

/** Crop marks, and a line of type beyond them. */
const NOTE_ROOM = 7.5 * MM;
/** The ruler and the footer go at the ends or at the sides, whichever leaves room for more cards. */
const CLEARANCES = [
  { ends: NOTE_ROOM, sides: SIDE_MARGIN },
  { ends: OVERRUN, sides: NOTE_ROOM + 6.5 * MM },
];

export function cardGrid(options: SheetOptions): Grid {
  const { width, height } = cardMeasures(options.cardSize);
  const card = { width: width * MM, height: height * MM };
  return CLEARANCES.map((clear) => layGrid(fullSheet(options), card, options.bleed * MM, clear)).reduce(
    (best, grid) => (grid.cells.length > best.cells.length ? grid : best),
  );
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

const note = { shape: "text", size: SMALLEST_TYPE, fill: GREY } as const;

function ruler(context: SheetContext, length: number): Shape[] {
  const ticks = span(0, 20).map((i) => rule(i * 5 * MM, 0, i * 5 * MM, -(i % 2 ? 0.9 : 1.8) * MM));
  const text = clipped(context.fonts, context.label("cards.ruler"), length - 102 * MM);
  return [rule(0, 0, 100 * MM, 0), ...ticks, { ...note, x: 102 * MM, y: 0, text }];
}

/** Places two lines of `length` outside the crop marks: at the ends of the sheet, or else up its sides. */
function border(
  paper: Sheet,
  grid: Grid,
): { length: number; lines(first: Shape[], second: Shape[]): Shape[] } {
  const { left, top, right, bottom } = bounds(grid);
  const [before, after] = [MARK_REACH + 1 * MM, MARK_REACH + 2.8 * MM];
  const atEnds = top - paper.margin >= NOTE_ROOM - 1e-6;
  const start = atEnds ? MARGIN : paper.height - paper.margin - 1;
  const line = (at: number, shapes: Shape[]): Shape =>
    atEnds
      ? { shape: "group", x: start, y: at, shapes }
      : { shape: "group", x: at, y: start, rotate: -90, shapes };
  return {
    length: atEnds ? paper.width - 2 * MARGIN : paper.height - 2 * paper.margin - 2,
    lines: (first, second) => [
      line((atEnds ? top : left) - before, first),
      line((atEnds ? bottom : right) + after, second),
    ],
  };
}

export function cardPages(context: SheetContext): Picture[] {
  const { script, options, fonts } = context;
  const [paper, size, grid] = [fullSheet(options), cardMeasures(options.cardSize), cardGrid(options)];
  const faces = countFaces(script);
  const cards = faces.flatMap(({ face, kinds, count }) => {
    const title = face.type === "printed" && face.title ? context.plain(face.title) : "";
    const texts = kinds
      .map((kind) => roleTexts(context, script.cards[kind] as CardKind))
      .find((all) => all.length);
    return repeated(fullFace(fonts, face, size.width * MM, size.height * MM, { title, texts }), count);
  });
  const sheets = scatter(cards, grid.cells.length);
  const marks: Shape = { shape: "group", x: 0, y: 0, shapes: cropMarks(grid) };
  const { length, lines } = border(paper, grid);
  const scale = ruler(context, length);
  const credit = faces.some(({ face }) => isCredited(face)) ? context.plain(ICON_CREDIT) : "";
  const room = length - fonts.width(credit, SMALLEST_TYPE) - 12;
  const fronts = sheets.map((sheet, index): Picture => {
    const which = context.label("cards.sheet", {
      sheet: index + 1,
      sheets: sheets.length,
      title: script.title,
    });
    const footer: Shape[] = [
      { ...note, x: 0, y: 0, text: clipped(fonts, which, room) },
      { ...note, x: length, y: 0, text: credit, anchor: "end" },
    ];
    const pieces = grid.cells.flatMap((cell, i) => (sheet[i] ? [inCell(grid, cell, sheet[i])] : []));
    return { ...paper, shapes: [...pieces, marks, ...lines(scale, footer)] };
  });
  if (options.backs === "none") return fronts;
  // A stack that is fed in again may go in any order and either way round, so each back then fills its sheet.
  if (options.backs === "separate") return [...fronts, ...fronts.map(() => backPage(options, grid.cells))];
  return fronts.flatMap((front, i) => [front, backPage(options, grid.cells.slice(0, sheets[i]?.length))]);
}
