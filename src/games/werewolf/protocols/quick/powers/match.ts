/** Cupid's power needs only a hand. It is used at the deal, by steps that pocket shares; see bonds.ts. */
import type { MatchHand } from "../../pocket-and-quick/bonds.js";
import { handCards, handSize } from "../hands.js";
import type { QuickPlan, QuickPower } from "../part.js";

export const match: QuickPower = {
  part: () => ({ move: "match", design: "match" }),
};

export const matchHand = (plan: QuickPlan): MatchHand => ({
  numbers: handCards(plan, "match").numbers,
  size: handSize(plan),
});
