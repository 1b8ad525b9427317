import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { span } from "../../src/base/lists.js";
import { cost } from "../../src/cards/cost/cost.js";
import { compileAuction } from "../../src/games/auction/compile.js";
import type { AuctionTerms } from "../../src/games/auction/rules.js";
import { hold } from "./support.js";

const scriptFor = (bidders: number, maxBid: number, outcome: AuctionTerms["outcome"] = "private") =>
  compileAuction({ bidders, maxBid, outcome }).script;

const lessons = (won: number[], amounts: number[]) =>
  won.flatMap((value, i) => [
    { seat: i + 1, fact: "won", value },
    { seat: i + 1, fact: "amount", value: amounts[i] },
  ]);

const news = (winner: number, price: number) => [
  { what: "buyer", value: winner },
  { what: "price", value: price },
];

describe("an auction on the cards", () => {
  it("tells the winner the second bid, and hands the others their own", () => {
    const { learned, announced } = hold(scriptFor(4, 15), [9, 13, 2, 11]);
    expect(learned).toEqual(lessons([0, 1, 0, 0], [9, 11, 2, 11]));
    expect(announced).toEqual([]);
  });

  it("gives a tie to the higher seat, at the tied bid", () => {
    expect(hold(scriptFor(4, 15, "public"), [12, 3, 12, 7]).announced).toEqual(news(3, 12));
    expect(hold(scriptFor(3, 7, "public"), [0, 0, 0]).announced).toEqual(news(3, 0));
  });

  it("agrees with sorting the bids, up to 12 bidders and 10 bits, and leaves the kit as packed", () => {
    const auctions = fc
      .record({
        bidders: fc.integer({ min: 2, max: 12 }),
        bits: fc.integer({ min: 1, max: 10 }),
        short: fc.oneof(fc.constant(0), fc.nat(511)),
      })
      .chain(({ bidders, bits, short }) => {
        const maxBid = 2 ** bits - 1 - (short % 2 ** (bits - 1));
        const bid = fc.oneof(fc.nat(maxBid), fc.constantFrom(maxBid, maxBid - 1));
        return fc.tuple(fc.constant(maxBid), fc.array(bid, { minLength: bidders, maxLength: bidders }));
      });
    const largest: [number, number[]] = [1023, [5, 1023, 512, 511, 0, 1022, 1, 700, 1022, 3, 64, 1000]];
    fc.assert(
      fc.property(auctions, fc.boolean(), fc.nat(), ([maxBid, bids], open, seed) => {
        const order = span(1, bids.length).sort((a, b) => Number(bids[b - 1]) - Number(bids[a - 1]) || b - a);
        const [winner, price] = [Number(order[0]), Number(bids[Number(order[1]) - 1])];
        const held = hold(scriptFor(bids.length, maxBid, open ? "public" : "private"), bids, seed);
        const won = bids.map((_, i) => Number(i + 1 === winner));
        expect(held.announced).toEqual(open ? news(winner, price) : []);
        expect(held.learned).toEqual(open ? [] : lessons(won, bids.with(winner - 1, price)));
        expect(held.after).toEqual(held.before);
      }),
      {
        seed: 6,
        numRuns: 150,
        examples: [
          [largest, true, 1],
          [largest, false, 1],
        ],
      },
    );
  });
});

describe("a bid that breaks the rules", () => {
  it.each([11, 12, 15])(
    "of %i, over a limit of 10, is a foul that names its seat before any result",
    (bid) => {
      for (const outcome of ["private", "public"] as const) {
        const { foul, announced, learned } = hold(scriptFor(3, 10, outcome), [10, bid, 4]);
        expect({ foul, announced, learned }).toEqual({
          foul: "overLimit",
          announced: [{ what: "offender", value: 2 }],
          learned: [],
        });
      }
    },
  );

  it("with two cards of a suit in a pair is a foul that names its seat", () => {
    const held = hold(scriptFor(3, 7), [1, 2, 3], 1, ({ seat }) =>
      seat === 3 ? [1, 2, 4, 6, 3, 5] : undefined,
    );
    expect([held.foul, held.announced]).toEqual(["malformedBid", [{ what: "offender", value: 3 }]]);
  });
});

describe("the cost", () => {
  it("is four shuffles a bit and a few more, whatever the number of bidders", () => {
    for (const bidders of [2, 3, 7, 12, 20]) {
      for (const [maxBid, bits] of [
        [1, 1],
        [10, 4],
        [15, 4],
        [1023, 10],
      ] as const) {
        const shuffles = (outcome: AuctionTerms["outcome"]) =>
          cost(scriptFor(bidders, maxBid, outcome)).procedures.auction?.shuffles;
        expect([shuffles("private"), shuffles("public")]).toEqual([4 * bits + 5, 4 * bits + 3]);
      }
    }
  });
});

describe("the table of bids", () => {
  const rowsFor = (maxBid: number) =>
    scriptFor(2, maxBid).chapters.flatMap((part) => (part.chapter === "table" ? part.rows : []));

  /** Lays the cards as the table spells them, whatever the script would have done. */
  const priceOf = (maxBid: number, spelling: string) => {
    const order = [...spelling.replaceAll(" ", "")].map((suit, i) => 2 * (i >> 1) + (suit === "♣" ? 1 : 2));
    const tamper = ({ seat }: { seat: number }) => (seat === 1 ? order : undefined);
    return hold(scriptFor(2, maxBid, "public"), [0, maxBid], 1, tamper).announced[1]?.value;
  };

  it("has a line for each legal bid, whose cards make that bid", () => {
    const rows = rowsFor(20);
    expect(rows.map(([bid]) => bid)).toEqual(span(0, 20));
    expect(rows.map(([, cards]) => priceOf(20, String(cards)))).toEqual(span(0, 20));
  });

  it("spells a long bid in parts that add up", () => {
    const rows = rowsFor(1000);
    const cards = (part: number, amount: number) =>
      rows.find((row) => row[2 * part] === amount)?.[2 * part + 1];
    expect(rows).toHaveLength(16);
    expect(priceOf(1000, [cards(0, 11), cards(1, 144), cards(2, 512)].join(" "))).toBe(667);
  });
});

it.each([
  [1, 15, /bidders/],
  [21, 15, /bidders/],
  [2.5, 15, /bidders/],
  [4, 0, /highest bid/],
  [4, 65_536, /highest bid/],
  [4, Number.NaN, /highest bid/],
])("refuses %d bidders with bids up to %d", (bidders, maxBid, message) => {
  expect(() => scriptFor(bidders, maxBid)).toThrow(InputError);
  expect(() => scriptFor(bidders, maxBid)).toThrow(message);
});
