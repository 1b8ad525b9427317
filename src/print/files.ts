import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { InputError } from "../base/errors.js";
import type { Assets, FontFile } from "./assets.js";
import { loadTemplates } from "./wording/files.js";

/** The fonts that ship with the package, as module paths. */
const FONT_PATHS = {
  regular: "dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf",
  bold: "dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf",
};

/** File names of the usual Chinese, Japanese and Korean fonts, best first. */
const CJK_FONTS = [
  /^(NotoSansCJK|NotoSans(JP|SC|TC|KR)|SourceHanSans)(?!.*(Bold|Black|Heavy|Light|Thin|Medium))/i,
  /^(msyh|msjh|YuGothR|meiryo|malgun|msgothic|simsun)\./i,
  /^(Hiragino Sans|ヒラギノ角|AppleSDGothicNeo|Arial Unicode)/i,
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

function* installedFonts(folders: readonly string[]): Iterable<FontFile> {
  const paths = folders.flatMap((folder) =>
    orNothing(() => readdirSync(folder, { recursive: true, encoding: "utf8" }))
      .filter((name) => /\.(ttf|otf|ttc|otc)$/i.test(name))
      .sort()
      .map((name) => join(folder, name)),
  );
  for (const pattern of CJK_FONTS) {
    for (const path of paths.filter((candidate) => pattern.test(basename(candidate)))) {
      yield* orNothing(() => [{ name: path, bytes: readFileSync(path) }]);
    }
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

/** `fonts` are the paths given with --font. `folders` replaces the places searched for an installed font. */
export function loadAssets(options: { fonts?: readonly string[]; folders?: readonly string[] } = {}): Assets {
  const { resolve } = createRequire(import.meta.url);
  return {
    templates: loadTemplates(),
    fonts: {
      regular: readFileSync(resolve(FONT_PATHS.regular)),
      bold: readFileSync(resolve(FONT_PATHS.bold)),
      extra: (options.fonts ?? []).map(readFont),
      installed: () => installedFonts(options.folders ?? fontFolders()),
    },
  };
}
