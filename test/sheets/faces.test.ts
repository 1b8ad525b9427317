/** The fixtures' one glyph is a bar. In variable.ttf it is as thick as the weight, which starts at 100. */
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { suitedTo } from "../../src/print/assets.js";
import { loadAssets } from "../../src/print/files.js";
import { writePdf } from "../../src/print/pdf/document.js";
import { openFonts } from "../../src/print/pdf/fonts.js";
import { renderSheets } from "../../src/print/sheets/sheets.js";
import { scratch } from "../cli/support.js";
import { rasterise } from "../support/pdf.js";
import { fixture, assets as toy } from "./fixture.js";

const [VARIABLE, COLLECTION] = ["variable.ttf", "collection.ttc"].map(
  (name) => `test/fixtures/fonts/${name}`,
);
const faceFor = (assets, text) =>
  openFonts(suitedTo(assets, text).fonts).letters("一")[0].face.font.postscriptName;

test("a variable font prints at regular weight", async () => {
  const fonts = openFonts(loadAssets({ fonts: [VARIABLE] }).fonts);
  const page = { width: 100, height: 100, shapes: [{ shape: "text", x: 0, y: 100, size: 100, text: "一" }] };
  const { grey } = await rasterise(await writePdf(fonts, { title: "", pages: [page] }), 1);
  expect(grey.filter((tone) => tone < 128).length / 100).toBeCloseTo(40, 0);
});

test.each([
  ["一", "sc"],
  ["一门", "sc"],
  ["一們", "tc"],
  ["一辺", "jp"],
  ["一あ", "jp"],
  ["一한", "kr"],
])("%s gets the regular %s face of a collection", (text, style) => {
  expect(faceFor(loadAssets({ fonts: [COLLECTION] }), text)).toBe(`BarCJK${style}-Regular`);
});

test("a chosen style overrules the text", () => {
  expect(faceFor(loadAssets({ fonts: [COLLECTION], cjk: "tc" }), "一あ")).toBe("BarCJKtc-Regular");
  expect(() => loadAssets({ cjk: "zh" })).toThrow(/sc, tc, jp, kr/);
});

test("an installed font for another language is passed over", () => {
  const folder = scratch();
  copyFileSync(VARIABLE, join(folder, "NotoSansJP-VariableFont_wght.ttf"));
  copyFileSync(COLLECTION, join(folder, "NotoSansSC-Regular.ttc"));
  const assets = loadAssets({ folders: [folder] });
  expect([faceFor(assets, "一门"), faceFor(assets, "一あ")]).toEqual(["BarCJKsc-Regular", "Bar-Thin"]);
});

test("a kit's names decide its face", async () => {
  const assets = { ...toy, fonts: loadAssets({ fonts: [COLLECTION] }).fonts };
  const files = await renderSheets({ ...fixture(), names: ["一", "あ"] }, assets);
  expect(new TextDecoder().decode(files.get("tents.pdf")).match(/BarCJK\w+/g)).toContain("BarCJKjp");
});
