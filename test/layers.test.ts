/** The direction of imports. docs/reference/contributing.md draws the same ladder. */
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
  [`${W}/powers`],
  ["print"],
  ["cards"],
  ["input"],
  ["base"],
];

const ORACLE = [`${W}/moderator`, `${W}/powers`];

const folders = LADDER.flat().sort((a, b) => b.length - a.length);
const folderOf = (file) => folders.find((folder) => `${file}/`.startsWith(`${folder}/`));
const rungOf = (folder) => LADDER.findIndex((rung) => rung.includes(folder));
const gameOf = (file) => /^games\/\w+/.exec(file)?.[0];

function allowed(file, target, typesOnly = false) {
  const [from, to] = [folderOf(file), folderOf(target)];
  if (!from || !to) return false;
  if (gameOf(file) && gameOf(target) && gameOf(file) !== gameOf(target)) return false;
  // No protocol may borrow the logic of the oracle that judges it.
  if (from.startsWith(`${W}/protocols`) && ORACLE.includes(to)) return false;
  // The types of a role and of a move are made from the powers' table, which in turn speaks of them.
  if (from === `${W}/powers` && typesOnly && gameOf(target)) return true;
  return from === to || rungOf(from) < rungOf(to);
}

it("every import points down the ladder", () => {
  const files = readdirSync("src", { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".ts"));
  const imports = files.flatMap((file) =>
    [
      ...readFileSync(`src/${file}`, "utf8").matchAll(
        /(import type [^;]*?)?(?:from |import\(|import )"(\.[^"]+)\.js"/g,
      ),
    ].map(([, typesOnly, path]) => [file, posix.join(posix.dirname(file), `${path}.ts`), Boolean(typesOnly)]),
  );
  expect(imports.length).toBeGreaterThan(1000);
  expect(imports.filter(([file, target, typesOnly]) => !allowed(file, target, typesOnly))).toEqual([]);
});

it.each([
  ["print/kit.ts", `${W}/ruleset/types.ts`],
  ["cards/script/read.ts", "print/kit.ts"],
  ["games/auction/script.ts", `${W}/ruleset/types.ts`],
  [`${W}/protocols/quick/night.ts`, `${W}/moderator/village.ts`],
  [`${W}/protocols/quick/night.ts`, `${W}/protocols/table/night.ts`],
  [`${W}/protocols/quick/night.ts`, `${W}/powers/index.ts`],
  [`${W}/powers/guard.ts`, `${W}/moderator/village.ts`],
  ["stray.ts", "base/lists.ts"],
])("%s may not import %s", (file, target) => expect(allowed(file, target)).toBe(false));
