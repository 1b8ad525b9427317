import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../cli/support.js";

const command = (word: string) => `(function () { console.log("${word}"); })`;

/** The launcher with a small command and its compiled code. `run` gives the command's word, and where its code came from. */
function installed() {
  const folder = scratch();
  const path = (name: string) => join(folder, name);
  const node = (flags: string[], code: string) =>
    execFileSync(process.execPath, [...flags, "--input-type=module", "-e", code], {
      cwd: folder,
      encoding: "utf8",
    });
  copyFileSync("scripts/launcher.mjs", path("main.mjs"));
  writeFileSync(path("command.js"), command("old"));
  node([], '(await import("./main.mjs")).saveCache()');
  const report =
    'console.log({ false: "cached", true: "refused by V8" }[script.cachedDataRejected] ?? "compiled")';
  const run = (before = "", flags: string[] = []) =>
    node(flags, `${before}; const { script } = await import("./main.mjs"); ${report}`).trim().split("\n");
  return { path, run };
}

test("compiled code is used by the runtime that made it, and is never shown to another", () => {
  const { path, run } = installed();
  expect(run()).toEqual(["old", "cached"]);
  for (const [object, key, value] of [
    ["process.versions", "node", "20.0.1"],
    ["process.versions", "v8", `${process.versions.v8}1`],
    ["process", "arch", "riscv64"],
    ["process", "platform", "aix"],
    ["process", "execPath", path("command.js")],
  ]) {
    const change = `Object.defineProperty(${object}, "${key}", ${JSON.stringify({ value })})`;
    expect(run(change), key).toEqual(["old", "compiled"]);
  }
  expect(run("", ["--no-lazy"])).toEqual(["old", "compiled"]);
});

test("a changed command of the same length does not run the old code", () => {
  const { path, run } = installed();
  writeFileSync(path("command.js"), command("new"));
  expect(run()).toEqual(["new", "compiled"]);
});

test("damaged or missing code is passed over", () => {
  const { path, run } = installed();
  const whole = readFileSync(path("command.cache"));
  for (const damaged of [whole.with(-20, whole.at(-20) ^ 1), whole.subarray(0, -8), ""]) {
    writeFileSync(path("command.cache"), damaged);
    expect(run()).toEqual(["old", "compiled"]);
  }
  rmSync(path("command.cache"));
  expect(run()).toEqual(["old", "compiled"]);
});
