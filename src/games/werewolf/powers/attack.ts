/** The pack's power: the wolves share proposals, and the living wolf in the lowest seat attacks for all. */
import { pick } from "../../../base/random.js";
import type { Village } from "../moderator/village.js";
import type { Rules } from "../ruleset/types.js";
import type { Cheat, Night, NightPower, Player, Reply, Targets } from "./power.js";

export interface Move {
  /** For each round of `wolfTalk`: the seat that each living wolf proposes, lowest wolf first; 0 for none. */
  talk?: number[][];
  attack?: number;
}

const isPeaceful = (rules: Rules, { firstNight }: { firstNight: boolean }): boolean =>
  firstNight && !rules.firstNightAttack;

const livingWolves = ({ alive, seats }: Village): number[] => alive.filter((seat) => seats[seat - 1]?.pack);

export function talkRounds(village: Village): number {
  const { rules } = village.ruleset;
  const hasCompany = village.seats.filter(({ pack }) => pack).length > 1;
  return hasCompany && !isPeaceful(rules, village) ? rules.wolfTalk : 0;
}

/** The player's place among the living wolves, from 0. */
const rank = ({ known, seat }: Player<Move>): number =>
  known
    .wolves()
    .filter((wolf) => known.alive.includes(wolf))
    .indexOf(seat);

const victim: Reply<Move> = (player) =>
  rank(player) === 0 && !isPeaceful(player.known.rules, player.known) ? player.move.attack || "pass" : 0;

function cheats({ village, rules, seat }: Night<Move>, { other, dead, random }: Targets): Cheat<Move>[] {
  const [pack, peaceful] = [livingWolves(village), isPeaceful(rules, village)];
  if (seat !== pack[0]) {
    return [
      {
        when: !peaceful,
        rule: "attacker",
        deed: `attacks seat ${other} out of turn`,
        does: { attack: other },
        given: rules.wolvesMayPass ? { attack: 0 } : {},
        as: { wolves: () => [seat] },
      },
    ];
  }
  if (peaceful) {
    const deed = `attacks seat ${other} on the first night`;
    return [{ when: other, rule: "peacefulNight", deed, does: { attack: other }, as: { firstNight: false } }];
  }
  const wolf = pick(pack, random);
  return [
    {
      when: !rules.wolvesMayAttackWolves,
      rule: "spareWolves",
      deed: `attacks the wolf in seat ${wolf}`,
      does: { attack: wolf },
    },
    {
      when: !rules.wolvesMayPass,
      rule: "mustAttack",
      deed: "attacks nobody",
      does: { attack: 0 },
      // Another death may pass for the attack.
      arranged: { shield: 0, poison: wolf },
    },
    { when: dead, rule: "targets", deed: `attacks the dead seat ${dead}`, does: { attack: dead } },
  ];
}

export const attack: NightPower<Move> = {
  does: "attack",
  choices: {
    talk: {
      takes: "proposals",
      passes: 1,
      objection({ village, move: { talk = [] } }) {
        const [rounds, wolves] = [talkRounds(village), livingWolves(village).length];
        if (talk.length > rounds) return `the wolves have ${rounds} rounds of talk tonight (wolfTalk)`;
        if (talk.some((round) => round.length > wolves))
          return "a round of talk has one proposal a living wolf";
        const dead = talk.flat().find((seat) => seat && !village.alive.includes(seat));
        return dead !== undefined && `targets are living seats, and seat ${dead} is not one`;
      },
    },
    attack: {
      takes: "seat",
      effect: "attack",
      passes: 1,
      objection({ village, rules, move, role }) {
        if (isPeaceful(rules, village))
          return "there is no attack on the first night (firstNightAttack is false)";
        const barred = role(move.attack)?.pack && !rules.wolvesMayAttackWolves;
        return (
          barred &&
          `wolves do not attack wolves, and seat ${move.attack} is one (wolvesMayAttackWolves is false)`
        );
      },
      objectionToPass: ({ village, rules }) =>
        !isPeaceful(rules, village) &&
        !rules.wolvesMayPass &&
        "the wolves must attack (wolvesMayPass is false)",
    },
  },
  learns: {
    fact: "proposals",
    answer({ village, move, seat }) {
      const own = livingWolves(village).indexOf(seat);
      return move.talk?.flatMap((round) => round.toSpliced(own, 1));
    },
  },
  replies: {
    target: victim,
    attack: victim,
    pick: victim,
    propose: (player) => player.move.talk?.[Number(player.about) - 1]?.[rank(player)],
    hand(player) {
      const waits = isPeaceful(player.known.rules, player.known) && player.about && rank(player) === 0;
      return waits ? "pass" : victim(player);
    },
  },
  cheats,
  firstNightDiffers: ({ firstNightAttack }) => !firstNightAttack,
};
