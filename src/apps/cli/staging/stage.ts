/** Every command writes through a hidden staging folder beside its files, which is also the lock on their folder. */
import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { InputError } from "../../../base/errors.js";
import { fileError } from "../../../input/files.js";
import { note } from "../terminal.js";
import { apply, type Change, forget, readJournal, removeIfEmpty } from "./journal.js";
import { clearAbandoned, discardStage, stagesIn } from "./leftovers.js";
import { type Owner, SILENCE_MS, stageName, TOUCH_MS, thisProcess } from "./owner.js";
import { type Checkpoint, holdingSignals, Interrupted } from "./signals.js";

/** Long enough to outwait an owner that has gone silent. */
export const PATIENCE_MS = 3 * SILENCE_MS;

export interface Stage {
  /** The staging folder's name in the output folder. */
  name: string;
  checkpoint: Checkpoint;
  /** Makes a change that is undone unless the work completes. */
  apply(change: Change): void;
}

/** Runs `work` alone in `folder`, which is made if need be. An error or a signal undoes all of it. */
export function withStage<T>(folder: string, work: (stage: Stage) => Promise<T>): Promise<T> {
  return holdingSignals(async (checkpoint) => {
    const name = stageName(thisProcess());
    const made = missingFolders(folder);
    const touch = (): void => fs.utimes(join(folder, name), new Date(), new Date(), () => undefined);
    const heartbeat = setInterval(touch, TOUCH_MS);
    try {
      for (const stage of await claim(folder, name, checkpoint)) clearAbandoned(folder, stage, name);
      const result = await work({ name, checkpoint, apply: (change) => apply(folder, name, change) });
      forget(folder, name);
      discardStage(folder, name, []);
      return result;
    } catch (error) {
      if (fs.existsSync(join(folder, name))) discardStage(folder, name, readJournal(folder, name));
      for (const path of made) removeIfEmpty(path);
      if (error instanceof Interrupted) note(`Stopped. Nothing in ${folder} was replaced.`);
      throw error;
    } finally {
      clearInterval(heartbeat);
    }
  });
}

/** Undoes what a killed build left half done, so that the kit is whole even if this build fails or is stopped. */
export async function mendFolder(folder: string): Promise<void> {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    const { working, abandoned } = stagesIn(folder);
    if (working.length > 0 || abandoned.length === 0) return;
  } catch {
    return; // The command says what is wrong with its --out.
  }
  await withStage(folder, async () => undefined).catch((error) => {
    throw fileError(error, folder, "write there");
  });
}

/**
 * Each build makes its own folder and only then looks for others, so of two that start together at least one sees
 * the other and steps back. No lock is ever taken over. Gives the folders that were abandoned.
 */
async function claim(folder: string, name: string, checkpoint: Checkpoint): Promise<string[]> {
  const deadline = performance.now() + PATIENCE_MS;
  for (let tries = 1; ; tries++) {
    fs.mkdirSync(join(folder, name), { recursive: true });
    const { working, abandoned } = stagesIn(folder, name);
    const [other] = working;
    if (!other) return abandoned;
    fs.rmdirSync(join(folder, name));
    if (performance.now() > deadline) {
      const message = `another build (${describe(other)}) is still writing here; let it finish or stop it, or give --out another folder`;
      throw new InputError([{ file: folder, message }]);
    }
    if (tries === 2) note(`Waiting for another build (${describe(other)}) to finish writing in ${folder}...`);
    await setTimeout(20 + 180 * Math.random());
    await checkpoint();
  }
}

const describe = ({ host, pid }: Owner): string =>
  `process ${pid}${host === thisProcess().host ? "" : " of another machine"}`;

/** The innermost first. */
function missingFolders(folder: string): string[] {
  const path = resolve(folder);
  return fs.existsSync(path) || dirname(path) === path ? [] : [path, ...missingFolders(dirname(path))];
}
