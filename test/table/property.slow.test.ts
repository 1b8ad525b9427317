import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../src/base/random.js";
import { playRandom } from "../../src/cards/engine/play.js";
import { verify } from "../../src/cards/verify/verify.js";
import { anyRuleset, compileTable as compile } from "../support/werewolf.js";

test("whole games under random rulesets agree with the moderator, private answers included", () => {
  const agrees = (input, seed) => {
    const game = compile(input);
    const phases = playRandom(game, seeded(seed));
    for (const { state, move, outcome } of phases) {
      expect(game.referee.result(state, move, outcome)).toBe(game.referee.play(state, move).result);
    }
    expect(phases.at(-1).outcome.ended).toBe(true);
  };
  fc.assert(fc.property(anyRuleset(4), fc.nat(), agrees), { seed: 1, numRuns: 150 });
});

test("no card appears, vanishes or lies in two places", () => {
  const conserves = (input, seed) => {
    const game = compile(input);
    const packed = game.script.bundles.flatMap(({ piles }) => piles.flatMap(({ cards }) => cards));
    for (const { frames } of playRandom(game, seeded(seed), { record: () => true, phases: 4 })) {
      for (const { after } of frames) {
        const cards = after.flatMap((pile) => pile.cards).sort((a, b) => a.id - b.id);
        expect(cards.map(({ id, kind }) => `${id} ${kind}`).join()).toBe(
          packed.map((kind, id) => `${id} ${kind}`).join(),
        );
      }
    }
  };
  fc.assert(fc.property(anyRuleset(), fc.nat(), conserves), { seed: 2, numRuns: 8 });
});

test("random rulesets pass the verifier", () => {
  const limits = { exhaustive: 0, families: 1, familySize: 5, phases: 6, tamperings: 16 };
  const passes = (input, seed) => {
    expect(verify(compile(input), { seed, limits }).findings).toEqual([]);
  };
  fc.assert(fc.property(anyRuleset(), fc.nat(), passes), { seed: 3, numRuns: 30 });
});

test("every game of four players with a wolf, a Seer and a Bodyguard is correct and private", () => {
  const game = compile({ players: 4, roles: { werewolf: 1, seer: 1, bodyguard: 1 } });
  expect(verify(game, { limits: { tamperings: 80 } })).toMatchObject({ ok: true, exhaustive: true });
});
