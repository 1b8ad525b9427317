import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../../base/errors.js";
import { fileError } from "../../input/files.js";
import {
  type Hashes,
  hash,
  hashOnDisk,
  isInside,
  MANIFEST,
  manifestText,
  parentsOf,
  readManifest,
  statusOf,
} from "./manifest.js";

/** Contents by path inside the output folder, with "/" between folders. */
export type Files = ReadonlyMap<string, Uint8Array | string>;

export interface Written {
  files: string[];
  /** Unchanged files of an earlier build that this one has no use for. */
  removed: string[];
  /** Files of an earlier build that are out of date, but stay because someone has changed them. */
  kept: string[];
  /** Where files went that had one of our names but were not as we wrote them. */
  setAside: string[];
}

/**
 * Writes a kit, all or nothing. Files are staged inside the folder and then renamed into place; a
 * failure at any point puts the previous kit back. `files` may be a generator, to keep memory flat.
 */
export function writeOutput(
  folder: string,
  files: Files | Iterable<readonly [string, Uint8Array | string]>,
): Written {
  checkOutputFolder(folder);
  const undo: (() => void)[] = [];
  let staging: string | undefined;
  let current = folder;
  try {
    makeFolder(folder, undo);
    const stage = fs.mkdtempSync(join(folder, ".nightdeck-"));
    staging = stage;
    undo.push(() => fs.rmSync(stage, { recursive: true }));
    const hashes: Hashes = new Map();
    for (const [name, content] of files) {
      if (!isInside(name) || hashes.has(name)) throw new Error(`cannot write a file called ${name} in a kit`);
      current = join(folder, name);
      fs.writeFileSync(join(stage, String(hashes.size)), content);
      hashes.set(name, hash(content));
    }
    const names = [...hashes.keys()];
    const earlier = readManifest(folder);
    const written: Written = { files: names, removed: [], kept: [], setAside: [] };
    const move = (from: string, to: string): void => {
      fs.renameSync(from, to);
      undo.push(() => fs.renameSync(to, from));
    };
    const retire = (path: string): void => move(path, join(stage, `old-${undo.length}`));
    const isOurs = (name: string): boolean => {
      const found = hashOnDisk(folder, name);
      return found !== undefined && (found === earlier.get(name) || found === hashes.get(name));
    };

    for (const name of earlier.keys()) {
      current = join(folder, name);
      if (hashes.has(name) || !fs.existsSync(current)) continue;
      const ours = isOurs(name);
      if (ours) retire(current);
      (ours ? written.removed : written.kept).push(name);
    }
    fs.writeFileSync(join(stage, String(names.length)), manifestText(hashes));
    [...names, MANIFEST].forEach((name, i) => {
      current = join(folder, name);
      refuseObstacles(folder, name);
      makeFolder(dirname(current), undo);
      if (fs.lstatSync(current, { throwIfNoEntry: false })) {
        if (name === MANIFEST ? earlier.size > 0 : isOurs(name)) retire(current);
        else {
          const aside = freeName(folder, name);
          move(current, join(folder, aside));
          written.setAside.push(aside);
        }
      }
      move(join(stage, String(i)), current);
    });
    undo.length = 0;
    fs.rmSync(stage, { recursive: true });
    for (const name of written.removed) removeEmptyFolders(folder, name);
    return written;
  } catch (error) {
    try {
      for (const step of undo.reverse()) step();
    } catch (second) {
      throw fileError(second, folder, `put the previous kit back (its files are in ${staging})`);
    }
    throw fileError(error, current, "write it");
  }
}

/** Refuses a folder that cannot be written, so that a command can say so before it does slow work. */
export function checkOutputFolder(folder: string): void {
  if (folder === "") throw new InputError("--out: give the name of a folder");
  let nearest = folder;
  while (!fs.existsSync(nearest) && dirname(nearest) !== nearest) nearest = dirname(nearest);
  try {
    if (!fs.statSync(nearest).isDirectory()) {
      throw new InputError([
        { file: nearest, message: "this is a file, not a folder; give --out another name" },
      ]);
    }
    fs.accessSync(nearest, fs.constants.W_OK | fs.constants.X_OK);
  } catch (error) {
    throw fileError(error, folder, "write there");
  }
}

function makeFolder(folder: string, undo: (() => void)[]): void {
  if (fs.existsSync(folder)) return;
  makeFolder(dirname(resolve(folder)), undo);
  fs.mkdirSync(folder);
  undo.push(() => fs.rmdirSync(folder));
}

/** A link is not followed, since it may lead out of the folder. */
function refuseObstacles(folder: string, name: string): void {
  const parent = parentsOf(name).find((part) => statusOf(folder, part)?.isDirectory() === false);
  if (parent === undefined && !statusOf(folder, name)?.isDirectory()) return;
  const [found, needed] = parent === undefined ? ["folder", "file"] : ["file or link", "folder"];
  const message = `this is a ${found}, and the kit needs a ${needed} of that name; move it, or give --out another folder`;
  throw new InputError([{ file: join(folder, parent ?? name), message }]);
}

function freeName(folder: string, name: string): string {
  for (let copy = 1; ; copy++) {
    const free = name.replace(/(\.[^./]*)?$/, `.old${copy > 1 ? copy : ""}$1`);
    if (!statusOf(folder, free)) return free;
  }
}

function removeEmptyFolders(folder: string, name: string): void {
  for (const parent of parentsOf(name).reverse()) {
    const path = join(folder, parent);
    if (fs.existsSync(path) && fs.readdirSync(path).length === 0) fs.rmdirSync(path);
  }
}
