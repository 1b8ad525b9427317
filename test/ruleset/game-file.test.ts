import { expect, test } from "vitest";
import { loadPresets } from "../../src/games/werewolf/ruleset/files.js";
import { parseGameFile, resolveGame } from "../../src/games/werewolf/ruleset/game-file.js";
import { faultsOf } from "../input/support.js";

const presets = loadPresets();
const seats = ["werewolf", "seer", "villager", "villager", "villager"];
const game = { ruleset: "first-game-5", seats, phases: [] };
const withCupid = {
  ruleset: { players: 5, roles: { werewolf: 1, seer: 1, cupid: 1 } },
  seats: [...seats.slice(0, 4), "cupid"],
  phases: [],
};

test("null, 0 and a missing key all mean nobody, and expect and about are never read", () => {
  const text = `
about: [anything, {a: 1, a: 2}]
ruleset: First Game 5
seats: [Wolf, Voyante, villager, villager, villager]
phases:
  - night: { attack: "3", seer: null, guard: 0, heal: false, talk: [[null], [2]] }
  - day:
  - Night: {}
expect: 7`;
  const record = parseGameFile(text, { presets, overrides: { deck: "printed" } });
  expect(record).toStrictEqual({
    ruleset: expect.objectContaining({ players: 5, deck: "printed" }),
    seats,
    phases: [{ night: { attack: 3, talk: [[0], [2]] } }, { day: {} }, { night: {} }],
  });
});

test("keeps the lovers", () => {
  expect(resolveGame({ ...withCupid, lovers: [4, 1] }).lovers).toEqual([4, 1]);
});

test("faults in the ruleset and in the moves come together, with their lines", () => {
  const text = `{
    "ruleset": { "players": 3,
      "roles": { "werewolf": 1, "sear": 1 } },
    "seats": ["werewolf", "seer", "vilager"],
    "phases": [{ "night": { "atack": 2 } }]
  }`;
  expect(faultsOf(() => parseGameFile(text, { file: "g.json" }))).toEqual([
    "g.json:3: sear: did you mean seer?",
    'g.json:4: seats, item 3: "vilager" is not known; did you mean villager?',
    "g.json:5: atack: did you mean attack?",
  ]);
});

test.each([
  [{ ...game, ruleset: "first-gam-5" }, /did you mean first-game-5\?/],
  [{ ...game, ruleset: undefined }, /ruleset: missing/],
  [{ ...game, seats: seats.slice(1) }, /4 are listed, but the ruleset has 5 players/],
  [{ ...game, seats: seats.with(1, "villager") }, /0 Seers here, but 1 in the ruleset/],
  [{ ...game, lovers: [1, 2] }, /no Cupid/],
  [withCupid, /needs two different seats/],
  [{ ...withCupid, lovers: [2, 2] }, /needs two different seats/],
  [{ ...withCupid, lovers: [2, 6] }, /from 1 to 5/],
  [{ ...game, phases: [{ night: {}, day: {} }] }, /phases, item 1: give either "night" or "day"/],
  [
    { ...game, phases: [{ day: { attack: 1 } }] },
    /attack: not a key that is known here; use duel, blast, out, tie/,
  ],
  [{ players: 5, roles: { werewolf: 1 } }, /this is a ruleset, not a game file/],
])("refusal %#", (input, message) => {
  expect(faultsOf(() => resolveGame(input, { presets }))[0]).toMatch(message);
});
