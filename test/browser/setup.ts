import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    folder: string;
  }
}

/** The command writes the page, and a kit to compare its downloads with. */
export default function setup({ provide }: TestProject): () => void {
  const folder = mkdtempSync(join(tmpdir(), "nightdeck-browser-"));
  const run = (...args: string[]) =>
    execFileSync(process.execPath, ["--import", "tsx", "src/apps/cli/main.ts", ...args], { stdio: "pipe" });
  run("web", "--out", join(folder, "nightdeck.html"));
  run("build", "party-8", "--out", join(folder, "kit"));
  provide("folder", folder);
  return () => rmSync(folder, { recursive: true });
}
