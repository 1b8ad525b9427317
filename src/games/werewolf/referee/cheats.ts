/** Every kind of illegal night move that a player can make with the honest gesture, and the rule that it breaks. */
import { span } from "../../../base/lists.js";
import { pick, type Random } from "../../../base/random.js";
import type { Outcome, Players } from "../../../cards/engine/types.js";
import type { Cheat as Trial } from "../../../cards/verify/types.js";
import { objections } from "../moderator/legal.js";
import { nightFor } from "../moderator/night.js";
import { type Decisions, inPack, livingAs, roleOf, seatsOf, type Village } from "../moderator/village.js";
import { NIGHT_CHOICES, type NightChoice, type NightPowerName, nightPowerOf } from "../powers/index.js";
import type { Effect, Cheat as PowerCheat, Targets } from "../powers/power.js";
import { ASK } from "../protocols/common/contract.js";
import { PLAIN } from "../roles/traits.js";
import { readAnswer } from "./answers.js";
import { variations } from "./moves.js";
import { commonKnowledge, honestPlayers } from "./players.js";

type Cheat = PowerCheat<Decisions>;

const choicesWith = (effect: Effect): NightChoice[] =>
  NIGHT_CHOICES.filter((choice) => choice.effect === effect);

/** The decisions that bring these effects about. 0 stops every choice that has the effect, and a seat goes to the first. */
export function arranging(effects: Cheat["arranged"] = {}): Decisions {
  const decisions = Object.entries(effects).flatMap(([effect, seat]) => {
    const choices = choicesWith(effect as Effect);
    return (seat ? choices.slice(0, 1) : choices).map(({ field, takes }) => [
      field,
      takes === "yes" ? seat > 0 : seat,
    ]);
  });
  return Object.fromEntries(decisions);
}

/** A choice that is for other living players is aimed at oneself, or at the dead. */
function misaimed({ field, verb, power }: NightChoice, seat: number, dead: number): Cheat[] {
  const earns = power.learns?.about === field || undefined;
  return [
    { when: true, rule: "targets", deed: `${verb} their own seat`, does: { [field]: seat }, earns },
    { when: dead, rule: "targets", deed: `${verb} the dead seat ${dead}`, does: { [field]: dead }, earns },
  ];
}

/** At a silent dawn, a poisoner marks one of the dead whom they did not poison, or leaves unmarked one whom they did. */
function falseBlame(village: Village, { field }: NightChoice): Cheat[] {
  const answers = (players: Players): Players => ({
    ...players,
    answer: (question) =>
      question.name === ASK.blame ? Number(players.answer(question) === 0) : players.answer(question),
  });
  const cares = livingAs(village, ({ onDeath, wins }) => onDeath === "shoot" || wins === "firstToFall");
  const quiet = { ...arranging({ shield: 0, heal: 0, poison: 0 }), shot: 0, kingShot: 0 };
  const deaths = cares.flatMap((seat) => [{ attack: seat }, { [field]: seat }]);
  const when = !village.ruleset.rules.openDawn;
  const cheat = { when, rule: "cause", deed: "lies about whom they poisoned", does: {}, answers };
  return deaths.map((death) => ({ ...cheat, given: { ...quiet, ...death } }));
}

/** A role that the attack cannot kill shields itself with the cards, so it could shield another. */
function lentShield(other: number): Cheat[] {
  return choicesWith("shield").map(({ field, power }) => ({
    when: true,
    rule: "targets",
    deed: `chooses seat ${other} in place of their own`,
    does: { [field]: other },
    arranged: { attack: other, shield: 0 },
    as: { role: () => ({ ...PLAIN, night: power.name as NightPowerName }) },
  }));
}

function cheatsOf(village: Village, move: Decisions, seat: number, targets: Targets): Cheat[] {
  const role = roleOf(village, seat);
  const power = nightPowerOf(role);
  const choices = NIGHT_CHOICES.filter((choice) => choice.power === power);
  return [
    ...(role?.attackProof ? lentShield(targets.other) : []),
    ...choices.flatMap((choice) => (choice.othersOnly ? misaimed(choice, seat, targets.dead) : [])),
    ...(power?.cheats?.(nightFor(village, move, seat), targets) ?? []),
    ...choices.flatMap((choice) => (choice.effect === "poison" ? falseBlame(village, choice) : [])),
  ];
}

/** Whether the seat read the yes that this move is due. A no proves nothing, since cards that tell nothing read so too. */
function toldYes(village: Village, move: Decisions, seat: number): (outcome: Outcome) => boolean {
  const learns = nightPowerOf(roleOf(village, seat))?.learns;
  return (outcome) =>
    learns?.answer(nightFor(village, move, seat)) === true &&
    readAnswer(outcome, seat, learns.fact).values.length > 0;
}

export function cheatsAtNight(village: Village, move: Decisions, random: Random): Trial<Decisions>[] {
  const any = (seats: number[]): number => (seats.length ? pick(seats, random) : 0);
  const [wolves, others] = [seatsOf(village, inPack), livingAs(village, ({ pack }) => !pack)];
  const dead = span(1, village.seats.length).filter((seat) => !village.alive.includes(seat));
  const actors = livingAs(village, (role) => role.attackProof || nightPowerOf(role) !== undefined);
  return actors.flatMap((seat) => {
    const targets = { other: any(others.filter((other) => other !== seat)), dead: any(dead), random };
    return cheatsOf(village, move, seat, targets).flatMap(
      ({ when, rule, deed, does, given, arranged, as, answers, earns }) => {
        const [legal] = when ? variations(village, { ...move, ...given, ...arranging(arranged) }, 0) : [];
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
        return [
          {
            rule,
            seat,
            deed,
            move: legal,
            players,
            earns: earns && toldYes(village, { ...legal, ...does }, seat),
          },
        ];
      },
    );
  });
}
