import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

// Read from the source, as the page is also bundled where nothing has been built.
const credit = transformSync(readFileSync(join(ROOT, "src/print/art/icon-credit.ts"), "utf8"), {
  loader: "ts",
});
export const { ICON_NOTICE } = await import(`data:text/javascript,${encodeURIComponent(credit.code)}`);

function notice(folder) {
  const read = (file) => readFileSync(join(ROOT, folder, file), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  // This package has no licence file, and names none of the artists.
  if (name === "@iconify-icons/game-icons") return `== ${name} ${version} ==\n${ICON_NOTICE}`;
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
