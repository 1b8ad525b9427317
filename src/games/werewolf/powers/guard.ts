/** The Bodyguard's power: shields one player from the attack. */
import type { Cheat, NightPower, Reply } from "./power.js";

export interface Move {
  guard?: number;
}

/** With no attack to stop, guarding matters only for what it forbids tomorrow. */
const guarded: Reply<Move> = ({ known: { firstNight, rules }, move }) =>
  firstNight && !rules.firstNightAttack && rules.guardRepeat ? 0 : move.guard;

/** A forbidden guard shows only if the wolves attack that seat. */
const saving = (target: number): Pick<Cheat<Move>, "does" | "arranged"> => ({
  does: { guard: target },
  arranged: { attack: target, shield: 0 },
});

export const guard: NightPower<Move> = {
  does: "guard a player",
  slots: ["guardSelf", "guardRepeat"],
  choices: {
    guard: {
      takes: "seat",
      effect: "shield",
      passes: 1,
      objection({ village, rules, move, seat, name }) {
        if (move.guard === seat && !rules.guardSelf)
          return `the ${name} may not guard himself (guardSelf is false)`;
        const repeated = move.guard === village.carried.guard;
        return repeated && `seat ${move.guard} may not be guarded two nights running (guardRepeat is false)`;
      },
      carry: (tonight, _, { guardRepeat }) => (guardRepeat ? 0 : tonight),
    },
  },
  replies: {
    pick: guarded,
    throwRescue: (player) => Number(Boolean(player.about) && guarded(player) === player.about),
    target: guarded,
    hand: (player) => (player.about ? guarded(player) : 0),
  },
  ownQuestion: { name: "guard", reply: guarded },
  cheats({ village, rules, seat }, { dead }) {
    const last = village.carried.guard ?? 0;
    return [
      { when: !rules.guardSelf, rule: "guardSelf", deed: "guards himself", ...saving(seat) },
      {
        when: village.alive.includes(last),
        rule: "guardRepeat",
        deed: `guards seat ${last} again`,
        ...saving(last),
      },
      { when: dead, rule: "targets", deed: `guards the dead seat ${dead}`, does: { guard: dead } },
    ];
  },
};
