/** The sizes that an auction's cards and steps share. */
import { say } from "../../cards/script/build.js";
import { range } from "../../cards/script/expr.js";
import type { Expr, Say, SayArg } from "../../cards/script/types.js";
import { type AuctionTerms, bitsOf } from "./rules.js";

export interface Plan extends AuctionTerms {
  bits: number;
  /**
   * The cards can spell a bid above `maxBid`. An empty seat after the last bidder then bids `maxBid`. It
   * wins ties, so it comes first unless someone has bid too much.
   */
  capped: boolean;
  /** The bidders and the empty seat. */
  seats: number;
  /** 1 to `seats`. */
  everySeat: Expr;
  /** Cards in each of the two piles that copy one bit: a row's worth, two keys and the bid's own. */
  copies: number;
  /** Words from templates/en/auction, which can all use these sizes. */
  words(key: string, args?: Record<string, SayArg>): Say;
}

export function planOf(terms: AuctionTerms): Plan {
  const { bidders, maxBid, outcome } = terms;
  const bits = bitsOf(maxBid);
  const capped = maxBid < 2 ** bits - 1;
  const seats = bidders + Number(capped);
  const sizes = { bidders, maxBid, bits, capped, seats, open: outcome === "public" };
  return {
    ...terms,
    ...sizes,
    everySeat: range(1, seats),
    copies: seats + 3,
    words: (key, args) => say(`auction.${key}`, { ...sizes, ...args }),
  };
}

/** The one secret question, the facts that a bidder reads, and the public results. */
export const BID = "bid";
export const WON = "won";
export const AMOUNT = "amount";
export const WINNER = "buyer";
export const PRICE = "price";
export const OFFENDER = "offender";
