import fs from "node:fs";

/** How Windows refuses to rename a file that a virus scanner or an indexer has open. */
const HELD = ["EPERM", "EACCES", "EBUSY"];

/** About three seconds in all. A file that is held for longer is open in a viewer, and the user has to close it. */
export const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1500];

/** Renames a file, and on Windows waits for whatever holds it for a moment. It blocks, as the journal's steps must not interleave. */
export function rename(from: string, to: string): void {
  for (const pause of process.platform === "win32" ? PAUSES_MS : []) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (error) {
      if (!HELD.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  fs.renameSync(from, to);
}
