import fs from "node:fs";
import { dirname, join } from "node:path";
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
import { removeIfEmpty } from "./staging/journal.js";
import { withStage } from "./staging/stage.js";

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

/** Where the files of a kit lie on the disk, by their names in the kit. */
export type Paths = ReadonlyMap<string, string>;

/**
 * Writes a kit, all or nothing. Files are staged inside the folder and then renamed into place; a failure or a
 * signal at any point puts the previous kit back. `files` may be a generator, to keep memory flat.
 */
export async function writeOutput(
  folder: string,
  files: Files | Iterable<readonly [string, Uint8Array | string]>,
  beforeReplacing?: (previous: Paths, next: Paths) => void,
): Promise<Written> {
  checkOutputFolder(folder);
  let current = folder;
  return withStage(folder, async (stage) => {
    const turnTo = (name: string): Promise<void> => {
      current = join(folder, name);
      return stage.checkpoint();
    };
    const staged = (index: number): string => `${stage.name}/${index}`;
    const hashes: Hashes = new Map();
    for (const [name, content] of files) {
      if (!isInside(name) || hashes.has(name)) throw new Error(`cannot write a file called ${name} in a kit`);
      await turnTo(name);
      fs.writeFileSync(join(folder, staged(hashes.size)), content);
      hashes.set(name, hash(content));
    }
    const names = [...hashes.keys()];
    fs.writeFileSync(join(folder, staged(names.length)), manifestText(hashes));
    const earlier = readManifest(folder);
    beforeReplacing?.(
      new Map([...earlier.keys()].map((name) => [name, join(folder, name)])),
      new Map(names.map((name, i) => [name, join(folder, staged(i))])),
    );

    const written: Written = { files: names, removed: [], kept: [], setAside: [] };
    let retired = 0;
    const retire = (from: string): void => stage.apply({ from, to: `${stage.name}/old-${retired++}` });
    const isOurs = (name: string): boolean => {
      const found = hashOnDisk(folder, name);
      return found !== undefined && (found === earlier.get(name) || found === hashes.get(name));
    };
    for (const name of earlier.keys()) {
      if (hashes.has(name) || !fs.existsSync(join(folder, name))) continue;
      await turnTo(name);
      const ours = isOurs(name);
      if (ours) retire(name);
      (ours ? written.removed : written.kept).push(name);
    }
    for (const parent of new Set(written.removed.flatMap(parentsOf).sort().reverse())) {
      if (!names.some((name) => name.startsWith(`${parent}/`))) removeIfEmpty(join(folder, parent));
    }
    for (const [i, name] of [...names, MANIFEST].entries()) {
      await turnTo(name);
      refuseObstacles(folder, name);
      for (const made of parentsOf(name)) if (!statusOf(folder, made)) stage.apply({ made });
      if (statusOf(folder, name)) {
        if (name === MANIFEST ? earlier.size > 0 : isOurs(name)) retire(name);
        else {
          const aside = freeName(folder, name);
          stage.apply({ from: name, to: aside });
          written.setAside.push(aside);
        }
      }
      stage.apply({ from: staged(i), to: name, sha256: hashes.get(name) });
    }
    await stage.checkpoint();
    return written;
  }).catch((error) => {
    throw fileError(error, current, "write it");
  });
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
