/** pack-away.pdf: one in each box, for getting its cards back into bundles, and one for checking the boxes in. */

import { span, sum } from "../../../base/lists.js";
import { bundleSize, cardCount } from "../../../cards/cost/inventory.js";
import type { SayArg } from "../../../cards/script/types.js";
import type { Picture } from "../../../print/picture.js";
import { tickLine } from "../../../print/sheets/checklist.js";
import type { SheetContext } from "../../../print/sheets/context.js";
import { type Block, heading, intro, masthead, prose, textPages } from "../../../print/sheets/flow.js";
import { packedWith } from "../../../print/sheets/pulling.js";
import { type Box, bandsOf, heapsOf, isRange, packedFor, sizeFolder, sparesOf, suppliesOf } from "../box.js";
import type { EventTable } from "../plan.js";
import { column, type Entry, withLedger } from "./ledger.js";
import { heapRows, plainWords, words } from "./words.js";

const loose = (blocks: Block[]): Block[] => blocks.map((block) => ({ ...block, keep: false, above: 5 }));

export function boxPackAwayPages(context: SheetContext, box: Box): Picture[] {
  const script = packedFor(box);
  const range = isRange(box);
  const counted = range ? box.contents : packedWith(box.contents, false);
  const facts = {
    odd: cardCount(box.contents) - cardCount(counted),
    ...suppliesOf(box),
    range,
    cards: cardCount(box.contents),
    players: script.seats,
    tents: box.contents.seats,
    booklets: box.sizes.length,
    packing: `${range ? `${sizeFolder(script.seats)}/` : ""}packing.pdf`,
    first: { key: "sheets.role.title" },
  };
  const tick = (key: string, args: Record<string, SayArg> = facts): Block[] =>
    loose(tickLine(context, words(context, `away.${key}`, args), 1));
  const part = (key: string): Block[] => [
    heading(context, words(context, `away.${key}.title`)),
    ...intro(context, words(context, `away.${key}`, facts)),
  ];
  const bundles = (["role", "seat", "table"] as const).flatMap((owner) => {
    const sizes = script.bundles.filter((bundle) => bundle.owner === owner).map(bundleSize);
    return [...new Set(sizes)].flatMap((cards) =>
      tick(`made.${owner}`, { cards, bundles: sizes.filter((size) => size === cards).length }),
    );
  });
  const spares = sum(sparesOf(box).map(({ count }) => count));
  return textPages(context, [
    ...masthead(context, words(context, "pack-away.title")),
    ...part("gather"),
    ...part("count"),
    ...heapRows(context, [...heapsOf(counted).values()]),
    ...part("repack"),
    ...bundles,
    ...(spares ? tick("made.spares", { cards: spares }) : []),
    heading(context, words(context, "away.close.title")),
    ...["backs", "envelopes", "sealed", "paper"].flatMap((key) => tick(key)),
  ]);
}

export function eventPackAwayPages(context: SheetContext, tables: readonly EventTable[]): Picture[] {
  const boxes = tables.flatMap(({ name, copies, box }) => {
    const counts = [cardCount(box.contents), suppliesOf(box).envelopes, bandsOf(box).length];
    const things = [...counts, box.contents.seats, box.sizes.length].map((count) => ({
      tick: String(count),
    }));
    return span(1, copies).map((copy): Entry[] => [
      plainWords(context, "copy", { name, copy, copies }),
      ...things,
    ]);
  });
  const heads = ["cards", "envelopes", "bands", "tents", "booklets"].map((key) => column(key, 1.3));
  const all = withLedger(
    context,
    [
      ...masthead(context, words(context, "pack-away.title")),
      ...prose(context, words(context, "away.event")),
    ],
    [column("box", 0.7), column("table", 4), ...heads, column("back", 1.3)],
    boxes.map((entries, i) => [String(i + 1), ...entries, { tick: "" }]),
  );
  return textPages(context, all);
}
