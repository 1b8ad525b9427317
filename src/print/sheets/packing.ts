/** packing.pdf: how to get the cards, and what goes into every bundle. */

import { sum } from "../../base/lists.js";
import { capital } from "../../base/text.js";
import { type Inventory, inventory } from "../../cards/cost/inventory.js";
import { landmarksOf } from "../../cards/script/landmarks.js";
import type { Bundle, Script } from "../../cards/script/types.js";
import { stacked } from "../pdf/text.js";
import type { Picture } from "../picture.js";
import { type Lot, lotsOf } from "./bundle-groups.js";
import { cardSheetCount } from "./cards.js";
import { counted, pilePanels, tickLine } from "./checklist.js";
import type { SheetContext } from "./context.js";
import { type Block, credit, heading, intro, masthead, prose, rows, textPages, textWidth } from "./flow.js";
import { cardMeasures } from "./options.js";
import { pullBlocks } from "./pulling.js";
import { hasMoves, hasReference } from "./reference.js";
import { tableSize } from "./table-size.js";

interface Section {
  key: string;
  blocks: Block[];
}

function printing(context: SheetContext): Section {
  const { script, options } = context;
  const { backs, cardSize } = options;
  const args = { sheets: cardSheetCount(script, options), backs, ...cardMeasures(cardSize) };
  return { key: "print", blocks: prose(context, context.say("print.how", args)) };
}

function sorting(context: SheetContext, { faces }: Inventory): Section {
  const [across, gap] = [5, 5];
  const width = (textWidth(context) - (across - 1) * gap) / across;
  const cards = faces.map(({ face, kinds: [card = ""], count }) => {
    const name = context.plain(face.type === "printed" && face.title ? face.title : { card });
    return counted(context, face, count, capital(name), width);
  });
  return {
    key: "sort",
    blocks: [...intro(context, context.say("sort.how")), ...rows(cards, textWidth(context), gap)],
  };
}

/** Small bundles stand side by side. */
function lotBlocks(context: SheetContext, lots: readonly Lot[]): Block[] {
  const [page, gap] = [textWidth(context), 18];
  const share = (across: number): number => (page + gap) / across - gap;
  const drawn = lots.map((lot) => ({ ...lot, panels: lot.runs.flatMap((run) => pilePanels(context, run)) }));
  const fits = (width: number): boolean =>
    drawn.every(({ panels, copies }) => copies <= 4 && sum(panels.map((panel) => panel.width + 4)) <= width);
  const width = (lots.length > 2 && [4, 3, 2].map(share).find(fits)) || page;
  const blocks = drawn.map(({ name, copies, cardsEach, panels }) => [
    ...tickLine(context, context.say("lot", { name, copies, cards: cardsEach }), copies, width),
    ...rows(panels, page, 4).map((row, i, all) => ({ ...row, keep: all.length <= 3 && i < all.length - 1 })),
  ]);
  if (width === page) return blocks.flat();
  const pieces = blocks.map((lot) => ({ ...stacked(lot, 4), width }));
  return rows(pieces, page, gap).map((row) => ({ ...row, above: 9 }));
}

/** Where the players pack the role bundles again themselves, face up, those are no secret before the deal. */
const rolesLieOpen = (script: Script): boolean => landmarksOf(script).reset !== undefined;

function packing(context: SheetContext, owner: Bundle["owner"], first: boolean): Section {
  const open = rolesLieOpen(context.script);
  const lots = lotBlocks(context, lotsOf(context, owner));
  const how = [...(first ? [context.say("order")] : []), context.say(`${owner}.how`, { open })].join("\n\n");
  const after = owner === "role" && !open ? prose(context, context.say("role.after")) : [];
  return { key: owner, blocks: [...intro(context, how), ...lots, ...after] };
}

export function packingPages(context: SheetContext): Picture[] {
  const { script } = context;
  const stock = inventory(script);
  const owners = (["role", "seat", "table"] as const).filter((owner) =>
    script.bundles.some((bundle) => bundle.owner === owner && bundle.piles.length > 0),
  );
  const sections = [
    ...(stock.decks === null
      ? [printing(context), sorting(context, stock)]
      : [{ key: "pull", blocks: pullBlocks(context) }]),
    ...owners.map((owner, i) => packing(context, owner, i === 0)),
  ];
  const needs = {
    ...tableSize(script, context.options.cardSize),
    cards: stock.cards,
    decks: stock.decks ?? 0,
    envelopes: stock.envelopes,
    reference: hasReference(script),
    moves: hasMoves(script),
  };
  return textPages(context, [
    ...masthead(context, context.say("packing.title")),
    ...prose(context, context.say("packing.needs", needs)),
    ...sections.flatMap(({ key, blocks }, i) => [
      heading(context, `${i + 1}. ${context.say(`${key}.title`)}`),
      ...blocks,
    ]),
    ...credit(context),
  ]);
}
