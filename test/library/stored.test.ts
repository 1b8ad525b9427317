import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { readEventSheet } from "../../src/apps/event/sheet.js";
import { compileAuction } from "../../src/games/auction/compile.js";
import { compileGenerals } from "../../src/games/generals/compile.js";
import { loadCombatTable } from "../../src/games/generals/files.js";
import { replayScript } from "../../src/games/werewolf/referee/replay.js";
import { loadPresets } from "../../src/games/werewolf/ruleset/files.js";
import {
  compile,
  cost,
  InputError,
  parseGame,
  parseRuleset,
  parseScript,
  preset,
  replay,
} from "../../src/index.js";
import { nightdeck, scratch } from "../cli/support.js";

const path = (name) => fileURLToPath(new URL(`../fixtures/v1/${name}`, import.meta.url));
const stored = (name) => readFileSync(path(name));
const OUTCOME = { deaths: [[], [5], [1], [2]], seerLearned: [false, true], winner: "village" };

function changed(change) {
  const script = JSON.parse(stored("script.json").toString());
  change(script);
  return JSON.stringify(script);
}

describe("files of version 1", () => {
  test("a script opens, counts and plays", () => {
    const script = parseScript(stored("script.json"));
    expect(cost(script)).toMatchObject({ players: 5, cards: 75, decks: null, shufflesPerNight: 6 });
    for (const seed of [1, 2, 3]) {
      expect(replayScript(script, parseGame(stored("game.json")), seed)).toMatchObject(OUTCOME);
    }
  });

  test("a script of pocket by counting opens, and every figure can be counted", () => {
    const script = parseScript(readFileSync(new URL("../fixtures/pocket-by-counting.json", import.meta.url)));
    const figures = cost(script);
    expect(figures).toMatchObject({
      protocol: "pocket",
      cards: 55,
      decks: 2,
      shufflesPerNight: 1,
      stepsPerNight: 7,
    });
    expect(Object.keys(figures).filter((name) => figures[name] === null)).toEqual(["minutesToPreDeal"]);
  });

  test("a ruleset opens", () => {
    expect(parseRuleset(stored("ruleset.json"))).toMatchObject({
      title: "Stored game",
      names: ["Ann", "Ben", "Cho", "Dee", "Eli"],
      roles: { werewolf: 1, seer: 1, bodyguard: 1, villager: 2 },
      deck: "printed",
      page: "letter",
      rules: { revealOnDeath: true, wolvesWin: "parity" },
    });
  });

  test("a game file opens and plays", () => {
    expect(replay(parseGame(stored("game.json")))).toMatchObject(OUTCOME);
  });

  test("an event sheet opens", () => {
    const loadRuleset = (name) => (name.endsWith(".json") ? parseRuleset(stored(name)) : preset(name));
    const { rows, faults } = readEventSheet(stored("event.csv"), { loadRuleset });
    expect(faults).toEqual([]);
    expect(
      rows.map((row) => [row.name, row.copies, row.rulesets.map((r) => `${r.players} ${r.deck}`)]),
    ).toEqual([
      ["Preset", 2, ["8 standard"]],
      ["File", 1, ["5 printed"]],
      ["Roles", 1, ["6 printed"]],
      ["Range", 1, ["7 standard", "8 standard", "9 standard"]],
    ]);
  });
});

