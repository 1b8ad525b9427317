import { expect, test } from "vitest";
import { compile, parseRuleset } from "../../src/index.js";
import { loadAssets } from "../../src/print/files.js";
import { openFonts } from "../../src/print/pdf/fonts.js";
import { MM } from "../../src/print/pdf/page.js";
import { BLANK, printable } from "../../src/print/printable.js";
import { createSheetContext } from "../../src/print/sheets/context.js";
import { sheetOptions } from "../../src/print/sheets/options.js";
import { tentPages } from "../../src/print/sheets/tents.js";

const assets = loadAssets({ folders: [] });

function pagesFor(players, page = "a4", margin = 15) {
  const { script } = compile(parseRuleset({ players, roles: { werewolf: 1 } }));
  return tentPages(createSheetContext(script, assets, sheetOptions({ page, margin })));
}

const flat = (shapes) => shapes.flatMap((shape) => (shape.shapes ? flat(shape.shapes) : [shape]));

test.each([
  ["Zoë", "Zoë"],
  ["🦊Ida🦊Lu 👩\u200d🚀", "Ida Lu"],
  ["Ro\u200dbin 🇳🇴", "Robin"],
  ["Noa נועה", "Noa"],
  ["Li明", ""],
  ["(🦊)", ""],
])("%s prints as %j", (typed, text) => {
  const printed = printable(openFonts(assets.fonts), typed);
  expect([printed.text, printed.why === undefined]).toEqual([text, text === typed]);
});

test("within a sentence, words that cannot be printed leave one line", () => {
  expect(printable(openFonts(assets.fonts), "Say ערב טוב and wait", BLANK).text).toBe(
    `Say ${BLANK} and wait`,
  );
});

test("a tent has a line to write on unless its whole name is printed", () => {
  const [{ shapes }] = pagesFor(["Ida", "Jo 🦊", "נועה", "\u2800"]);
  const tents = shapes.filter(({ shape }) => shape === "group");
  // Each has its number in a ring, its name and its line on both sides, and a fold.
  const count = (tent, kind) => flat(tent.shapes).filter(({ shape }) => shape === kind).length;
  expect(tents.map((tent) => count(tent, "text"))).toEqual([4, 4, 2, 2]);
  expect(tents.map((tent) => count(tent, "path"))).toEqual([3, 5, 5, 5]);
});

test.each([
  ["a4", 15],
  ["letter", 15],
  ["letter", 20],
])("on %s, eight tents keep %i mm from the ends, and no type is under 8 pt", (page, margin) => {
  const pages = pagesFor(
    ["W".repeat(200), `${"Wm ".repeat(65)}🦊`, "Jo", "Lu", "A", "B", "C", "D"],
    page,
    margin,
  );
  expect(pages).toHaveLength(1);
  const [{ shapes, height }] = pages;
  for (const { shape, y, height: tall, size } of shapes.filter(({ shape }) => shape !== "group")) {
    expect(y).toBeGreaterThanOrEqual(margin * MM);
    expect(y + (shape === "text" ? size / 4 : tall)).toBeLessThanOrEqual(height - margin * MM + 1e-6);
  }
  const sizes = flat(shapes).flatMap(({ size }) => size ?? []);
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(8);
});
