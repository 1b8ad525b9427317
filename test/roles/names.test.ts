import { expect, test } from "vitest";
import { readEventSheet } from "../../src/apps/event/sheet.js";
import { ROLE_INFO, ROLES } from "../../src/games/werewolf/roles/declarations.js";
import { LACKING, SECOND_MEANINGS } from "../../src/games/werewolf/roles/names.js";
import { namesIn, ROLE_ALIASES, roleNames } from "../../src/games/werewolf/roles/spelling.js";
import { describeCast } from "../../src/games/werewolf/ruleset/cast.js";
import { parseGame, parseRuleset, preset } from "../../src/index.js";
import { nightdeck } from "../cli/support.js";
import { faultsOf } from "../input/support.js";

function read(roles: string, players = 9) {
  const warnings: string[] = [];
  const ruleset = parseRuleset(`players: ${players}\nroles: ${roles}`, {
    warn: ({ message }) => warnings.push(message),
  });
  return { cast: describeCast(ruleset), warnings };
}

test.each(ROLES)("%s has a name in every language, and none that means another role", (role) => {
  const { name, plural } = ROLE_INFO[role];
  for (const alias of [name, plural, ...ROLE_ALIASES[role]]) expect(roleNames.find(alias), alias).toBe(role);
  for (const language of ["de", "nl", "fr", "es", "it", "pt", "ru", "zh", "ja", "ko"]) {
    expect(namesIn(role, language), language).not.toEqual([]);
  }
});

test("the names of the first release keep their roles", () => {
  const names = {
    DOCTOR: "bodyguard",
    Minions: "fanatic",
    "loup garou": "werewolf",
    sorciere: "witch",
    狩人: "bodyguard",
    騎士: "bodyguard",
    猎人: "hunter",
    Jaeger: "hunter",
    twin: "twins",
    Possessed: "madman",
  };
  expect(Object.keys(names).map(roleNames.find)).toEqual(Object.values(names));
});

test.each([
  "{Goons: 2, Cop: 1, Medic: 1, Townsfolk: 5}",
  "{Woelfe: 2, Seher: 1, Leibwaechterin: 1, Buerger: 5}",
  "{Weerwolven: 2, Zienster: 1, Genezer: 1, Dorpelingen: 5}",
  "{Mafia: 2, Sheriff: 1, Doctor: 1}",
  "{Loups: 2, Voyant: 1, Garde du corps: 1, Simples villageois: 5}",
  "{Hombres lobo: 2, Vidente: 1, Guardaespaldas: 1, Aldeanos: 5}",
  "{Lupi: 2, Veggente: 1, Guardia del corpo: 1, Contadini: 5}",
  "{Lobisomens: 2, Vidente: 1, Guarda-costas: 1, Aldeoes: 5}",
  "{мафия: 2, комиссар: 1, доктор: 1, мирные жители: 5}",
  "{마피아: 2, 경찰: 1, 의사: 1, 시민: 5}",
  "{人狼: 2, 占い師: 1, 騎士: 1}",
  "[wolf, Seer, werewolf, guard]",
  "[2 wolves, seer, bodyguard x1, 5 × villager]",
  "\n  - werewolf: 2\n  - seer\n  - bodyguard",
])("reads the cast %j", (roles) => {
  expect(read(roles)).toEqual({ cast: "2 Werewolves, 1 Seer, 1 Bodyguard, 5 Villagers", warnings: [] });
});

test("a list is counted, and its faults are those of the counts", () => {
  expect(read("[wolf, twins]").cast).toBe("1 Werewolf, 2 Twins, 6 Villagers");
  expect(read("[wolf, mason, mason, mason]").cast).toBe("1 Werewolf, 3 Masons, 5 Villagers");
  expect(faultsOf(() => read("[wolf, seer, seer]"))).toEqual([expect.stringContaining("2 Seers are not")]);
  expect(faultsOf(() => read("[wolf, thief, thief]"))).toEqual([
    expect.stringContaining("thief: Nightdeck lacks this role"),
  ]);
});

test.each(["{狼人: 3, 騎士: 1}", "[3 狼人, 1 騎士]", "{狼人: 3}\nextensions: [騎士]", "{wolf: 3, 骑士: 1}"])(
  "騎士 among Chinese names is the Knight: %j",
  (roles) => expect(read(roles)).toEqual({ cast: "3 Werewolves, 1 Knight, 5 Villagers", warnings: [] }),
);

