/** Whole kits in each language, printed with no font of the machine's. */
import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { LANGUAGES } from "../../src/base/languages.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { preset } from "../../src/index.js";
import { loadAssets } from "../../src/print/files.js";
import { renderKit } from "../../src/print/kit.js";
import { templateFiles } from "../../src/print/wording/files.js";
import { ENGLISH_FILES } from "../../src/print/wording/translation.js";
import { splitTemplates } from "../../src/print/wording/wording.js";
import { layoutFaults, readPdf } from "../support/pdf.js";

const assets = loadAssets({ folders: [] });
const PRESETS = readdirSync("rulesets").map((file) => file.replace(".json", ""));
const gameOf = (name, settings) => compileWerewolf({ ...preset(name), ...settings });

const englishOnly = splitTemplates(
  [...templateFiles("en")].flatMap(([file, text]) => (ENGLISH_FILES.test(file) ? [text] : [])),
);

it.each(PRESETS)("%s reads no template that stays English", async (name) => {
  const read = new Set();
  class Watched extends Map {
    get(key) {
      read.add(key);
      return super.get(key);
    }
  }
  const only = ["booklet.md", "packing.pdf", "reference.pdf", "mat.pdf"];
  await renderKit(gameOf(name), { ...assets, templates: new Watched(assets.templates) }, { only });
  expect(read.size).toBeGreaterThan(50);
  expect([...read].filter((key) => englishOnly.has(key))).toEqual([]);
});

describe.each(LANGUAGES.filter((language) => language !== "en"))("in %s", (language) => {
  it.each([
    ["classic-8", "standard"],
    ["classic-8", "printed"],
    ["millers-hollow", "standard"],
  ])("%s on a %s deck fits its pages, and its links lead somewhere", async (name, deck) => {
    const files = await renderKit(gameOf(name, { language, deck }), assets);
    for (const file of ["booklet.pdf", "packing.pdf", "reference.pdf"]) {
      const pdf = await readPdf(files.get(file));
      expect(layoutFaults(pdf), file).toEqual([]);
      expect(pdf.text.match(/\b(the|and|with|your|Werewolf|Seer)\b|undefined|_{8}/g), file).toBeNull();
    }
    const english = await renderKit(gameOf(name, { deck }), assets, { only: ["booklet.md"] });
    const targets = (kit) => new Set(kit.get("booklet.md").match(/\]\(#[^)]+\)/g));
    expect(targets(files)).toEqual(targets(english));
  });
});
