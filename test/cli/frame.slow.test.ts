import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadRuleset } from "../../src/apps/cli/load.js";
import { contents, nightdeck, scratch } from "./support.js";

const COMMAND = ["--import", "tsx", "src/apps/cli/main.ts"];

test("--help has examples, and --version is the package's", async () => {
  expect(await nightdeck("--help")).toEqual({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("Examples:"),
  });
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect((await nightdeck("--version")).stdout).toBe(`${version}\n`);
});

test.each([
  [[], /Commands:/],
  [["shema"], /Did you mean schema\?/],
  [["presets", "--frob"], /Unknown argument: frob/],
  [["init", "--deck", "prnted"], /--deck: "prnted" is not known; did you mean printed\?/],
  [["init", "--no-deck"], /--deck takes a value/],
  [["init", "--players"], /Not enough arguments/],
  [["init", "--stdout", "--preset", "clasic-8"], /no such file or preset; did you mean classic-8\?/],
  [["init", "--stdout", "--preset", "no/such.json"], /no\/such.json: cannot read it: there is no such file/],
  [["init", "--stdout", "--preset", "src"], /it is a folder/],
])("bad usage exits 2 with nothing on stdout: %j", async (args, message) => {
  const result = await nightdeck(...args);
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("a reader that closes the pipe is no failure", async () => {
  const child = spawn(process.execPath, [...COMMAND, "schema"], { stdio: ["ignore", "pipe", "inherit"] });
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("a file wins over a preset of its name, and is found from a given folder", () => {
  const folder = scratch();
  writeFileSync(join(folder, "classic-8"), "players: 4\nroles: {werewolf: 1}");
  expect(loadRuleset("classic-8", {}, folder).players).toBe(4);
  expect(loadRuleset("Classic 12", { page: "letter" }, folder)).toMatchObject({
    players: 12,
    page: "letter",
  });
});

test("init lays its flags over the suggestion", async () => {
  const file = join(scratch(), "new", "friday.yaml");
  const flags =
    "--players 9 --add Masons --rules revealOnDeath --rules wolfTalk=1 --deck standard --deck Printed";
  expect(await nightdeck("init", file, ...flags.split(" "), "--title", "007")).toMatchObject({
    status: 0,
    stdout: `${file}\n`,
  });
  expect(readFileSync(file, "utf8")).toContain("# Knows the other Masons.\n  mason: 2");
  expect(loadRuleset(file)).toMatchObject({
    title: "007",
    players: 9,
    roles: { werewolf: 2, seer: 1, bodyguard: 1, mason: 2 },
    rules: { revealOnDeath: true, wolfTalk: 1 },
    deck: "printed",
  });
});

test("init overwrites only with --force, and never with a faulty ruleset", async () => {
  const folder = scratch();
  const file = join(folder, "r.json");
  writeFileSync(file, "mine");
  expect(await nightdeck("init", file, "--players", "8")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect((await nightdeck("init", file, "--force", "--players", "8", "--add", "seer")).status).toBe(2);
  expect(contents(folder)).toEqual({ "r.json": "mine" });
  expect((await nightdeck("init", file, "--force", "--preset", "chinese-12")).status).toBe(0);
  expect(loadRuleset(file)).toEqual(loadRuleset("chinese-12"));
});

test("init asks again after a bad answer, and writes nothing without answers", () => {
  const folder = scratch();
  const file = join(folder, "r.json");
  const init = (answers: string[]) =>
    spawnSync(process.execPath, [...COMMAND, "init", file], {
      input: `${answers.join("\n")}\n`,
      encoding: "utf8",
    });
  expect(init(["8"]).status).toBe(2);
  expect(contents(folder)).toEqual({});

  const rules = ["y", "yes", "Day", "", "", "", "wipe out"];
  const { status, stderr } = init([
    "2",
    "Ann, Bo, Cy, Di, Ed",
    "wolf, sear",
    "1 wolf, seer",
    ...rules,
    "",
    "letter",
    "Hi",
  ]);
  expect([status, stderr]).toEqual([0, expect.stringContaining("sear: did you mean seer?")]);
  expect(loadRuleset(file)).toMatchObject({
    title: "Hi",
    names: ["Ann", "Bo", "Cy", "Di", "Ed"],
    roles: { werewolf: 1, seer: 1, villager: 3 },
    rules: { revealOnDeath: true, startWith: "day", wolvesWin: "wipeOut" },
    page: "letter",
  });
});

test.runIf(existsSync("/dev/full"))("a result that cannot be written is no verdict, and no success", () => {
  const full = openSync("/dev/full", "w");
  const { status, stderr } = spawnSync(process.execPath, [...COMMAND, "presets"], {
    stdio: ["ignore", full, "pipe"],
    encoding: "utf8",
  });
  closeSync(full);
  expect([status, stderr]).toEqual([2, "stdout: cannot write to it: the disk is full\n"]);
});
