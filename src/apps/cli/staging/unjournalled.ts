/** The staging folders of version 0.1.0, which have no owner and no journal. */
import fs from "node:fs";
import { join } from "node:path";
import { hashOnDisk, MANIFEST, readManifest } from "../manifest.js";
import type { Change } from "./journal.js";

export function isUnjournalled(folder: string, name: string): boolean {
  if (!/^\.nightdeck-[\dA-Za-z]{6}$/.test(name)) return false;
  try {
    return fs.readdirSync(join(folder, name)).every((file) => /^(old-)?\d+$/.test(file));
  } catch {
    return false;
  }
}

/**
 * New files are numbered in the order of their manifest, which is staged last and moved out last. The files that
 * they replace are called old-N, and are known by their hashes.
 */
export function inferChanges(folder: string, stage: string): Change[] {
  const names = fs.readdirSync(join(folder, stage));
  const last = names.reduce((highest, name) => Math.max(highest, Number(name) || 0), 0);
  const incoming = readManifest(folder, `${stage}/${last}`);
  if (incoming.size === 0) return [];
  const old = names.filter((name) => name.startsWith("old-")).map((name) => `${stage}/${name}`);
  const manifest = [MANIFEST, ...old].find((name) => readManifest(folder, name).size > 0) ?? MANIFEST;
  const earlier = readManifest(folder, manifest);

  const byHash = new Map<string | undefined, string[]>();
  for (const name of old) {
    const sha256 = hashOnDisk(folder, name);
    byHash.set(sha256, [...(byHash.get(sha256) ?? []), name]);
  }
  const gone = [...earlier].filter(([name, sha256]) => hashOnDisk(folder, name) !== sha256);
  const retired = gone.flatMap(([from, sha256]) => {
    const to = byHash.get(sha256)?.pop();
    return to ? [{ from, to }] : [];
  });
  const placed = [...incoming].flatMap(([to, sha256], i) =>
    earlier.get(to) === sha256 ? [] : [{ from: `${stage}/${i}`, to, sha256 }],
  );
  return [...retired, ...placed, { from: MANIFEST, to: manifest }];
}
