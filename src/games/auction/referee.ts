/** A trusted auctioneer, for the verifier to compare the cards with. */

import { item, span } from "../../base/lists.js";
import type { Outcome } from "../../cards/engine/types.js";
import type { Referee, Ruling } from "../../cards/verify/types.js";
import { AMOUNT, PRICE, WINNER, WON } from "./plan.js";
import { type AuctionTerms, sale } from "./rules.js";

export type AuctionState = "setup" | "auction" | "over";
/** Seat 1 first. Empty for the set-up. */
export type Bids = readonly number[];

function* everyBidding(bidders: number, maxBid: number): Generator<Bids> {
  if (bidders === 0) yield [];
  else
    for (const rest of everyBidding(bidders - 1, maxBid))
      for (const bid of span(0, maxBid)) yield [...rest, bid];
}

const inPublic = (winner: unknown, price: unknown): string => `seat ${winner} wins and pays ${price}`;
const inPrivate = (won: unknown, amount: unknown): string =>
  won ? `wins and pays ${amount}` : `loses and gets back ${amount}`;

function ruling(bids: Bids, { outcome }: AuctionTerms): Ruling<AuctionState> {
  const { winner, price } = sale(bids);
  if (outcome === "public") {
    const told = inPublic(winner, price);
    return { state: "over", result: told, told, whispered: bids.map((bid) => `bids ${bid}`) };
  }
  const answers = bids.map((bid, i) => inPrivate(i + 1 === winner, i + 1 === winner ? price : bid));
  const whispered = bids.map((bid, i) => `bids ${bid}, ${answers[i]}`);
  return { state: "over", result: answers.join("; "), told: "", whispered };
}

function fromCards({ announced, learned, foul }: Outcome, { bidders, outcome }: AuctionTerms): string {
  if (foul) return `the foul ${foul}`;
  const news = (name: string): unknown => announced.find(({ what }) => what === name)?.value;
  const seen = (who: number, name: string): unknown =>
    learned.find(({ seat, fact }) => seat === who && fact === name)?.value;
  if (outcome === "public") return inPublic(news(WINNER), news(PRICE));
  return span(1, bidders)
    .map((seat) => inPrivate(seen(seat, WON), seen(seat, AMOUNT)))
    .join("; ");
}

export function auctioneer(terms: AuctionTerms): Referee<AuctionState, Bids> {
  const { bidders, maxBid } = terms;
  const seats = span(1, bidders);
  return {
    start: "setup",
    key: (state) => state,
    next: (state) => (state === "over" ? null : state),
    moves: (state) => (state === "setup" ? [[]] : everyBidding(bidders, maxBid)),
    sample(state, random, like) {
      if (state === "setup") return [];
      if (!like?.length) return seats.map(() => random(maxBid + 1));
      // A change below the price, or above it by the winner, is one that most observers must not notice.
      const seat = random(bidders) + 1;
      const { winner, price } = sale(like);
      if (random(4) === 0) return like.with(seat - 1, random(maxBid + 1));
      return like.with(seat - 1, seat === winner ? price + random(maxBid - price + 1) : random(price + 1));
    },
    play: (state, bids) =>
      state === "setup"
        ? { state: "auction", result: "", told: "", whispered: seats.map(() => "") }
        : ruling(bids, terms),
    players: (_, bids) => ({ answer: ({ seat }) => item(bids, seat - 1) }),
    result: (state, _, outcome) => (state === "setup" ? "" : fromCards(outcome, terms)),
    // Any other bid gives the same result as one of the extremes, or shows up as an amount on the cards.
    alternatives(state, bids, seat, { announced, learned }) {
      if (state === "setup") return [bids];
      const amounts = [...announced, ...learned].map(({ value }) => Number(value));
      const tried = new Set([0, maxBid, ...bids, ...amounts.filter((amount) => amount <= maxBid)]);
      return [...tried].map((bid) => bids.with(seat - 1, bid));
    },
    describe: (moves) => ({ bids: moves.at(-1) }),
  };
}
