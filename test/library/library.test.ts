import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as library from "../../src/index.js";
import { nightdeck } from "../cli/support.js";
import { readPdf } from "../support/pdf.js";

const { compile, cost, InputError, parseGame, parseRuleset, preset, render, replay, verify } = library;
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

// These lists may grow, with the manual. Nothing may ever leave them.
const VALUES = "InputError compile cost parseGame parseRuleset parseScript preset render replay verify".split(
  " ",
);
const TYPES =
  "Cost Fault Finding Game GameRecord ReadOptions RenderOptions Replay Ruleset Script Verdict".split(" ");

test("exports exactly what is promised, and the manual names it all", () => {
  expect(Object.keys(library).sort()).toEqual(VALUES);
  const source = read("src/index.ts");
  const types = [
    ...Array.from(source.matchAll(/^export (?:interface|type) (\w+)/gm), ([, name]) => name),
    ...Array.from(source.matchAll(/^export type \{([^}]+)\}/gm), ([, names]) => names.match(/\w+/g)).flat(),
    ...Array.from(source.matchAll(/^export \{.*\btype (\w+)/gm), ([, name]) => name),
  ];
  expect(types.sort()).toEqual(TYPES);
  for (const name of [...VALUES, ...TYPES])
    expect(read("docs/reference/library.md")).toMatch(new RegExp(`\`${name}\\b`));
});

test("a game shows only its script, and cannot be forged", () => {
  const game = compile(preset("first-game-5"));
  expect(Object.keys(game)).toEqual(["script"]);
  expect(() => verify({ ...game })).toThrow(/as compile\(\) returns it/);
});

test("text, bytes and an object give one ruleset", () => {
  const text = "players: 8\nroles: { Wolves: 2 }";
  const expected = parseRuleset({ players: 8, roles: { werewolf: 2 } });
  expect(expected.roles.villager).toBe(6);
  expect([parseRuleset(text), parseRuleset(Buffer.from(text))]).toEqual([expected, expected]);
});

test("a changed ruleset or record is checked again", () => {
  const ruleset = preset("classic-8");
  expect(compile({ ...ruleset, deck: "printed" }).script.deck).toBe("printed");
  expect(() => compile({ ...ruleset, players: 9 })).toThrow(/add up to 8, but there are 9/);
  expect(() => compile({ ...ruleset, names: ["Ann"] })).toThrow(/1 are listed, but there are 8/);
  const record = parseGame(read("test/fixtures/v1/game.json"));
  expect(() => replay({ ...record, seats: record.seats.slice(1) })).toThrow(/4 are listed/);
  expect(() => replay({ ...record, phases: [{ night: { attack: 2 } }] })).toThrow(/phase 1/);
  expect(() => replay(record, { seed: 0.5 })).toThrow(InputError);
  expect(() => preset("clasic-8")).toThrow(/did you mean classic-8/);
});

test("cost gives the command's figures", async () => {
  const figures = cost(compile(preset("classic-8")).script);
  expect(Object.keys(figures)).toEqual(
    "protocol players cards decks envelopes shufflesPerNight shufflesPerDeath shufflesAtSetup cardsHandledPerNight minutesPerNight stepsPerNight wordsPerNight minutesFirstNight minutesPerDay minutesToSetUp minutesToFirstDay minutesToPack minutesToPreDeal minutesToReset minutesPerGame minutesFirstGame".split(
      " ",
    ),
  );
  expect(JSON.parse((await nightdeck("cost", "classic-8", "--json")).stdout)).toMatchObject(figures);
});

test("verify holds each protocol to what it promises", () => {
  const small = { players: 3, roles: { werewolf: 1 }, deck: "printed" };
  const verdict = (protocol) => verify(compile(parseRuleset({ ...small, protocol })), { effort: "quick" });
  expect(verdict("table")).toMatchObject({ ok: true, exhaustive: true, findings: [], onYourHonour: [] });
  expect(verdict("original")).toMatchObject({ ok: true, onYourHonour: [{ property: "fair" }] });
});

test("render uses the ruleset's paper unless told otherwise", async () => {
  const game = compile({ ...preset("first-game-5"), page: "letter" });
  const width = async (options) => {
    const files = await render(game, { only: ["tents.pdf"], ...options });
    return Math.round((await readPdf(files.get("tents.pdf"))).pages[0].width);
  };
  expect([await width({}), await width({ page: "a4" })]).toEqual([612, 595]);
  await expect(render(game, { bleed: 99 })).rejects.toThrow(InputError);
});
