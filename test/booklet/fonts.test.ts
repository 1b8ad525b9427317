import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { loadAssets } from "../../src/print/files.js";
import { writePdf } from "../../src/print/pdf/document.js";
import { type Fonts, openFonts } from "../../src/print/pdf/fonts.js";
import { PAPER } from "../../src/print/pdf/page.js";
import { setLines, setText } from "../../src/print/pdf/text.js";
import { placed } from "../../src/print/picture.js";
import { layoutFaults, readPdf } from "../support/pdf.js";

/** This font has a letter that the shipped ones lack, so it can stand in for a Chinese font on any machine. */
const OTHER = createRequire(import.meta.url).resolve("dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf");
const RARE = "𝔄";

const folder = mkdtempSync(join(tmpdir(), "nightdeck-fonts-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, bytes: Uint8Array | string) {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

function collectionOf(font: Buffer) {
  const header = Buffer.from("ttcf\0\x01\0\0\0\0\0\x01\0\0\0\x10", "latin1");
  for (let table = 0; table < font.readUInt16BE(4); table++) {
    font.writeUInt32BE(font.readUInt32BE(20 + 16 * table) + header.length, 20 + 16 * table);
  }
  return Buffer.concat([header, font]);
}

async function printed(fonts: Fonts, text: string) {
  const pages = [{ ...PAPER.a4, shapes: [placed(setText(fonts, text, { width: 100, size: 10 }), 50, 50)] }];
  const pdf = await readPdf(await writePdf(fonts, { title: "Test", pages }));
  expect(layoutFaults(pdf)).toEqual([]);
  expect(Math.max(...pdf.pages[0].words.map((word) => word.right))).toBeLessThan(150.6);
  return pdf.text;
}

test("a given font fills in, run by run, what the shipped ones lack", async () => {
  const without = openFonts(loadAssets({ folders: [] }).fonts);
  await expect(printed(without, RARE)).rejects.toThrow(/U\+1D504/);
  const fonts = openFonts(loadAssets({ fonts: [OTHER], folders: [] }).fonts);
  expect(await printed(fonts, `Ł${RARE}ş **${RARE}**`)).toBe(`Ł${RARE}ş ${RARE}`);
  expect(fonts.width("Łş", 10)).toBe(without.width("Łş", 10));
});

test("an installed collection is found, past a broken font, and only when a character needs it", async () => {
  mkdirSync(join(folder, "noto"));
  saved("noto/NotoSansCJK-A.ttc", "broken");
  saved("noto/NotoSansCJK-Regular.ttc", collectionOf(readFileSync(OTHER)));
  const files = loadAssets({ folders: [join(folder, "missing"), folder] }).fonts;
  const installed = vi.fn(files.installed);
  const fonts = openFonts({ ...files, installed });
  await printed(fonts, "Ελένη");
  expect(installed).not.toHaveBeenCalled();
  expect(await printed(fonts, `a${RARE}`)).toBe(`a${RARE}`);
});

test.each([
  ["a missing file", () => join(folder, "none.ttf"), /none\.ttf: .*no such file/],
  ["a folder", () => folder, /it is a folder/],
  ["a text file", () => saved("notes.ttf", "not a font"), /notes\.ttf: this is not a font/],
  ["an empty file", () => saved("empty.ttf", ""), /empty\.ttf: this is not a font/],
  [
    "a font cut short",
    () => saved("half.ttf", readFileSync(OTHER).subarray(0, 3000)),
    /half\.ttf: this is not/,
  ],
  ["WOFF2", () => saved("web.woff2", "wOF2...."), /WOFF2/],
])("%s is refused as a font", (_, path, message) => {
  const open = () => openFonts(loadAssets({ fonts: [path()] }).fonts);
  expect(open).toThrow(InputError);
  expect(open).toThrow(message);
});

test("Japanese wraps between characters, and keeps punctuation with its character", () => {
  const square = { width: (text: string, size: number) => [...text].length * size } as Fonts;
  const lines = setLines(square, "人狼の夜。村人「占い師」です", { width: 40, size: 10 });
  const texts = lines.map(({ shapes }) =>
    shapes.map((shape) => (shape.shape === "text" ? shape.text : "")).join(""),
  );
  expect(texts).toEqual(["人狼の", "夜。村人", "「占い", "師」です"]);
});

const machine = openFonts(loadAssets().fonts);
const hasChinese = await printed(machine, "狼").then(Boolean, (error) => !(error instanceof InputError));

test.runIf(hasChinese)("Chinese and Japanese print with this machine's font", async () => {
  const text = "周五狼人杀之夜、金曜日の人狼ゲーム会とŁukasz";
  expect((await printed(machine, text)).replaceAll(" ", "")).toBe(text);
});

test("a font of pictures, such as colour emoji, is refused for what it is", () => {
  const bytes = readFileSync(OTHER);
  bytes.write("CBDT", bytes.indexOf("glyf"));
  const { fonts } = loadAssets({ fonts: [saved("emoji.ttf", bytes)], folders: [] });
  expect(() => openFonts(fonts)).toThrow(/no outlines/);
});
