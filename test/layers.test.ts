/** The direction of imports. docs/reference/script.md draws the same ladder. */
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, it } from "vitest";

const W = "games/werewolf";

/** A folder imports from its own files and from lower rungs, never from its own rung or above. */
const LADDER = [
  ["index.ts", "apps/cli"],
  ["apps/web"],
  ["apps/event"],
  [W, "games/auction", "games/generals"],
  [`${W}/referee`],
  ["pocket", "quick", "table", "original"].map((name) => `${W}/protocols/${name}`),
  [`${W}/protocols/pocket-and-quick`],
  [`${W}/protocols/common`, `${W}/moderator`],
  [`${W}/ruleset`],
  [`${W}/roles`],
  ["print"],
  ["cards"],
  ["input"],
  ["base"],
];

const folders = LADDER.flat().sort((a, b) => b.length - a.length);
const folderOf = (file) => folders.find((folder) => `${file}/`.startsWith(`${folder}/`));
const rungOf = (folder) => LADDER.findIndex((rung) => rung.includes(folder));
const gameOf = (file) => /^games\/\w+/.exec(file)?.[0];

function allowed(file, target) {
  const [from, to] = [folderOf(file), folderOf(target)];
  if (!from || !to) return false;
  if (gameOf(file) && gameOf(target) && gameOf(file) !== gameOf(target)) return false;
  // The moderator is the oracle, so no protocol may borrow its logic.
  if (from.startsWith(`${W}/protocols`) && to === `${W}/moderator`) return false;
  return from === to || rungOf(from) < rungOf(to);
}

it("every import points down the ladder", () => {
  const files = readdirSync("src", { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".ts"));
  const imports = files.flatMap((file) =>
    [...readFileSync(`src/${file}`, "utf8").matchAll(/(?:from |import\(|import )"(\.[^"]+)\.js"/g)].map(
      ([, path]) => [file, posix.join(posix.dirname(file), `${path}.ts`)],
    ),
  );
  expect(imports.length).toBeGreaterThan(1000);
  expect(imports.filter(([file, target]) => !allowed(file, target))).toEqual([]);
});

it.each([
  ["print/kit.ts", `${W}/ruleset/types.ts`],
  ["cards/script/read.ts", "print/kit.ts"],
  ["games/auction/script.ts", `${W}/ruleset/types.ts`],
  [`${W}/protocols/quick/night.ts`, `${W}/moderator/village.ts`],
  [`${W}/protocols/quick/night.ts`, `${W}/protocols/table/night.ts`],
  ["stray.ts", "base/lists.ts"],
])("%s may not import %s", (file, target) => expect(allowed(file, target)).toBe(false));
