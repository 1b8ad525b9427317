import { spawnSync } from "node:child_process";
import { copyFileSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../cli/support.js";

const command = (word: string) => `(function () { console.log("${word}"); })`;

/** The launcher with a small command and its compiled code. `run` gives the command's word, and where its code came from. */
function installed() {
  const folder = scratch();
  const path = (name: string) => join(folder, name);
  const run = (before = "", args: string[] = [], flags: string[] = []) => {
    const source = '{ false: "cached", true: "refused by V8" }[script.cachedDataRejected] ?? "compiled"';
    writeFileSync(
      path("run.mjs"),
      `${before}; const { script } = await import("./main.mjs"); console.log(${source})`,
    );
    const { stdout } = spawnSync(process.execPath, [...flags, path("run.mjs"), ...args], {
      encoding: "utf8",
    });
    return stdout.trim().split("\n");
  };
  copyFileSync("scripts/launcher.mjs", path("main.mjs"));
  writeFileSync(path("command.js"), command("old"));
  run("", ["build"]);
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
  expect(run("", [], ["--no-lazy"])).toEqual(["old", "compiled"]);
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

test("another runtime saves its own code after its first kit, and leaves a linked copy of the old alone", () => {
  const { path, run } = installed();
  const updated = 'Object.defineProperty(process.versions, "node", { value: "20.0.1" })';
  const old = readFileSync(path("command.cache"));
  linkSync(path("command.cache"), path("store"));
  run(updated, ["cost"]);
  run(updated, ["build", "--help"]);
  run(`${updated}; process.exitCode = 2`, ["build"]);
  expect(run(updated, ["kit"])).toEqual(["old", "compiled"]);
  expect(run(updated)).toEqual(["old", "cached"]);
  expect(run()).toEqual(["old", "compiled"]);
  expect(readFileSync(path("store"))).toEqual(old);
});

test("code that cannot be saved is no failure", () => {
  const { path } = installed();
  rmSync(path("command.cache"));
  mkdirSync(path("command.cache"));
  const { status, stdout, stderr } = spawnSync(process.execPath, [path("main.mjs"), "build"], {
    encoding: "utf8",
  });
  expect([status, stdout, stderr]).toEqual([0, "old\n", ""]);
});
