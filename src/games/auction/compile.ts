import type { Game } from "../../cards/game.js";
import { planOf } from "./plan.js";
import { type AuctionState, auctioneer, type Bids } from "./referee.js";
import { type AuctionTerms, checkTerms } from "./rules.js";
import { auctionScript } from "./script.js";

/** A sealed-bid second-price auction with no auctioneer. Throws an InputError for terms out of range. */
export function compileAuction(terms: AuctionTerms): Game<AuctionState, Bids> {
  checkTerms(terms);
  return { script: auctionScript(planOf(terms)), referee: auctioneer(terms) };
}
