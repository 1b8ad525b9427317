/** Cupid's power needs only a hand. It is used at the deal, by steps that quick shares; see bonds.ts. */
import { say } from "../../../../../cards/script/build.js";
import type { MatchHand } from "../../pocket-and-quick/bonds.js";
import { handSize, idleNumbers } from "../hands.js";
import type { PocketPlan, PocketPower } from "../part.js";

export const match: PocketPower = {
  traits: { night: "match" },
  part: (plan) => ({
    move: say("pocket.match.move"),
    hand: () => [...plan.deck.junk("match", 1, "idle"), ...idleNumbers(plan as PocketPlan)],
  }),
};

export const matchHand = (plan: PocketPlan): MatchHand => ({
  numbers: idleNumbers(plan),
  size: handSize(plan),
});