describe("parseScript", () => {
  test("reads back every kind of script that is written today", () => {
    const rulesets = [...loadPresets().keys()].map(preset);
    const original = {
      players: 7,
      roles: { werewolf: 2, seer: 1 },
      extensions: ["witch", "cupid", "hunter"],
    };
    for (const supply of ["packed", "recycled"]) {
      rulesets.push(parseRuleset({ ...original, protocol: "original", deck: "printed", supply }));
    }
    const games = [
      ...rulesets.map(compile),
      compileAuction({ bidders: 3, maxBid: 7, outcome: "private" }),
      compileGenerals(loadCombatTable("game-of-the-generals")),
    ];
    for (const { script } of games) {
      const text = JSON.stringify(script);
      expect(JSON.stringify(parseScript(text))).toBe(text);
    }
  });

  test("reads a script that an editor saved with a byte-order mark, or as UTF-16", () => {
    const text = `\uFEFF${stored("script.json")}`;
    for (const source of [text, Buffer.from(text), Buffer.from(text, "utf16le")]) {
      expect(parseScript(source)).toEqual(JSON.parse(text.slice(1)));
    }
  });

  const firstStep = (script) => script.procedures.setup.body.find((node) => node.node === "step");
  test.each([
    [
      (s) => Object.assign(s, { version: 2, extra: 1 }),
      /^s.json: version: .* is version 2, .* update Nightdeck$/,
    ],
    [(s) => delete s.format, /this is not a script/],
    [(s) => delete s.flow, /flow: missing/],
    [(s) => Object.assign(s, { seats: "5", deck: 1 }), /seats: expected number.*\n.*deck: expected/],
    [
      (s) => Object.assign(firstStep(s).ops[0], { op: "juggle" }),
      /procedures.setup.body\[\d+\].ops\[0\].op: /,
    ],
    [(s) => Object.assign(firstStep(s), { opps: [] }), /"opps" is not known here/],
    [
      (s) => firstStep(s).ops.push({ op: "set", name: "x", to: { fn: "pow", args: [] } }),
      /\.to\.fn: expected/,
    ],
    [(s) => s.bundles[0].piles[0].cards.push("constructor"), /cards: "constructor" is used but not defined/],
    [(s) => firstStep(s).ops.push({ op: "shuffle", how: "cut", place: { area: "attic" } }), /areas: "attic"/],
    [(s) => s.flow.repeat.push("dusk"), /procedures: "dusk" is used but not defined/],
    [(s) => s.procedures.day.body.push({ node: "call", procedure: "day" }), /"day" calls itself/],
    [(s) => Object.assign(s, { chapters: JSON.parse("[".repeat(300) + "]".repeat(300)) }), /nested deeper/],
  ])("refuses a changed script: %#", (change, message) => {
    const attempt = () => parseScript(changed(change), { file: "s.json" });
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(message);
  });

  test("is not needed to refuse a script that is given as a ruleset", () => {
    expect(() => parseRuleset(stored("script.json"))).toThrow(
      /^this is a compiled script, not a ruleset.*one$/,
    );
  });

  test("refuses a file that is cut short", () => {
    expect(() => parseScript(stored("script.json").subarray(0, 999))).toThrow(/not valid JSON/);
  });
});

describe("cost script.json", () => {
  async function costOf(text, ...flags) {
    const file = join(scratch(), "script.json");
    writeFileSync(file, text);
    return nightdeck("cost", file, ...flags);
  }

  test("gives the figures of the ruleset that it was built from, however large the file", async () => {
    const text = JSON.stringify(compile(preset("classic-8")).script) + " ".repeat(2 ** 21);
    expect(await costOf(text, "--json")).toEqual(await nightdeck("cost", "classic-8", "--json"));
  });

  test("does without a template that this release lacks", async () => {
    const run = await costOf(
      changed((s) => Object.assign(s.procedures.night, { title: { key: "gone.night" } })),
    );
    expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining("gone.night") });
  });

  test("exits 2 for a newer script, a flag that cannot apply, or steps that cannot be followed", async () => {
    const lost = { node: "note", ops: [{ op: "set", name: "x", to: { fn: "size", args: [] } }] };
    for (const [text, flags, message] of [
      [changed((s) => Object.assign(s, { version: 7 })), [], "version 7"],
      [changed(() => {}), ["--deck", "standard"], "--deck cannot change a script"],
      [changed((s) => s.procedures.night.body.unshift(lost)), [], "cannot be followed"],
    ]) {
      expect(await costOf(text, ...flags)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(message),
      });
    }
  });
});
