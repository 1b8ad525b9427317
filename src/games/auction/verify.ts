/** Verifies an auction of any size. Exact probabilities grow with the factorial of the seats, so they stop at six. */
import { verifyByStandIn } from "../../cards/verify/stand-in.js";
import type { Verdict, VerifyOptions } from "../../cards/verify/types.js";
import { verify } from "../../cards/verify/verify.js";
import { compileAuction } from "./compile.js";
import { planOf } from "./plan.js";
import type { AuctionTerms } from "./rules.js";

const MOST_EXACT_SEATS = 6;
const STAND_IN_BIDDERS = 4;

export interface AuctionVerdict extends Verdict {
  /** Set when the verdict is for fewer bidders, and auctions of the full size were only simulated. */
  reduced?: { bidders: number; simulated: number };
}

export function verifyAuction(terms: AuctionTerms, options: VerifyOptions = {}): AuctionVerdict {
  const game = compileAuction(terms);
  if (planOf(terms).seats <= MOST_EXACT_SEATS) return verify(game, options);
  const standIn = compileAuction({ ...terms, bidders: STAND_IN_BIDDERS });
  const { verdict, simulated } = verifyByStandIn(game, standIn, options);
  return { ...verdict, reduced: { bidders: STAND_IN_BIDDERS, simulated } };
}
