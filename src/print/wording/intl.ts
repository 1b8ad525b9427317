/**
 * Lists, plurals and numbers by each language's rules. The first use of `Intl` loads its locales, which takes a
 * twentieth of the time of a whole kit, so the English rules are also written out. A test holds them to `Intl`'s.
 */
import { type Language, WRITING } from "../../base/languages.js";
import { remembered } from "../../base/lists.js";
import { figure } from "../../base/text.js";

export type ListKind = "and" | "or" | "comma";
export type TimeUnit = "second" | "minute" | "hour";

const formatters = new Map<string, unknown>();

/** One formatter for each language and purpose, since they are slow to make. */
function formatter<Made>(language: Language, purpose: string, make: (locale: string) => Made): Made {
  return remembered(formatters, `${language} ${purpose}`, () => make(WRITING[language].locale)) as Made;
}

const LISTS: Record<ListKind, Intl.ListFormatOptions> = {
  and: { type: "conjunction" },
  or: { type: "disjunction" },
  comma: { type: "conjunction", style: "narrow" },
};

export const isListKind = (word: string): word is ListKind => Object.hasOwn(LISTS, word);

/** "1, 2 and 3", with any word for "and". */
export const joinedWith = (items: readonly unknown[], word: string): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}`;

export function formatList(language: Language, items: readonly unknown[], kind: ListKind): string {
  if (language === "en") return kind === "comma" ? items.join(", ") : joinedWith(items, kind);
  const lists = formatter(language, kind, (locale) => new Intl.ListFormat(locale, LISTS[kind]));
  return lists.format(items.map(String));
}

/** French has "0 carte" and "1,5 minute". A language without plurals takes the singular throughout. */
export function isSingular(language: Language, count: number): boolean {
  if (language === "en") return count === 1;
  const rules = formatter(language, "plural", (locale) => new Intl.PluralRules(locale));
  return rules.select(count) === "one" || rules.resolvedOptions().pluralCategories.length === 1;
}

export const ordinalForm = (language: Language, count: number): Intl.LDMLPluralRule =>
  formatter(language, "ordinal", (locale) => new Intl.PluralRules(locale, { type: "ordinal" })).select(count);

export function formatNumber(language: Language, value: number): string {
  if (language === "en") return figure(value);
  return formatter(language, "number", (locale) => new Intl.NumberFormat(locale)).format(value);
}

/** No finer than an estimate deserves. */
export function roundedTime(seconds: number): [amount: number, unit: TimeUnit] {
  if (seconds <= 55) return [Math.ceil(seconds / 5) * 5, "second"];
  if (seconds < 597) return [Math.round(seconds / 6) / 10, "minute"];
  if (seconds < 7200) return [Math.round(seconds / 60), "minute"];
  return [Math.round(seconds / 360) / 10, "hour"];
}

/** "1.3 minutes". */
export function formatDuration(language: Language, seconds: number): string {
  const [amount, unit] = roundedTime(seconds);
  if (language === "en") return `${figure(amount)} ${unit}${amount === 1 ? "" : "s"}`;
  const style = { style: "unit", unit, unitDisplay: "long" } as const;
  const time = formatter(language, unit, (locale) => new Intl.NumberFormat(locale, style)).format(amount);
  return WRITING[language].cjk ? time.replace(" ", "") : time;
}

/** Where words have spaces between them, a word is whatever stands between two and has a letter or a digit. */
export function countWords(language: Language, text: string): number {
  if (!WRITING[language].cjk) return text.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word)).length;
  const words = formatter(language, "words", (locale) => new Intl.Segmenter(locale, { granularity: "word" }));
  return [...words.segment(text)].filter(({ isWordLike }) => isWordLike).length;
}
