import { describe, expect, test } from "vitest";
import { loadAssets } from "../../src/print/files.js";
import { writePdf } from "../../src/print/pdf/document.js";
import { openFonts } from "../../src/print/pdf/fonts.js";
import { numbered, PAPER } from "../../src/print/pdf/page.js";
import { setLines, setText, stacked } from "../../src/print/pdf/text.js";
import { placed, tagged } from "../../src/print/picture.js";
import { rasterise, readPdf, structureOf } from "../support/pdf.js";

const fonts = openFonts(loadAssets({ folders: [] }).fonts);
const style = { width: 60, size: 10 };
const text = (words) => setText(fonts, words, style);
const page = (...pictures) => ({ ...PAPER.a4, shapes: [placed(stacked(pictures), 50, 50)] });
const square = {
  width: 9,
  height: 9,
  shapes: [{ shape: "rect", x: 0, y: 0, width: 9, height: 9, fill: "#000" }],
};

const lines = setLines(fonts, "One paragraph on two pages", style);
const link = { ...square, shapes: [{ shape: "text", x: 0, y: 8, text: "Back", size: 8, link: "top" }] };
const first = page(
  tagged(text("A long heading"), "H1"),
  square,
  text("- one\n- two"),
  tagged(stacked([square, text("label")]), "Figure", "Ночь (a square)"),
  ...lines.slice(0, 1),
);
first.shapes[0].id = "top";
const pages = numbered(fonts, [first, page(...lines.slice(1), link)], "Footer");
const write = (isTagged) => writePdf(fonts, { title: "Test", pages, tagged: isTagged });

describe("a tagged PDF", () => {
  test("has headings, lists, described figures and links, and leaves out footers and decoration", async () => {
    expect(await structureOf(await write(true))).toEqual([
      "Document(H1 L(LI(LBody) LI(LBody)) Figure[Ночь (a square)] P)",
      "Document(P P(Link))",
    ]);
  });

  test("keeps a paragraph whole across pages", async () => {
    const source = new TextDecoder("latin1").decode(await write(true));
    expect(source.match(/\/S \/P\n/g)).toHaveLength(2);
    expect(source).toContain("/Marked true");
    expect(source).toContain("/Lang (en-GB)");
  });

  test("looks and links as it does untagged", async () => {
    const [plain, marked] = [await write(false), await write(true)];
    expect(await structureOf(plain)).toEqual(["", ""]);
    expect(Buffer.compare((await rasterise(marked, 1)).grey, (await rasterise(plain, 1)).grey)).toBe(0);
    expect((await readPdf(marked)).pages[1].links).toEqual([{ text: "Back", page: 1 }]);
  });
});
