import fs from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { writeOutput } from "../../src/apps/cli/output.js";
import { contents, kit, scratch } from "./support.js";

const manifest = { ".nightdeck.json": expect.any(String) };

afterEach(() => vi.restoreAllMocks());

test("a rebuild replaces its own files, removes its stale ones, and touches nothing else", async () => {
  const out = join(scratch(), "new", "out");
  await writeOutput(
    out,
    kit({ "a.pdf": "1", "cards.pdf": "1", "edited.md": "1", "t1/b.csv": "1", "t2/b.csv": "1" }),
  );
  for (const name of ["notes.txt", "edited.md", "t2/mine.txt"]) fs.writeFileSync(join(out, name), "mine");

  expect(await writeOutput(out, kit({ "a.pdf": "2" }))).toEqual({
    files: ["a.pdf"],
    removed: ["cards.pdf", "t1/b.csv", "t2/b.csv"],
    kept: ["edited.md"],
    setAside: [],
  });
  const mine = { "notes.txt": "mine", "edited.md": "mine", t2: null, "t2/mine.txt": "mine" };
  expect(contents(out)).toEqual({ ...manifest, ...mine, "a.pdf": "2" });
});

test("someone's file under one of the kit's names is renamed, never lost", async () => {
  const out = scratch();
  for (const text of ["first", "second"]) {
    fs.writeFileSync(join(out, "booklet.md"), text);
    await writeOutput(out, kit({ "booklet.md": "kit" }));
  }
  expect(contents(out)).toEqual({
    ...manifest,
    "booklet.md": "kit",
    "booklet.old.md": "first",
    "booklet.old2.md": "second",
  });
});

test.each([
  ["renameSync", 8],
  ["writeFileSync", 4],
  ["appendFileSync", 9],
] as const)("a failure at any %s leaves the previous kit whole", async (call, count) => {
  const out = scratch();
  await writeOutput(out, kit({ "a.pdf": "1", "stale.pdf": "1", "b.md": "1" }));
  fs.writeFileSync(join(out, "b.md"), "mine");
  const before = contents(out);
  const build = () => writeOutput(out, kit({ "a.pdf": "2", "b.md": "2", "t/c.csv": "2" }));
  const real = fs[call] as (...args: unknown[]) => void;

  for (let failing = 1; failing <= count; failing++) {
    let calls = 0;
    const spy = vi.spyOn(fs, call).mockImplementation((...args: unknown[]) => {
      if (++calls === failing) throw Object.assign(new Error("full"), { code: "ENOSPC", syscall: call });
      real(...args);
    });
    await expect(build()).rejects.toThrow("the disk is full");
    spy.mockRestore();
    expect(contents(out)).toEqual(before);
  }
  expect((await build()).removed).toEqual(["stale.pdf"]);
});

test("a first build that fails leaves no folder behind", async () => {
  const parent = scratch();
  await expect(writeOutput(join(parent, "a", "b"), kit({ ok: "1", "../x": "1" }))).rejects.toThrow("../x");
  expect(contents(parent)).toEqual({});
});

test("a file or folder in the way is named", async () => {
  const out = scratch();
  fs.writeFileSync(join(out, "file"), "mine");
  fs.mkdirSync(join(out, "b.pdf"));
  await expect(writeOutput(join(out, "file", "kit"), kit({ a: "1" }))).rejects.toThrow(
    /file: this is a file, not a folder/,
  );
  await expect(writeOutput(out, kit({ a: "1", "b.pdf": "1" }))).rejects.toThrow(/b.pdf: this is a folder/);
  await expect(writeOutput(out, kit({ "file/a": "1" }))).rejects.toThrow(/file: this is a file or link/);
  expect(contents(out)).toEqual({ file: "mine", "b.pdf": null });
});

test("a table's folder that was moved elsewhere and linked is left alone", async () => {
  const [out, elsewhere] = [scratch(), join(scratch(), "t")];
  await writeOutput(out, kit({ "t/a": "1" }));
  fs.renameSync(join(out, "t"), elsewhere);
  fs.symlinkSync(elsewhere, join(out, "t"), "junction");
  await expect(writeOutput(out, kit({ "t/a": "2" }))).rejects.toThrow(/file or link/);
  await writeOutput(out, kit({ b: "2" }));
  expect(contents(elsewhere)).toEqual({ a: "1" });
});

test("a file of the last kit may become a folder of this one, and the reverse", async () => {
  const out = scratch();
  await writeOutput(out, kit({ a: "1", "b/c/d": "1" }));
  await writeOutput(out, kit({ "a/x": "2", b: "2" }));
  expect(contents(out)).toEqual({ ...manifest, a: null, "a/x": "2", b: "2" });
});
