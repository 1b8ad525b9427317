import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ROLES } from "../../src/games/werewolf/roles/declarations.js";
import { PLAIN } from "../../src/games/werewolf/roles/traits.js";
import { describeCast } from "../../src/games/werewolf/ruleset/cast.js";
import { ROLE_INFO, RULE_INFO, SETTING_INFO } from "../../src/games/werewolf/ruleset/catalogue.js";
import { customRoleSchema } from "../../src/games/werewolf/ruleset/custom-schema.js";
import { loadPresets } from "../../src/games/werewolf/ruleset/files.js";
import { gameKeys, parseGameFile } from "../../src/games/werewolf/ruleset/game-file.js";
import { parseRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { rulesetSchema } from "../../src/games/werewolf/ruleset/schema.js";
import { briefRuleset } from "../../src/games/werewolf/ruleset/write.js";
import { LIMITS } from "../../src/input/limits.js";
import { wordsOf } from "../../src/input/shapes.js";

const ORGANISER = { page: "rulesets" };

function section(heading: string, page: string): string {
  const text = readFileSync(`docs/${page}.md`, "utf8").replaceAll("\r", "");
  return text.split(/^#+ /m).find((part) => part.startsWith(`${heading}\n`)) ?? "";
}

/** The body of a section's table, without code marks. */
function rows(heading: string, { page = "reference/rulesets", table = 0 } = {}): string[][] {
  const lines =
    section(heading, page)
      .match(/(^\|.*\n)+/gm)
      ?.[table]?.trim()
      .split("\n") ?? [];
  return lines.slice(2).map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.replaceAll("`", "").trim()),
  );
}

const firstColumn = (table: string[][]) => table.flatMap(([names]) => names.split(", ")).sort();
const example = (heading: string, page = "rulesets") =>
  /```jsonc\n(.*?)```/s.exec(section(heading, page))?.[1] ?? "";

test("the documented keys and their values are the accepted ones", () => {
  expect(firstColumn(rows("Keys"))).toEqual(Object.keys(rulesetSchema.shape).sort());
  expect(rows("Keys").flatMap(([key, values]) => (values ? [[key, values]] : []))).toEqual(
    Object.entries(SETTING_INFO).map(([key, { values }]) => [key, values.join(", ")]),
  );
});

test("so are the house rules", () => {
  expect(rows("House rules", ORGANISER)).toEqual(
    Object.entries(RULE_INFO).map(([key, { values, about }]) => [key, values.join(", "), about]),
  );
});

test("so are the roles", () => {
  expect(rows("Roles", ORGANISER)).toEqual(ROLES.map((role) => [role, ROLE_INFO[role].about]));
  const declared = ROLES.map((id) => {
    const role = ROLE_INFO[id];
    const seats = role.paired && !role.most ? "2 or more" : (role.most ?? "any");
    const traits = Object.keys(PLAIN).flatMap((trait) =>
      role[trait] === PLAIN[trait] ? [] : `${trait}: ${role[trait]}`,
    );
    return [id, String(seats), String(role.points), role.card.playing, traits.join(", ")];
  });
  expect(rows("The built-in roles")).toEqual(declared);
});

test("so are the traits", () => {
  const values = (trait) =>
    typeof PLAIN[trait] === "boolean" ? [false, true] : wordsOf(customRoleSchema.shape[trait]);
  expect(rows("Traits").map((row) => row.slice(0, 2))).toEqual(
    Object.keys(PLAIN).map((trait) => [trait, values(trait).join(", ")]),
  );
  expect(firstColumn([...rows("Traits"), ...rows("Traits", { table: 1 })])).toEqual(
    wordsOf(customRoleSchema).sort(),
  );
});

test("so are the presets", () => {
  const shipped = [...loadPresets()].map(([name, text]) => {
    const { players, roles, customRoles } = briefRuleset(parseRuleset(text));
    return [name, String(players), describeCast({ roles, customRoles }).replace(/\b1 /g, "")];
  });
  expect(rows("Presets", ORGANISER)).toEqual(shipped);
});

test("so are the keys of a game file", () => {
  const moves = rows("Game files", { table: 1 });
  const inPhase = (phase: string) => firstColumn(moves.filter(([, phases]) => phases.includes(phase)));
  expect(firstColumn(rows("Game files"))).toEqual(gameKeys.file.toSorted());
  expect(inPhase("night")).toEqual(gameKeys.night.toSorted());
  expect(inPhase("day")).toEqual(gameKeys.day.toSorted());
});

test("so are the limits", () => {
  const stated = rows("Limits", { page: "reference/input" }).map(([, most]) =>
    Number(most.replaceAll(",", "")),
  );
  expect(stated).toEqual(Object.values(LIMITS));
});

test("the examples are valid", () => {
  expect(parseRuleset(example("Rulesets")).roles.villager).toBe(5);
  expect(parseRuleset(example("Roles of your own")).roles.alpha).toBe(1);
  expect(
    parseGameFile(example("Game files", "reference/rulesets"), { presets: loadPresets() }).phases,
  ).toHaveLength(2);
});
