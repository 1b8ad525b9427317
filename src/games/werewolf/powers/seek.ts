/** The Sorceress's power: learns whether another player is the one who checks. */
import type { NightPower } from "./power.js";

export const seek: NightPower<{ sorceress?: number }, { sorceressLearned?: boolean[] }> = {
  does: "seek the player who checks",
  slots: ["checker"],
  choices: { sorceress: { takes: "seat", verb: "checks", othersOnly: true, passes: 1 } },
  learns: {
    fact: "seek",
    about: "sorceress",
    answer: ({ move, wields }) => wields(move.sorceress, "inspect"),
    report: {
      key: "sorceressLearned",
      words: (checker = "one who checks") => [`the ${checker}`, `not the ${checker}`],
    },
  },
  replies: { target: ({ move }) => move.sorceress },
  withoutChecker: "has nobody to find",
};
