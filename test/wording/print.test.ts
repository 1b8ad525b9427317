import { inflateSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { inLanguage } from "../../src/print/assets.js";
import { loadAssets } from "../../src/print/files.js";
import { writePdf } from "../../src/print/pdf/document.js";
import { openFonts } from "../../src/print/pdf/fonts.js";
import { mergePdfs } from "../../src/print/pdf/merge.js";
import { PAPER } from "../../src/print/pdf/page.js";
import { reread } from "../../src/print/pdf/reread.js";
import { setLines, setText } from "../../src/print/pdf/text.js";
import { placed } from "../../src/print/picture.js";
import { rasterise, readPdf } from "../support/pdf.js";

const assets = loadAssets({ folders: [] });
const fontsFor = (language) => openFonts(inLanguage(assets, language).fonts);
const source = (pdf) => Buffer.from(pdf).toString("latin1");
const pageOf = (fonts, text, more = {}) => ({
  ...PAPER.a4,
  shapes: [{ ...placed(setText(fonts, text, { width: 50, size: 10 }), 50, 50), ...more }],
});
const pdfOf = (fonts, text, more = {}) =>
  writePdf(fonts, { title: "Test", pages: [pageOf(fonts, text)], ...more });

describe("a line", () => {
  const square = { width: (text, size) => [...text].length * size };
  const lines = (text, letters) =>
    setLines(square, text, { width: 10 * letters, size: 10 }).map(({ shapes }) =>
      shapes.map((shape) => shape.text).join(""),
    );

  it.each([
    ["does not start with a small kana or a full stop", "夜のシャッフル。", 3, ["夜の", "シャッ", "フル。"]],
    ["does not start with a comma after bold", "全员**洗牌**，然后", 4, ["全员洗", "牌，然后"]],
    ["has no space beside wide punctuation", "見る。 次へ （3）", 9, ["見る。次へ（3）"]],
    ["keeps the space in a name", "山田 太郎", 9, ["山田 太郎"]],
    ["does not break at a no-break space", "Dites le siège\u00A03", 14, ["Dites le", "siège\u00A03"]],
    ["does not break at a hyphen or a dash", "a Loup-Garou 1–8", 10, ["a", "Loup-Garou", "1–8"]],
    ["keeps the spaces round bold", " a **b** c**d ** e", 20, ["a b cd e"]],
  ])("%s", (_, text, letters, expected) => expect(lines(text, letters)).toEqual(expected));
});

/** The text of the first page just as it is stored, which is what a screen reader is given. */
function stored(fonts, pdf, characters) {
  const { pages, object } = reread(pdf);
  const operators = inflateSync(object(pages[0].contents).tail.subarray("\nstream\n".length)).toString();
  const byCode = new Map(
    fonts.letters(characters).map(({ face, text }) => [face.font.layout(text).glyphs[0].id, text]),
  );
  return [...operators.matchAll(/<([\da-f]+)>\] TJ/g)]
    .flatMap(([, codes]) => codes.match(/..../g))
    .map((code) => byCode.get(Number.parseInt(code, 16)))
    .join("");
}

it.each([
  ["en", "Nights and days take turns"],
  ["ja", "みんなでカードをまぜます"],
])("a tagged PDF in %s has a space between lines just where the text has one", async (language, text) => {
  const fonts = fontsFor(language);
  expect(setLines(fonts, text, { width: 50, size: 10 }).length).toBeGreaterThan(2);
  expect(stored(fonts, await pdfOf(fonts, text, { tagged: true }), `${text} `)).toBe(`${text} `);
});

it.each(["en-GB", "ja-JP", "zh-CN", "fr-FR"])(
  "a PDF says that it is in %s, and so does print.pdf",
  async (locale) => {
    const pdf = await pdfOf(fontsFor(locale.slice(0, 2)), "1");
    for (const file of [pdf, mergePdfs("All", "long", [{ pdf, page: 0 }])]) {
      expect(source(file)).toContain(`/Lang (${locale})`);
    }
  },
);

it("Japanese prints in both weights with no font on the machine, also as one label among English ones", async () => {
  const japanese = fontsFor("ja");
  const [regular, bold] = [false, true].map(
    (heavy) => japanese.letters("カ", heavy)[0].face.font.postscriptName,
  );
  expect([regular, bold]).toEqual([expect.stringMatching(/Regular/), expect.stringMatching(/Bold/)]);
  const pages = [pageOf(japanese, "カード", { language: "ja" })];
  expect((await readPdf(await writePdf(fontsFor("en"), { title: "Test", pages }))).text).toBe("カード");
});

describe("a merged PDF", () => {
  const names = (pdf) => [...source(pdf).matchAll(/\/FontName \/(\S+)/g)].map(([, name]) => name);
  const merged = (pdfs) =>
    mergePdfs(
      "All",
      "long",
      pdfs.map((pdf) => ({ pdf, page: 0 })),
    );
  const parts = () =>
    Promise.all([
      pdfOf(fontsFor("en"), "abc **d**"),
      pdfOf(fontsFor("fr"), "**é** xyz"),
      pdfOf(fontsFor("ja"), "1カ"),
    ]);

  it("holds each font once, and each page looks and reads as it did", async () => {
    const pdfs = await parts();
    const all = merged(pdfs);
    expect(names(all).map((name) => name.replace(/^[A-Z]{6}\+/, ""))).toEqual([
      "DejaVuSansCondensed",
      "DejaVuSansCondensed-Bold",
      expect.stringMatching(/^NotoSansJP/),
    ]);
    expect((await readPdf(all)).text).toBe("abc d é xyz 1カ");
    for (const [at, pdf] of pdfs.entries()) {
      expect(Buffer.compare((await rasterise(all, at + 1)).grey, (await rasterise(pdf, 1)).grey)).toBe(0);
    }
  });

  it("names every subset differently when its parts come from elsewhere", async () => {
    const found = names(merged((await parts()).map((pdf) => pdf.slice())));
    expect(new Set(found).size).toBe(6);
  });
});
