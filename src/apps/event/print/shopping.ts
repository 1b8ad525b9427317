/** shopping.pdf: what to buy, what each table plays and takes, and what to print. */
import { isPreDealt } from "../../../cards/script/landmarks.js";
import type { Picture } from "../../../print/picture.js";
import { type Printout, printAdvice } from "../../../print/print-run.js";
import { tickLine } from "../../../print/sheets/checklist.js";
import type { SheetContext } from "../../../print/sheets/context.js";
import { type Block, heading, intro, masthead, prose, textPages } from "../../../print/sheets/flow.js";
import { cardMeasures } from "../../../print/sheets/options.js";
import { playersOf } from "../box.js";
import { understood } from "../plan.js";
import type { LeftOut } from "../roster.js";
import { ITEMS, type Needs, type Shopping, stickerAdvice } from "../shopping.js";
import { column, withLedger } from "./ledger.js";
import { withRoster } from "./roster.js";
import { commaList, plainWords, words } from "./words.js";

function toBuy(context: SheetContext, total: Needs): Block[] {
  const { cardSize } = context.options;
  return ITEMS.filter((item) => total[item] > 0).flatMap((item) => [
    ...tickLine(context, words(context, `buy.${item}`, { count: total[item] }), 1),
    ...prose(context, words(context, `buy.${item}.note`, cardMeasures(cardSize)), 8.5).map((line) => ({
      ...line,
      above: 0,
    })),
  ]);
}

const printList = (context: SheetContext, prints: readonly Printout[]): string =>
  commaList(
    context,
    prints.map((print) => plainWords(context, "print.file", { ...print })),
  );

export function shoppingPages(
  context: SheetContext,
  shopping: Shopping,
  leftOut: readonly LeftOut[],
): Picture[] {
  const { tables, prints, total, run } = shopping;
  const items = ITEMS.filter((item) => total[item] > 0);
  const figures = (needs: Needs): number[] => items.map((item) => needs[item]);
  const ownPaper = prints.reduce((sheets, print) => sheets + print.sheets, 0);
  const casts = withLedger(
    context,
    [
      ...masthead(context, words(context, "shopping.title")),
      heading(context, words(context, "buy.title")),
      ...toBuy(context, total),
      heading(context, words(context, "casts.title")),
    ],
    [column("table", 3), column("cast", 9)],
    tables.map((table) => [
      table.name,
      understood(table)
        .map((fact) => context.plain(fact))
        .join(" "),
    ]),
  );
  const opening = [
    ...withRoster(context, casts, tables, leftOut),
    heading(context, words(context, "tables.title")),
  ];
  const byTable = withLedger(
    context,
    opening,
    [column("table", 3), column("players", 1), ...items.map((item) => column(item, 1.15, true))],
    [
      ...tables.map(({ name, box, needs }) => [
        name,
        plainWords(context, "players", playersOf(box)),
        ...figures(needs),
      ]),
      [plainWords(context, "own"), "", ...items.map((item) => (item === "paper" ? ownPaper : ""))],
    ],
    [plainWords(context, "total"), "", ...figures(total)],
  );
  const all = withLedger(
    context,
    [
      ...byTable,
      heading(context, words(context, "print.title")),
      ...[printAdvice(run), ...stickerAdvice(shopping)].flatMap((advice) =>
        intro(context, context.worded(advice)),
      ),
      ...(tables.some(({ box }) => isPreDealt(box.contents))
        ? intro(context, words(context, "print.deals"))
        : []),
      ...intro(context, words(context, "print.how")),
    ],
    [column("folder", 3), column("times", 1, true), column("files", 8)],
    [
      ...tables.map(({ folder, copies, prints: own }) => [{ tick: folder }, copies, printList(context, own)]),
      [{ tick: plainWords(context, "own") }, 1, printList(context, prints)],
    ],
  );
  return textPages(context, all);
}
