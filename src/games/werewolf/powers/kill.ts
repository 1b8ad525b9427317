/** The Vigilante's power: kills another player each night, as poison does. */
import type { NightPower } from "./power.js";

export const kill: NightPower<{ vigilante?: number }> = {
  does: "kill alone at night",
  slots: ["guarded", "healed"],
  choices: { vigilante: { takes: "seat", effect: "poison", verb: "kills", othersOnly: true, passes: 3 } },
  replies: {
    target: ({ move }) => move.vigilante,
    pick: ({ move, about }) => (about ? 0 : move.vigilante),
    pickPoison: ({ move }) => move.vigilante,
    blame: ({ move, about }) => [about].flat().indexOf(move.vigilante ?? 0) + 1,
  },
};
