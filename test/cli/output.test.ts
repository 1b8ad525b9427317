import fs from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { writeOutput } from "../../src/apps/cli/output.js";
import { faultsOf } from "../input/support.js";
import { contents, scratch } from "./support.js";

const kit = (files: Record<string, string>) => new Map(Object.entries(files));
const manifest = { ".nightdeck.json": expect.any(String) };

afterEach(() => vi.restoreAllMocks());

test("a rebuild replaces its own files, removes its stale ones, and touches nothing else", () => {
  const out = join(scratch(), "new", "out");
  writeOutput(
    out,
    kit({ "a.pdf": "1", "cards.pdf": "1", "edited.md": "1", "t1/b.csv": "1", "t2/b.csv": "1" }),
  );
  for (const name of ["notes.txt", "edited.md", "t2/mine.txt"]) fs.writeFileSync(join(out, name), "mine");

  expect(writeOutput(out, kit({ "a.pdf": "2" }))).toEqual({
    files: ["a.pdf"],
    removed: ["cards.pdf", "t1/b.csv", "t2/b.csv"],
    kept: ["edited.md"],
    setAside: [],
  });
  const mine = { "notes.txt": "mine", "edited.md": "mine", t2: null, "t2/mine.txt": "mine" };
  expect(contents(out)).toEqual({ ...manifest, ...mine, "a.pdf": "2" });
});

test("someone's file under one of the kit's names is renamed, never lost", () => {
  const out = scratch();
  for (const text of ["first", "second"]) {
    fs.writeFileSync(join(out, "booklet.md"), text);
    writeOutput(out, kit({ "booklet.md": "kit" }));
  }
  expect(contents(out)).toEqual({
    ...manifest,
    "booklet.md": "kit",
    "booklet.old.md": "first",
    "booklet.old2.md": "second",
  });
});

test.each(["renameSync", "writeFileSync"] as const)(
  "a failure at any %s leaves the previous kit whole",
  (call) => {
    const out = scratch();
    writeOutput(out, kit({ "a.pdf": "1", "stale.pdf": "1", "b.md": "1" }));
    fs.writeFileSync(join(out, "b.md"), "mine");
    const before = contents(out);
    const build = () => writeOutput(out, kit({ "a.pdf": "2", "b.md": "2", "t/c.csv": "2" }));
    const real = fs[call] as (...args: unknown[]) => void;

    for (let failing = 1; failing <= (call === "renameSync" ? 8 : 4); failing++) {
      let calls = 0;
      const spy = vi.spyOn(fs, call).mockImplementation((...args: unknown[]) => {
        if (++calls === failing) throw Object.assign(new Error("full"), { code: "ENOSPC", syscall: call });
        real(...args);
      });
      expect(faultsOf(build)[0]).toContain("the disk is full");
      spy.mockRestore();
      expect(contents(out)).toEqual(before);
    }
    expect(build().removed).toEqual(["stale.pdf"]);
  },
);

test("a first build that fails leaves no folder behind", () => {
  const parent = scratch();
  expect(() => writeOutput(join(parent, "a", "b"), kit({ ok: "1", "../x": "1" }))).toThrow("../x");
  expect(contents(parent)).toEqual({});
});

test("a file or folder in the way is named", () => {
  const out = scratch();
  fs.writeFileSync(join(out, "file"), "mine");
  fs.mkdirSync(join(out, "b.pdf"));
  expect(faultsOf(() => writeOutput(join(out, "file", "kit"), kit({ a: "1" })))[0]).toMatch(
    /file: this is a file, not a folder/,
  );
  expect(faultsOf(() => writeOutput(out, kit({ a: "1", "b.pdf": "1" })))[0]).toMatch(
    /b.pdf: this is a folder/,
  );
  expect(faultsOf(() => writeOutput(out, kit({ "file/a": "1" })))[0]).toMatch(/file: this is a file or link/);
  expect(contents(out)).toEqual({ file: "mine", "b.pdf": null });
});

test("a table's folder that was moved elsewhere and linked is left alone", () => {
  const [out, elsewhere] = [scratch(), join(scratch(), "t")];
  writeOutput(out, kit({ "t/a": "1" }));
  fs.renameSync(join(out, "t"), elsewhere);
  fs.symlinkSync(elsewhere, join(out, "t"), "junction");
  expect(faultsOf(() => writeOutput(out, kit({ "t/a": "2" })))[0]).toMatch(/file or link/);
  writeOutput(out, kit({ b: "2" }));
  expect(contents(elsewhere)).toEqual({ a: "1" });
});
