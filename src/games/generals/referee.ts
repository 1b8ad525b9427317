/**
 * The game's human referee, for the verifier to compare the cards with. The board is public and decides
 * nothing secret, so it is left out: any piece that can attack may meet any other, and play may stop at any time.
 */

import { ascending, item, span } from "../../base/lists.js";
import { pick, type Random, shuffled } from "../../base/random.js";
import type { Outcome } from "../../cards/engine/types.js";
import type { Referee, Ruling } from "../../cards/verify/types.js";
import { SIDES } from "./cards.js";
import { type CombatTable, ending, fullArmy } from "./combat.js";
import { ASK, NEWS, OWN_TYPE } from "./contract.js";

/** By side: a type for each piece. */
type Armies = readonly (readonly number[])[];

export interface Battle {
  stage: "setup" | "playing" | "flagFell" | "audited";
  armies: Armies;
  /** By side: the pieces still on the board. */
  standing: readonly (readonly number[])[];
}

export interface Attack {
  side: number;
  attacker: number;
  defender: number;
}

export type Order = { armies: Armies } | Attack | { stop: true };

const STOP: Order = { stop: true };
/** A random game stops early about once in this many turns. */
const STOP_ODDS = 25;

const typeOf = ({ armies }: Battle, side: number, piece: number): number =>
  item(item(armies, side - 1), piece - 1);

function* arrangements(types: readonly number[]): Generator<number[]> {
  if (types.length === 0) yield [];
  for (const type of new Set(types)) {
    for (const rest of arrangements(types.toSpliced(types.indexOf(type), 1))) yield [type, ...rest];
  }
}

function attacks(table: CombatTable, battle: Battle): Attack[] {
  if (battle.stage !== "playing") return [];
  return SIDES.flatMap((side) =>
    item(battle.standing, side - 1)
      .filter((piece) => typeOf(battle, side, piece) <= table.results.length)
      .flatMap((attacker) =>
        item(battle.standing, 2 - side).map((defender) => ({ side, attacker, defender })),
      ),
  );
}

/** Many pieces trade types with their neighbour in the table, which changes few results. */
function nudged(army: readonly number[], random: Random): number[] {
  const pieces = shuffled([...army.keys()], random).sort((a, b) => item(army, a) - item(army, b));
  const changed = [...army];
  for (let i = random(2); i + 1 < pieces.length; i += 2) {
    const [a, b] = [item(pieces, i), item(pieces, i + 1)];
    if (random(3)) [changed[a], changed[b]] = [item(army, b), item(army, a)];
  }
  return changed;
}

const news = (what: string, value: unknown): string => `${what} ${value}`;

function clash(table: CombatTable, battle: Battle, { side, attacker, defender }: Attack): Ruling<Battle> {
  const other = 3 - side;
  const shown = ending(table, typeOf(battle, side, attacker), typeOf(battle, other, defender));
  const result = [
    shown.attackerFalls && news(NEWS.attackerFalls, attacker),
    shown.defenderFalls && news(NEWS.defenderFalls, defender),
    shown.attackerFlagFalls && news(NEWS.flagFalls, side),
    shown.defenderFlagFalls && news(NEWS.flagFalls, other),
  ]
    .filter(Boolean)
    .join("; ");
  const fallen = { [side]: shown.attackerFalls && attacker, [other]: shown.defenderFalls && defender };
  return {
    state: {
      stage: shown.attackerFlagFalls || shown.defenderFlagFalls ? "flagFell" : "playing",
      armies: battle.armies,
      standing: battle.standing.map((pieces, i) => pieces.filter((piece) => piece !== fallen[i + 1])),
    },
    result,
    told: `side ${side} attacks ${defender} with ${attacker}: ${result}`,
    whispered: ["", ""],
  };
}

function play(table: CombatTable, battle: Battle, order: Order): Ruling<Battle> {
  if ("side" in order) return clash(table, battle, order);
  if ("stop" in order) {
    const result = battle.armies.map((army) => news(NEWS.army, army)).join("; ");
    return {
      state: { stage: "audited", armies: [], standing: [] },
      result,
      told: result,
      whispered: ["", ""],
    };
  }
  const { armies } = order;
  const state: Battle = { stage: "playing", armies, standing: armies.map((army) => span(1, army.length)) };
  return { state, result: armies.join(" against "), told: "", whispered: armies.map(String) };
}

const armiesSeen = ({ learned }: Outcome): Armies =>
  SIDES.map((side) =>
    learned.filter(({ seat, fact }) => seat === side && fact === OWN_TYPE).map(({ value }) => Number(value)),
  );

export function arbiter(table: CombatTable): Referee<Battle, Order> {
  const army = fullArmy(table);
  return {
    start: { stage: "setup", armies: [], standing: [] },
    key: ({ stage, armies, standing }) =>
      [stage, ...armies, ...(stage === "playing" ? standing : [])].join(" "),
    next: ({ stage }) => (stage === "audited" ? null : stage === "setup" ? "setup" : "turn"),
    *moves(battle) {
      if (battle.stage !== "setup") yield* [...attacks(table, battle), STOP];
      else
        for (const one of arrangements(army))
          for (const two of arrangements(army)) yield { armies: [one, two] };
    },
    sample(battle, random, like) {
      if (battle.stage === "setup") {
        if (!like || !("armies" in like)) return { armies: SIDES.map(() => shuffled(army, random)) };
        const side = random(2);
        return { armies: like.armies.with(side, nudged(item(like.armies, side), random)) };
      }
      const legal = attacks(table, battle);
      const same = ({ side, attacker, defender }: Attack): boolean =>
        like !== undefined &&
        "side" in like &&
        like.side === side &&
        like.attacker === attacker &&
        like.defender === defender;
      if (legal.length === 0 || (like ? "stop" in like : random(STOP_ODDS) === 0)) return STOP;
      return legal.find(same) ?? pick(legal, random);
    },
    play: (battle, order) => play(table, battle, order),
    players: (battle, order) => ({
      answer({ name, seat }) {
        if ("armies" in order) return item(order.armies, seat - 1);
        if ("stop" in order) return 0;
        if (name === ASK.pointer)
          return typeOf(battle, seat, seat === order.side ? order.attacker : order.defender);
        return name === ASK.side ? order.side : name === ASK.attacker ? order.attacker : order.defender;
      },
    }),
    result(battle, _, outcome) {
      if (outcome.foul) return `the foul ${outcome.foul}`;
      if (battle.stage === "setup") return armiesSeen(outcome).join(" against ");
      return outcome.announced.map(({ what, value }) => news(what, value)).join("; ");
    },
    // A player has no say in a clash. At set-up there are too many armies to list, so try the one laid out.
    alternatives(_, order, seat, outcome) {
      if (!("armies" in order)) return [order];
      const laid = item(armiesSeen(outcome), seat - 1);
      return `${ascending(laid)}` === `${army}` ? [{ armies: order.armies.with(seat - 1, laid) }] : [];
    },
    describe: (orders) => orders,
  };
}
