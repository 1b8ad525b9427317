import { item, repeated, sum } from "../../base/lists.js";
import { say } from "../../cards/script/build.js";
import { type Assets, suitedTo } from "../../print/assets.js";
import type { KitFiles } from "../../print/kit.js";
import { reread } from "../../print/pdf/reread.js";
import { neededFor, PRINT_FILE, planPrintRun, printouts, printPdf } from "../../print/print-run.js";
import { createSheetContext } from "../../print/sheets/context.js";
import type { Box } from "./box.js";
import type { EventPlan } from "./plan.js";
import { labelPages } from "./print/labels.js";
import { eventPackAwayPages } from "./print/pack-away.js";
import { shoppingPages } from "./print/shopping.js";
import { plainWords, writeSheet } from "./print/words.js";
import { boxDeals, boxRenderer, optionsFor, type PrintOptions } from "./render-box.js";
import { type Shopping, shoppingCsv, shoppingFor } from "./shopping.js";

/** Hears that game number `game`, of `games` different ones, is about to be rendered. */
export type Progress = (game: number, games: number) => void;

/** Every file of an event, by path. Equal tables share their bytes, so memory grows only with different ones. */
export async function renderEvent(
  { tables, leftOut }: EventPlan,
  assets: Assets,
  given: PrintOptions = {},
  progress?: Progress,
): Promise<{ files: KitFiles; shopping: Shopping }> {
  const { box: first } = item(tables, 0);
  const options = optionsFor(first, given);
  const games = new Set(tables.flatMap(({ box }) => box.sizes)).size;
  let game = 0;
  const renderBox = boxRenderer(assets, given, () => progress?.(++game, games));

  const files: KitFiles = new Map();
  const kits = new Map<Box, KitFiles>();
  const kitOf = (box: Box): KitFiles => kits.get(box) as KitFiles;
  const printedOf = (box: Box) => neededFor(box.contents, kitOf(box));
  for (const { folder, box, name: table, copies } of tables) {
    if (!kits.has(box)) kits.set(box, await renderBox(box));
    const deals = await boxDeals(box, assets, given, { name: table, boxes: copies });
    for (const [name, content] of [...kitOf(box), ...deals]) files.set(`${folder}/${name}`, content);
  }

  const title = say("event.title", { tables: tables.length, boxes: sum(tables.map(({ copies }) => copies)) });
  const typed = [tables.map(({ name, box }) => [name, box.contents.title, box.contents.names]), leftOut];
  const context = createSheetContext(
    { ...first.contents, title, author: undefined },
    suitedTo(assets, typed),
    options,
  );
  const { labels: stock = "paper" } = given;
  const labels = await writeSheet(context, "labels", labelPages(context, tables, stock));
  // Stickers must not go through a printer's two-sided path, so they stay out of print.pdf.
  const own: KitFiles = new Map(stock === "paper" ? [["labels.pdf", labels]] : []);
  own.set("pack-away.pdf", await writeSheet(context, "pack-away", eventPackAwayPages(context, tables)));
  const boxes = tables.flatMap(({ name, copies, box }) => repeated({ name, files: printedOf(box) }, copies));
  const numbered = boxes.map((box, at) => ({
    ...box,
    name: plainWords(context, "label.band.foot", { number: at + 1, name: box.name }),
  }));
  const run = planPrintRun([{ files: own }, ...numbered], options);
  const shopping: Shopping = {
    ...shoppingFor(tables, (box) => printouts(printedOf(box), options), printouts(own, options)),
    run,
    stickers: stock === "paper" ? undefined : { stock, sheets: reread(labels).pages.length },
  };
  files.set("shopping.csv", shoppingCsv(shopping));
  files.set("shopping.pdf", await writeSheet(context, "shopping", shoppingPages(context, shopping, leftOut)));
  for (const [name, content] of own.set("labels.pdf", labels)) files.set(name, content);
  files.set(PRINT_FILE, printPdf(context.plain(title), run));
  return { files, shopping };
}
