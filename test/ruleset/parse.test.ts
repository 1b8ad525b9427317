import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseRuleset, resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { rulesetJsonSchema } from "../../src/games/werewolf/ruleset/schema.js";
import { ROLES } from "../../src/games/werewolf/ruleset/types.js";
import { briefRuleset, writeRuleset } from "../../src/games/werewolf/ruleset/write.js";
import { faultsOf } from "../input/support.js";
import { rulesets } from "./arbitrary.js";

const nobody = Object.fromEntries(ROLES.map((role) => [role, 0]));

test("fills in villagers and every default", () => {
  expect(
    parseRuleset('{"players": 8, "roles": {"werewolf": 2}, "extensions": ["witch", "twins"]}'),
  ).toStrictEqual({
    players: 8,
    roles: { ...nobody, werewolf: 2, witch: 1, twins: 2, villager: 3 },
    protocol: "auto",
    supply: "recycled",
    deck: "standard",
    page: "a4",
    language: "en",
    preDealt: false,
    rules: {
      revealOnDeath: false,
      openDawn: false,
      startWith: "night",
      firstNightAttack: true,
      wolfTalk: 0,
      wolvesMayPass: false,
      wolvesMayAttackWolves: false,
      wolvesWin: "parity",
      guardSelf: false,
      guardRepeat: true,
      guardAndHeal: "lives",
      witchSelfHeal: "always",
      witchBothPotions: true,
      poisonedHunterShoots: true,
      loversWin: "survive",
    },
  });
});

test("flags win over the file, and an absent flag changes nothing", () => {
  const file = "players: 5\nroles: {wolf: 1}\ndeck: Printed\npage: letter";
  expect(parseRuleset(file, { overrides: { page: "a4", deck: undefined } })).toMatchObject({
    deck: "printed",
    page: "a4",
  });
});

test("names stay as typed", () => {
  const ruleset = parseRuleset('players: ["{{title}}", <b>, =1+1, 007, No, true]\nroles: {werewolf: 1}');
  expect(ruleset).toMatchObject({ players: 6, names: ["{{title}}", "<b>", "=1+1", "007", "No", "true"] });
});

test("reports faults of form and faults across fields together, by line", () => {
  const text = `{
    "players": 6,
    "roles": {
      "werewolf": 4,
      "bodygaurd": 1,
      "witch": 2
    }
    "revealOnDeath": true,
    "deck": "prnted",
    "rules": { "wolfTalk": 7 }
  }`;
  expect(faultsOf(() => parseRuleset(text, { file: "r.json" }))).toEqual([
    "r.json:3: roles: these need 7 seats, but there are 6 players; drop a role or add players",
    "r.json:5: bodygaurd: did you mean bodyguard?",
    "r.json:6: witch: 2 Witches are not supported; use 0 or 1",
    "r.json:7: a comma is missing after this value",
    'r.json:8: revealOnDeath: belongs under "rules"',
    'r.json:9: deck: "prnted" is not known; did you mean printed?',
    "r.json:10: wolfTalk: expected a whole number from 0 to 3, not 7",
  ]);
});

test.each([
  ["roles:\n  werewolf: 1\n  seer:", "line 4: seer: empty; give a whole number from 0 to 100"],
  ["roles: {werewolf: 1, seer}", "line 2: seer: empty; give a whole number from 0 to 100"],
  ["roles: {werewolf: 1}\nrules: {guardSelf}", "line 3: guardSelf: empty; give true or false"],
  ["roles: {werewolf:1}", "line 2: werewolf:1: put a space after the colon"],
])("a role or rule without a value is not dropped in silence: %j", (text, fault) => {
  expect(faultsOf(() => parseRuleset(`players: 5\n${text}`))).toEqual([fault]);
});

test("a title that YAML cuts at # draws a warning", () => {
  const warnings: unknown[] = [];
  parseRuleset("players: 5 # five\ntitle: Game #3\nroles: {werewolf: 1}", {
    warn: (fault) => warnings.push(fault),
  });
  expect(warnings).toEqual([{ line: 2, message: expect.stringContaining('read as "Game"') }]);
});

const cast = (roles: object, more = {}) => ({ players: 8, roles: { werewolf: 2, ...roles }, ...more });

