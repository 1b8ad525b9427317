import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";

/** Runs the command in this process. */
export async function nightdeck(...args: string[]) {
  const { run } = await import("../../src/apps/cli/run.js");
  const heard = { stdout: "", stderr: "" };
  const hear = (stream: keyof typeof heard, text: unknown) => {
    heard[stream] += String(text);
    return true;
  };
  const spies = [
    vi.spyOn(process.stdout, "write").mockImplementation((text) => hear("stdout", text)),
    vi.spyOn(process.stderr, "write").mockImplementation((text) => hear("stderr", text)),
    vi.spyOn(console, "log").mockImplementation((text) => hear("stdout", `${text}\n`)),
  ];
  try {
    await run(args);
    return { ...heard, status: Number(process.exitCode ?? 0) };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

/** An empty folder that is removed after the test. */
export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), "nightdeck-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Everything under a folder: a file's text, or null for a folder. */
export function contents(folder: string): Record<string, string | null> {
  const entries = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => {
    const path = join(folder, name);
    return [name.replaceAll("\\", "/"), statSync(path).isDirectory() ? null : readFileSync(path, "latin1")];
  });
  return Object.fromEntries(entries);
}

export const kit = (files: Record<string, string>) => new Map(Object.entries(files));
