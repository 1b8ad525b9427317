/** The rule openDawn, as the moderator and the referee have it. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../src/base/random.js";
import { cost } from "../../src/cards/cost/cost.js";
import { adviseOnGame } from "../../src/games/werewolf/advise.js";
import { objections } from "../../src/games/werewolf/moderator/legal.js";
import { moderate } from "../../src/games/werewolf/moderator/moderator.js";
import { newVillage } from "../../src/games/werewolf/moderator/village.js";
import { pace } from "../../src/games/werewolf/pace.js";
import { answersAtNight } from "../../src/games/werewolf/referee/answers.js";
import { toldToAll } from "../../src/games/werewolf/referee/disclosures.js";
import { sampleMove } from "../../src/games/werewolf/referee/moves.js";
import { castOf } from "../../src/games/werewolf/ruleset/cast.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { nightdeck } from "../cli/support.js";
import { anyRuleset, compile, play } from "../support/werewolf.js";

const SEATS = "werewolf bodyguard witch vigilante hunter villager villager villager";
const GAME = { players: 8, roles: { werewolf: 1, bodyguard: 1, witch: 1, vigilante: 1, hunter: 1 } };

const village = (rules) => newVillage(resolveRuleset({ ...GAME, rules }), SEATS.split(" "));
const told = (openDawn, move) => toldToAll(move, moderate(village({ openDawn }), move), []);

test.each([
  ["who was saved", { attack: 6, guard: 6 }, { attack: 7, guard: 7 }],
  ["what saved them", { attack: 6, guard: 6 }, { attack: 6, heal: true }],
  ["that both did", { attack: 6, guard: 6 }, { attack: 6, guard: 6, heal: true }],
  ["who was poisoned", { attack: 6, poison: 7 }, { attack: 7, poison: 6 }],
  ["by how many", { attack: 6, guard: 6, poison: 7, vigilante: 7 }, { attack: 7, vigilante: 7 }],
])("only an open dawn tells everyone %s", (_, one, other) => {
  expect(told(true, one)).not.toBe(told(true, other));
  expect(told(false, one)).toBe(told(false, other));
});

test.each([
  ["a wrong guess of the Bodyguard's", { attack: 6, guard: 7 }, { attack: 6 }],
  ["who the poisoner was", { attack: 6, poison: 7 }, { attack: 6, vigilante: 7 }],
])("it keeps %s secret", (_, one, other) => expect(told(true, one)).toBe(told(true, other)));

test("the victim and the cause of death are no longer private answers", () => {
  const facts = (openDawn) =>
    answersAtNight(village({ openDawn, poisonedHunterShoots: false }), { attack: 5 }).map(({ fact }) => fact);
  expect(facts(false)).toEqual(["victim", "mayShoot"]);
  expect(facts(true)).toEqual([]);
});

test("the Witch may heal a guarded victim, and still not poison an unguarded one", () => {
  const both = { attack: 6, guard: 6, heal: true };
  expect(objections(village({ openDawn: false }), both)).toHaveLength(1);
  expect(objections(village({ openDawn: true }), both)).toEqual([]);
  expect(objections(village({ openDawn: true }), { attack: 6, poison: 6 })).toHaveLength(1);
});

test("a game that is legal with the rule off is legal with it on, and has the same deaths", () => {
  const property = fc.property(anyRuleset(2, { everyRole: true, seats: 7 }), fc.nat(), (input, seed) => {
    const [off, on] = [false, true].map((openDawn) =>
      resolveRuleset({ ...input, rules: { ...input.rules, openDawn } }),
    );
    const seats = castOf(off).flatMap(({ id, count }) => Array(count).fill(id));
    const random = seeded(seed);
    let [silent, open] = [off, on].map((ruleset) => newVillage(ruleset, seats));
    for (let phase = 0; phase < 8 && !silent.winner; phase++) {
      const move = sampleMove(silent, random);
      expect(objections(open, move)).toEqual([]);
      const [a, b] = [moderate(silent, move), moderate(open, move)];
      expect([b.deaths, b.village.winner]).toEqual([a.deaths, a.village.winner]);
      [silent, open] = [a.village, b.village];
    }
  });
  fc.assert(property, { seed: 16, numRuns: 150 });
});

test.each(["quick", "table", "original"])(
  "%s has one kit for both dawns, and is held to the silent one",
  (protocol) => {
    const roles = { werewolf: 1, bodyguard: 1, witch: 1 };
    const [off, on] = [false, true].map((openDawn) =>
      compile({ players: 5, roles, protocol, deck: "printed", rules: { openDawn } }),
    );
    expect(on.script).toEqual(off.script);
    const { state } = on.referee.play(null, { deal: [1, 2, 3, 4, 5] });
    expect(on.referee.play(state, { attack: 4, guard: 4 }).told).toBe("");
  },
);

test.each(["auto", "quick", "table"])(
  "%s replays a guarded victim who is healed, or poisoned",
  (protocol) => {
    const deaths = (night) =>
      play("werewolf bodyguard witch villager villager", [{ night }], { protocol, rules: { openDawn: true } })
        .deaths;
    expect(deaths({ attack: 4, guard: 4, heal: true })).toEqual([[]]);
    expect(deaths({ attack: 4, guard: 4, poison: 4 })).toEqual([[4]]);
  },
);

test("a game that asks for an open dawn and gets a silent one is warned, with the reason", () => {
  const advice = (roles, more = {}) =>
    adviseOnGame(
      resolveRuleset({ players: 9, roles: { werewolf: 2, ...roles }, rules: { openDawn: true }, ...more }),
    )
      .filter(({ topic }) => topic === "silent-dawn" || topic === "no-effect")
      .map(({ level, message }) => `${level}: ${message}`)
      .join("\n");
  expect(advice({ bodyguard: 1, "fox-spirit": 1, seer: 1 })).toMatch(
    /^warning: .* under quick, with a silent dawn\..*Fox Spirit/,
  );
  expect(advice({ bodyguard: 1 }, { protocol: "table" })).toMatch(
    /^warning: .* under table, with a silent dawn/,
  );
  expect(advice({ bodyguard: 1 })).toBe("");
  expect(advice({ bodyguard: 1 }, { players: 14 })).toMatch(/For an open dawn, set "deck": "printed"\.$/);
  expect(advice({ seer: 1 })).toBe('note: "openDawn" has no effect where no role can save or poison.');
});

test("the saving that is offered is that of the game with the rule on", () => {
  const saving = (input) => pace(resolveRuleset(input), compile(input).script).openDawn;
  const game = { players: 8, roles: { werewolf: 2, bodyguard: 1, vigilante: 1 } };
  const open = { ...game, rules: { openDawn: true } };
  expect(saving(game)).toMatchObject({
    protocol: "pocket",
    minutesPerNight: cost(compile(open).script).minutesPerNight,
    message: expect.stringMatching(/whether the Bodyguard saved them and whom the Vigilante killed/),
  });
  expect(saving({ ...game, players: 14 })).toMatchObject({
    deck: "printed",
    message: expect.stringMatching(/"deck": "printed"/),
  });
  expect([saving(open), saving({ ...game, protocol: "quick" })]).toEqual([null, null]);
  expect(saving({ players: 8, roles: { werewolf: 2, seer: 1 } })).toBeNull();
});

test("check offers the rule", async () => {
  expect((await nightdeck("check", "classic-8")).stdout).toMatch(
    /^With "openDawn": true .* pocket, .* is then told/m,
  );
});
