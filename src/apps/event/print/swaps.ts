/** walk-ins.pdf under pocket and quick: the bundles to put in or take out for each count. */
import { remembered } from "../../../base/lists.js";
import { capital } from "../../../base/text.js";
import { cardCount } from "../../../cards/cost/inventory.js";
import type { Bundle } from "../../../cards/script/types.js";
import type { Picture } from "../../../print/picture.js";
import type { SheetContext } from "../../../print/sheets/context.js";
import { heading, masthead, prose, textPages } from "../../../print/sheets/flow.js";
import { type Box, type Size, sizeFolder, suppliesOf } from "../box.js";
import { setLetter } from "../contents.js";
import { swapsOf } from "../swaps.js";
import { column, withLedger } from "./ledger.js";
import { commaList, plainWords, words } from "./words.js";

/** Seats that follow each other are said as a range, and bundles of one role with their number. */
function bundleList(context: SheetContext, bundles: readonly Bundle[]): string {
  const lots = new Map<string, string[]>();
  for (const { owner, name } of bundles) {
    const worded = capital(context.plain(name));
    remembered(lots, owner === "seat" ? "" : worded, () => []).push(worded);
  }
  const said = [...lots.values()].map((names) => {
    const [first = "", last = ""] = [names[0], names.at(-1)];
    return plainWords(context, "swap.lot", { first, last, count: names.length });
  });
  return commaList(context, said);
}

export function swapPages(context: SheetContext, box: Box, sets: readonly Size[][]): Picture[] {
  const split = sets.length > 1;
  const rows = swapsOf(sets).map(({ size: { game, ruleset }, set, first, put, take }) => [
    ruleset.players,
    plainWords(context, "swap.put", { list: bundleList(context, put), set: split && setLetter(set) }),
    first && set ? plainWords(context, "swap.all", { set: setLetter(set - 1) }) : bundleList(context, take),
    bundleList(
      context,
      game.script.bundles.filter(({ owner }) => owner === "role"),
    ),
    `${sizeFolder(ruleset.players)}/booklet.pdf`,
  ]);
  const facts = { ...suppliesOf(box), cards: cardCount(box.contents), split, sets: sets.length };
  const table = withLedger(
    context,
    [
      ...masthead(context, words(context, "walk-ins.title")),
      ...prose(context, words(context, "swap.how", facts)),
    ],
    [
      column("players", 1),
      column("put", 3.6),
      column("take", 1.6),
      column("in-play", 3.6),
      column("booklet", 2.6),
    ],
    rows,
  );
  return textPages(context, [
    ...table,
    ...prose(context, words(context, "swap.notes", facts)),
    heading(context, words(context, "swap.pack.title"), 15),
    ...prose(context, words(context, "swap.pack", facts)),
  ]);
}
