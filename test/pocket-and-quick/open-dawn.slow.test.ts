/** The rule `openDawn` changes what the table is told, and never who dies. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded } from "../../src/base/random.js";
import { playRandom } from "../../src/cards/engine/play.js";
import { parseGame, replay } from "../../src/index.js";
import { compile, DECKS, play } from "../support/werewolf.js";
import { anyFastRuleset } from "./support.js";

const withDawn = (input, openDawn, deck) => ({
  ...input,
  deck,
  protocol: "auto",
  rules: { ...input.rules, openDawn },
});

test.each(DECKS)("random games give the same deaths and answers with it on and off (%s)", (deck) => {
  const protocols = [];
  const agrees = (input, seed) => {
    const silent = compile(withDawn(input, false, deck));
    const moves = playRandom(silent, seeded(seed), { phases: 16 }).map(({ move }) => move);
    const game = silent.referee.describe(moves);
    const [off, on] = [false, true].map((open) =>
      replay(parseGame({ ...game, ruleset: withDawn(input, open, deck) }), { seed }),
    );
    expect(on).toEqual(off);
    const open = compile(withDawn(input, true, deck));
    protocols.push(`${silent.script.protocol} ${open.script.protocol}`);
  };
  fc.assert(fc.property(anyFastRuleset(), fc.nat(), agrees), { seed: 16, numRuns: 80 });
  expect(protocols.filter((pair) => pair === "quick pocket").length).toBeGreaterThan(10);
});

describe.each(DECKS)("with a %s deck", (deck) => {
  const open = (seats, phases, rules = {}) =>
    play(seats, phases, { deck, protocol: "pocket", rules: { openDawn: true, ...rules } });
  const saved = (seat) => ({ night: { attack: seat, guard: seat } });

  test("one player can be saved night after night, though the numbers run out twice", () => {
    const phases = [
      ...Array(5)
        .fill([saved(3), { day: {} }])
        .flat(),
      { night: { attack: 3, guard: 4 } },
    ];
    const { deaths } = open("werewolf bodyguard villager villager villager", phases);
    expect(deaths.flat()).toEqual([3]);
    expect(deaths.at(-1)).toEqual([3]);
  });

  test("a saved player takes the number of one who was voted out, and a second wolf can use it", () => {
    const phases = [saved(4), { day: { out: 5 } }, saved(6), { day: { out: 1 } }, { night: { attack: 6 } }];
    const { deaths } = open(`werewolf werewolf bodyguard${" villager".repeat(5)}`, phases);
    expect(deaths).toEqual([[], [5], [], [1], [6]]);
  });

  test("the Witch poisons, and the Seer checks, a renumbered player by his seat", () => {
    const phases = [
      { night: { attack: 4, heal: true } },
      { day: {} },
      { night: { attack: 5, poison: 4, seer: 1 } },
    ];
    const result = open(`werewolf witch seer${" villager".repeat(4)}`, phases);
    expect(result).toMatchObject({ deaths: [[], [], [4, 5]], seerLearned: [true] });
  });

  test("both potions work in one night, beside a Vigilante, at a table of twelve", () => {
    const phases = [{ night: { attack: 12, heal: true, poison: 11, vigilante: 10, guard: 9, seer: 12 } }];
    const result = open(`werewolf witch vigilante bodyguard seer${" villager".repeat(7)}`, phases);
    expect(result).toMatchObject({ deaths: [[10, 11]], seerLearned: [false] });
  });

  test("the Witch can still heal after she has poisoned", () => {
    const phases = [{ night: { attack: 4, poison: 5 } }, { day: {} }, { night: { attack: 6, heal: true } }];
    expect(open(`werewolf witch${" villager".repeat(5)}`, phases).deaths).toEqual([[4, 5], [], []]);
  });

  test("a Seer who passes has used up no answer that she wants later", () => {
    const night = (seer) => [{ night: { attack: 4, guard: 4, ...(seer && { seer }) } }, { day: {} }];
    const phases = [0, 0, 0, 1, 0, 0, 3, 1].flatMap(night);
    expect(open("werewolf seer bodyguard villager villager", phases).seerLearned).toEqual([
      true,
      false,
      true,
    ]);
  });
});
