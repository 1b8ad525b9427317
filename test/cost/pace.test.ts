import { expect, test } from "vitest";
import { cost } from "../../src/cards/cost/cost.js";
import { compare } from "../../src/games/werewolf/compare.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { describePace, pace } from "../../src/games/werewolf/pace.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { duration, spokenDuration } from "../../src/print/wording/cost-text.js";
import { nightdeck } from "../cli/support.js";

const ruleset = (roles, more = {}) =>
  resolveRuleset({ players: 8, roles: { werewolf: 2, ...roles }, ...more });
const scriptOf = (...game) => compileWerewolf(ruleset(...game)).script;
const paceOf = (...game) => pace(ruleset(...game), scriptOf(...game));
const strict = { protocol: "table" };

test("the costliest role is the one without which a night is shortest", () => {
  const { costliest } = paceOf({ seer: 1, bodyguard: 1, witch: 1, mason: 2 }, strict);
  const { minutesPerNight } = cost(scriptOf({ seer: 1, bodyguard: 1, mason: 2 }, strict));
  expect(costliest).toMatchObject({ kind: "role", name: "witch", protocol: "table", minutesPerNight });
  expect(costliest.message).toBe(
    `Without the Witch a night would take ${Math.round(minutesPerNight)} minutes.`,
  );
});

test("a house rule can cost more than any role", () => {
  const { costliest } = paceOf({ seer: 1 }, { ...strict, rules: { wolfTalk: 3, revealOnDeath: true } });
  expect(costliest).toMatchObject({
    kind: "rule",
    message: expect.stringMatching(/^With "wolfTalk": 0 a night/),
  });
});

test("nothing is blamed where nothing costs", () => {
  const found = paceOf({ madman: 1 });
  expect([found.costliest, found.fasterProtocol]).toEqual([null, null]);
  expect(describePace(found).join("\n")).not.toMatch(/With|null/);
});

test("auto says what it picked, and that a role keeps the game from a faster protocol", () => {
  const found = paceOf({ seer: 1, bodyguard: 1 });
  expect(found).toMatchObject({ protocol: "quick", picked: true, costliest: { name: "bodyguard" } });
  expect(found.costliest.message).toMatch(
    /^Without the Bodyguard this game would play under pocket, in 1\.\d minutes/,
  );
});

test("a named protocol is kept for every change, and a faster one is pointed out", () => {
  expect(paceOf({ seer: 1, bodyguard: 1 }, strict)).toMatchObject({
    picked: false,
    costliest: { protocol: "table" },
    fasterProtocol: { protocol: "quick" },
  });
});

test("a ruleset's own role is blamed by its name, and is kept in a comparison", () => {
  const game = [{ healer: 1 }, { ...strict, customRoles: { healer: { like: "bodyguard", name: "Healer" } } }];
  expect(paceOf(...game).costliest.message).toMatch(/^Without the Healer /);
  expect(compare([9], ruleset(...game))[0].table).toMatchObject({ players: 9 });
});

test("check prints the pace, and gives it as data with the figures of cost", async () => {
  const json = async (command) => JSON.parse((await nightdeck(command, "classic-8", "--json")).stdout);
  const [{ pace: found }, { protocol, minutesPerNight, minutesFirstNight }] = [
    await json("check"),
    await json("cost"),
  ];
  expect(found).toMatchObject({ protocol, minutesPerNight, minutesFirstNight });
  expect(minutesFirstNight).toBeGreaterThan(1.5 * minutesPerNight);
  expect((await nightdeck("check", "classic-8")).stdout).toContain(describePace(found).join("\n"));
});

test("a comparison has every protocol, and gives a refusal once for all sizes", async () => {
  const compared = async (...flags) =>
    (await nightdeck("cost", "--compare", "--players", "5,6", ...flags)).stdout;
  const [row] = JSON.parse(await compared("--json"));
  expect(Object.keys(row).sort()).toEqual(["original", "players", "pocket", "quick", "supply", "table"]);
  expect(row.quick.wordsPerNight).toBeGreaterThan(100);
  expect(await compared()).toMatch(/^5, 6 players, pocket: .*Bodyguard/m);
});

test("a time is no finer than an estimate deserves", () => {
  expect([41, 60, 78, 596, 598, 846, 9000].map(duration).join()).toBe(
    "45 s,1 min,1.3 min,9.9 min,10 min,14 min,2.5 h",
  );
  expect([41, 60, 78, 9000].map(spokenDuration).join()).toBe("45 seconds,1 minute,1.3 minutes,2.5 hours");
});
