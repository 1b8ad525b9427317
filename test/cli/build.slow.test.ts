import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadPresets } from "../../src/games/werewolf/ruleset/files.js";
import { contents, nightdeck, scratch } from "./support.js";

function rulesetFile(input: object): string {
  const file = join(scratch(), "r.json");
  writeFileSync(file, JSON.stringify(input, null, 2));
  return file;
}

const small = { players: 4, roles: { werewolf: 1 } };

test.each([...loadPresets().keys()])("the preset %s passes check", async (name) => {
  const { status, stdout, stderr } = await nightdeck("check", name);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/no faults\n\d+ players.*\n.*(1 shuffle|[1-9]\d* shuffles) and an estimated/);
  expect(stdout).not.toContain("warning");
});

test("advice goes to stdout and is no failure", async () => {
  const { status, stdout } = await nightdeck("check", rulesetFile({ players: 4, roles: { werewolf: 2 } }));
  expect([status, stdout]).toEqual([0, expect.stringContaining("warning: The wolves have won at the deal")]);
});

test("check shows what a deck cannot do, against the file's name", async () => {
  const file = rulesetFile({ players: 40, roles: { werewolf: 7 } });
  const { status, stdout, stderr } = await nightdeck("check", file);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining("printed")]);
  expect(stderr.startsWith(file)).toBe(true);
  expect((await nightdeck("check", file, "--deck", "printed")).status).toBe(0);
});

test("check --json gives the faults as data", async () => {
  const file = rulesetFile({ players: 5, roles: { werewolf: 1, sear: 1 } });
  const { status, stdout } = await nightdeck("check", file, "--json");
  expect([status, JSON.parse(stdout)]).toEqual([
    2,
    { ok: false, advice: [], faults: [{ file, line: 5, message: "sear: did you mean seer?" }] },
  ]);
});

test("a kit too large to print is a fault for check, and build refuses it after its estimate", async () => {
  const file = rulesetFile({
    players: 60,
    roles: { werewolf: 9 },
    protocol: "original",
    supply: "packed",
    deck: "printed",
  });
  expect(await nightdeck("check", file)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cards"),
  });
  const out = scratch();
  const { status, stderr } = await nightdeck("build", file, "--out", out);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/an estimated.*\n.*at most/)]);
  expect(contents(out)).toEqual({});
});

test("build writes a kit, keeps it through failed builds, and drops its cards when the deck changes", async () => {
  const [file, out] = [rulesetFile(small), scratch()];
  const first = await nightdeck(
    "build",
    file,
    "--out",
    out,
    "--deck",
    "printed",
    "--card-size",
    "Mini",
    "--backs",
    "none",
  );
  expect([first.status, first.stderr]).toEqual([0, expect.stringContaining("an estimated")]);
  for (const name of [
    "booklet.pdf",
    "booklet.md",
    "packing.pdf",
    "packing.csv",
    "script.json",
    "cards.pdf",
  ]) {
    expect(first.stdout).toContain(`${join(out, name)}\n`);
  }
  expect(readdirSync(out)).not.toContain("calibration.pdf");
  writeFileSync(join(out, "notes.txt"), "mine");

  const before = contents(out);
  for (const [args, message] of [
    [[rulesetFile({ ...small, players: 2 })], /players/],
    [[file, "--bleed", "99"], /bleed/],
    [[file, "--offset-x", "far"], /--offset-x: give a number/],
    [[file, "--font", "none.ttf"], /none.ttf/],
  ] as const) {
    const result = await nightdeck("build", ...args, "--out", out);
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  }
  expect(contents(out)).toEqual(before);

  expect((await nightdeck("build", file, "--out", out)).stderr).toMatch(/Removed .*cards.pdf/);
  expect(readdirSync(out)).not.toContain("cards.pdf");
  expect(contents(out)["notes.txt"]).toBe("mine");
});

test("build refuses a file as its folder", async () => {
  const file = rulesetFile(small);
  expect(await nightdeck("build", file, "--out", file)).toEqual({
    status: 2,
    stdout: "",
    stderr: `${file}: this is a file, not a folder; give --out another name\n`,
  });
});
