/** People's own text as far as the fonts can print it. Nothing that someone typed stops a kit. */

import { trying } from "../base/errors.js";
import { remembered } from "../base/lists.js";
import type { Script } from "../cards/script/types.js";
import { type FontFiles, fontsIn } from "./assets.js";
import { type Fonts, openFonts } from "./pdf/fonts.js";
import { literal, plainText } from "./wording/wording.js";

/** A line to write on, within text. */
export const BLANK = "________";

export interface Printable {
  text: string;
  /** Why some of it is left out, if any is. */
  why?: string | undefined;
}

function refusal(fonts: Fonts, text: string): string | undefined {
  let why: string | undefined;
  trying(
    () => fonts.letters(text),
    ({ message }) => {
      why = message;
    },
  );
  return why;
}

/** A picture such as an emoji is dropped. Half a word would mislead, so one that lacks a letter becomes `gap`. */
export function printable(fonts: Fonts, typed: string, gap = ""): Printable {
  if (/^[ -~]*$/.test(typed)) return { text: typed };
  const whole = plainText(literal(typed));
  const why = refusal(fonts, whole);
  if (!why) return { text: typed };
  const graphemes = new Intl.Segmenter("en");
  const words = whole.split(" ").map((word) => {
    const parts = Array.from(graphemes.segment(word), ({ segment }) => segment);
    const letters = parts.map((part) => (/^\p{L}/u.test(part) ? part.replace(/\p{Cf}/gu, "") : part));
    const kept = letters.map((letter) => (refusal(fonts, letter) ? undefined : letter));
    const spoilt = letters.some(
      (letter, i) => kept[i] === undefined && /^[\p{L}\p{N}\p{Co}\uFFFD]/u.test(letter),
    );
    return spoilt
      ? gap
      : kept
          .map((letter) => letter ?? " ")
          .join("")
          .trim();
  });
  const text = words
    .filter((word, i) => word !== gap || words[i - 1] !== gap)
    .join(" ")
    .replace(/ +/g, " ")
    .trim();
  return { text: /[\p{L}\p{N}]/u.test(text) ? text : gap, why };
}

function textsIn(part: unknown): string[] {
  if (typeof part === "string") return [part];
  return typeof part === "object" && part !== null ? Object.values(part).flatMap(textsIn) : [];
}

/** The texts that a kit can do without, each with its field. */
const optional = ({ title, author = "", names = [] }: Script): [field: string, text: string][] => [
  ...textsIn(title.args).map((text): [string, string] => ["title", text]),
  ["author", author],
  ...names.map((name, at): [string, string] => [`seat ${at + 1}`, name]),
];

/** For `createWording`. A title or a name may come out empty, and any other text has a line for what it lacks. */
export function fitting(fonts: Fonts, script: Script): (typed: string) => string {
  const spared = new Set(optional(script).map(([, text]) => text));
  const fitted = new Map<string, string>();
  return (typed) =>
    remembered(fitted, typed, () => printable(fonts, typed, spared.has(typed) ? "" : BLANK).text);
}

/** A warning for each text of these scripts that will not be printed whole. */
export function printWarnings(files: FontFiles, scripts: readonly Script[]): string[] {
  const warnings = scripts.flatMap((script) => {
    const fields = optional(script);
    const spared = new Set(fields.map(([, text]) => text));
    const others = [...new Set(textsIn([script.cards, script.chapters]))].filter((text) => !spared.has(text));
    return [...fields, ...others.map((text) => ["", text] as const)].flatMap(([field, typed]) => {
      const { text, why } = printable(openFonts(fontsIn(files, script.language)), typed, field ? "" : BLANK);
      if (!why) return [];
      const left = text && text !== BLANK ? `It is printed as "${text}"` : "It is left out";
      const line = field.startsWith("seat")
        ? ", and the tent has a line to write on"
        : text === BLANK
          ? ", with a line to write on"
          : "";
      return [`${field && `${field}: `}${why}. ${left}${line}.`];
    });
  });
  return [...new Set(warnings)];
}