test.each([
  ...["seer", "bodyguard", "witch", "cupid", "hunter", "fanatic", "medium", "madman"].map(
    (role): [object, RegExp] => [
      cast({ [role]: 2 }),
      new RegExp(`^${role}: 2 \\w+ are not supported; use 0 or 1`),
    ],
  ),
  [cast({ twins: 1 }), /^twins: 1 is not supported.*0 or 2/],
  [cast({ twins: 4 }), /^twins: 4 Twins are not supported/],
  [cast({ mason: 1 }), /^mason: 1 is not supported.*2 or more/],
  [cast({ werewolf: 0 }), /at least one werewolf; try "werewolf": 2/],
  [{ players: 8 }, /at least one werewolf/],
  [cast({ werewolf: 8 }), /all 8 players would be wolves/],
  [cast({ villager: 5 }), /add up to 7, but there are 8 players; write 6/],
  [cast({ seer: -1 }), /^seer: expected a whole number from 0 to 100, not -1/],
  [cast({ werewolf: "two" }), /^werewolf: expected a whole number/],
  [{ players: 8, roles: { werewlof: 2 } }, /^werewlof: did you mean werewolf\?/],
  [
    cast({ thief: 1 }),
    /^thief: Nightdeck lacks this role; give its seat to one of werewolf, .*"customRoles"/,
  ],
  [cast({ doctor: 1, guard: 1 }), /^guard: doctor is given too; .*a game has one protector/],
  [cast({ mason: 3 }, { extensions: ["mason"] }), /mason means 2 here, but "roles" says 3/],
  [cast({}, { extensions: ["witch", "Hexe"] }), /witch is listed twice/],
  [cast({}, { players: 2 }), /^players: expected a whole number from 3 to 100, or a list, not 2/],
  [cast({}, { players: 101 }), /from 3 to 100/],
  [cast({}, { players: undefined }), /^players: missing/],
  [cast({}, { players: ["Ann", "Bo"] }), /^players: the list has 2; give at least 3/],
  [cast({}, { title: "x".repeat(501) }), /^title: give at most 500 characters/],
  [cast({}, { title: "\x1b[32mgreen" }), /^title: the control character \\u001b cannot be printed/],
  [cast({}, { version: 2, moons: 3 }), /is version 2, and this Nightdeck reads version 1; update/],
  [cast({}, { rules: { deck: "printed" } }), /^deck: belongs at the top level/],
  [{ ruleset: {}, seats: [], phases: [] }, /game file.*replay/],
])("one slip gives one message: %j", (input, message) => {
  expect(faultsOf(() => resolveRuleset(input))).toEqual([expect.stringMatching(message)]);
});

test.each([
  cast({ mason: 5 }),
  cast({ werewolf: 7 }),
  cast({ witch: 1, villager: 5 }, { extensions: ["witch"], version: "1", $schema: "x", rules: null }),
])("accepts %j", (input) => expect(resolveRuleset(input).players).toBe(8));

test("whatever is written reads back the same", () => {
  const text = fc.string({ unit: "grapheme", minLength: 1 }).map((typed) => `"#: ${typed}.`.normalize("NFC"));
  const property = fc.property(
    rulesets(),
    text,
    fc.constantFrom("packed", "recycled"),
    (plain, title, supply) => {
      const names = Array.from({ length: plain.players }, (_, i) => `${i}${title}`);
      const ruleset = { ...plain, title, names, supply };
      expect(parseRuleset(writeRuleset(ruleset), { file: "r.json" })).toEqual(ruleset);
      expect(parseRuleset(writeRuleset(ruleset, "yaml"), { file: "r.yaml" })).toEqual(ruleset);
      expect(resolveRuleset(briefRuleset(ruleset))).toEqual(ruleset);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("schema/ruleset.schema.json is what `nightdeck schema` prints", () => {
  const published = JSON.parse(readFileSync("schema/ruleset.schema.json", "utf8"));
  expect(published).toEqual(rulesetJsonSchema());
  expect(published.properties.roles.properties).toMatchObject({
    witch: { maximum: 1 },
    mason: { not: { const: 1 } },
  });
});

test("the open dawn, the language and pre-dealing are off, English and off unless stated", () => {
  const game = "players: 8\nroles: {werewolf: 2}\n";
  expect(parseRuleset(game)).toMatchObject({ language: "en", preDealt: false, rules: { openDawn: false } });
  const stated = `${game}language: ja\npreDealt: true\nrules: {openDawn: true}`;
  expect(parseRuleset(stated)).toMatchObject({ language: "ja", preDealt: true, rules: { openDawn: true } });
  expect(parseRuleset(stated, { overrides: { language: "fr", preDealt: false } })).toMatchObject({
    language: "fr",
    preDealt: false,
  });
});
