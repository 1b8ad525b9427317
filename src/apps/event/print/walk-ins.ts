/** walk-ins.pdf: how to pack a box for a range of players, and what to change for each count. */

import { sum } from "../../../base/lists.js";
import { capital } from "../../../base/text.js";
import { cardCount } from "../../../cards/cost/inventory.js";
import { say } from "../../../cards/script/build.js";
import { faceKey, faceLabel } from "../../../cards/script/faces.js";
import type { Bundle, CardKind, Script } from "../../../cards/script/types.js";
import { roleName } from "../../../games/werewolf/protocols/common/chapters.js";
import { castOf } from "../../../games/werewolf/ruleset/cast.js";
import type { Picture } from "../../../print/picture.js";
import { cardSheetCount } from "../../../print/sheets/cards.js";
import type { SheetContext } from "../../../print/sheets/context.js";
import { type Block, heading, intro, masthead, prose, textPages } from "../../../print/sheets/flow.js";
import { type Box, packedFor, type Size, sizeFolder, sparesOf, suppliesOf } from "../box.js";
import { type BundleChange, changesBetween } from "../changes.js";
import { beyond, type Heap } from "../contents.js";
import { column, type Entry, withLedger } from "./ledger.js";
import { swapPages } from "./swaps.js";
import { commaList, heapRows, plainWords, words } from "./words.js";

const total = (heaps: readonly Heap[]): number => sum(heaps.map(({ count }) => count));

/** Ordinary cards by their corners, printed ones by name; a run of one face is said once, with its number. */
function cardList(context: SheetContext, cards: readonly CardKind[]): string {
  const runs: { card: CardKind; count: number }[] = [];
  for (const card of cards) {
    const run = runs.at(-1);
    if (run && faceKey(run.card.face) === faceKey(card.face)) run.count++;
    else runs.push({ card, count: 1 });
  }
  const named = runs.map(({ card: { face, name }, count }) => {
    const card =
      face.type === "printed"
        ? capital(context.plain(name))
        : face.type === "joker"
          ? plainWords(context, "joker", { which: face.which })
          : faceLabel(face);
    return count === 1 ? card : plainWords(context, "run", { name: card, count });
  });
  return commaList(context, named);
}

/** A row for each pile. Bundles of one role that change alike are said once. */
function changeRows(context: SheetContext, from: Script, to: Script): Entry[][] {
  const pileName = (area: string): string =>
    capital(context.plain((to.areas[area] ?? from.areas[area])?.name ?? area).replace(/^the /i, ""));
  const groups = new Map<string, { change: BundleChange; rows: Entry[][]; copies: number }>();
  for (const change of changesBetween(from, to)) {
    const { before, after, starts, piles } = change;
    const rows = piles.map(({ area, keep, take, add }) => [
      { tick: pileName(area) },
      before && after ? plainWords(context, "change.keep", { keep, all: keep > 0 && take.length === 0 }) : "",
      ...[take, add].map((cards) =>
        from.deck === "printed" ? cardList(context, cards) : { large: cardList(context, cards) },
      ),
    ]);
    const key = JSON.stringify([before?.name, after?.name, cardList(context, starts), rows]);
    groups.set(key, { change, rows, copies: (groups.get(key)?.copies ?? 0) + 1 });
  }
  return [...groups.values()].flatMap(({ change: { before, after, starts }, rows, copies }) => {
    const name = capital(context.plain(((after ?? before) as Bundle).name));
    const how = !before ? "new" : after ? "old" : "gone";
    const bundle = plainWords(context, `change.${how}`, { name, copies, starts: cardList(context, starts) });
    return rows.map((row, i) => [i === 0 ? bundle : "", ...row]);
  });
}

function sizeSection(
  context: SheetContext,
  page: Block[],
  from: Script,
  { game: { script } }: Size,
): Block[] {
  const [fetched, left] = [beyond(script, from), beyond(from, script)];
  const stack = script.bundles.find(({ owner }) => owner === "role")?.piles ?? [];
  const facts = {
    players: script.seats,
    packed: from.seats,
    folder: sizeFolder(script.seats),
    fetched: total(fetched),
    left: total(left),
    cards: cardCount(script),
    piles: stack.flatMap(({ area }) => script.areas[area]?.name ?? []),
  };
  const changed = withLedger(
    context,
    [
      ...page,
      heading(context, words(context, "size.title", facts), 15),
      ...intro(context, words(context, "size.fetch", facts)),
      ...heapRows(context, fetched),
      ...intro(context, words(context, "size.change", facts)),
    ],
    [column("bundle", 2.4), column("pile", 2.2), column("keep", 1), column("take", 3.4), column("add", 4)],
    changeRows(context, from, script),
  );
  const back = left.length
    ? [...intro(context, words(context, "size.left", facts)), ...heapRows(context, left)]
    : [];
  return [...changed, ...back, ...prose(context, words(context, "size.play", facts))];
}

export function walkInPages(context: SheetContext, box: Box): Picture[] {
  if (box.sets) return swapPages(context, box, box.sets);
  const [from, spares] = [packedFor(box), sparesOf(box)];
  const facts = {
    ...suppliesOf(box),
    packed: from.seats,
    folder: sizeFolder(from.seats),
    cards: cardCount(box.contents),
    sheets: cardSheetCount(box.contents, context.options),
    spares: total(spares),
  };
  const overview = withLedger(
    context,
    [
      ...masthead(context, words(context, "walk-ins.title")),
      ...prose(context, words(context, "walk-ins.how", facts)),
    ],
    [column("players", 1), column("roles", 6), column("cards", 1), column("booklet", 2.6)],
    box.sizes.map(({ ruleset, game }) => {
      const { players } = ruleset;
      const cast = castOf(ruleset).map((role) =>
        context.plain(say("event.cast", { role: roleName(role), first: role.count, last: role.count })),
      );
      return [
        players,
        commaList(context, cast),
        cardCount(game.script),
        `${sizeFolder(players)}/booklet.pdf`,
      ];
    }),
  );
  const packing = [
    ...overview,
    heading(context, words(context, "walk-ins.pack.title", facts), 15),
    ...intro(context, words(context, "walk-ins.pack", facts)),
    ...heapRows(context, spares),
  ];
  return textPages(
    context,
    box.sizes.slice(1).reduce((page, size) => sizeSection(context, page, from, size), packing),
  );
}
