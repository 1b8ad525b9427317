/** deals.pdf and deals.csv: the secret lists from which a host packs each seat's cards. */
import { InputError } from "../../base/errors.js";
import { span } from "../../base/lists.js";
import { checkedSeed, type Random, seeded, unforeseeable } from "../../base/random.js";
import { type DealtPile, type HostDeal, hostDealer } from "../../cards/engine/host-deal.js";
import { isPreDealt } from "../../cards/script/landmarks.js";
import type { Script } from "../../cards/script/types.js";
import { type Cell, writeCsv } from "../../input/csv-write.js";
import type { Assets } from "../assets.js";
import { writePdf } from "../pdf/document.js";
import { pileLabel } from "./bundle-groups.js";
import { areaLabel, createSheetContext, type SheetContext } from "./context.js";
import { dealPages } from "./deal-pages.js";
import type { SheetOptions } from "./options.js";
import { cardCells } from "./packing-csv.js";

/** They hold the same deals only when they are rendered in one call, or with a seed. */
export const DEAL_FILES: readonly string[] = ["deals.pdf", "deals.csv"];

export interface DealOptions {
  /** How many games a pre-dealt kit has lists for. */
  deals?: number | undefined;
  /** Makes the deals repeatable, and so known to anyone who knows it. */
  seed?: number | undefined;
}

const [USUAL_DEALS, MOST_DEALS] = [10, 100];

/** The booklet's pictures show games from small seeds, which the deals must not repeat. */
const APART_FROM_EXAMPLES = 2 ** 40;

/** Where deals come from. One source serves all the tables of an event, so that no two get the same. */
export interface DealSource {
  count: number;
  random: Random;
  seeded: boolean;
}

/** Throws an InputError for a bad option, or one that none of `scripts` has a use for. `prefix` is "--" for flags. */
export function dealSource(
  { deals, seed }: DealOptions,
  scripts: readonly Script[],
  prefix = "",
): DealSource {
  const given = deals !== undefined ? "deals" : seed !== undefined ? "seed" : undefined;
  if (given && !scripts.some(isPreDealt)) {
    throw new InputError(
      `${prefix}${given}: only a pre-dealt game has deals; set "preDealt": true (--pre-dealt)`,
    );
  }
  const count = deals ?? USUAL_DEALS;
  if (!Number.isInteger(count) || count < 1 || count > MOST_DEALS)
    throw new InputError(`${prefix}deals: give a whole number from 1 to ${MOST_DEALS}`);
  if (seed === undefined) return { count, random: unforeseeable(), seeded: false };
  return { count, random: seeded(checkedSeed(`${prefix}seed`, seed) + APART_FROM_EXAMPLES), seeded: true };
}

const HEAD = ["deal", "seat", "pile", "position from top", "card", "face"];

function dealsCsv(context: SheetContext, deals: readonly HostDeal[]): string {
  const cellsOf = cardCells(context);
  const rows = (deal: number, seat: Cell, label: string, { cards }: DealtPile): Cell[][] =>
    cards.map((kind, depth) => [deal, seat, label, depth + 1, ...cellsOf(kind)]);
  const body = deals.flatMap(({ seats, table }, index) => [
    ...seats.flatMap(({ seat, piles }) =>
      piles.flatMap((pile) => rows(index + 1, seat, areaLabel(context, pile.area), pile)),
    ),
    ...table.flatMap((pile) => rows(index + 1, "", pileLabel(context, pile.area, pile.at.map(String)), pile)),
  ]);
  return writeCsv([HEAD, ...body]);
}

/** Which table of an event the deals are for, and how many boxes it has. Each box gets deals of its own. */
export interface DealsFor {
  name?: string;
  boxes?: number;
}

/** `DEAL_FILES` for a pre-dealt script, and nothing for any other. */
export async function renderDeals(
  script: Script,
  assets: Assets,
  options: SheetOptions,
  { count, random, seeded: repeatable }: DealSource,
  { name = "", boxes = 1 }: DealsFor = {},
): Promise<Map<string, Uint8Array | string>> {
  if (!isPreDealt(script)) return new Map();
  const context = createSheetContext(script, assets, options);
  const deal = hostDealer(script);
  const sets = span(1, boxes).map(() => span(1, count).map(() => deal(random)));
  const pages = sets.flatMap((deals, index) =>
    dealPages(context, deals, { first: index * count + 1, name, box: boxes > 1 ? index + 1 : 0, repeatable }),
  );
  const title = context.titled("deals");
  return new Map<string, Uint8Array | string>([
    ["deals.pdf", await writePdf(context.fonts, { title, author: script.author, pages, links: false })],
    ["deals.csv", dealsCsv(context, sets.flat())],
  ]);
}
