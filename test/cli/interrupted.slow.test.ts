import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { writeOutput } from "../../src/apps/cli/output.js";
import { saveFile } from "../../src/apps/cli/save-file.js";
import { SILENCE_MS, stageName, thisProcess } from "../../src/apps/cli/staging/owner.js";
import { mendFolder, PATIENCE_MS } from "../../src/apps/cli/staging/stage.js";
import { contents, kit, nightdeck, scratch } from "./support.js";

const OLD = { "a.pdf": "1", "same.pdf": "0", "b.md": "1", "stale/x.pdf": "0" };
const NEW = { "a.pdf": "2", "same.pdf": "0", "b.md": "2", "t/u/c.csv": "2" };
const ENDED = spawnSync(process.execPath, ["--version"]).pid;

let heard = "";
beforeEach(() => {
  heard = "";
  vi.spyOn(process.stderr, "write").mockImplementation((text) => {
    heard += text;
    return true;
  });
});
afterEach(() => vi.restoreAllMocks());

/** A kit in which someone has changed a file. */
async function oldKit() {
  const out = scratch();
  await writeOutput(out, kit(OLD));
  fs.writeFileSync(join(out, "b.md"), "mine");
  return { out, before: contents(out) };
}

const hasJournal = (out: string) => Object.keys(contents(out)).some((name) => name.endsWith("/journal"));

