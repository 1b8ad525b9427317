/** One named cheat for each rule that the cards enforce. Seats are dealt in packing order: wolves first. */
import { describe, expect, test } from "vitest";
import { seeded } from "../../src/base/random.js";
import { Simulator } from "../../src/cards/engine/simulator.js";
import { readNews } from "../../src/games/werewolf/referee/referee.js";
import { compileTable as compile, DECKS } from "../support/werewolf.js";

/** Each phase gives the answers by question and seat, whether or not the rules allow them. */
function cheat(input, ...phases) {
  const { script } = compile(input);
  const simulator = new Simulator(script, seeded(1));
  const deal = Array.from({ length: input.players }, (_, i) => i + 1);
  let outcome = simulator.run({ deal, answer: () => 0 });
  for (const answers of phases)
    outcome = simulator.run({ answer: ({ name, seat }) => answers[name]?.[seat] ?? 0 });
  return { ...readNews(outcome, []), foul: outcome.foul, learned: outcome.learned };
}

describe.each(DECKS)("with the %s deck", (deck) => {
  const table = (roles, rules = {}) => ({ players: 9, roles, rules, deck });
  const base = table({ werewolf: 2, seer: 1, bodyguard: 1 });
  const witch = (rules) => table({ werewolf: 2, witch: 1 }, rules);

  test("villagers' ballots count for nothing", () => {
    expect(cheat(base, { target: { 1: 9, 5: 6, 6: 9, 7: 9 } })).toMatchObject({
      deaths: [9],
      foul: undefined,
    });
  });

  test.each([
    ["two wolves choose", base, { target: { 1: 9, 2: 8 } }, "two wolves"],
    ["a wolf attacks a wolf", base, { target: { 1: 2 } }, "attacked a wolf"],
    ["a wolf attacks a wolf in a game with poison", witch(), { target: { 1: 2 } }, "no legal choice"],
    ["the wolves pass", base, { target: { 1: -1 } }, "no legal choice"],
    ["the wolves keep still", base, {}, "did not attack"],
    ["someone calls the game early", base, { target: { 1: 9 }, call: { 0: 1 } }, "stoppedEarly"],
    ["the Witch poisons the victim", witch(), { target: { 1: 9 }, poison: { 3: 9 } }, "no legal choice"],
    [
      "the Witch heals herself",
      witch({ witchSelfHeal: "never" }),
      { target: { 1: 3 }, heal: { 3: 1 } },
      "herself",
    ],
    [
      "a villager shoots",
      table({ werewolf: 2, hunter: 1 }),
      { target: { 1: 9 }, shot: { 0: 1 } },
      "not the Hunter",
    ],
    [
      "a poisoned Hunter shoots",
      table({ werewolf: 2, witch: 1, hunter: 1 }, { poisonedHunterShoots: false }),
      { target: { 1: 9 }, poison: { 3: 4 }, shot: { 0: 1 } },
      "poisoned Hunter",
    ],
  ])("it is a foul when %s", (_, input, answers, foul) => {
    expect(cheat(input, answers).foul).toContain(foul);
  });

  test("guarding one seat twice running is a foul, and guarding nobody twice is not", () => {
    const input = table({ werewolf: 1, bodyguard: 1 }, { guardRepeat: false });
    expect(cheat(input, { target: { 1: 9, 2: 5 } }, {}, { target: { 1: 8, 2: 5 } }).foul).toContain(
      "two nights running",
    );
    expect(cheat(input, { target: { 1: 9 } }, {}, { target: { 1: 8 } })).toMatchObject({
      deaths: [8],
      foul: undefined,
    });
  });

  test("no place in the Bodyguard's hand saves himself", () => {
    const results = [-1, 1, 2, 3, 4, 5, 6, 7, 8, 9].map(
      (seat) => cheat(base, { target: { 1: 4, 4: seat } }).deaths,
    );
    expect(results).toEqual(Array(10).fill([4]));
  });

  test("spent potions, and a second potion in one night, do nothing", () => {
    const both = (victim, poisoned) => ({ target: { 1: victim }, heal: { 3: 1 }, poison: { 3: poisoned } });
    expect(cheat(witch(), both(9, 8), {}, both(9, 7)).deaths).toEqual([9]);
    expect(cheat(witch({ witchBothPotions: false }), both(9, 8)).deaths).toEqual([]);
  });

  test("the Seer learns nothing of a dead wolf", () => {
    const { learned } = cheat(base, { target: { 1: 9 } }, { out: { 0: 2 } }, { target: { 1: 8, 3: 2 } });
    expect(learned.find(({ seat }) => seat === 3)).toMatchObject({ fact: "seer", value: 0 });
  });

  test("when the last wolf keeps quiet, the next night finds him out", () => {
    const input = table({ werewolf: 1, seer: 1 });
    expect(cheat(input, { target: { 1: 9 } }, { out: { 0: 1 } }).winner).toBe(null);
    expect(cheat(input, { target: { 1: 9 } }, { out: { 0: 1 } }, {})).toMatchObject({
      deaths: [],
      winner: "village",
    });
  });
});
