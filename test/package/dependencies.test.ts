import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (file: string) => readFileSync(file, "utf8");
const { dependencies, devDependencies } = JSON.parse(read("package.json"));
const { packages } = JSON.parse(read("package-lock.json"));

/** We use private fields of the first two, and ship a data file of the third beside fontkit's code. */
test.each(["pdfkit", "fontkit", "unicode-properties"])("%s is pinned, and installed once", (name) => {
  const copies = Object.keys(packages).filter((path) => path.endsWith(`node_modules/${name}`));
  expect(copies.map((path) => packages[path].version)).toEqual([dependencies[name] ?? devDependencies[name]]);
});

test.each([
  ["src", { ...dependencies }],
  ["scripts", { ...dependencies, ...devDependencies }],
])("%s names only packages that are declared", (folder, declared) => {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.(ts|mjs)$/.test(name),
  );
  // The page's packages and the icons reach a user only inside a bundle.
  const installed = files.filter((name) => !/^apps.web.|game-icons/.test(name));
  const named =
    /(?:^(?:import|export|\}) (?:[^"\n]*from )?|\bimport\(|import\.meta\.resolve\()"((?:@[\w-]+\/)?[\w-]+)["/]/gm;
  const used = installed.flatMap((name) =>
    [...read(`${folder}/${name}`).matchAll(named)].map(([, name]) => name),
  );
  expect(used.length).toBeGreaterThan(0);
  expect(used.filter((name) => !(name in declared))).toEqual([]);
});
