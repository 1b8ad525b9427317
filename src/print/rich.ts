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

/** Several paragraphs run on as one. */
export function runOn(text: Rich): Rich {
  return [{ spans: text.flatMap(({ spans }, at) => (at ? [{ text: " " }, ...spans] : spans)) }];
}
