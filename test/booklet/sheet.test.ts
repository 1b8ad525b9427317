/** The sheet style, on toy scripts. one-sheet.slow.test.ts has the real ones. */
import { expect, test } from "vitest";
import { span } from "../../src/base/lists.js";
import { step } from "../../src/cards/script/build.js";
import { renderKit } from "../../src/print/kit.js";
import { layoutFaults, readPdf, smallestType } from "../support/pdf.js";
import { assets, toy, words } from "./toy.js";

const sentences = (count) => words("Pass it along to the left. ".repeat(count));

async function sheet(before: number, after: number) {
  const steps = span(1, 20).map((at) => step(words(`Step ${at}. ${"Wait a while. ".repeat(6)}`), "all"));
  const chapters = [
    { chapter: "text", title: words("Before"), body: [sentences(before)] },
    { chapter: "procedure", procedure: "main", layout: "page" },
    { chapter: "text", title: words("After"), body: [sentences(after)] },
  ];
  const game = toy(steps, { chapters, style: "sheet" });
  game.script.cards.mark.face.index = "M";
  const kit = await renderKit(game, assets, { only: ["booklet.pdf"] });
  const pdf = await readPdf(kit.get("booklet.pdf"));
  expect(layoutFaults(pdf, 40)).toEqual([]);
  const pageOf = (text) => 1 + pdf.pages.findIndex((page) => page.text.includes(text));
  const height = pdf.pages[0].words.find(({ text }) => text === "along");
  return { ...pdf, pageOf, bytes: kit.get("booklet.pdf"), type: height.bottom - height.top };
}

test("a sheet has no contents, and its parts share pages", async () => {
  const { text, pageOf } = await sheet(3, 3);
  expect(text).not.toContain("Contents");
  expect(["Before", "Step 1.", "Step 20.", "After"].map(pageOf)).toEqual([1, 1, 1, 1]);
});

test("a part that is to be on one page starts the next rather than break", async () => {
  const { pageOf } = await sheet(150, 3);
  expect(["Before", "Main", "Step 1.", "Step 20."].map(pageOf)).toEqual([1, 2, 2, 2]);
});

test("the type shrinks to save a sheet, but never below 8 points", { timeout: 30_000 }, async () => {
  const [short, long, longer] = [await sheet(3, 100), await sheet(3, 480), await sheet(3, 900)];
  expect([short, long, longer].map(({ pages }) => Math.ceil(pages.length / 2))).toEqual([1, 1, 2]);
  expect(long.type).toBeLessThan(short.type * 0.9);
  expect(longer.type).toBeGreaterThan(long.type);
  expect((await smallestType(long.bytes)).size).toBeGreaterThanOrEqual(8);
});

test("a booklet that lists no needs still credits the art that it shows", async () => {
  const game = toy([step(words("Wait."), "all")], { style: "sheet" });
  const markdown = async () => (await renderKit(game, assets, { only: ["booklet.md"] })).get("booklet.md");
  expect(await markdown()).not.toContain("game-icons");
  game.script.cards.mark.face.icon = "werewolf";
  expect(await markdown()).toContain("game-icons");
});
