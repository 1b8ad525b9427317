import { TYPED_ASTERISK } from "./wording/wording.js";

/** Plain text: nothing in it is markup. `link` is the id of what it refers to. */
export interface Span {
  text: string;
  bold?: boolean;
  link?: string;
}

export interface Paragraph {
  /** A list item. */
  item?: boolean;
  spans: Span[];
}

export type Rich = Paragraph[];

/** Reads the markup of worded text: blank lines, "- " and `**`. */
export function parseRich(worded: string): Rich {
  return worded
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => {
      const item = line.startsWith("- ");
      const spans = (item ? line.slice(2) : line)
        .split("**")
        .map((text, index) => ({ text: text.replaceAll(TYPED_ASTERISK, "*"), bold: index % 2 === 1 }))
        .filter((span) => span.text);
      return { item, spans };
    });
}

/** Text that is printed just as it is, such as a name. */
export const plainRich = (text: string, bold = false): Rich => [{ spans: [{ text, bold }] }];

/** Chinese and Japanese punctuation brings its own space. */
const WIDE_MARK = /[\u3001-\u303F\uFF01-\uFF20]/;

/** The space between two texts that are set one after the other. */
export const spaceBetween = (before = "", after = ""): string =>
  WIDE_MARK.test(before.slice(-1) + after.slice(0, 1)) ? "" : " ";

/** Several paragraphs run on as one. */
export function runOn(text: Rich): Rich {
  const spans = text.flatMap(({ spans: own }, at) => {
    const space = at ? spaceBetween(text[at - 1]?.spans.at(-1)?.text, own[0]?.text) : "";
    return space ? [{ text: space }, ...own] : own;
  });
  return [{ spans }];
}