function writer(order: object) {
  const child = spawn(process.execPath, ["--import", "tsx", "test/cli/writer.ts", JSON.stringify(order)]);
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

/** Copies of `out` as a process would leave it that was killed before or after each change that `work` makes. */
async function everyMoment(out: string, work: () => Promise<unknown>): Promise<string[]> {
  const copies: string[] = [];
  let copying = false;
  const copy = () => {
    if (copying) return;
    copying = true;
    copies.push(scratch());
    fs.cpSync(out, copies.at(-1), { recursive: true });
    copying = false;
  };
  const spies = ["renameSync", "rmSync", "mkdirSync", "appendFileSync"].map((call) => {
    const real = fs[call];
    return vi.spyOn(fs, call).mockImplementation((...args) => {
      copy();
      return real(...args);
    });
  });
  const { pid } = process;
  Object.defineProperty(process, "pid", { value: ENDED });
  try {
    await work();
  } finally {
    Object.defineProperty(process, "pid", { value: pid });
    for (const spy of spies) spy.mockRestore();
  }
  return copies;
}

describe.skipIf(process.platform === "win32")("a signal", () => {
  test.each([
    ["SIGINT", "writeFileSync", 2],
    ["SIGINT", "renameSync", 4],
    ["SIGTERM", "renameSync", 10],
    ["SIGHUP", "renameSync", 1],
    ["SIGUSR2", "renameSync", 7],
  ])("%s at %s number %i puts the previous kit back and ends the process", async (signal, call, nth) => {
    const { out, before } = await oldKit();
    expect(await once(writer({ out, files: NEW, signal, call, nth }), "exit")).toEqual([null, signal]);
    expect(contents(out)).toEqual(before);
  });

  test.each([{ files: NEW }, { text: "page" }])("leaves no new folder behind: %j", async (what) => {
    const parent = scratch();
    const order = { out: join(parent, "a", "b"), signal: "SIGINT", call: "writeFileSync", nth: 1, ...what };
    expect(await once(writer(order), "exit")).toEqual([null, "SIGINT"]);
    expect(contents(parent)).toEqual({});
  });

  test("that cannot be caught is made good by the next build, even one that fails", async () => {
    const { out, before } = await oldKit();
    await once(writer({ out, files: NEW, signal: "SIGKILL", call: "renameSync", nth: 7 }), "exit");
    expect(contents(out)["a.pdf"]).toBe("2");
    const { status, stderr } = await nightdeck("build", "no-such-preset", "--out", out);
    expect([status, stderr]).toEqual([2, expect.stringContaining("back as they were")]);
    expect(contents(out)).toEqual(before);
  });

  test("that suspends a build makes the next one wait for it", async () => {
    const out = scratch();
    const first = writer({ out, files: OLD, signal: "SIGSTOP", call: "renameSync", nth: 2 });
    await once(first.stdout, "data");
    const second = writeOutput(out, kit(NEW));
    await vi.waitFor(() => expect(heard).toContain(`another build (process ${first.pid})`), 30_000);
    const ended = once(first, "exit");
    first.kill("SIGCONT");
    expect(await ended).toEqual([0, null]);
    expect(await second).toMatchObject({ removed: ["stale/x.pdf"], setAside: [] });
  });
});

test("wherever a build is killed, one whole kit comes back", async () => {
  const { out, before } = await oldKit();
  const copies = await everyMoment(out, () => writeOutput(out, kit(NEW)));
  expect(copies.length).toBeGreaterThan(20);
  const last = copies.findLastIndex(hasJournal);
  for (const copy of copies) await mendFolder(copy);
  expect(copies.map(contents)).toEqual(copies.map((_, i) => (i <= last ? before : contents(out))));
});

test("the mending may be killed too", async () => {
  const { out, before } = await oldKit();
  const killed = (await everyMoment(out, () => writeOutput(out, kit(NEW)))).findLast(hasJournal);
  const copies = await everyMoment(killed, () => mendFolder(killed));
  expect(copies.length).toBeGreaterThan(10);
  for (const copy of copies) await mendFolder(copy);
  expect(copies.map(contents)).toEqual(copies.map(() => before));
});

test("a file that was changed after the kill is not lost", async () => {
  const { out, before } = await oldKit();
  const killed = (await everyMoment(out, () => writeOutput(out, kit(NEW)))).findLast(hasJournal);
  fs.writeFileSync(join(killed, "a.pdf"), "mine too");
  await mendFolder(killed);
  expect(contents(killed)).toEqual({ ...before, "a.pdf": "mine too" });
});

test("a damaged journal moves nothing outside the folder", async () => {
  const parent = scratch();
  const [out, stage] = [join(parent, "out"), stageName({ ...thisProcess(), pid: ENDED })];
  fs.mkdirSync(join(out, stage), { recursive: true });
  fs.writeFileSync(join(parent, "mine"), "mine");
  fs.symlinkSync(parent, join(out, "link"), "junction");
  const lines = ["../mine", "link/mine", 7].map((to) => JSON.stringify({ from: `${stage}/0`, to }));
  fs.writeFileSync(join(out, stage, "journal"), `${lines.join("\n")}\nnull\n{"from":"a`);
  await mendFolder(out);
  expect([fs.readdirSync(out), fs.readdirSync(parent).sort()]).toEqual([["link"], ["mine", "out"]]);
});

test("a kit that the first release left half replaced is built over, and no file that is not ours is touched", async () => {
  const [out, next] = [scratch(), scratch()];
  await writeOutput(out, kit({ a: "1", b: "1", c: "1", stale: "1" }));
  await writeOutput(next, kit({ a: "2", added: "2", b: "2", c: "2" }));
  fs.mkdirSync(join(out, ".nightdeck-backup"));
  fs.writeFileSync(join(out, ".nightdeck-backup", "notes"), "mine");
  fs.writeFileSync(join(out, "c"), "changed by hand");

  const stage = fs.mkdtempSync(join(out, ".nightdeck-"));
  for (const [i, name] of ["stale", "a", "b"].entries())
    fs.renameSync(join(out, name), join(stage, `old-${i}`));
  for (const [i, name] of ["a", "added", "b", "c", ".nightdeck.json"].entries())
    fs.renameSync(join(next, name), i < 2 ? join(out, name) : join(stage, String(i)));
  const left = contents(stage);
  await writeOutput(out, kit({ a: "3", b: "3", c: "3" }));
  expect(contents(stage)).toEqual(left);
  expect(contents(out)).toMatchObject({
    a: "3",
    b: "3",
    c: "3",
    "c.old": "changed by hand",
    ".nightdeck-backup/notes": "mine",
  });
});

test("builds that start together take turns", async () => {
  const out = join(scratch(), "new");
  const kits = ["1", "2", "3", "4"].map((n) => ({ a: n, b: n, [`only-${n}`]: n }));
  const results = await Promise.all(kits.map((files) => writeOutput(out, kit(files))));
  expect(results.flatMap(({ setAside, kept }) => [...setAside, ...kept])).toEqual([]);
  const { ".nightdeck.json": _, ...left } = contents(out);
  expect(kits).toContainEqual(left);
});

describe("a lock", () => {
  function locked(owner: object, silentMs: number) {
    const out = scratch();
    const stage = join(out, stageName({ ...thisProcess(), ...owner }));
    const touched = new Date(Date.now() - silentMs);
    fs.mkdirSync(stage);
    fs.utimesSync(stage, touched, touched);
    return out;
  }
  const linux = process.platform === "linux";

  test.each([
    ["a process that has ended", { pid: ENDED }, 0],
    ["a process whose number is in use again", { started: 1 }, linux ? 0 : 2 * SILENCE_MS],
    ["a process of unknown age that is silent", { started: 0 }, 2 * SILENCE_MS],
    ["another machine that is silent", { host: "00000000" }, 2 * SILENCE_MS],
  ])("of %s is cleared", async (_, owner, silentMs) => {
    const out = locked(owner, silentMs);
    await saveFile(join(out, "page.html"), "page", { replace: false });
    expect(contents(out)).toEqual({ "page.html": "page" });
    expect(heard).toMatch(/^Removed [^\n]*\n$/);
  });

  test.each([
    ["a living process", {}, linux ? 2 * SILENCE_MS : 0],
    ["another machine at work", { host: "00000000", pid: ENDED }, 0],
  ])("of %s is waited for, and then named", async (_, owner, silentMs) => {
    const out = locked(owner, silentMs);
    const before = contents(out);
    let now = 0;
    vi.spyOn(performance, "now").mockImplementation(() => (now += PATIENCE_MS / 3));
    await expect(writeOutput(out, kit(NEW))).rejects.toThrow(/another build \(process \d+.*still writing/);
    expect(contents(out)).toEqual(before);
  });
});

test("a single file is written whole or not at all, and replaces another only if it may", async () => {
  const out = scratch();
  const file = join(out, "r.json");
  const race = await Promise.allSettled(["1", "1"].map((text) => saveFile(file, text, { replace: false })));
  expect(race.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  const real = fs.writeFileSync;
  vi.spyOn(fs, "writeFileSync").mockImplementation((path) => {
    real(path, "half");
    throw Object.assign(new Error("full"), { code: "ENOSPC", syscall: "write" });
  });
  await expect(saveFile(file, "2", { replace: true })).rejects.toThrow("the disk is full");
  await expect(saveFile(join(out, "new", "s.json"), "2", { replace: false })).rejects.toThrow("full");
  expect(contents(out)).toEqual({ "r.json": "1" });
});

test.skipIf(process.platform === "win32")("a pipe is not replaced by a file", async () => {
  const pipe = join(scratch(), "pipe");
  spawnSync("mkfifo", [pipe]);
  await expect(saveFile(pipe, "1", { replace: true })).rejects.toThrow("a device or a pipe");
  expect(fs.statSync(pipe).isFIFO()).toBe(true);
});
