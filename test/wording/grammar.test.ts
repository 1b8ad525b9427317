import { describe, expect, it } from "vitest";
import { say } from "../../src/cards/script/build.js";
import { loadTemplates } from "../../src/print/wording/files.js";
import { countWords, formatDuration, formatList, roundedTime } from "../../src/print/wording/intl.js";
import { createWording, foulWords } from "../../src/print/wording/wording.js";

const worded = (language, source, args = {}) =>
  createWording(new Map([...loadTemplates(language), ["test", source]])).text(say("test", args));

describe("French agrees with the name in a slot", () => {
  it.each([
    ["Voyante", "la Voyante, de la Voyante, à la Voyante, une Voyante, Voyantes, morte"],
    ["Ancien", "l’Ancien, de l’Ancien, à l’Ancien, un Ancien, Anciens, mort"],
    ["Loup-Garou", "le Loup-Garou, du Loup-Garou, au Loup-Garou, un Loup-Garou, Loups-Garous, mort"],
    [
      "Loups-Garous",
      "les Loups-Garous, des Loups-Garous, aux Loups-Garous, des Loups-Garous, Loups-Garous, morts",
    ],
    ["Héritière", "l’Héritière, de l’Héritière, à l’Héritière, une Héritière, Héritières, morte"],
    ["carte 3", "la carte 3, de la carte 3, à la carte 3, une carte 3, cartes 3, morte"],
    // Typed names, of which the list has the first word or nothing.
    ["Reine Mab", "la Reine Mab, de la Reine Mab, à la Reine Mab, une Reine Mab, Reines Mab, morte"],
    ["Épouvantail", "l’Épouvantail, de l’Épouvantail, à l’Épouvantail, un Épouvantail, Épouvantails, mort"],
    ["Roitelet", "le Roitelet, du Roitelet, au Roitelet, un Roitelet, Roitelets, mort"],
  ])("%s", (role, expected) => {
    const source =
      '{{the role}}, {{of role}}, {{to role}}, {{a role}}, {{many role}}, {{agree role "mort" "morte"}}';
    expect(worded("fr", source, { role })).toBe(expected);
  });

  it("and with each name of a list", () => {
    const source =
      '{{capital (the roles)}} {{agree roles "est mort" "est morte" "sont morts" "sont mortes"}}';
    expect(worded("fr", source, { roles: ["Voyante"] })).toBe("La Voyante est morte");
    expect(worded("fr", source, { roles: ["Voyante", "Sorcière"] })).toBe(
      "La Voyante et la Sorcière sont mortes",
    );
    expect(worded("fr", source, { roles: ["Voyante", "Ange"] })).toBe("La Voyante et l’Ange sont morts");
    expect(worded("fr", '{{of roles "or" bold=true}}', { roles: ["Ange", "Roi"] })).toBe(
      "de l’**Ange** ou du **Roi**",
    );
  });
});

it.each([
  ["en", "1, 2 and 3 / 1, 2 or 3 / 1, 2, 3 / cards / 2nd / 1.5 minutes"],
  ["fr", "1, 2 et 3 / 1, 2 ou 3 / 1, 2, 3 / card / 2e / 1,5 minute"],
  ["ja", "1、2、3 / 1、2、または3 / 1、2、3 / card / 2番目 / 1.5分"],
  ["zh", "1、2和3 / 1、2或3 / 1、2、3 / card / 第2 / 1.5分钟"],
])("lists, plurals and numbers follow %s", (language, expected) => {
  const source =
    '{{join s}} / {{join s "or"}} / {{join s "comma"}} / {{plural 0 "card"}} / {{ordinal 2}} / {{duration 90}}';
  // Which kind of space stands before a unit depends on the version of ICU.
  expect(worded(language, source, { s: [1, 2, 3] }).replace(/\s/g, " ")).toBe(expected);
});

it("the English rules that are written out are Intl's", () => {
  for (const items of [[], ["a"], ["a", "b"], ["a", "b", "c", "d"]]) {
    expect(formatList("en", items, "and")).toBe(new Intl.ListFormat("en-GB").format(items));
    expect(formatList("en", items, "or")).toBe(
      new Intl.ListFormat("en-GB", { type: "disjunction" }).format(items),
    );
  }
  for (const seconds of [3, 60, 80, 700, 7200, 9e6]) {
    const [amount, unit] = roundedTime(seconds);
    const format = new Intl.NumberFormat("en-GB", { style: "unit", unit, unitDisplay: "long" });
    expect(formatDuration("en", seconds)).toBe(format.format(amount));
  }
});

it("a slot may have a helper's name", () => {
  expect(worded("en", "{{a to}} from {{to}} {{card}}", { to: "Angel", card: 3 })).toBe(
    "an Angel from Angel 3",
  );
});

it("no space appears where a line of Japanese ends, or beside its punctuation", () => {
  expect(worded("ja", "席{{seat}}\nの人が\n**見る。** 次へ （任意）\n- 一\n- 「二」", { seat: 3 })).toBe(
    "席3の人が**見る。**次へ（任意）\n- 一\n- 「二」",
  );
});

it("French has no-break spaces, which survive being passed on as a value", () => {
  const said = worded("fr", "Dites : « siège\u00A01 »\n!");
  expect(said).toBe("Dites\u00A0: «\u00A0siège\u00A01\u00A0»\u00A0!");
  expect(worded("en", "{{said}}", { said })).toBe(said);
});

it("words are counted where there are no spaces", () => {
  expect(countWords("ja", "全員がカードを見る。")).toBe(5);
  expect(countWords("en", "Everyone looks at a face-down card — now.")).toBe(7);
});

it("a foul is worded by its key, and an older script's by its own words", () => {
  const wording = createWording(new Map([["foul.late", "someone was late"]]));
  expect(wording.text(foulWords(wording, "late"))).toBe("someone was late");
  expect(wording.text(foulWords(wording, "two wolves chose"))).toBe("two wolves chose");
});

it("a conditional line that comes out empty does not start a paragraph", () => {
  const templates = new Map([["lines", "One.\n{{#if two}}Two.{{/if}}\nThree.\n\nFour."]]);
  const text = (two) => createWording(templates).text({ key: "lines", args: { two } });
  expect([text(true), text(false)]).toEqual(["One. Two. Three.\n\nFour.", "One. Three.\n\nFour."]);
});
