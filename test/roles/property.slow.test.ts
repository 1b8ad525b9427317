import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../src/base/random.js";
import { playRandom } from "../../src/cards/engine/play.js";
import { verify } from "../../src/cards/verify/verify.js";
import { objections } from "../../src/games/werewolf/moderator/legal.js";
import { anyRuleset, compile } from "../support/werewolf.js";

test("in any mix of roles, custom ones too, the cards agree with the moderator on legal moves", () => {
  const used = new Set();
  const agrees = (input, seed) => {
    const game = compile(input);
    for (const { state, move, outcome } of playRandom(game, seeded(seed))) {
      expect(game.referee.result(state, move, outcome)).toBe(game.referee.play(state, move).result);
      if (!state) continue;
      expect(objections(state.village, move)).toEqual([]);
      for (const decision of Object.keys(move)) used.add(decision);
    }
  };
  fc.assert(fc.property(anyRuleset(3, { everyRole: true }), fc.nat(), agrees), { seed: 1, numRuns: 150 });
  expect([...used]).toEqual(
    expect.arrayContaining(["duel", "blast", "tie", "kingShot", "vigilante", "sorceress"]),
  );
});

test("such mixes pass the verifier", () => {
  const limits = { exhaustive: 0, families: 1, familySize: 5, phases: 6, tamperings: 16 };
  const passes = (input, seed) => {
    expect(verify(compile(input), { seed, limits }).findings).toEqual([]);
  };
  fc.assert(fc.property(anyRuleset(2, { everyRole: true, seats: 6 }), fc.nat(), passes), {
    seed: 1,
    numRuns: 25,
    endOnFailure: true,
  });
});
