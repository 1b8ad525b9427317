/** The terms of an auction and its plain result, with no cards. */
import { type Fault, InputError } from "../../base/errors.js";

export const MAX_BIDDERS = 20;
export const MAX_BID = 65_535;

export interface AuctionTerms {
  bidders: number;
  /** Bids are whole numbers from 0 to this. */
  maxBid: number;
  /** Who learns the winner and the price: the winner alone, or everyone. */
  outcome: "private" | "public";
}

export interface Sale {
  winner: number;
  price: number;
}

export function checkTerms({ bidders, maxBid, outcome }: AuctionTerms): void {
  const faults: Fault[] = [];
  const within = (value: number, least: number, most: number): boolean =>
    Number.isInteger(value) && value >= least && value <= most;
  if (!within(bidders, 2, MAX_BIDDERS)) {
    faults.push({ message: `the number of bidders must be a whole number from 2 to ${MAX_BIDDERS}` });
  }
  if (!within(maxBid, 1, MAX_BID)) {
    faults.push({
      message: `the highest bid must be a whole number from 1 to ${MAX_BID}; for larger sums, bid in tens or hundreds`,
    });
  }
  if (outcome !== "private" && outcome !== "public") {
    faults.push({ message: 'the outcome must be "private" or "public"' });
  }
  if (faults.length) throw new InputError(faults);
}

export const bitsOf = (maxBid: number): number => maxBid.toString(2).length;

/** Among equal top bids the highest seat wins, and so pays its own bid. */
export function sale(bids: readonly number[]): Sale {
  const winner = bids.lastIndexOf(Math.max(...bids)) + 1;
  return { winner, price: Math.max(...bids.toSpliced(winner - 1, 1)) };
}
