import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

function notice(folder) {
  const read = (file) => readFileSync(join(ROOT, folder, file), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const file = readdirSync(join(ROOT, folder)).find((entry) => /^licen[cs]e/i.test(entry));
  return `== ${name} ${version} ==\n${file ? read(file) : `Licence: ${license}`}`;
}

/** The licences of the packages in an esbuild bundle, after those of the folders in `first`. */
export function notices(metafile, first = []) {
  const packages = Object.keys(metafile.inputs).flatMap(
    (input) => /^(?!\(disabled\)|lazy:).*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
  return [...first, ...[...new Set(packages)].sort()].map(notice).join("\n\n");
}
