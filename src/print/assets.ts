import { type Language, WRITING } from "../base/languages.js";
import { remembered } from "../base/lists.js";
import type { Script } from "../cards/script/types.js";
import { type CjkStyle, cjkStyleOf } from "./pdf/cjk.js";
import { type Templates, translated } from "./wording/wording.js";

export interface FontFile {
  /** For messages. */
  name: string;
  /** TrueType, OpenType, WOFF or a collection. */
  bytes: Uint8Array;
}

export interface FontPair {
  regular: Uint8Array;
  bold: Uint8Array;
}

export interface FontFiles extends FontPair {
  /** For each language that the pair above cannot print, fonts that are cut down to its wording. */
  byLanguage?: Partial<Record<Language, FontPair>>;
  /** Which of those is in use, and what a PDF says that it is in. By default, English. */
  language?: Language;
  /** The user's fonts, tried in order for a character that those above lack. */
  extra?: readonly FontFile[];
  /** Fonts of this machine. Asked only when all the others lack a character, and read only as far as needed. */
  installed?: (style: CjkStyle) => Iterable<FontFile>;
  /** What a message advises for a character that no font has. By default, the command's --font. */
  howToAdd?: string;
  /** Which face of a collection is used. By default, what `suitedTo` finds, or else Simplified Chinese. */
  cjk?: CjkStyle | undefined;
}

/** All that printing needs from outside, so that it also runs in a browser. Reuse one value: its fonts are parsed once. */
export interface Assets {
  templates: Templates;
  fonts: FontFiles;
  /** Each other language's own templates. */
  translations?: Partial<Record<Language, Templates>>;
  /** In assets that `inLanguage` made: those that it made them from. */
  english?: Assets;
}

const fontsByLanguage = new WeakMap<FontFiles, Map<Language, FontFiles>>();

export function fontsIn(fonts: FontFiles, language: Language = "en"): FontFiles {
  if (language === (fonts.language ?? "en")) return fonts;
  const made = fontsByLanguage.get(fonts) ?? new Map<Language, FontFiles>();
  fontsByLanguage.set(fonts, made);
  return remembered(made, language, () => ({ ...fonts, language, cjk: fonts.cjk ?? WRITING[language].cjk }));
}

/** The same assets with a language's templates and fonts. */
export function inLanguage(assets: Assets, language: Language = "en"): Assets {
  if (language === (assets.fonts.language ?? "en")) return assets;
  const { english = assets } = assets;
  if (language === "en") return english;
  const own = english.translations?.[language];
  if (!own) throw new Error(`these assets have no wording in ${WRITING[language].name}`);
  const templates = translated(english.templates, language, own);
  return { templates, fonts: fontsIn(english.fonts, language), english };
}

const suited = new WeakMap<FontFiles, Map<CjkStyle, FontFiles>>();

/** The assets with the forms of Chinese characters that suit the texts in `source`, unless those are chosen already. */
export function suitedTo(assets: Assets, source: unknown): Assets {
  const { fonts } = assets;
  const cjk = fonts.cjk ? undefined : cjkStyleOf(JSON.stringify(source));
  if (!cjk) return assets;
  const styles = suited.get(fonts) ?? new Map<CjkStyle, FontFiles>();
  suited.set(fonts, styles);
  return { ...assets, fonts: remembered(styles, cjk, () => ({ ...fonts, cjk })) };
}

/** Where a script holds text that people typed. */
export const typedIn = ({ title, author, names, cards, chapters }: Script): unknown[] => [
  title,
  author,
  names,
  cards,
  chapters,
];
