import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "nightdeck-web-"));
afterAll(() => rmSync(folder, { recursive: true }));

const web = (...args: string[]) =>
  spawnSync(process.execPath, ["--import", "tsx", "src/apps/cli/main.ts", "web", ...args], {
    encoding: "utf8",
  });

test("writes one file of at most 5 MB, over an earlier copy of itself", () => {
  const out = join(folder, "page.html");
  writeFileSync(out, '<script type="application/json" id="nightdeck-data">{}</script>');
  expect(web("--out", out)).toMatchObject({ status: 0, stdout: `${out}\n` });
  const page = readFileSync(out);
  expect(page.length).toBeGreaterThan(1e6);
  expect(page.length).toBeLessThanOrEqual(5e6);
  expect(page.toString()).toContain(`content="default-src 'none';`);
  expect(readdirSync(folder)).toEqual(["page.html"]);
});

test("keeps a file that is something else", () => {
  const out = join(folder, "notes.html");
  writeFileSync(out, "my notes");
  expect(web("--out", out)).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
  expect(readFileSync(out, "utf8")).toBe("my notes");
});
