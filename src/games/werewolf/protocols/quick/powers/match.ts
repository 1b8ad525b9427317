/** Cupid's power needs only a hand. It is used at the deal, by steps that pocket shares; see bonds.ts. */
import { handCards, handSize } from "../hands.js";
import type { QuickPower } from "../part.js";

export const match: QuickPower = {
  part: (plan) => ({
    move: "match",
    design: "match",
    matchHand: () => ({ numbers: handCards(plan, "match").numbers, size: handSize(plan) }),
  }),
};
