import { describe, expect, it } from "vitest";
import { seeded } from "../../src/base/random.js";
import { cardCount, checkKitSize } from "../../src/cards/cost/inventory.js";
import { Simulator } from "../../src/cards/engine/simulator.js";
import type { WerewolfMove } from "../../src/games/werewolf/referee/referee.js";
import { BASE, gameOf } from "./support.js";

/** Deals the bundles in packing order (wolf, Seer, Bodyguard, the rest), and notes each wash. */
function play(ruleset: { players: number } & Record<string, unknown>, moves: WerewolfMove[]) {
  const { script, referee } = gameOf({ roles: BASE, ...ruleset });
  const simulator = new Simulator(script, seeded(1), { record: (step) => step === "W3" });
  const deal = Array.from({ length: ruleset.players }, (_, index) => index + 1);
  let state = referee.start;
  const washes = [{ deal }, ...moves].map((move) => {
    const outcome = simulator.run(referee.players(state, move));
    const ruling = referee.play(state, move);
    expect(referee.result(state, move, outcome)).toBe(ruling.result);
    state = ruling.state;
    return simulator.frames.splice(0);
  });
  return { washes: washes.slice(1), over: simulator.next === null };
}

const SAVED = { attack: 2, guard: 2 };

describe("a packed kit", () => {
  const packed = { players: 5, supply: "packed", rules: { wolvesWin: "wipeOut" } };

  it("lasts the longest game with a death a round, with no wash", () => {
    const moves = [SAVED, { out: 5 }, SAVED, { out: 4 }, SAVED, { out: 3 }, { attack: 2 }];
    expect(play(packed, moves)).toEqual({ washes: moves.map(() => []), over: true });
  });

  it("is restocked every evening once the deaths fall behind the nights", () => {
    const moves = [{ attack: 5 }, {}, SAVED, {}, { attack: 4 }, { out: 3 }, { attack: 2 }];
    const { washes, over } = play(packed, moves);
    expect(washes.map((frames) => frames.length)).toEqual([0, 0, 0, 1, 0, 1, 0]);
    expect(over).toBe(true);
  });
});

it.each(["packed", "recycled"])("a %s kit outlasts twenty rounds in which nobody dies", (supply) => {
  const stalemate = Array.from({ length: 20 }, () => [SAVED, {}]).flat();
  expect(play({ players: 4, supply }, [...stalemate, { attack: 4 }, { out: 1 }]).over).toBe(true);
});

it("a wash shows the same cards whichever role has died", () => {
  const shown = (victim: number) => {
    const moves = [{ attack: victim }, {}, { attack: 6 }, {}, { attack: 5 }];
    const kinds = play({ players: 6 }, moves)
      .washes.at(-1)
      ?.flatMap(({ happenings }) => happenings.flatMap((event) => (event.type === "see" ? event.cards : [])));
    return kinds?.map(({ kind }) => kind).sort();
  };
  expect(shown(2)?.length).toBeGreaterThan(1000);
  expect(shown(3)).toEqual(shown(2));
  expect(shown(4)).toEqual(shown(2));
});

it.each([
  ["recycled", 4],
  ["packed", 8],
])("doubling the players multiplies a %s kit by about %i", (supply, factor) => {
  const cards = (players: number) => cardCount(gameOf({ players, roles: BASE, supply }).script);
  expect(cards(100) / cards(50) / factor).toBeCloseTo(1, 1);
});

it("refuses to print or simulate a kit of too many cards", () => {
  const { script } = gameOf({ players: 100, roles: BASE, supply: "packed" });
  expect(() => checkKitSize(script)).toThrow(/at most 20,000/);
  expect(() => new Simulator(script, seeded(1))).toThrow(/too many to simulate/);
});
