/** packing.pdf: how to get the cards, and what goes into every bundle. */

import { sum } from "../../base/lists.js";
import { capital } from "../../base/text.js";
import { boxed, type Inventory, inventory } from "../../cards/cost/inventory.js";
import { isPreDealt, landmarksOf } from "../../cards/script/landmarks.js";
import type { Bundle, Script } from "../../cards/script/types.js";
import { stacked } from "../pdf/text.js";
import type { Picture } from "../picture.js";
import { type Lot, lotsOf } from "./bundle-groups.js";
import { cardSheetCount } from "./cards.js";
import { abridged, counted, pilePanels, tickLine } from "./checklist.js";
import type { SheetContext } from "./context.js";
import { type Block, credit, heading, intro, masthead, prose, rows, textPages, textWidth } from "./flow.js";
import { cardMeasures } from "./options.js";
import { pullBlocks } from "./pulling.js";
import { hasMoves, hasReference } from "./reference.js";
import { fitsSeatTable, seatRowCount, seatTables } from "./seat-table.js";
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

/** Small bundles stand side by side, each in the narrowest share of the page that holds it. */
function lotBlocks(context: SheetContext, lots: readonly Lot[], abridge: boolean): Block[] {
  const [page, gap] = [textWidth(context), 18];
  const shares = lots.length > 2 ? [3, 2].map((across) => (page + gap) / across - gap) : [];
  const blocks: Block[] = [];
  const waiting: Picture[] = [];
  const setWaiting = (): void => {
    blocks.push(...rows(waiting.splice(0), page, gap).map((row) => ({ ...row, above: 9 })));
  };
  for (const { name, copies, cardsEach, runs } of lots) {
    const panels = runs.flatMap((run) => pilePanels(context, run, abridge));
    const needed = sum(panels.map((panel) => panel.width + 4));
    const width = shares.find((share) => copies <= 6 && needed <= share) ?? page;
    const lot = [
      ...tickLine(context, context.say("lot", { name, copies, cards: cardsEach }), copies, width),
      ...rows(panels, page, 4).map((row, i, all) => ({
        ...row,
        keep: all.length <= 3 && i < all.length - 1,
      })),
    ];
    if (width < page) waiting.push({ ...stacked(lot, 4), width });
    else {
      setWaiting();
      blocks.push(...lot);
    }
  }
  setWaiting();
  return blocks;
}

/** Where the players pack the role bundles again themselves, face up, those are no secret before the deal. */
const rolesLieOpen = (script: Script): boolean => landmarksOf(script).reset !== undefined;

function packing(context: SheetContext, owner: Bundle["owner"], first: boolean): Section {
  const open = rolesLieOpen(context.script);
  const bundles = boxed(context.script).bundles.filter((bundle) => bundle.owner === owner);
  // A host deals the seats' cards a row at a time, so to bundle them by seat would be wasted work.
  if (owner === "seat" && isPreDealt(context.script))
    return {
      key: "rows",
      blocks: [...intro(context, context.say("rows.how")), ...seatTables(context, bundles)],
    };
  if (open && owner === "seat" && fitsSeatTable(bundles))
    return {
      key: owner,
      blocks: [...intro(context, context.say("seat.table")), ...seatTables(context, bundles)],
    };
  const all = lotsOf(context, owner);
  const abridge =
    open &&
    owner === "role" &&
    all.some(({ runs }) => runs.some(({ cards }) => abridged(context, cards).length < cards.length));
  const lots = lotBlocks(context, all, abridge);
  const how = [
    ...(first ? [context.say("order")] : []),
    context.say(`${owner}.how`, { open }),
    ...(abridge ? [context.say("role.runs")] : []),
  ].join("\n\n");
  const after = owner === "role" && !open ? prose(context, context.say("role.after")) : [];
  return { key: owner, blocks: [...intro(context, how), ...lots, ...after] };
}

/** One for each bundle, or for each pile where those are kept apart. */
function bandsNeeded(script: Script): number {
  const of = (wanted: Bundle["owner"]): Bundle[] =>
    boxed(script).bundles.filter(({ owner }) => owner === wanted);
  const seats = isPreDealt(script) ? seatRowCount(of("seat")) : of("seat").length;
  return of("role").length + seats + sum(of("table").map(({ piles }) => piles.length));
}

export function packingPages(context: SheetContext): Picture[] {
  const { script } = context;
  const stock = inventory(script);
  const owners = (["role", "seat", "table"] as const).filter((owner) =>
    boxed(script).bundles.some((bundle) => bundle.owner === owner && bundle.piles.length > 0),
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
    bands: rolesLieOpen(script) ? bandsNeeded(script) : 0,
    host: isPreDealt(script),
    moves: hasMoves(script),
  };
  return textPages(context, [
    ...masthead(context, context.say("packing.title")),
    ...prose(context, context.say("packing.needs", needs)),
    ...sections.flatMap(({ key, blocks }, i) => [
      heading(context, context.say("part", { number: i + 1, title: { key: `sheets.${key}.title` } })),
      ...blocks,
    ]),
    ...credit(context),
  ]);
}
