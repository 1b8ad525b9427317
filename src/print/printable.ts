import type { Fault } from "../base/errors.js";
import { trying } from "../base/errors.js";
import type { FontFiles } from "./assets.js";
import { openFonts } from "./pdf/fonts.js";
import { literal, plainText } from "./wording/wording.js";

/** Text that someone typed, and the field that it is in. */
export type Typed = [field: string, text: string | undefined];

export const typedIn = ({
  title,
  author,
  names = [],
}: {
  title?: string;
  author?: string;
  names?: string[];
}): Typed[] => [
  ["title", title],
  ["author", author],
  ...names.map((name, at): Typed => [`seat ${at + 1}`, name]),
];

/** A fault for each text that cannot be printed, so that all are known before any page is made. */
export function unprintable(files: FontFiles, texts: readonly Typed[]): Fault[] {
  const fonts = openFonts(files);
  const messages = new Set<string>();
  for (const [field, text = ""] of texts) {
    trying(
      () => fonts.letters(plainText(literal(text))),
      ({ message }) => messages.add(`${field}: ${message}`),
    );
  }
  return [...messages].map((message) => ({ message }));
}
