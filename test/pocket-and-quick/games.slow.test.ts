import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../src/base/random.js";
import { playRandom } from "../../src/cards/engine/play.js";
import { Simulator } from "../../src/cards/engine/simulator.js";
import { faceKey } from "../../src/cards/script/faces.js";
import { verify } from "../../src/cards/verify/verify.js";
import { werewolfLessons } from "../../src/games/werewolf/lessons.js";
import { compile, DECKS, play } from "../support/werewolf.js";
import { anyFastRuleset } from "./support.js";

test("whole games of any cast agree with the moderator, private answers included", () => {
  const protocols = new Set();
  const agrees = (input, seed) => {
    const game = compile(input);
    protocols.add(game.script.protocol);
    const phases = playRandom(game, seeded(seed));
    for (const { state, move, outcome } of phases) {
      expect(game.referee.result(state, move, outcome)).toBe(game.referee.play(state, move).result);
    }
    expect(phases.at(-1).outcome.ended).toBe(true);
  };
  fc.assert(fc.property(anyFastRuleset(), fc.nat(), agrees), { seed: 1, numRuns: 200 });
  fc.assert(fc.property(anyFastRuleset(20), fc.nat(), agrees), { seed: 2, numRuns: 40 });
  expect([...protocols].sort()).toEqual(["pocket", "quick"]);
});

test("random casts pass the verifier", () => {
  const limits = { exhaustive: 0, families: 1, familySize: 5, phases: 6, tamperings: 8 };
  const passes = (input, seed) => {
    expect(verify(compile(input), { seed, limits }).findings).toEqual([]);
  };
  fc.assert(fc.property(anyFastRuleset(9), fc.nat(), passes), { seed: 3, numRuns: 30 });
});

/** Each seat's role bundle, whichever seat it is at, and then every other pile. */
function arrangement(script, piles) {
  const dealt = new Set(script.bundles.flatMap((one) => (one.role ? one.piles.map(({ area }) => area) : [])));
  const text = ({ cards }) => cards.map(({ kind, up }) => faceKey(script.cards[kind].face) + (up ? "!" : ""));
  const ofSeat = (seat) => piles.filter(({ area, at }) => dealt.has(area) && at[0] === seat);
  const described = (list) => list.map((pile) => `${pile.area} ${text(pile)}`).sort();
  return {
    roles: Array.from({ length: script.seats }, (_, i) => described(ofSeat(i + 1)).join()).sort(),
    rest: piles
      .filter(({ area }) => !dealt.has(area))
      .map((pile) => `${pile.area}[${pile.at}] ${text(pile)}`)
      .sort(),
  };
}

test("packing for the next game restores the packing list, after a whole game or just the practice night", () => {
  const restores = (input, seed, phases) => {
    const { script, referee } = compile({ ...input, rules: { ...input.rules, startWith: "night" } });
    const random = seeded(seed);
    const simulator = new Simulator(script, random);
    const packed = arrangement(script, simulator.piles());
    for (let state = referee.start, played = 0; referee.next(state) && played < phases; played++) {
      const move = referee.sample(state, random);
      simulator.run(referee.players(state, move), referee.next(state));
      state = referee.play(state, move).state;
    }
    expect(simulator.run({ answer: () => 0 }, "reset").foul).toBeUndefined();
    const after = arrangement(script, simulator.piles());
    expect(after.rest).toEqual(packed.rest);
    // Odd cards that were shuffled while being looked at may come back in another order.
    const loosely = (bundles) =>
      bundles.map((bundle) => bundle.replace(/strip.*/, (strips) => [...strips].sort().join(""))).sort();
    expect(loosely(after.roles)).toEqual(loosely(packed.roles));
  };
  fc.assert(fc.property(anyFastRuleset(), fc.nat(), fc.constantFrom(2, 1000), restores), {
    seed: 4,
    numRuns: 120,
  });
});

test.each(DECKS)("a Seer who asks about a seat again answers from memory (%s)", (deck) => {
  const night = (seer) => [{ night: { attack: 4, guard: 4, seer } }, { day: {} }];
  const phases = [1, 5, 1, 5, 6].flatMap(night);
  const { seerLearned } = play("werewolf seer bodyguard villager villager villager", phases, { deck });
  expect(seerLearned).toEqual([true, false, true, false, false]);
});

test.each(DECKS)(
  "two killers may choose one victim every night without running out of Kings (%s)",
  (deck) => {
    const phases = [3, 4, 5, 6, 7, 8].flatMap((seat) => [
      { night: { attack: seat, vigilante: seat } },
      { day: {} },
    ]);
    const seats = `werewolf vigilante${" villager".repeat(6)}`;
    const { deaths, winner } = play(seats, phases.slice(0, -1), { deck, protocol: "pocket" });
    expect([deaths.flat(), winner]).toEqual([[3, 4, 5, 6, 7, 8], "werewolves"]);
  },
);

test.each(DECKS)("calling cards do not say which wolf is the Wolf King (%s)", (deck) => {
  const game = compile({ players: 7, roles: { werewolf: 2, "wolf-king": 1, fanatic: 1 }, deck });
  const limits = { exhaustive: 0, families: 12, familySize: 10, phases: 1, tamperings: 0 };
  expect(verify(game, { limits }).findings).toEqual([]);
  const { body } = game.script.procedures.setup;
  const script = structuredClone(game.script);
  const index = body.findIndex((node) => node.say?.key === "fast.setup.allies");
  script.procedures.setup.body[index].ops[0].do.pop();
  script.areas.allies.heap = false;
  expect(verify({ ...game, script }, { limits }).findings).toMatchObject([{ property: "private" }]);
});

test("a simulated Seer is never told that an old note is the answer to a repeated check", () => {
  const game = compile({ players: 5, roles: { werewolf: 1, seer: 1, bodyguard: 1 } });
  let repeats = 0;
  for (let seed = 0; seed < 60; seed++) {
    const played = playRandom(game, seeded(seed));
    for (const [index, { state, move }] of played.entries()) {
      if (!state?.memory?.seer.includes(move.seer)) continue;
      repeats++;
      expect(werewolfLessons(played, index)).toEqual([]);
    }
  }
  expect(repeats).toBeGreaterThan(0);
});
