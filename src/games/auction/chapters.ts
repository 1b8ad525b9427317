/** The auction booklet's parts, and its table from a bid to cards. */
import { span } from "../../base/lists.js";
import type { Chapter, SayArg } from "../../cards/script/types.js";
import { mostPairs, seatKind } from "./cards.js";
import type { Plan } from "./plan.js";

/** A bid of up to this many bits has a line of its own. A longer one is looked up in parts. */
const WHOLE_BITS = 5;
const PART_BITS = 4;

/** A bid's cards from the top of the pile down. In small black type only a hollow heart stands out from a club. */
export const spelling = (value: number, bits: number): string =>
  span(0, bits - 1)
    .map((bit) => ((value >> bit) & 1 ? "♡♣" : "♣♡"))
    .join(" ");

/** The amounts that `bits` bits from bit `lowest` up can add to a bid, with their cards. */
function entries(lowest: number, bits: number, maxBid: number): SayArg[][] {
  return span(0, 2 ** bits - 1)
    .filter((value) => value * 2 ** lowest <= maxBid)
    .map((value) => [value * 2 ** lowest, spelling(value, bits)]);
}

function sideBySide(columns: SayArg[][][]): SayArg[][] {
  return (columns[0] ?? []).map((_, row) => columns.flatMap((column) => column[row] ?? ["", ""]));
}

function bidTable({ words, bits, maxBid }: Plan): Chapter {
  const table = (head: SayArg[], columns: SayArg[][][]): Chapter => ({
    chapter: "table",
    title: words("bids.title"),
    head,
    rows: sideBySide(columns),
  });
  if (bits <= WHOLE_BITS) return table([words("bids.bid"), words("bids.cards")], [entries(0, bits, maxBid)]);
  const parts = span(0, Math.ceil(bits / PART_BITS) - 1).map((part) => {
    const lowest = part * PART_BITS;
    return { part: part + 1, lowest, size: Math.min(PART_BITS, bits - lowest) };
  });
  return table(
    parts.flatMap(({ part, lowest, size }) => [
      words("bids.part", { part }),
      words("bids.pairs", { first: lowest + 1, last: lowest + size }),
    ]),
    parts.map(({ lowest, size }) => entries(lowest, size, maxBid)),
  );
}

export function chapters(plan: Plan): Chapter[] {
  const { words, bits, maxBid } = plan;
  const text = (key: string, args?: Record<string, SayArg>): Chapter => ({
    chapter: "text",
    title: words(`${key}.title`),
    body: [words(key, args)],
  });
  const example = Math.ceil((maxBid * 2) / 3);
  const parts = span(0, Math.ceil(bits / PART_BITS) - 1).map(
    (part) => example & ((2 ** PART_BITS - 1) << (part * PART_BITS)),
  );
  return [
    text("about"),
    { chapter: "needs", title: words("needs.title") },
    {
      chapter: "legend",
      title: words("legend.title"),
      cards: [
        { cards: ["heart", "club"], say: words("legend.suits") },
        ...(plan.outcome === "private" ? [{ cards: ["diamond"], say: words("legend.diamond") }] : []),
        { cards: [1, plan.seats].map(seatKind), say: words("legend.seats") },
        { cards: ["tag1", `tag${mostPairs(plan)}`], say: words("legend.tags") },
      ],
    },
    text("mixing"),
    text("spelling", { inParts: bits > WHOLE_BITS, example, parts, cards: spelling(example, bits) }),
    bidTable(plan),
    {
      chapter: "layout",
      title: words("layout.title"),
      when: "ready",
      body: [words("layout", { extraTags: mostPairs(plan) > plan.seats })],
    },
    ...["setup", "auction", "round", "pairs"].map(
      (procedure): Chapter => ({ chapter: "procedure", procedure }),
    ),
    text("slips"),
    text("secrecy"),
    { chapter: "summary", title: words("summary.title"), procedures: ["auction", "round", "pairs"] },
  ];
}
