import fs from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { writeOutput } from "../../src/apps/cli/output.js";
import { saveFile } from "../../src/apps/cli/save-file.js";
import { PAUSES_MS, rename } from "../../src/apps/cli/staging/rename.js";
import { contents, kit, scratch } from "./support.js";

afterEach(() => vi.restoreAllMocks());

/** Renames fail as `codeFor` says, given the number of the call. */
function failing(platform, codeFor) {
  const real = fs.renameSync;
  let calls = 0;
  vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  return vi.spyOn(fs, "renameSync").mockImplementation((from, to) => {
    const code = codeFor(++calls);
    if (code) throw Object.assign(new Error(code), { code, syscall: "rename" });
    real(from, to);
  });
}

test.each(["EPERM", "EACCES", "EBUSY"])(
  "on Windows, files are written though each rename first gives %s",
  async (code) => {
    const out = scratch();
    await writeOutput(out, kit({ a: "1", stale: "1" }));
    failing("win32", (call) => call % 3 > 0 && code);
    await writeOutput(out, kit({ a: "2", b: "2" }));
    await saveFile(join(out, "page"), "3", { replace: true });
    expect(contents(out)).toEqual({ a: "2", b: "2", page: "3", ".nightdeck.json": expect.any(String) });
  },
);

test("putting the previous kit back waits too", async () => {
  const out = scratch();
  await writeOutput(out, kit({ a: "1", b: "1" }));
  const before = contents(out);
  failing("win32", (call) => (call === 3 ? "ENOSPC" : call > 3 && call % 2 === 0 && "EBUSY"));
  await expect(writeOutput(out, kit({ a: "2", b: "2" }))).rejects.toThrow("the disk is full");
  expect(contents(out)).toEqual(before);
});

test.each([
  ["win32", "EPERM", PAUSES_MS.length + 1],
  ["win32", "ENOENT", 1],
  ["linux", "EACCES", 1],
])("on %s, a lasting %s is given up after %i tries", (platform, code, tries) => {
  const spy = failing(platform, () => code);
  expect(() => rename("a", "b")).toThrow(code);
  expect(spy).toHaveBeenCalledTimes(tries);
});
