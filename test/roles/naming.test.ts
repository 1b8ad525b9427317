/** Code reads a role's traits, never its name, so that adding a role is no tour of the project. */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FILLER, ROLE_INFO, ROLES, USUAL_WOLF } from "../../src/games/werewolf/roles/declarations.js";
import { powersOf } from "../../src/games/werewolf/roles/powers.js";

const withoutComments = (text) => text.replace(/\/\*.*?\*\/|(?<!:)\/\/[^\n]*/gs, "");

const FILES = ["src", "templates"]
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => `${folder}/${file}`),
  )
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => /\.(ts|hbs)$/.test(file) && !file.includes("/original/"))
  // A translation, and a list of irregular nouns, name roles without being about them.
  .filter((file) => !/^templates\/(?!en\/)|grammar\.hbs$/.test(file))
  .map((file) => ({ file, text: readFileSync(file, "utf8") }));

const named = ROLES.filter((role) => role !== FILLER && role !== USUAL_WOLF);

/** Those whose traits have no step or game-file key that is called after them. */
const plain = named.filter((role) => {
  const { meets, pack, bound } = ROLE_INFO[role];
  return powersOf(ROLE_INFO[role]).length === 0 && !bound && (pack || meets === "nobody");
});

test.each(plain)("%s, which has no mechanism of its own, is named in at most four files", (role) => {
  const name = new RegExp(`\\b${role.replaceAll("-", ".?")}\\b`, "i");
  const files = FILES.filter(({ text }) => name.test(text)).map(({ file }) => file);
  expect(files).toContain("src/games/werewolf/roles/declarations.ts");
  expect(files.length, files.join(" ")).toBeLessThanOrEqual(4);
});

/** They choose a cast, read its typed names, or report one under a released name. */
const CHOOSERS = /\/(roles\/(declarations|names|spelling)|suggest|compare|werewolf\/verify)\.ts$/;

test("no code asks for a role by name", () => {
  const id = `(${named.join("|")})`;
  const asks = new RegExp(`(roles|ROLE_INFO)(\\.${id}\\b|\\["${id}"\\])|\\b(role|id) [!=]== "${id}"`);
  expect(["roles.witch > 0", 'role.id === "wolf-king"'].every((code) => asks.test(code))).toBe(true);
  const code = FILES.filter(({ file }) => file.endsWith(".ts") && !CHOOSERS.test(file));
  expect(code.filter(({ text }) => asks.test(withoutComments(text))).map(({ file }) => file)).toEqual([]);
});
