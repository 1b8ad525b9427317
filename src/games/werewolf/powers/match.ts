/** Cupid's power: makes two players Lovers, at the deal. The moderator keeps the bond, as it does the Twins'. */
import type { NightPower } from "./power.js";

export const match: NightPower<object> = {
  does: "make Lovers",
  choices: {},
  pairsLovers: true,
  replies: { lovers: ({ move }) => (move.lovers?.length ? move.lovers : 0) },
};
