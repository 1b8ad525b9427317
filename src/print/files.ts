import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { InputError } from "../base/errors.js";
import { LANGUAGES, type Language, WRITING } from "../base/languages.js";
import { remembered } from "../base/lists.js";
import { shipped } from "../input/shipped.js";
import type { Assets, FontFile, FontPair } from "./assets.js";
import { CJK_STYLES, type CjkStyle, cjkDistance } from "./pdf/cjk.js";
import { loadTemplates, ownTemplates } from "./wording/files.js";

/** The fonts that ship with the package, as module paths. */
const FONT_PATHS = {
  regular: "dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf",
  bold: "dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf",
};

/** File names of the usual Chinese, Japanese and Korean fonts, best first. */
const CJK_FONTS = [
  /^(NotoSansCJK|NotoSans(JP|SC|TC|KR)|SourceHanSans)(?!.*(Bold|Black|Heavy|Light|Thin|Medium))/i,
  /^(msyh|msjh|YuGothR|meiryo|malgun|msgothic|simsun)\./i,
  /^(Hiragino Sans|ヒラギノ角ゴシック W[34]|AppleSDGothicNeo|Arial Unicode)/i,
  /^(wqy-|DroidSansFallback|ipa\w*g|NanumGothic\.|NotoSerifCJK|uming)/i,
];

function fontFolders(): string[] {
  const { WINDIR, LOCALAPPDATA } = process.env;
  return [
    ...[".local/share/fonts", ".fonts", "Library/Fonts"].map((folder) => join(homedir(), folder)),
    ...["/usr/share/fonts", "/usr/local/share/fonts", "/Library/Fonts", "/System/Library/Fonts"],
    ...(WINDIR ? [join(WINDIR, "Fonts")] : []),
    ...(LOCALAPPDATA ? [join(LOCALAPPDATA, "Microsoft/Windows/Fonts")] : []),
  ];
}

/** A font folder or file that cannot be read just offers no font. */
function orNothing<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function* installedFonts(folders: readonly string[], style: CjkStyle): Iterable<FontFile> {
  const paths = folders.flatMap((folder) =>
    orNothing(() => readdirSync(folder, { recursive: true, encoding: "utf8" }))
      .filter((name) => /\.(ttf|otf|ttc|otc)$/i.test(name))
      .sort()
      .map((name) => join(folder, name)),
  );
  // macOS stores a name's kana and their voicing marks apart.
  const nameOf = (path: string): string => basename(path).normalize("NFC");
  const usual = CJK_FONTS.flatMap((pattern) => paths.filter((path) => pattern.test(nameOf(path))));
  // A file that names no language is most often a collection of them all.
  const foreign = (path: string): number => Number(cjkDistance(nameOf(path), style) > 1);
  for (const path of usual.sort((a, b) => foreign(a) - foreign(b))) {
    yield* orNothing(() => [{ name: path, bytes: readFileSync(path) }]);
  }
}

function readFont(path: string): FontFile {
  try {
    return { name: path, bytes: readFileSync(path) };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const why = code === "ENOENT" ? "there is no such file" : code === "EISDIR" ? "it is a folder" : code;
    throw new InputError([{ file: path, message: `cannot read this font: ${why}` }]);
  }
}

/** Where scripts/cut-fonts.mjs puts a language's font. */
export const cutFontPath = (language: Language, weight: keyof FontPair): string =>
  shipped(`fonts/${language}-${weight}.woff`);

const loadedFonts = new Map<Language, FontPair>();

const cutFonts = (language: Language): FontPair =>
  remembered(loadedFonts, language, () => ({
    regular: readFileSync(cutFontPath(language, "regular")),
    bold: readFileSync(cutFontPath(language, "bold")),
  }));

/** A record that loads an entry when it is asked for, so that an English kit reads no other language's files. */
function onDemand<Loaded>(
  languages: Language[],
  load: (language: Language) => Loaded,
): Partial<Record<Language, Loaded>> {
  const entries = languages.map((language) => [language, { enumerable: true, get: () => load(language) }]);
  return Object.defineProperties({}, Object.fromEntries(entries));
}

/** `fonts` are the paths given with --font. `folders` replaces the places searched for an installed font. */
export function loadAssets(
  options: { fonts?: readonly string[]; folders?: readonly string[]; cjk?: CjkStyle | undefined } = {},
): Assets {
  const { cjk } = options;
  if (cjk !== undefined && !CJK_STYLES.includes(cjk))
    throw new InputError(`cjk must be one of ${CJK_STYLES.join(", ")}, not "${cjk}"`);
  const { resolve } = createRequire(import.meta.url);
  return {
    templates: loadTemplates(),
    translations: onDemand(
      LANGUAGES.filter((language) => language !== "en"),
      ownTemplates,
    ),
    fonts: {
      regular: readFileSync(resolve(FONT_PATHS.regular)),
      bold: readFileSync(resolve(FONT_PATHS.bold)),
      byLanguage: onDemand(
        LANGUAGES.filter((language) => WRITING[language].cjk),
        cutFonts,
      ),
      extra: (options.fonts ?? []).map(readFont),
      installed: (style) => installedFonts(options.folders ?? fontFolders(), style),
      cjk,
    },
  };
}
