/** Each change to an output folder is written down before it is made, so that any process can undo it. */
import fs from "node:fs";
import { dirname, join } from "node:path";
import { hashOnDisk, isInside, liesInFolders, MANIFEST, statusOf } from "../manifest.js";
import { rename } from "./rename.js";

/** Paths are from the output folder. A file with a `sha256` is taken back only if nobody has changed it. */
export type Change = { from: string; to: string; sha256?: string } | { made: string };

const journalOf = (folder: string, stage: string): string => join(folder, stage, "journal");

export function apply(folder: string, stage: string, change: Change): void {
  fs.appendFileSync(journalOf(folder, stage), `${JSON.stringify(change)}\n`);
  if ("made" in change) fs.mkdirSync(join(folder, change.made));
  else rename(join(folder, change.from), join(folder, change.to));
}

/** From here on the changes stand. */
export const forget = (folder: string, stage: string): void =>
  fs.rmSync(journalOf(folder, stage), { force: true });

/** A line that was cut short stands for a change that was never made. */
export function readJournal(folder: string, stage: string): Change[] {
  if (!fs.existsSync(journalOf(folder, stage))) return [];
  const inside = (name: string): boolean => name === MANIFEST || isInside(name);
  return fs
    .readFileSync(journalOf(folder, stage), "utf8")
    .split("\n")
    .flatMap((line) => {
      try {
        const change: Change = JSON.parse(line);
        return ("made" in change ? [change.made] : [change.from, change.to]).every(inside) ? [change] : [];
      } catch {
        return [];
      }
    });
}

/**
 * Overwrites nothing and passes over what is undone already, so it may itself be cut short and run again.
 * Tells whether it moved a file.
 */
export function undo(folder: string, changes: readonly Change[]): boolean {
  let moved = false;
  for (const change of changes.toReversed()) {
    if ("made" in change) {
      if (liesInFolders(folder, change.made)) removeIfEmpty(join(folder, change.made));
      continue;
    }
    const { from, to, sha256 } = change;
    if (!liesInFolders(folder, from) || !liesInFolders(folder, to)) continue;
    if (statusOf(folder, from) || !statusOf(folder, to)) continue;
    if (sha256 !== undefined && hashOnDisk(folder, to) !== sha256) continue;
    fs.mkdirSync(dirname(join(folder, from)), { recursive: true });
    rename(join(folder, to), join(folder, from));
    moved = true;
  }
  return moved;
}

export function removeIfEmpty(path: string): void {
  try {
    fs.rmdirSync(path);
  } catch {
    // Someone has put a file in it, or removed it.
  }
}
