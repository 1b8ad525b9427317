import { InputError } from "../../base/errors.js";
import type { Language } from "../../base/languages.js";
import { item } from "../../base/lists.js";
import { type FontFile, type FontFiles, type FontPair, fontsIn } from "../assets.js";
import type { CjkStyle } from "./cjk.js";
import { type Typeface, typefaces } from "./typeface.js";

/** A character with its accents, in the first font that has them. */
export interface Letter {
  text: string;
  face: Typeface;
  /** In ems. */
  advance: number;
}

/** `letters` and `width` throw an InputError for a character that cannot be printed rightly. */
export interface Fonts {
  /** The language whose wording they are for. */
  language: Language;
  inLanguage(language: Language): Fonts;
  letters(text: string, bold?: boolean): Letter[];
  width(text: string, size: number, bold?: boolean): number;
}

const scripts = (names: string): RegExp =>
  new RegExp(`[${names.replace(/\w+/g, "\\p{Script=$&}").replaceAll(" ", "")}]`, "u");

let refusals: [RegExp, string][] | undefined;

/** Why no font could help with a character. */
function refusal(char: string): string | undefined {
  if (char >= " " && char <= "~") return undefined;
  refusals ??= [
    [/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u, "it is an invisible control character"],
    [
      /[\p{Co}\p{Cs}\uFFFD]/u,
      "it stands for no letter, perhaps because the text was saved in another encoding",
    ],
    [
      scripts("Arabic Hebrew Syriac Thaana Nko Samaritan Mandaic Adlam"),
      "right-to-left writing is not supported",
    ],
    [
      scripts(
        "Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Thai Lao Tibetan " +
          "Myanmar Khmer Mongolian Balinese Javanese",
      ),
      "writing whose letters join or change places is not supported",
    ],
  ];
  return refusals.find(([pattern]) => pattern.test(char))?.[1];
}

function unprintable(char: string, text: string, why: string): InputError {
  const code = (of: string): string =>
    `U+${(of.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0")}`;
  const named = /\p{C}/u.test(char) ? code(char) : `"${char}" (${[...char].map(code).join(" ")})`;
  const shown = text.trim().replace(/\p{C}/gu, (hidden) => `<${code(hidden)}>`);
  return new InputError(`cannot print ${named} in "${[...shown].slice(0, 80).join("")}": ${why}`);
}

/** Soft hyphens, zero-width spaces and variation selectors only give hints, and print as nothing. */
const HINTS = /\u00AD|\u200B|\u2060|\uFEFF|[\uFE00-\uFE0F]|[\u{E0100}-\u{E01EF}]/gu;

function clusters(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return text.split("");
  return (
    text
      .replace(HINTS, "")
      .normalize("NFC")
      .match(/\P{M}\p{M}*|\p{M}+/gu) ?? []
  );
}

function* usable(files: Iterable<FontFile>, style: CjkStyle): Generator<Typeface> {
  for (const file of files) {
    try {
      yield* typefaces(file, style);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
}

const parsed = new WeakMap<Uint8Array, Typeface>();

/** One object for each font of ours, whatever the language, so that an event's print.pdf holds it once. */
function shippedFace(pair: FontPair, weight: keyof FontPair): Typeface {
  const bytes = pair[weight];
  const face = parsed.get(bytes) ?? item(typefaces({ name: `the ${weight} font`, bytes }), 0);
  parsed.set(bytes, face);
  return face;
}

function createFonts(files: FontFiles): Fonts {
  const { cjk = "sc", language = "en", howToAdd = "give one that does with --font" } = files;
  const pairs = [files, files.byLanguage?.[language] ?? []].flat();
  const regular = pairs.map((pair) => shippedFace(pair, "regular"));
  const heavy = pairs.map((pair) => shippedFace(pair, "bold"));
  const cutDown = new Set([...regular.slice(1), ...heavy.slice(1)]);
  const fallbacks = [...regular, ...(files.extra ?? []).flatMap((file) => typefaces(file, cjk))];
  let installed: Iterator<Typeface> | undefined;

  function faceFor(cluster: string, bold: boolean): Typeface | undefined {
    const known = [...(bold ? heavy : []), ...fallbacks].find((face) => face.has(cluster));
    if (known) return known;
    installed ??= usable(files.installed?.(cjk) ?? [], cjk);
    for (let next = installed.next(); !next.done; next = installed.next()) {
      fallbacks.push(next.value);
      if (next.value.has(cluster)) return next.value;
    }
    return undefined;
  }

  function find(cluster: string, bold: boolean, text: string): Letter {
    for (const char of cluster) {
      const why = refusal(char);
      if (why) throw unprintable(char, text, why);
    }
    const face = faceFor(cluster, bold);
    if (!face) throw unprintable(cluster, text, `no font here has it; ${howToAdd}`);
    return { text: cluster, face, advance: face.advance(cluster) };
  }

  const regularSeen = { letters: new Map<string, Letter>(), ems: new Map<string, number>() };
  const heavySeen = structuredClone(regularSeen);

  function letters(text: string, bold = false): Letter[] {
    const known = (bold ? heavySeen : regularSeen).letters;
    const found = clusters(text).map((cluster) => {
      let letter = known.get(cluster);
      if (!letter) {
        letter = find(cluster, bold, text);
        known.set(cluster, letter);
      }
      return letter;
    });
    return cutDown.size ? evened(found) : found;
  }

  /** A name that the cut-down font has only half of is set wholly in the font that has the rest, to be of one weight. */
  function evened(found: Letter[]): Letter[] {
    const other = found.find(({ face }) => !regular.includes(face) && !heavy.includes(face))?.face;
    if (!other) return found;
    return found.map((letter) => {
      const { text, face, advance } = letter;
      const swappable = cutDown.has(face) && other.has(text) && other.advance(text) === advance;
      return swappable ? { text, face: other, advance } : letter;
    });
  }

  function width(text: string, size: number, bold = false): number {
    const known = (bold ? heavySeen : regularSeen).ems;
    let ems = known.get(text);
    if (ems === undefined) {
      ems = letters(text, bold).reduce((total, letter) => total + letter.advance, 0);
      known.set(text, ems);
    }
    return ems * size;
  }

  return { language, inLanguage: (other) => openFonts(fontsIn(files, other)), letters, width };
}

const opened = new WeakMap<FontFiles, Fonts>();

/** Cheap after the first call with the same `files`. */
export function openFonts(files: FontFiles): Fonts {
  const fonts = opened.get(files) ?? createFonts(files);
  opened.set(files, fonts);
  return fonts;
}
