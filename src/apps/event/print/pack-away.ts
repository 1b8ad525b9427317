/** pack-away.pdf: one in each box, for getting its cards back into bundles, and one for checking the boxes in. */

import { span, sum } from "../../../base/lists.js";
import { capital } from "../../../base/text.js";
import { bundleSize, cardCount } from "../../../cards/cost/inventory.js";
import { isPreDealt, isReadAloud } from "../../../cards/script/landmarks.js";
import type { SayArg } from "../../../cards/script/types.js";
import type { Picture } from "../../../print/picture.js";
import { tickLine } from "../../../print/sheets/checklist.js";
import type { SheetContext } from "../../../print/sheets/context.js";
import { type Block, heading, intro, masthead, prose, textPages } from "../../../print/sheets/flow.js";
import { packedWith } from "../../../print/sheets/pulling.js";
import { type Box, bandsOf, isRange, packedFor, sizeFolder, sparesOf, suppliesOf } from "../box.js";
import { heapsOf, OWNERS } from "../contents.js";
import type { EventTable } from "../plan.js";
import { column, type Entry, withLedger } from "./ledger.js";
import { heapRows, plainWords, words } from "./words.js";

const loose = (blocks: Block[]): Block[] => blocks.map((block) => ({ ...block, keep: false, above: 5 }));

type Facts = Record<string, SayArg>;

const tick = (context: SheetContext, key: string, facts: Facts): Block[] =>
  loose(tickLine(context, words(context, `away.${key}`, facts), 1));

const part = (context: SheetContext, key: string, facts: Facts): Block[] => [
  heading(context, words(context, `away.${key}.title`)),
  ...intro(context, words(context, `away.${key}`, facts)),
];

/** Under the table and original protocols, every card is sorted, and the roles go back into envelopes. */
function sortAndRepack(context: SheetContext, box: Box, facts: Facts): Block[] {
  const bundles = OWNERS.flatMap((owner) => {
    const sizes = packedFor(box)
      .bundles.filter((bundle) => bundle.owner === owner)
      .map(bundleSize);
    return [...new Set(sizes)].flatMap((cards) =>
      tick(context, `made.${owner}`, { cards, bundles: sizes.filter((size) => size === cards).length }),
    );
  });
  const counted = isRange(box) ? box.contents : packedWith(box.contents, false);
  const spares = sum(sparesOf(box).map(({ count }) => count));
  return [
    ...part(context, "gather", facts),
    ...part(context, "count", { ...facts, odd: cardCount(box.contents) - cardCount(counted) }),
    ...heapRows(context, [...heapsOf(counted).values()]),
    ...part(context, "repack", facts),
    ...bundles,
    ...(spares ? tick(context, "made.spares", { cards: spares }) : []),
  ];
}

/** Under pocket and quick the booklet rebuilds the bundles, and what is left is to count each. */
function countBundles(context: SheetContext, { contents }: Box, facts: Facts): Block[] {
  const lots: { key: string; names: string[]; cards: number }[] = [];
  for (const bundle of contents.bundles) {
    const [name, cards] = [capital(context.plain(bundle.name)), bundleSize(bundle)];
    const key = bundle.owner === "seat" ? String(cards) : name;
    const same = (bundle.owner === "seat" ? lots.slice(-1) : lots).find((lot) => lot.key === key);
    if (same) same.names.push(name);
    else lots.push({ key, names: [name], cards });
  }
  return [
    ...part(context, isPreDealt(contents) ? "reset-dealt" : "reset", {
      ...facts,
      reset: contents.procedures.reset?.title ?? "",
    }),
    ...part(context, "band", facts),
    ...lots.flatMap(({ names, cards }) =>
      tick(context, "made.lot", {
        first: names[0] ?? "",
        last: names.at(-1) ?? "",
        count: names.length,
        cards,
      }),
    ),
  ];
}

export function boxPackAwayPages(context: SheetContext, box: Box): Picture[] {
  const [{ seats }, range, open] = [packedFor(box), isRange(box), box.sets !== undefined];
  const facts = {
    ...suppliesOf(box),
    range,
    open,
    cards: cardCount(box.contents),
    players: seats,
    tents: box.contents.seats,
    booklets: box.sizes.length,
    packing: `${range && !open ? `${sizeFolder(seats)}/` : ""}packing.pdf`,
    first: { key: "sheets.role.title" },
  };
  const checks = [
    "backs",
    ...(facts.envelopes > 0 ? ["envelopes"] : []),
    ...(open ? [] : ["sealed"]),
    isReadAloud(box.contents) ? "paper-no-mat" : "paper",
  ];
  return textPages(context, [
    ...masthead(context, words(context, "pack-away.title")),
    ...(open ? countBundles : sortAndRepack)(context, box, facts),
    heading(context, words(context, "away.close.title", facts)),
    ...checks.flatMap((key) => tick(context, key, facts)),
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
  const kinds = { open: tables.some(({ box }) => box.sets), secret: tables.some(({ box }) => !box.sets) };
  const all = withLedger(
    context,
    [
      ...masthead(context, words(context, "pack-away.title")),
      ...prose(context, words(context, "away.event", kinds)),
    ],
    [column("box", 0.7), column("table", 4), ...heads, column("back", 1.3)],
    boxes.map((entries, i) => [String(i + 1), ...entries, { tick: "" }]),
  );
  return textPages(context, all);
}
