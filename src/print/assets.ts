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
  installed?: () => Iterable<FontFile>;
}

/** All that printing needs from outside, so that it also runs in a browser. Reuse one value: its fonts are parsed once. */
export interface Assets {
  templates: Templates;
  fonts: FontFiles;
}
