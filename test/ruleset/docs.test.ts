import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { POINTS } from "../../src/games/werewolf/ruleset/balance.js";
import { describeCast } from "../../src/games/werewolf/ruleset/cast.js";
import { ROLE_INFO, RULE_INFO, SETTING_INFO } from "../../src/games/werewolf/ruleset/catalogue.js";
import { loadPresets } from "../../src/games/werewolf/ruleset/files.js";
import { gameKeys, parseGameFile } from "../../src/games/werewolf/ruleset/game-file.js";
import { parseRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { rulesetSchema } from "../../src/games/werewolf/ruleset/schema.js";
import { briefRuleset } from "../../src/games/werewolf/ruleset/write.js";
import { LIMITS } from "../../src/input/limits.js";
import { nightdeck } from "../cli/support.js";

function section(heading: string, page = "rulesets"): string {
  const text = readFileSync(`docs/${page}.md`, "utf8").replaceAll("\r", "");
  return text.split(/^#+ /m).find((part) => part.startsWith(`${heading}\n`)) ?? "";
}

/** The body of a section's table, without code marks. */
function rows(heading: string, { page = "rulesets", table = 0 } = {}): string[][] {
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
const example = (heading: string) => /```jsonc\n(.*?)```/s.exec(section(heading))?.[1] ?? "";

test("the documented keys and their values are the accepted ones", () => {
  expect(firstColumn(rows("Keys"))).toEqual(Object.keys(rulesetSchema.shape).sort());
  expect(rows("Keys").flatMap(([key, values]) => (values ? [[key, values]] : []))).toEqual(
    Object.entries(SETTING_INFO).map(([key, { values }]) => [key, values.join(", ")]),
  );
});

test("so are the house rules", () => {
  expect(rows("House rules")).toEqual(
    Object.entries(RULE_INFO).map(([key, { values, about }]) => [key, values.join(", "), about]),
  );
});

test("so are the roles", () => {
  expect(rows("Roles").map(([role, , ...rest]) => [role, ...rest])).toEqual(
    Object.entries(ROLE_INFO).map(([role, { about, aliases }]) => [
      role,
      String(POINTS[role]),
      about,
      aliases.join(", "),
    ]),
  );
});

test("so are the presets", () => {
  const shipped = [...loadPresets()].map(([name, text]) => {
    const { players, roles = {}, rules, title: _, ...settings } = briefRuleset(parseRuleset(text));
    const changes = Object.entries({ ...settings, ...rules }).map(([key, value]) => `${key}: ${value}`);
    return [name, String(players), describeCast(roles), changes.join(", ")];
  });
  expect(rows("Presets")).toEqual(shipped);
});

test("so are the keys of a game file", () => {
  const moves = rows("Game files", { table: 1 });
  const inPhase = (phase: string) => firstColumn(moves.filter(([, phases]) => phases.includes(phase)));
  expect(firstColumn(rows("Game files"))).toEqual(gameKeys.file.toSorted());
  expect(inPhase("night")).toEqual(gameKeys.night.toSorted());
  expect(inPhase("day")).toEqual(gameKeys.day.toSorted());
});

test("so are the flags of init", async () => {
  const flags = (await nightdeck("init", "--help")).stdout.match(/(?<=^ +)--(?!version)[a-z-]+/gm);
  expect(firstColumn(rows("Starting a ruleset"))).toEqual(flags?.sort());
});

test("so are the limits", () => {
  const stated = rows("Limits", { page: "input" }).map(([, most]) => Number(most.replaceAll(",", "")));
  expect(stated).toEqual(Object.values(LIMITS));
});

test("the examples are valid", () => {
  expect(parseRuleset(example("Rulesets")).roles.villager).toBe(5);
  expect(parseGameFile(example("Game files"), { presets: loadPresets() }).phases).toHaveLength(2);
});
