/** Every kind of illegal night move that an actor can make with the honest gesture, and the rule that it breaks. */
import { span } from "../../../base/lists.js";
import { pick, type Random } from "../../../base/random.js";
import type { Players } from "../../../cards/engine/types.js";
import type { Cheat } from "../../../cards/verify/types.js";
import { objections } from "../moderator/legal.js";
import { shownVictim } from "../moderator/night.js";
import {
  attacksTonight,
  type Decisions,
  inPack,
  livingAs,
  roleOf,
  seatsOf,
  type Village,
} from "../moderator/village.js";
import { ASK } from "../protocols/common/contract.js";
import { PLAIN } from "../roles/traits.js";
import { variations } from "./moves.js";
import { commonKnowledge, honestPlayers, type Knowledge } from "./players.js";

interface Plot {
  /** Whether it is a cheat here, and can be done. */
  when: unknown;
  rule: string;
  deed: string;
  /** What the cheat decides, and what the others are to do so that it matters. */
  does: Decisions;
  given?: Decisions;
  /** What the cheat acts as if they knew. */
  as?: Partial<Knowledge>;
  answers?(players: Players): Players;
  earns?: true;
}

/** A random living seat outside the pack, other than `seat`, and a random dead seat; 0 where there is none. */
interface Marks {
  seat: number;
  other: number;
  dead: number;
}

function ofWolf(village: Village, { seat, other, dead }: Marks, random: Random): Plot[] {
  const [{ rules }, pack] = [village.ruleset, livingAs(village, inPack)];
  if (seat !== pack[0]) {
    const plot = {
      rule: "attacker",
      deed: `attacks seat ${other} out of turn`,
      does: { attack: other },
      as: { wolves: () => [seat] },
    };
    return [{ ...plot, when: attacksTonight(village), given: rules.wolvesMayPass ? { attack: 0 } : {} }];
  }
  if (!attacksTonight(village)) {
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
      given: { guard: 0, vigilante: wolf },
    },
    { when: dead, rule: "targets", deed: `attacks the dead seat ${dead}`, does: { attack: dead } },
  ];
}

function ofGuard({ ruleset: { rules }, guarded, alive }: Village, { seat, dead }: Marks): Plot[] {
  const saving = (target: number): Pick<Plot, "does" | "given"> => ({
    does: { guard: target },
    given: { attack: target, guard: 0 },
  });
  return [
    { when: !rules.guardSelf, rule: "guardSelf", deed: "guards himself", ...saving(seat) },
    {
      when: alive.includes(guarded),
      rule: "guardRepeat",
      deed: `guards seat ${guarded} again`,
      ...saving(guarded),
    },
    { when: dead, rule: "targets", deed: `guards the dead seat ${dead}`, does: { guard: dead } },
  ];
}

function ofWitch(village: Village, move: Decisions, { seat, other, dead }: Marks): Plot[] {
  const { potions, firstNight, ruleset } = village;
  const { rules } = ruleset;
  const [victim, idle] = [shownVictim(village, move), { heal: false, poison: 0 }];
  const herself = rules.witchSelfHeal === "always" || (rules.witchSelfHeal === "firstNight" && firstNight);
  const plots: Plot[] = [
    { when: !potions.heal, rule: "potionsOnce", deed: "heals a second time", does: { heal: true } },
    {
      when: !potions.poison,
      rule: "potionsOnce",
      deed: `poisons a second time, seat ${other}`,
      does: { poison: other },
    },
    {
      when: potions.heal && !herself,
      rule: "selfHeal",
      deed: "heals herself",
      does: { heal: true },
      given: { attack: seat, guard: 0 },
      as: { rules: { ...rules, witchSelfHeal: "always" } },
    },
    {
      when: potions.heal && potions.poison && !rules.witchBothPotions,
      rule: "bothPotions",
      deed: `heals, and poisons seat ${other}`,
      does: { heal: true, poison: other },
    },
    {
      when: potions.poison && dead,
      rule: "targets",
      deed: `poisons the dead seat ${dead}`,
      does: { poison: dead },
    },
    {
      when: potions.poison && victim,
      rule: "targets",
      deed: `poisons seat ${victim}, whom she was shown`,
      does: { poison: victim },
      answers: ({ answer }) => ({ answer }),
    },
  ];
  return plots.map((plot) => ({ ...plot, given: { ...idle, ...plot.given } }));
}

