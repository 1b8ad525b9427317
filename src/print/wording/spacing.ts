/** Where text has spaces, and which. */
import { type Language, WRITING } from "../../base/languages.js";

/** Each run of white space becomes one space. No-break spaces stay, which `\s` would take too. */
export const oneLine = (text: string): string => text.replace(/[^\S\u00A0\u202F]+/g, " ");

const CLOSING_MARKS = "、。，：；！？）」』】》";
const WIDE_MARKS = `（「『【《${CLOSING_MARKS}`;

/** Chinese and Japanese punctuation is as wide as a character, so no space stands beside it. */
export const bringsOwnSpace = (before: string, after: string): boolean =>
  CLOSING_MARKS.includes(before) || (after !== "" && WIDE_MARKS.includes(after));

/** The same in marked-up text. A list item keeps the space after its dash. */
const SPACE_BY_WIDE_MARK = new RegExp(
  `(?<=[${CLOSING_MARKS}]\\*{0,2}) +|(?<!^-) +(?=\\*{0,2}[${WIDE_MARKS}])`,
  "gm",
);

/** The end of a template's line, unless a list item follows. */
const LINE_END = /[ \t]*\n(?!- )[ \t]*/g;

/** French sets a space before these marks and inside its quotation marks, where a line must not break. */
const FRENCH_SPACE = / (?=[:;!?»%])|(?<=«) /g;

function joinedLines(paragraph: string, language: Language): string {
  if (WRITING[language].cjk) {
    return paragraph.replace(LINE_END, "").replace(/ {2,}/g, " ").replace(SPACE_BY_WIDE_MARK, "");
  }
  const spaced = paragraph.replace(LINE_END, " ").replace(/ {2,}/g, " ");
  return language === "fr" ? spaced.replace(FRENCH_SPACE, "\u00A0") : spaced;
}

/** Templates are wrapped for reading; only blank lines and list items start a new line in print. */
export function unwrapped(text: string, language: Language): string {
  if (language === "en" && !/\n| {2}/.test(text)) return text.trim();
  return text
    .trim()
    .split(/\n\s*\n/)
    .map((paragraph) => joinedLines(paragraph, language))
    .join("\n\n");
}

const OPTIONAL = "\uE001";

/** A line that ends a conditional may come out empty, and must not then pass for a blank line between paragraphs. */
export const markOptionalLines = (source: string): string =>
  source.replace(/(?<=\S *)\{\{\/\w+\}\}$/gm, `$&${OPTIONAL}`);

export const dropEmptyLines = (text: string): string => text.replace(/^ *\uE001\n|\uE001/gm, "");
