import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { seeded } from "../../src/base/random.js";
import { playRandom } from "../../src/cards/engine/play.js";
import { replayScript } from "../../src/games/werewolf/referee/replay.js";
import { resolveGame } from "../../src/games/werewolf/ruleset/game-file.js";
import { classicRulesets as rulesets } from "../ruleset/arbitrary.js";
import { BASE, EXTENSIONS, gameOf } from "./support.js";

function playAgainstModerator(game: ReturnType<typeof gameOf>, seed: number) {
  const phases = playRandom(game, seeded(seed));
  for (const { state, move, outcome } of phases) {
    expect(game.referee.result(state, move, outcome)).toBe(game.referee.play(state, move).result);
  }
  expect(phases.at(-1)?.outcome.ended).toBe(true);
}

describe("random games end as the moderator's do", () => {
  it("with all six extension roles", () => {
    const game = gameOf({ players: 10, roles: { ...BASE, ...EXTENSIONS } });
    for (let seed = 1; seed <= 6; seed++) playAgainstModerator(game, seed);
  }, 60_000);

  it.each(["recycled", "packed"])(
    "with any roles and house rules, %s",
    (supply) => {
      const small = rulesets.filter(({ players }) => players <= 7);
      fc.assert(
        fc.property(small, fc.nat(), ({ players, roles, rules }, seed) =>
          playAgainstModerator(gameOf({ players, roles, rules, supply }), seed),
        ),
        { seed: 4, numRuns: 50 },
      );
    },
    60_000,
  );
});

function replay(seats: string[], rules: object, phases: object[], lovers?: number[]) {
  const roles = Object.fromEntries(
    seats.map((role) => [role, seats.filter((other) => other === role).length]),
  );
  const ruleset = { players: seats.length, roles, rules };
  return replayScript(
    gameOf(ruleset).script,
    resolveGame({ ruleset, seats, phases, ...(lovers && { lovers }) }),
  );
}

describe("roles meet", () => {
  const guardAndWitch = ["werewolf", "bodyguard", "witch", "villager", "villager"];

  it.each([
    ["dies", { guard: 4, heal: true }, [4]],
    ["dies", { guard: 4 }, []],
    ["dies", { heal: true }, []],
    ["lives", { guard: 4 }, []],
    ["lives", { guard: 4, poison: 4 }, [4]],
    ["lives", { poison: 3 }, [3, 4]],
  ])("with guardAndHeal %s, an attack on seat 4 and %j kill %j", (guardAndHeal, acts, deaths) => {
    expect(replay(guardAndWitch, { guardAndHeal }, [{ night: { attack: 4, ...acts } }]).deaths).toEqual([
      deaths,
    ]);
  });

  it("a Twin takes a Lover, who is the Hunter, who shoots the last wolf", () => {
    const seats = ["twins", "twins", "hunter", "cupid", "werewolf", "villager"];
    expect(replay(seats, {}, [{ night: { attack: 1, shot: 5 } }], [2, 3])).toMatchObject({
      deaths: [[1, 2, 3, 5]],
      winner: "village",
    });
  });

  it("a wolf and his Lover win as the last two", () => {
    const phases = [{ night: { attack: 3 } }, { day: { out: 4 } }];
    const seats = ["werewolf", "cupid", "villager", "villager"];
    expect(replay(seats, { loversWin: "lastTwo", wolvesWin: "wipeOut" }, phases, [1, 2]).winner).toBe(
      "lovers",
    );
  });

  it("the Seer reads the Fanatic as no wolf, and the Medium hears of a wolf's execution", () => {
    const seats = ["werewolf", "werewolf", "fanatic", "seer", "medium", "villager", "villager"];
    const phases = [
      { night: { attack: 6, seer: 3 } },
      { day: { out: 1 } },
      { night: { attack: 7, seer: 2 } },
    ];
    expect(replay(seats, {}, phases)).toMatchObject({ seerLearned: [false, true], mediumLearned: [true] });
  });
});
