import { expect, test } from "vitest";
import { bestVoice } from "../../src/apps/web/core/aloud/voices.js";

const voice = (name: string, lang: string, more = {}) => ({
  name,
  lang,
  localService: true,
  default: false,
  ...more,
});

test.each([
  ["en-GB", "eng-US-f00"],
  ["ja-JP", "jpn-JPN-default"],
  ["zh-CN", "zho-CHN"],
  ["zh-CN", "cmn-Hans-CN"],
  ["fr-FR", "fra-FRA"],
  ["fr-FR", "fr_CA"],
])("a kit in %s is read by a voice tagged %s", (locale, tag) => {
  const voices = [
    voice("German", "deu-DEU", { default: true }),
    voice("Frisian", "fry"),
    voice("Wanted", tag),
  ];
  expect(bestVoice(voices, locale, "de")?.name).toBe("Wanted");
});

test("no voice is used that is remote, of another language, or Cantonese", () => {
  const voices = [
    voice("Remote", "zh-CN", { localService: false }),
    voice("Hong Kong", "zh-HK"),
    voice("English", "en-US"),
  ];
  expect(bestVoice(voices, "zh-CN", "zh-HK")).toBeUndefined();
});

test("the default voice is heeded, unless every voice claims to be it", () => {
  const voices = [voice("Albert", "en-US"), voice("Daniel", "en-GB"), voice("Samantha", "en-US")];
  const marked = (...names: string[]) => voices.map((one) => ({ ...one, default: names.includes(one.name) }));
  expect(bestVoice(marked("Daniel"), "en-GB", "en-US")?.name).toBe("Daniel");
  expect(bestVoice(marked("Albert", "Daniel", "Samantha"), "en-GB", "en-US")?.name).toBe("Samantha");
});
