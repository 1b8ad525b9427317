/** `kit`, and `build` for a range of players. This loads the PDF code, so import it lazily. */

import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { blaming, InputError } from "../../base/errors.js";
import { figure } from "../../base/text.js";
import { cardCount } from "../../cards/cost/inventory.js";
import type { Ruleset } from "../../games/werewolf/ruleset/types.js";
import { readInputFile } from "../../input/files.js";
import { excerpt } from "../../input/spelling.js";
import type { Assets } from "../../print/assets.js";
import { loadAssets } from "../../print/files.js";
import { neededFor, planPrintRun } from "../../print/print-run.js";
import { dealSource } from "../../print/sheets/deals.js";
import { createWording, plainText } from "../../print/wording/wording.js";
import { boxMaker, suppliesOf } from "../event/box.js";
import { boxWarnings, type EventPlan, planEvent, scriptsOf, seatNames, understood } from "../event/plan.js";
import { renderEvent } from "../event/render.js";
import { boxDeals, boxRenderer, optionsFor, type PrintOptions } from "../event/render-box.js";
import type { EventSource } from "../event/sheet.js";
import { stickerAdvice } from "../event/shopping.js";
import { assetsFor } from "./assets.js";
import { deliver } from "./deliver.js";
import { loadRuleset } from "./load.js";
import type { SharedFlags } from "./options.js";
import { checkOutputFolder } from "./output.js";
import { asOverrides, type DealFlags, type PrintFlags, printSettings } from "./print-options.js";
import { withProgress } from "./progress.js";
import { noteWhatToPrint, secretAdvice } from "./publish.js";
import { note, warn } from "./terminal.js";

type Flags = Omit<SharedFlags, "page"> &
  PrintFlags &
  DealFlags & { out: string; labels?: PrintOptions["labels"] };

const printing = (flags: Flags): PrintOptions => ({
  ...printSettings(flags),
  page: flags.page,
  labels: flags.labels,
});

const counted = (count: number, one: string, many = `${one}s`): string =>
  `${figure(count)} ${count === 1 ? one : many}`;

/** A path is taken from the sheet's folder, and may have been typed on Windows. */
function rulesetBeside(sheet: string, name: string): Ruleset {
  const folder = dirname(sheet);
  return loadRuleset(existsSync(resolve(folder, name)) ? name : name.replaceAll("\\", "/"), {}, folder);
}

/** A workbook is known by its first bytes, which are those of any zip file. */
async function sheetIn(file: string): Promise<EventSource> {
  const bytes = readInputFile(file);
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== "PK\x03\x04") return bytes;
  return (await import("../../input/xlsx/workbook.js")).workbookGrids(bytes, file);
}

function noteRoster({ tables, leftOut }: EventPlan, assets: Assets): void {
  const { text } = createWording(assets.templates);
  for (const table of tables) {
    note(
      `${table.fullName}: ${understood(table)
        .map((fact) => plainText(text(fact)))
        .join(" ")}`,
    );
    const seats = seatNames(table).map(({ seat, name }) => `${seat} ${excerpt(name)}`);
    if (seats.length > 0) note(`  Seats: ${seats.join("; ")}`);
  }
  const names = leftOut.map(({ line, name }) => `${excerpt(name) || "no name"} (line ${line})`);
  if (names.length > 0) note(`Left out, as the warnings above explain: ${names.join("; ")}`);
}

export async function buildEvent(
  file: string,
  flags: Flags & { "open-dawn"?: boolean | undefined },
): Promise<void> {
  const [options, source] = [printing(flags), await sheetIn(file)];
  if (/\.(jsonc?|ya?ml)$/i.test(file)) {
    throw new InputError([
      { file, message: "an event sheet is CSV or .xlsx; for a ruleset, use `nightdeck build`" },
    ]);
  }
  checkOutputFolder(flags.out);
  const assets = loadAssets({ fonts: flags.font, cjk: flags.cjk });
  const plan = planEvent(source, assets, {
    file,
    encoding: flags.encoding,
    overrides: asOverrides(flags),
    openDawn: flags["open-dawn"],
    warn,
    loadRuleset: (name) => rulesetBeside(file, name),
  });
  const deals = dealSource(
    flags,
    plan.tables.flatMap(({ box }) => scriptsOf(box)),
    "--",
  );
  noteRoster(plan, assets);
  const { files, shopping } = await withProgress((show) =>
    renderEvent(plan, assets, { ...options, deals }, (game, games) =>
      show(`Making kit ${game} of ${games}...`),
    ),
  );
  await deliver(flags.out, files);
  const { boxes, decks, envelopes, sleeves, card, paper } = shopping.total;
  const goods = [
    ...(decks ? [counted(decks, "deck")] : []),
    counted(envelopes, "envelope"),
    ...(sleeves ? [counted(sleeves, "sleeve"), `${counted(card, "sheet")} of card`] : []),
    `${counted(paper, "sheet")} of paper`,
  ];
  note(`${counted(boxes, "box", "boxes")}: ${goods.join(", ")}. Start with shopping.pdf.`);
  noteWhatToPrint(assets, flags.out, shopping.run, [
    ...stickerAdvice(shopping, join(flags.out, "labels.pdf")),
    ...secretAdvice(files),
  ]);
}

export async function buildRange(
  rulesets: readonly Ruleset[],
  flags: Flags & { ruleset: string },
): Promise<void> {
  const options = printing(flags);
  const box = blaming(flags.ruleset, () => boxMaker()(rulesets));
  checkOutputFolder(flags.out);
  for (const message of boxWarnings(box)) warn({ file: flags.ruleset, message });
  const assets = assetsFor(scriptsOf(box), flags);
  const deals = dealSource(flags, scriptsOf(box), "--");
  let game = 0;
  const files = await withProgress((show) =>
    boxRenderer(assets, options, () => show(`Making kit ${++game} of ${rulesets.length}...`))(box),
  );
  for (const [name, content] of await boxDeals(box, assets, { ...options, deals })) files.set(name, content);
  await deliver(flags.out, files);
  const { decks } = suppliesOf(box);
  const source = decks ? `from ${counted(decks, "standard deck")}` : "to print";
  note(`One box of ${counted(cardCount(box.contents), "card")} ${source}. Start with walk-ins.pdf.`);
  const run = planPrintRun([{ files: neededFor(box.contents, files) }], optionsFor(box, options));
  noteWhatToPrint(assets, flags.out, run, secretAdvice(files));
}