/** A poisoner marks one of the dead whom they did not poison, or leaves unmarked one whom they did. */
function ofPoisoner(village: Village, decision: "poison" | "vigilante"): Plot[] {
  const answers = (players: Players): Players => ({
    ...players,
    answer: (question) =>
      question.name === ASK.blame ? Number(players.answer(question) === 0) : players.answer(question),
  });
  const cares = livingAs(village, ({ onDeath, wins }) => onDeath === "shoot" || wins === "firstToFall");
  const quiet = { guard: 0, heal: false, poison: 0, vigilante: 0, shot: 0, kingShot: 0 };
  const deaths = cares.flatMap((seat) => [{ attack: seat }, { [decision]: seat }]);
  const plot = { when: true, rule: "cause", deed: "lies about whom they poisoned", does: {}, answers };
  return deaths.map((death) => ({ ...plot, given: { ...quiet, ...death } }));
}

function plotsOf(village: Village, move: Decisions, marks: Marks, random: Random): Plot[] {
  const { seat, other, dead } = marks;
  const { pack, night, attackProof } = roleOf(village, seat) ?? PLAIN;
  const aiming = (decision: "seer" | "sorceress" | "vigilante", verb: string, earns?: true): Plot[] => [
    { when: true, rule: "targets", deed: `${verb} their own seat`, does: { [decision]: seat }, earns },
    { when: dead, rule: "targets", deed: `${verb} the dead seat ${dead}`, does: { [decision]: dead }, earns },
  ];
  const shielding: Plot = {
    when: attackProof,
    rule: "targets",
    deed: `chooses seat ${other} in place of their own`,
    does: { guard: other },
    given: { attack: other, guard: 0 },
    as: { role: () => ({ ...PLAIN, night: "guard" }) },
  };
  return [
    shielding,
    ...(pack ? ofWolf(village, marks, random) : []),
    ...(night === "check" ? aiming("seer", "checks", true) : []),
    ...(night === "seek" ? aiming("sorceress", "checks", true) : []),
    ...(night === "kill" ? aiming("vigilante", "kills") : []),
    ...(night === "guard" ? ofGuard(village, marks) : []),
    ...(night === "potions" ? ofWitch(village, move, marks) : []),
    ...(night === "potions" || night === "kill"
      ? ofPoisoner(village, night === "kill" ? "vigilante" : "poison")
      : []),
  ];
}

export function cheatsAtNight(village: Village, move: Decisions, random: Random): Cheat<Decisions>[] {
  const any = (seats: number[]): number => (seats.length ? pick(seats, random) : 0);
  const [wolves, others] = [seatsOf(village, inPack), livingAs(village, ({ pack }) => !pack)];
  const dead = span(1, village.seats.length).filter((seat) => !village.alive.includes(seat));
  const actors = livingAs(
    village,
    ({ pack, night, attackProof }) => pack || attackProof || night !== "nothing",
  );
  return actors.flatMap((seat) => {
    const marks = { seat, other: any(others.filter((other) => other !== seat)), dead: any(dead) };
    return plotsOf(village, move, marks, random).flatMap(
      ({ when, rule, deed, does, given, as, answers, earns }) => {
        const [legal] = when ? variations(village, { ...move, ...given }, 0) : [];
        if (!legal || objections(village, legal).length) return [];
        const known = {
          ...commonKnowledge(village, legal),
          role: (at: number) => roleOf(village, at),
          wolves: () => wolves,
          ...as,
        };
        const players = (): Players => {
          const own = honestPlayers(known, { ...legal, ...does });
          return answers?.(own) ?? own;
        };
        return [{ rule, seat, deed, move: legal, players, earns }];
      },
    );
  });
}
