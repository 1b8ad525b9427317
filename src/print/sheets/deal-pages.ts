/** The pages of deals.pdf: what a host does, and then a line for each seat of each deal. */
import { item, sum } from "../../base/lists.js";
import { capital } from "../../base/text.js";
import { inventory } from "../../cards/cost/inventory.js";
import { type DealtPile, type DealtSeat, type HostDeal, listedPiles } from "../../cards/engine/host-deal.js";
import { landmarksOf } from "../../cards/script/landmarks.js";
import { allNodes } from "../../cards/script/steps.js";
import type { Say, SayArg } from "../../cards/script/types.js";
import { fitLine } from "../pdf/fit.js";
import { SMALLEST_TYPE } from "../pdf/page.js";
import { stacked } from "../pdf/text.js";
import { type Picture, placed, type Shape } from "../picture.js";
import { pileLabel } from "./bundle-groups.js";
import { packedCard } from "./checklist.js";
import { areaLabel, type SheetContext } from "./context.js";
import {
  type Block,
  credit,
  GREY,
  heading,
  masthead,
  prose,
  rows,
  rule,
  textSheets,
  textWidth,
} from "./flow.js";

const CARD = 17;
const SEAT_COLUMN = 24;
const GAP = 8;
const CAPTION = 10;

/** Cards in a line, top card on the left, under a caption. A long pile goes on in further pictures. */
function captioned(context: SheetContext, caption: string, kinds: readonly string[]): Picture[] {
  const cards = kinds.map((kind) => packedCard(context, kind, CARD));
  return rows(cards, textWidth(context) - SEAT_COLUMN, 2).map((line, index) => {
    const text = index ? context.label("pile.continued", { name: caption }) : caption;
    const width = Math.max(line.width, context.fonts.width(text, SMALLEST_TYPE) + 1);
    const words = fitLine(context.fonts, text, { width, size: SMALLEST_TYPE, fill: GREY });
    return {
      width,
      height: CAPTION + line.height,
      shapes: [{ ...words, x: 0, y: 7.5 }, placed(line, 0, CAPTION)],
    };
  });
}

/** A role bundle, which stays whole: its role card, and its name. */
function wholeBundle(context: SheetContext, { roleBundle }: DealtSeat): Picture {
  const card = packedCard(context, roleBundle.piles[0]?.cards[0] ?? "", CARD);
  const [name, caption] = [capital(context.plain(roleBundle.name)), context.label("deals.bundle")];
  const size = 10;
  const room = Math.min(110, context.fonts.width(name, size, true) + 1);
  const width = Math.max(card.width + 4 + room, context.fonts.width(caption, SMALLEST_TYPE) + 1);
  const shapes: Shape[] = [
    { ...fitLine(context.fonts, caption, { width, size: SMALLEST_TYPE, fill: GREY }), x: 0, y: 7.5 },
    placed(card, 0, CAPTION),
    {
      ...fitLine(context.fonts, name, { width: room, size, bold: true }),
      x: card.width + 4,
      y: CAPTION + card.height / 2 + 3.5,
    },
  ];
  return { width, height: CAPTION + card.height, shapes };
}

/** Whether the role bundle has such a pile too, with other cards. */
const isRebuilt = ({ roleBundle }: DealtSeat, pile: DealtPile): boolean =>
  !pile.asPacked && roleBundle.piles.some(({ area }) => area === pile.area);

function seatPictures(context: SheetContext, dealt: DealtSeat): Picture[] {
  return listedPiles(dealt).flatMap((pile) => {
    if (pile === "role bundle") return [wholeBundle(context, dealt)];
    const name = areaLabel(context, pile.area);
    if (pile.asPacked)
      return captioned(context, context.label("deals.kept", { name }), pile.cards.slice(0, 1));
    const key = pile.faceUp ? "deals.faceUp" : isRebuilt(dealt, pile) ? "deals.instead" : undefined;
    return captioned(context, key ? context.label(key, { name }) : name, pile.cards);
  });
}

function line(context: SheetContext, seat: number | undefined, pictures: readonly Picture[]): Block {
  const width = textWidth(context);
  const cards = stacked(rows(pictures, width - SEAT_COLUMN, GAP), 2);
  const height = cards.height + 3;
  const number: Shape[] = seat ? [{ shape: "text", x: 0, y: 26, text: `${seat}`, size: 14, bold: true }] : [];
  const shapes = [...number, placed(cards, SEAT_COLUMN, 0), rule(0, height, width, height, "#bbbbbb")];
  return { width, height, shapes, above: 1 };
}

/** Deals stand a whole number to a page, unless one is longer than a page. */
function dealBlocks(context: SheetContext, { seats, table }: HostDeal, number: number): Block[] {
  const onTable = (pile: DealtPile): Picture[] =>
    captioned(context, pileLabel(context, pile.area, pile.at.map(String)), pile.cards);
  const blocks = [
    heading(context, context.say("deals.deal", { number })),
    ...seats.map((dealt) => line(context, dealt.seat, seatPictures(context, dealt))),
    ...(table.length ? [line(context, undefined, table.flatMap(onTable))] : []),
  ];
  const whole = stacked(blocks, 1);
  return whole.height < 0.8 * context.paper.height ? [{ ...whole, above: 12 }] : blocks;
}

/** The script's own steps for bringing the cards back to the packing list, each with its line. */
function resetSteps({ script }: SheetContext): Say[] {
  const { body = [] } = script.procedures[landmarksOf(script).reset ?? ""] ?? {};
  return allNodes(body).flatMap((node) => {
    if (node.node !== "step") return [];
    const args = { line: { ...node.say, key: `${node.say.key}.brief` }, text: node.say };
    return [{ key: "sheets.deals.step", args }];
  });
}

/** What a host is told to do and to count. The counts are the same in every deal, so they give none away. */
function hostsFacts({ script }: SheetContext, deals: readonly HostDeal[]): Record<string, SayArg> {
  const { seats, leftOver } = item(deals, 0);
  return {
    cards: sum(item(seats, 0).piles.map(({ cards }) => cards.length)),
    left: leftOver,
    rebuilt: seats.some((seat) => seat.piles.some((pile) => isRebuilt(seat, pile))),
    table: deals.some(({ table }) => table.length > 0),
    envelopes: inventory(script).envelopes,
  };
}

interface Cover {
  /** The number of the first of these deals. */
  first: number;
  /** The table's name and its box's number, at an event. */
  name: string;
  box: number;
  repeatable: boolean;
}

export function dealPages(context: SheetContext, deals: readonly HostDeal[], cover: Cover): Picture[] {
  const { first, name, box, repeatable } = cover;
  const part = (key: string, args = {}): Block[] => [
    heading(context, context.say(`deals.${key}.title`)),
    ...prose(context, context.say(`deals.${key}`, args), 10.5),
  ];
  const front = [
    ...masthead(context, context.say("deals.title")),
    ...(name ? prose(context, context.say("deals.table", { name, box }), 12) : []),
    ...prose(context, context.say("deals.secret", { repeatable }), 13),
    ...part("once"),
    ...part("each", hostsFacts(context, deals)),
    ...part("after", { steps: resetSteps(context) }),
    ...credit(context),
  ];
  // No deal shares a sheet with the front, which players may see, or with the next box's.
  const lists = deals.flatMap((deal, index) => dealBlocks(context, deal, first + index));
  return textSheets(context, prose(context, context.say("deals.blank")), front, lists);
}
