/** The Medium's power: learns whether the player who died of the day's vote was a werewolf. */
import type { NightPower } from "./power.js";

export const autopsy: NightPower<object, { mediumLearned: boolean[] }> = {
  does: "learn of the player voted out",
  slots: ["wolf"],
  choices: {},
  learns: {
    fact: "medium",
    about: "executed",
    answer: ({ village, role }) => role(village.executed)?.pack,
    report: { key: "mediumLearned", always: true, words: () => ["werewolf", "not a werewolf"] },
  },
  replies: {},
};
