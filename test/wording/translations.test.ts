import { describe, expect, it } from "vitest";
import { LANGUAGES, WRITING } from "../../src/base/languages.js";
import { parseScript } from "../../src/cards/script/read.js";
import { ROLES } from "../../src/games/werewolf/roles/declarations.js";
import { compile, preset } from "../../src/index.js";
import { fontsIn } from "../../src/print/assets.js";
import { loadAssets } from "../../src/print/files.js";
import { openFonts } from "../../src/print/pdf/fonts.js";
import { loadTemplates, ownTemplates, ownWording } from "../../src/print/wording/files.js";
import { nounOf } from "../../src/print/wording/nouns.js";
import {
  charactersOf,
  keysToTranslate,
  textsInPresets,
  translationFaults,
} from "../../src/print/wording/translation.js";
import { createWording } from "../../src/print/wording/wording.js";

describe.each(LANGUAGES.filter((language) => language !== "en"))("%s", (language) => {
  it("has every key and slot of the English, and no other", () => {
    expect(translationFaults(ownTemplates(language))).toEqual([]);
  });

  it("has a glyph in both weights for every character of its wording (if not: npm run fonts)", () => {
    const fonts = openFonts(fontsIn(loadAssets({ folders: [] }).fonts, language));
    for (const char of charactersOf(language)) {
      expect(fonts.letters(char, true)[0].face.font.postscriptName, char).toMatch(/Bold/);
      expect(fonts.letters(char)).toHaveLength(1);
    }
  });

  it("is kept in a stored script, and refused by name under the older protocols", () => {
    const ruleset = { ...preset("classic-8"), language };
    expect(parseScript(JSON.stringify(compile(ruleset).script)).language).toBe(language);
    for (const protocol of ["table", "original"]) {
      expect(() => compile({ ...ruleset, protocol, deck: "printed" })).toThrow(
        `the ${protocol} protocol has no wording in ${WRITING[language].name}`,
      );
    }
  });
});

it("an English script names no language, as those of earlier releases do not", () => {
  expect(compile(preset("classic-8")).script).not.toHaveProperty("language");
});

it("French knows the gender of every role, pile and card", () => {
  const names = ["classic-8", "every-role", "mafia-7", "chinese-12"].flatMap((name) => {
    const { script } = compile({ ...preset(name), language: "fr" });
    const roles = ROLES.map((role) => ({ key: `werewolf.role.${role}` }));
    const things = [...Object.values(script.areas), ...Object.values(script.cards)].map(
      (thing) => thing.name,
    );
    return [...roles, ...things].map(ownWording(script).text);
  });
  const nouns = ownTemplates("fr").get("grammar.nouns");
  expect([...new Set(names)].filter((name) => nounOf(nouns, name).plural === undefined)).toEqual([]);
});

it("a preset's title is translated, and one that someone typed is not", () => {
  const { text } = createWording(
    new Map([...loadTemplates(), ["presets.texts", "Mafia for seven | Mafia à sept"]]),
  );
  expect([text("Mafia for seven"), text("Mafia for us")]).toEqual(["Mafia à sept", "Mafia for us"]);
});

describe("the check of a translation", () => {
  const english = ownTemplates("en");
  const whole = new Map([
    ...[...keysToTranslate().values()].flat().map((key) => [key, english.get(key)]),
    [
      "presets.texts",
      textsInPresets()
        .map((text) => `${text} | x`)
        .join("\n"),
    ],
  ]);
  const faultsWith = (key, source) => translationFaults(new Map([...whole, [key, source]]));

  it("passes a whole one, which has no copy of a template without words", () => {
    expect(translationFaults(whole)).toEqual([]);
    expect(whole.has("werewolf.typed")).toBe(false);
  });

  it("names a missing key, and one too many", () => {
    const without = new Map([...whole].filter(([key]) => key !== "titled"));
    expect(translationFaults(without)).toEqual(["titled: missing (see grammar.hbs)"]);
    expect(faultsWith("nonsense", "x")).toEqual(["nonsense: the English has no such key"]);
  });

  it.each([
    ["{{of title}} {{#if part}}x{{/if}}", []],
    ["{{title}}", ["titled: lacks the slot part"]],
    ["{{title}}{{!-- unused: part --}}", []],
    ["{{title}} {{part}} {{the role}}", ["titled: has the slot role, which the English has not"]],
    ['{{title}} {{part}} {{say "gone"}}', ['titled: has say "gone", which the English has not']],
    ["{{title}} {{le part}}", ["titled: there is no helper le"]],
    ["{{#if title}}{{part}}", [expect.stringContaining("titled: Parse error")]],
  ])("on %s", (source, faults) => expect(faultsWith("titled", source)).toEqual(faults));
});
