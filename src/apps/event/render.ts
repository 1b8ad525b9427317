import { item, sum } from "../../base/lists.js";
import { say } from "../../cards/script/build.js";
import type { Assets } from "../../print/assets.js";
import type { KitFiles } from "../../print/kit.js";
import { createSheetContext } from "../../print/sheets/context.js";
import type { Box } from "./box.js";
import { type Printout, printouts } from "./paper.js";
import type { EventTable } from "./plan.js";
import { labelPages } from "./print/labels.js";
import { eventPackAwayPages } from "./print/pack-away.js";
import { shoppingPages } from "./print/shopping.js";
import { writeSheet } from "./print/words.js";
import { boxRenderer, optionsFor, type PrintOptions } from "./render-box.js";
import { type Shopping, shoppingCsv, shoppingFor } from "./shopping.js";

/** Hears that game number `game`, of `games` different ones, is about to be rendered. */
export type Progress = (game: number, games: number) => void;

/** Every file of an event, by path. Equal tables share their bytes, so memory grows only with different ones. */
export async function renderEvent(
  tables: readonly EventTable[],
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
  const rendered = new Map<Box, { kit: KitFiles; prints: Printout[] }>();
  for (const { folder, box } of tables) {
    const kit = rendered.get(box)?.kit ?? (await renderBox(box));
    if (!rendered.has(box)) rendered.set(box, { kit, prints: printouts(kit, options) });
    for (const [name, content] of kit) files.set(`${folder}/${name}`, content);
  }

  const title = say("event.title", { tables: tables.length, boxes: sum(tables.map(({ copies }) => copies)) });
  const context = createSheetContext({ ...first.contents, title, author: undefined }, assets, options);
  const own: KitFiles = new Map();
  own.set("labels.pdf", await writeSheet(context, "labels", labelPages(context, tables)));
  own.set("pack-away.pdf", await writeSheet(context, "pack-away", eventPackAwayPages(context, tables)));
  const shopping = shoppingFor(tables, (box) => rendered.get(box)?.prints ?? [], printouts(own, options));
  files.set("shopping.csv", shoppingCsv(shopping));
  files.set("shopping.pdf", await writeSheet(context, "shopping", shoppingPages(context, shopping)));
  for (const [name, content] of own) files.set(name, content);
  return { files, shopping };
}
