import { type Fault, InputError } from "../base/errors.js";
import { unmarked } from "./invisible.js";
import { count, guessLegacy, strictly } from "./legacy.js";
import { LIMITS } from "./limits.js";
import { excerpt } from "./spelling.js";

/** A file's bytes, or text that is already decoded. */
export type Source = string | Uint8Array;

export interface ReadOptions {
  /** Named in every message. Its extension, if any, tells JSON from YAML. */
  file?: string | undefined;
  /** Any label that `TextDecoder` knows. A byte-order mark in the file wins over it. */
  encoding?: string | undefined;
  /** Hears of what was guessed. */
  warn?: ((warning: Fault) => void) | undefined;
}

const MARKS: readonly (readonly [string, readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

const NOT_TEXT: readonly (readonly [string, string])[] = [
  ["PK\x03\x04", "an Excel, Word or zip file"],
  ["\xd0\xcf\x11\xe0", "an old or password-protected Excel or Word file"],
  ["%PDF-", "a PDF"],
  ["{\\rtf", "a rich-text file"],
  ["\x1f\x8b", "a compressed file"],
];

const WINDOWS_LABELS: Readonly<Record<string, string>> = {
  cp932: "shift_jis",
  cp936: "gbk",
  utf16: "utf-16le",
};

/** The text of a file however it was saved: no byte-order mark, LF line ends, composed accents. */
export function decodeText(source: Source, options: ReadOptions = {}): string {
  const { file } = options;
  if (source.length > LIMITS.fileBytes) throw tooLarge(file);
  const text = typeof source === "string" ? source : decodeBytes(source, options);
  if (text.includes("\0")) refuse(file, "this is not a text file; save it as UTF-8 text");
  const body = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return unpasted(body.replace(/\r\r\n|\r\n?/g, "\n")).normalize("NFC");
}

/** Undoes what copying from a web page adds: no-break spaces, unseen marks, a code fence. Lines keep their numbers. */
function unpasted(text: string): string {
  const spaced = unmarked(text).replaceAll("\u00a0", " ");
  const fenced = spaced.trimStart().startsWith("```") && spaced.trimEnd().endsWith("\n```");
  return fenced ? spaced.trimEnd().slice(0, -3).replace(/```.*/, "") : spaced;
}

export function tooLarge(file: string | undefined): InputError {
  return new InputError([
    { file, message: `the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB` },
  ]);
}

function decodeBytes(bytes: Uint8Array, { file, encoding, warn }: ReadOptions): string {
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  const kind = NOT_TEXT.find(([magic]) => head.startsWith(magic));
  if (kind) refuse(file, `this is ${kind[1]}; save it as plain text (from a spreadsheet, as CSV)`);

  const asked = encoding === undefined ? undefined : knownEncoding(encoding);
  const marked = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];
  if (marked === "utf-32") refuse(file, "the file is in UTF-32; save it as UTF-8");
  const stated = marked ?? asked ?? unmarkedUtf16(bytes);
  if (stated !== undefined) return strictly(bytes, stated) ?? refuseBrokenText(bytes, stated, file);

  const utf8 = strictly(bytes, "utf-8");
  if (utf8 !== undefined || bytes.includes(0)) return utf8 ?? "\0";
  const lossy = new TextDecoder().decode(bytes);
  if (count(lossy, /[^\0-\x7f]/gu) >= 3 * count(lossy, /\uFFFD/g)) refuseBrokenText(bytes, "utf-8", file);
  const { name, text } = guessLegacy(bytes) ?? refuseUnknownEncoding(bytes, file);
  const { line, word } = firstForeignWord(text);
  warn?.({
    file,
    line,
    message: `not UTF-8, so read as ${name}, which gives "${word}"; if that is wrong, name the encoding with --encoding`,
  });
  return text;
}

function knownEncoding(label: string): string {
  try {
    return new TextDecoder(WINDOWS_LABELS[label.toLowerCase()] ?? label.replace(/^utf16/i, "utf-16"))
      .encoding;
  } catch {
    throw new InputError(
      `--encoding: "${excerpt(label)}" is not known; try utf-8, utf-16le, windows-1252, shift_jis or gbk`,
    );
  }
}

/** Every format that we read is full of ASCII, whose high byte in UTF-16 is zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 2000);
  const zeros = (parity: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= sample.length / 16) return undefined;
  if (odd > 4 * even) return "utf-16le";
  return even > 4 * odd ? "utf-16be" : undefined;
}

function refuseUnknownEncoding(bytes: Uint8Array, file: string | undefined): never {
  const readings = [
    "big5",
    "gbk",
    "euc-kr",
    "shift_jis",
    "windows-1250",
    "windows-1251",
    "windows-1252",
  ].flatMap((encoding) => {
    const text = strictly(bytes, encoding);
    return text === undefined ? [] : [`${encoding} gives "${firstForeignWord(text).word}"`];
  });
  return refuse(
    file,
    `the text is not UTF-8; save it as UTF-8, or name its encoding with --encoding (${readings.join(", ")})`,
    firstForeignWord(new TextDecoder().decode(bytes)).line,
  );
}

function firstForeignWord(text: string): { line: number; word: string } {
  const at = Math.max(0, text.search(/[^\0-\x7f]/));
  const before = /[A-Za-z]*$/.exec(text.slice(Math.max(0, at - 20), at))?.[0] ?? "";
  const after = /^.[^\s",;:]*/su.exec(text.slice(at, at + 30))?.[0] ?? "";
  return { line: lineAt(text, at), word: excerpt(before + after) };
}

const lineAt = (text: string, offset: number): number => count(text.slice(0, offset), /\r\n?|\n/g) + 1;

function refuseBrokenText(bytes: Uint8Array, encoding: string, file: string | undefined): never {
  const lossy = new TextDecoder(encoding).decode(bytes);
  return refuse(
    file,
    `the bytes here are not valid ${encoding}; save the file again as UTF-8, or name its encoding with --encoding`,
    lineAt(lossy, Math.max(0, lossy.indexOf("\uFFFD"))),
  );
}

function refuse(file: string | undefined, message: string, line?: number): never {
  throw new InputError([{ file, line, message }]);
}