test("騎士 beside a Bodyguard is the Knight, and with nothing to go by draws a warning", () => {
  expect(read("{wolf: 3, guard: 1, 騎士: 1}").cast).toContain("1 Bodyguard, 1 Knight");
  expect(read("{wolf: 3, 騎士: 1}")).toEqual({
    cast: expect.stringContaining("Bodyguard"),
    warnings: [expect.stringMatching(/Bodyguard.*Japanese.*Chinese.*Knight/)],
  });
});

test("騎士 is read alike in a game file, a sheet and a flag", async () => {
  const ruleset = { players: 3, roles: { 狼人: 1, 騎士: 1 } };
  expect(parseGame({ ruleset, seats: ["騎士", "wolf", "villager"], phases: [] }).seats[0]).toBe("knight");
  const { rows } = readEventSheet("table,players,狼人,騎士\nA,8,2,1\n", { loadRuleset: preset });
  expect(rows[0].rulesets[0].roles).toMatchObject({ knight: 1, bodyguard: 0 });
  const { stdout } = await nightdeck("init", "--stdout", "--players", "8", "--roles", "2 狼人,騎士");
  expect(parseRuleset(stdout).roles).toMatchObject({ knight: 1, bodyguard: 0 });
});

test("a preset's own role is meant by its name in a sheet and in a flag", async () => {
  const { rows } = readEventSheet("table,players,ruleset,Mafia\nA,11,mafia-7,3\n", { loadRuleset: preset });
  expect(describeCast(rows[0].rulesets[0])).toBe("3 Mafia, 1 Cop, 1 Doctor, 6 Villagers");
  const { stdout } = await nightdeck(
    "init",
    "--stdout",
    "--preset",
    "mafia-7",
    "--players",
    "11",
    "--add",
    "Mafia",
  );
  expect(parseRuleset(stdout).roles).toMatchObject({ mafia: 3, werewolf: 0 });
});

test.each([
  "Hitman",
  "Don",
  "Dog",
  "Cow",
  "Madam",
  "Mayor",
  "Wolf Cub",
  "Wolf Seer",
  "White Werewolf",
  "Sorcier",
  "Hunted",
  "Serial Killer",
  "Godfather",
  "狼美人",
  "背徳者",
])("the unknown role %s draws one fault, and no other role is offered for it", (role) => {
  for (const others of ["werewolf: 2, villager: 6", "villager: 8"]) {
    expect(faultsOf(() => read(`{${role}: 1, ${others}}`))).toEqual([
      expect.stringMatching(/(Nightdeck lacks this role|not a role that is known here).*customRoles/),
    ]);
  }
});

test.each([
  ["sear", "seer"],
  ["vigilanti", "vigilante"],
  ["wolfkign", "wolf-king"],
  ["Seherinn", "seer"],
  ["scape", "scapegoat"],
])("the slip %s draws one fault, which offers %s", (typed, role) => {
  expect(faultsOf(() => read(`{werewolf: 2, ${typed}: 1, villager: 5}`))).toEqual([
    `line 2: ${typed}: did you mean ${role}?`,
  ]);
});

test("a role that we lack is said to be so, and is the name of none that we have", () => {
  for (const role of LACKING) {
    expect(faultsOf(() => read(`{werewolf: 2, ${role}: 1}`))).toEqual([
      expect.stringContaining(`${role}: Nightdeck lacks this role`),
    ]);
  }
});

test.each(Object.entries(SECOND_MEANINGS))("%s draws a warning with both meanings", (names, meaning) => {
  for (const name of names.split(", ")) {
    const role = roleNames.find(name);
    const { cast, warnings } = read(`[2 wolves, ${name}]`);
    expect(cast).toContain(ROLE_INFO[role].name);
    expect(warnings).toEqual([
      expect.stringMatching(`${name} is read as the ${ROLE_INFO[role].name}.*${meaning}`),
    ]);
    expect(read(`[2 wolves, ${role}]`).warnings).toEqual([]);
  }
});

test.each([
  ["{wolf: 2, Doctor: 1, Guard: 1}", /both are the Bodyguard here, and a game has one protector/],
  ["[2 wolves, Healer, Doctor]", /a game has one protector/],
  ["{Mafia: 1, Goon: 1}", /both are the Werewolf here, so add up their seats/],
  ["{wolf: 2, seer: 1, SEER: 1}", /given twice/],
])("two names for one role are explained: %s", (roles, fault) => {
  expect(faultsOf(() => read(roles))).toEqual([expect.stringMatching(fault)]);
});
