/** A script's bundles as a packer wants them: named, and with whatever repeats said once. */

import { capital } from "../../base/text.js";
import { boxed, bundleSize } from "../../cards/cost/inventory.js";
import { faceKey } from "../../cards/script/faces.js";
import type { Bundle, PackedPile } from "../../cards/script/types.js";
import { areaLabel, type SheetContext } from "./context.js";

/** Piles that follow each other in one area and hold the same cards. */
export interface PileRun {
  label: string;
  piles: number;
  cards: string[];
  times: number;
}

/** Bundles that are packed alike. */
export interface Lot {
  name: string;
  copies: number;
  cardsEach: number;
  runs: PileRun[];
}

/**
 * What tells each pile from the others of its area. An index that the whole of a role's or a seat's bundle
 * shares only says whose it is, and a role bundle is nobody's yet.
 */
export function pileIndexes(context: SheetContext, { owner, piles }: Bundle): string[][] {
  const firsts = new Map<string, readonly number[]>();
  const varying = new Set<string>();
  for (const { area, at = [] } of piles) {
    const first = firsts.get(area) ?? at;
    firsts.set(area, first);
    for (const [i, index] of at.entries()) if (index !== first[i]) varying.add(`${i} ${area}`);
  }
  return piles.map(({ area, at = [] }) =>
    at.flatMap((index, i) => {
      if (owner !== "table" && !varying.has(`${i} ${area}`)) return [];
      const named = i === at.length - 1 && context.script.areas[area]?.columns?.[index];
      return [named ? context.plain(named) : String(index)];
    }),
  );
}

export function pileLabel(context: SheetContext, area: string, index: readonly string[]): string {
  const name = areaLabel(context, area);
  const number = index.every((part) => /^[\d–-]+$/.test(part));
  return index.length ? context.label("pile", { name, index: [...index], number }) : name;
}

function runsOf(context: SheetContext, bundle: Bundle): PileRun[] {
  const indexes = pileIndexes(context, bundle);
  const runs: { pile: PackedPile; first: string[]; last: string[]; piles: number }[] = [];
  for (const [i, pile] of bundle.piles.entries()) {
    if (pile.cards.length === 0 || pile.times === 0) continue;
    const [run, index = []] = [runs.at(-1), indexes[i]];
    const follows =
      run?.pile.area === pile.area &&
      contents(context, run.pile) === contents(context, pile) &&
      run.last.slice(0, -1).join() === index.slice(0, -1).join() &&
      Number(run.last.at(-1)) + 1 === Number(index.at(-1));
    if (run && follows) Object.assign(run, { last: index, piles: run.piles + 1 });
    else runs.push({ pile, first: index, last: index, piles: 1 });
  }
  return runs.map(({ pile, first, last, piles }) => {
    const index = piles > 1 ? [...first.slice(0, -1), `${first.at(-1)}–${last.at(-1)}`] : first;
    return { label: pileLabel(context, pile.area, index), piles, ...shortened(context, pile) };
  });
}

/** Equal for cards that a packer need not tell apart. */
const packKey = (context: SheetContext, kind: string): string =>
  context.script.cards[kind]?.odd ? "odd" : faceKey(context.faceOf(kind));

/** More than a few cards of one face are shown as one, with their number. */
function shortened(
  context: SheetContext,
  { cards, times = 1 }: PackedPile,
): Pick<PileRun, "cards" | "times"> {
  const oneFace = new Set(cards.map((kind) => packKey(context, kind))).size === 1;
  return oneFace && cards.length > 4
    ? { cards: cards.slice(0, 1), times: times * cards.length }
    : { cards, times };
}

function contents(context: SheetContext, { cards, times = 1 }: Pick<PackedPile, "cards" | "times">): string {
  return JSON.stringify([times, cards.map((kind) => packKey(context, kind))]);
}

/** Role bundles are alike only within a role, and other bundles only when they follow each other. */
export function lotsOf(context: SheetContext, owner: Bundle["owner"]): Lot[] {
  const lots: (Lot & { key: string; last: string })[] = [];
  for (const bundle of boxed(context.script).bundles.filter((candidate) => candidate.owner === owner)) {
    const [name, runs] = [capital(context.plain(bundle.name)), runsOf(context, bundle)];
    if (runs.length === 0) continue;
    const key = JSON.stringify([
      owner === "role" && name,
      runs.map((run) => run.label + contents(context, run)),
    ]);
    const same = (owner === "role" ? lots : lots.slice(-1)).find((lot) => lot.key === key);
    if (same) Object.assign(same, { copies: same.copies + 1, last: name });
    else lots.push({ key, name, last: name, copies: 1, cardsEach: bundleSize(bundle), runs });
  }
  return lots.map(({ key, last, ...lot }) => ({
    ...lot,
    name:
      last === lot.name ? last : context.label("lot.range", { first: lot.name, last, two: lot.copies === 2 }),
  }));
}
