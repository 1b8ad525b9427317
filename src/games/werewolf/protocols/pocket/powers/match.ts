/** Cupid's power needs only a hand. It is used at the deal, by steps that quick shares; see bonds.ts. */
import { say } from "../../../../../cards/script/build.js";
import { handSize, idleNumbers } from "../hands.js";
import type { PocketPlan, PocketPower } from "../part.js";

export const match: PocketPower = {
  part: (plan) => ({
    move: say("pocket.match.move"),
    hand: () => [...plan.deck.junk("match", 1, "idle"), ...idleNumbers(plan as PocketPlan)],
    matchHand: () => ({ numbers: idleNumbers(plan as PocketPlan), size: handSize(plan as PocketPlan) }),
  }),
};
