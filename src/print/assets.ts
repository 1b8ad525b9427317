import { remembered } from "../base/lists.js";
import type { Script } from "../cards/script/types.js";
import { type CjkStyle, cjkStyleOf } from "./pdf/cjk.js";
import type { Templates } from "./wording/wording.js";

export interface FontFile {
  /** For messages. */
  name: string;
  /** TrueType, OpenType, WOFF or a collection. */
  bytes: Uint8Array;
}

export interface FontFiles {
  regular: Uint8Array;
  bold: Uint8Array;
  /** The user's fonts, tried in order for a character that the two above lack. */
  extra?: readonly FontFile[];
  /** Fonts of this machine. Asked only when all the others lack a character, and read only as far as needed. */
  installed?: (style: CjkStyle) => Iterable<FontFile>;
  /** Which face of a collection is used. By default, what `suitedTo` finds, or else Simplified Chinese. */
  cjk?: CjkStyle | undefined;
}

/** All that printing needs from outside, so that it also runs in a browser. Reuse one value: its fonts are parsed once. */
export interface Assets {
  templates: Templates;
  fonts: FontFiles;
}

const suited = new WeakMap<FontFiles, Map<CjkStyle, FontFiles>>();

/** The assets for the language of the texts in `source`, such as a script, unless one is chosen already. */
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
