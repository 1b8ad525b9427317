import { describe, expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { loadAssets } from "../../src/print/files.js";
import { writePdf } from "../../src/print/pdf/document.js";
import { openFonts } from "../../src/print/pdf/fonts.js";
import { MARGIN, numbered, PAPER } from "../../src/print/pdf/page.js";
import { setText } from "../../src/print/pdf/text.js";
import { type Picture, placed, type Shape } from "../../src/print/picture.js";
import { toSvg } from "../../src/print/svg.js";
import { literal } from "../../src/print/wording/wording.js";
import { layoutFaults, rasterise, readPdf } from "../support/pdf.js";

const fonts = openFonts(loadAssets({ folders: [] }).fonts);
const page = (...shapes: Shape[]): Picture => ({ ...PAPER.a4, shapes });
const write = (...pages: Picture[]) => writePdf(fonts, { title: "Test", pages });
const words = (text: string, x = 50, y = 50): Shape => ({ shape: "text", x, y, text, size: 10 });

async function boxed(text: string, style = {}) {
  const block = setText(fonts, text, { width: 100, size: 10, ...style });
  const pdf = await readPdf(await write(page(placed(block, 50, 50))));
  for (const word of pdf.pages[0].words) {
    expect(word.right).toBeLessThan(150.6);
    expect(word.bottom).toBeLessThan(50.1 + block.height);
  }
  expect(layoutFaults(pdf, 49)).toEqual([]);
  return { text: pdf.text, height: block.height };
}

describe("a document", () => {
  test("has its pages' sizes, numbers, bookmarks and links, and forbids scaling", async () => {
    const link = { ...words("onward"), link: "there" };
    const target: Shape = { shape: "group", x: MARGIN, y: 90, id: "there", shapes: [] };
    const pages = numbered(fonts, [page(link), { ...PAPER.letter, shapes: [target] }], "Caption");
    const bookmarks = [{ title: "Ночь", page: 1, children: [{ title: "Dawn", page: 2 }] }];
    const pdf = await readPdf(await writePdf(fonts, { title: "Test", pages, bookmarks }));
    expect(pdf.pages.map(({ width, height }) => [width, height].map(Math.round))).toEqual([
      [595, 842],
      [612, 792],
    ]);
    expect(pdf.pages[1].text).toBe("Caption 2 / 2");
    expect(pdf.pages[0].links).toEqual([{ text: "onward", page: 2 }]);
    expect(pdf.bookmarks).toEqual([
      { title: "Ночь", page: 1 },
      { title: "Dawn", page: 2 },
    ]);
    expect(pdf.scalable).toBe(false);
    expect(layoutFaults(pdf)).toEqual([]);
  });

  test("has the same bytes whatever was printed before", async () => {
    const first = await write(page(words("Same ẹ́")));
    await write(page(words("Other letters")));
    const fresh = openFonts(loadAssets().fonts);
    expect(await write(page(words("Same ẹ́")))).toEqual(first);
    expect(await writePdf(fresh, { title: "Test", pages: [page(words("Same ẹ́"))] })).toEqual(first);
  });

  test("paints moved, turned and repeated groups where they belong", async () => {
    const shapes: Shape[] = [
      { shape: "path", d: "M0 0h10v4h-10z", fill: "#000" },
      words("x".repeat(900), 0, 900),
    ];
    const turned: Shape = { shape: "group", x: 100, y: 100, rotate: 90, scale: 2, shapes };
    const bytes = await write(
      page(turned, ...[200, 300].map((x): Shape => ({ shape: "group", x, y: 0, shapes }))),
    );
    const { grey, width } = await rasterise(bytes, 1);
    const at = (x: number, y: number) => grey[y * width + x];
    expect([at(96, 115), at(104, 104), at(205, 2), at(305, 2), at(305, 8)]).toEqual([0, 255, 0, 0, 255]);
  });

  test("the layout check sees text in the margin and text on text", async () => {
    const pdf = await readPdf(
      await write(page(words("edge", 2), words("under", 99), words("over", 104, 52))),
    );
    expect(layoutFaults(pdf).join()).toMatch(/"edge" is in the margin/);
    expect(layoutFaults(pdf).join()).toMatch(/overlaps/);
  });
});

describe("text", () => {
  test("prints Latin, Greek, Cyrillic and suits, composed", async () => {
    expect((await boxed("Łukasz Şen Zoe\u0308 Ελένη Дмитрий ♠♥♦♣")).text).toBe(
      "Łukasz Şen Zoë Ελένη Дмитрий ♠♥♦♣",
    );
  });

  test("sets a loose accent clear above a capital", async () => {
    const { grey, width } = await rasterise(
      await write(page({ ...words("Ẹ\u0301", 50, 200), size: 100 } as Shape)),
      1,
    );
    const rows = Array.from({ length: 200 }, (_, y) =>
      grey.subarray(y * width, (y + 1) * width).includes(0) ? "#" : ".",
    );
    expect(rows.join("")).toMatch(/^\.+#+\.+#{60,}\.?$/);
  });

  test("reads markup, but not in what people typed", async () => {
    expect((await boxed(`**Bold**, ${literal("**x**")}\n\n- item`)).text).toBe("Bold, **x** • item");
  });

  test("breaks a word that is wider than the line", async () => {
    const long = "Wolfeschlegelsteinhausen".repeat(5);
    expect((await boxed(`a **${long}** b`)).text.replaceAll(" ", "")).toBe(`a${long}b`);
  });

  test("shrinks into a height and loses nothing", async () => {
    const long = "many small words ".repeat(30).trim();
    const { text, height } = await boxed(long, { maxHeight: 60 });
    expect(text).toBe(long);
    expect(height).toBeLessThanOrEqual(60);
  });

  test.each([
    ["Dana שלום", /"ש" \(U\+05E9\).*right-to-left/],
    ["مريم", /U\+0645.*right-to-left/],
    ["प्रिया", /U\+092A.*join/],
    ["a\u0007b", /U\+0007 in "a<U\+0007>b".*control/],
    ["a\u202Eb", /U\+202E.*control/],
    ["人狼", /"人" \(U\+4EBA\).*--font/],
  ])("refuses %j by name", (text, message) => {
    const set = () => setText(fonts, text, { width: 100, size: 10 });
    expect(set).toThrow(InputError);
    expect(set).toThrow(message);
  });
});

test("an SVG keeps text as text", () => {
  const svg = toSvg(fonts, page(words('<b>&"')), "<i>");
  expect(svg).toContain(">&#60;b&#62;&#38;&#34;</text>");
  expect(svg).toContain("<title>&#60;i&#62;</title>");
});
