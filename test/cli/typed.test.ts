/** Titles and names as people type them. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, parseRuleset, render } from "../../src/index.js";
import { readPdf } from "../support/pdf.js";
import { nightdeck, scratch } from "./support.js";

function saved(input: object) {
  const folder = scratch();
  const file = join(folder, "r.json");
  writeFileSync(file, JSON.stringify({ roles: { werewolf: 1 }, ...input }));
  return { file, out: join(folder, "kit") };
}

const textOf = async (out: string, name: string) => (await readPdf(readFileSync(join(out, name)))).text;

const unprintable = {
  title: "שלום",
  players: ["Ann 🦊", "ไทย", "Cy (ليلى)", "D\u{10FFFD}", "\u202aEd\u202c", "\u3164"],
};

test.each([[[]], [["--players", "5-6"]]])(
  "build %j warns of what it cannot print, and prints the rest",
  async (flags) => {
    const { file, out } = saved(unprintable);
    const { status, stderr } = await nightdeck("build", file, "--out", out, ...flags);
    expect(status).toBe(0);
    expect(stderr.match(/\w+( \d)?(?=: cannot print)/g)).toEqual([
      "title",
      "seat 1",
      "seat 2",
      "seat 3",
      "seat 4",
    ]);
    const tents = await textOf(out, "tents.pdf");
    expect(tents.match(/\b[A-Z][a-z]{0,2}\b(?<!Cut)/g)?.sort()).toEqual([
      "Ann",
      "Ann",
      "Cy",
      "Cy",
      "Ed",
      "Ed",
    ]);
    const kit = flags.length > 0 ? join(out, "6-players") : out;
    expect(await textOf(kit, "booklet.pdf")).toContain("Werewolf for 6");
    expect(JSON.parse(readFileSync(join(kit, "script.json"), "utf8")).names.slice(0, 2)).toEqual([
      "Ann 🦊",
      "ไทย",
    ]);
  },
);

test("check gives the same warnings", async () => {
  const { stdout } = await nightdeck("check", saved(unprintable).file);
  expect(stdout.match(/^warning: .*: cannot print/gm)).toHaveLength(5);
});

test("so does the library's render", async () => {
  const heard: string[] = [];
  const game = compile(parseRuleset({ ...unprintable, roles: { werewolf: 1 } }));
  const files = await render(game, { only: ["tents.pdf"], warn: ({ message }) => heard.push(message) });
  expect([[...files.keys()], heard.length]).toEqual([["tents.pdf"], 5]);
  expect(heard[1]).toMatch(/^seat 1: .*printed as "Ann", and the tent has a line to write on/);
});

test("a table's name that cannot be printed gets a line on its label, and stays whole in the CSV", async () => {
  const folder = scratch();
  writeFileSync(join(folder, "e.csv"), "table,players\nשולחן,4\n🦊 Den,4");
  const out = join(folder, "kit");
  const { status, stderr } = await nightdeck("kit", join(folder, "e.csv"), "--out", out);
  expect([status, stderr.match(/table: cannot print/g)?.length]).toEqual([0, 2]);
  expect(await textOf(out, "labels.pdf")).toContain("Table 1 ________");
  expect(readFileSync(join(out, "shopping.csv"), "utf8")).toMatch(/\nשולחן,Table 1,4,.*\r\n🦊 Den,Den,4,/);
});

test("a tab or a line break in a name prints as a space", async () => {
  const { file, out } = saved({ players: ["Ann\tLee", "Bo\nWu", "*Cy*"] });
  expect((await nightdeck("build", file, "--out", out)).status).toBe(0);
  const tents = await textOf(out, "tents.pdf");
  for (const name of ["Ann Lee", "Bo Wu", "*Cy*"]) expect(tents).toContain(name);
});

test("a title too long for a footer stands in full at the head, and is cut short in the footer", async () => {
  const { file, out } = saved({ title: "Wolves ".repeat(71).trim(), players: 3, deck: "printed" });
  await nightdeck("build", file, "--out", out);
  const [packing, cards] = [await textOf(out, "packing.pdf"), await textOf(out, "cards.pdf")];
  expect(packing).toContain("Wolves ".repeat(71).trim());
  expect(cards).toContain("…");
  expect(cards).not.toContain("Wolves ".repeat(30));
});

test("a role of one's own whose name cannot be printed has a line on its card", async () => {
  const customRoles = { elder: { like: "villager", name: "זקן", text: "Says שלום first 🦊" } };
  const { file, out } = saved({ players: 4, roles: { werewolf: 1, elder: 1 }, customRoles, deck: "printed" });
  const { status, stderr } = await nightdeck("build", file, "--out", out);
  expect([status, stderr.match(/cannot print/g)?.length]).toEqual([0, 2]);
  expect(await textOf(out, "booklet.pdf")).toContain("Says ________ first");
  expect(await textOf(out, "cards.pdf")).toContain("________");
});
