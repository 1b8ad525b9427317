/** Which files in an output folder are ours. */
import { createHash } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";

/** Lists what the last build wrote here, with hashes: the only ground on which a file is ever removed. */
export const MANIFEST = ".nightdeck.json";

export type Hashes = Map<string, string>;

export const isInside = (name: string): boolean =>
  name !== MANIFEST && name.split("/").every((part) => !/^\.{0,2}$|[\\\0]/.test(part));

/** "a/b/c" gives "a" and "a/b". */
export function parentsOf(name: string): string[] {
  const parts = name.split("/");
  return parts.slice(1).map((_, i) => parts.slice(0, i + 1).join("/"));
}

export const statusOf = (folder: string, name: string): fs.Stats | undefined =>
  fs.lstatSync(join(folder, name), { throwIfNoEntry: false });

/** No file or link stands where the path needs a folder. */
export const liesInFolders = (folder: string, name: string): boolean =>
  parentsOf(name).every((part) => statusOf(folder, part)?.isDirectory() !== false);

export const hash = (content: Uint8Array | string): string =>
  createHash("sha256").update(content).digest("hex");

export function hashOnDisk(folder: string, name: string): string | undefined {
  const plain = liesInFolders(folder, name) && statusOf(folder, name)?.isFile();
  return plain ? hash(fs.readFileSync(join(folder, name))) : undefined;
}

export const manifestText = (hashes: Hashes): string =>
  `${JSON.stringify({ sha256: Object.fromEntries(hashes) }, null, 2)}\n`;

/** Without a readable manifest, no file counts as ours. */
export function readManifest(folder: string, file = MANIFEST): Hashes {
  try {
    const { sha256 } = JSON.parse(fs.readFileSync(join(folder, file), "utf8"));
    return new Map(Object.entries<string>(sha256).filter(([name]) => isInside(name)));
  } catch {
    return new Map();
  }
}
