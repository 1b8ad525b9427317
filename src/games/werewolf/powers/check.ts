/** The Seer's power: learns whether another player reads as a werewolf. */
import type { NightPower } from "./power.js";

export const check: NightPower<{ seer?: number }, { seerLearned: boolean[] }> = {
  does: "check a player",
  slots: ["wolf"],
  choices: { seer: { takes: "seat", effect: "inspect", verb: "checks", othersOnly: true, passes: 1 } },
  learns: {
    fact: "seer",
    about: "seer",
    answer: ({ move, role }) => role(move.seer)?.seenAs === "werewolf",
    report: { key: "seerLearned", always: true, words: () => ["werewolf", "not a werewolf"] },
  },
  replies: { target: ({ move }) => move.seer },
  ownQuestion: { name: "seer", reply: ({ move }) => move.seer },
};
