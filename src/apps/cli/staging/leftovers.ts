/** The staging folders of other builds: those at work are waited for, and the rest are undone and removed. */
import fs from "node:fs";
import { join } from "node:path";
import { fileError } from "../../../input/files.js";
import { statusOf } from "../manifest.js";
import { note, warn } from "../terminal.js";
import { type Change, forget, readJournal, undo } from "./journal.js";
import { isAtWork, type Owner, ownerOf } from "./owner.js";

export function stagesIn(folder: string, mine?: string): { working: Owner[]; abandoned: string[] } {
  const [working, abandoned]: [Owner[], string[]] = [[], []];
  for (const name of fs.readdirSync(folder)) {
    const owner = ownerOf(name);
    if (name === mine || !owner) continue;
    const status = statusOf(folder, name);
    if (!status?.isDirectory()) continue;
    if (isAtWork(owner, status.mtimeMs)) working.push(owner);
    else abandoned.push(name);
  }
  return { working, abandoned };
}

export function clearAbandoned(folder: string, stage: string, mine: string): void {
  const [path, status] = [join(folder, stage), statusOf(folder, stage)];
  if (!status) return;
  // In a folder that everyone shares, another user's journal must not move this user's files.
  if (status.uid !== statusOf(folder, mine)?.uid) {
    warn({ file: path, message: "a build was cut short here; it stays because it is another user's" });
    return;
  }
  note(
    discardStage(folder, stage, readJournal(folder, stage))
      ? `A build was cut short while it replaced the files in ${folder}. They are back as they were before it.`
      : `Removed ${path}, which a build left when it was cut short.`,
  );
}

/** Tells whether there was anything to undo. */
export function discardStage(folder: string, stage: string, changes: readonly Change[]): boolean {
  const path = join(folder, stage);
  let undone: boolean;
  try {
    undone = undo(folder, changes);
    forget(folder, stage);
  } catch (error) {
    throw fileError(error, folder, `put the previous kit back from ${path} (the next build tries again)`);
  }
  try {
    fs.rmSync(path, { recursive: true, force: true, maxRetries: 2 });
  } catch (error) {
    note(`warning: ${(fileError(error, path, "remove it") as Error).message}`);
  }
  return undone;
}
