import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { notices } from "../../scripts/notices.mjs";
import { compile, preset, render } from "../../src/index.js";
import { ICON_AUTHORS, ICON_LICENCE } from "../../src/print/art/icon-credit.js";
import { readPdf } from "../support/pdf.js";

function expectCredit(text) {
  for (const part of [...ICON_AUTHORS, ICON_LICENCE]) expect(text.replace(/\s+/g, " ")).toContain(part);
}

test("the README names every author of the icons, and their licence's address", () => {
  expectCredit(readFileSync("README.md", "utf8"));
});

test("so do the notices of a bundle that holds the icons", () => {
  expectCredit(notices({ inputs: { "node_modules/@iconify-icons/game-icons/fox.js": {} } }));
});

test("so do the card sheets and the booklet", async () => {
  const game = compile({ ...preset("first-game-5"), deck: "printed" });
  const files = await render(game, { only: ["cards.pdf", "booklet.md"] });
  expectCredit((await readPdf(files.get("cards.pdf"))).text);
  expectCredit(files.get("booklet.md"));
}, 60_000);
