/** Finds the pages and objects in a PDF that `writePdf` made. It relies on how pdfkit lays one out, and reads no other. */
import { item } from "../../base/lists.js";

export interface StoredPage {
  width: number;
  height: number;
  /** Object numbers. */
  contents: number;
  resources: number;
}

export interface StoredPdf {
  pages: StoredPage[];
  locale: string;
  /** An object's dictionary, in ASCII, and all that follows it up to its end, such as a stream. */
  object(number: number): { head: string; tail: Uint8Array };
}

export const REFERENCE = /(\d+) 0 R\b/g;

const decoder = new TextDecoder();

function found(pattern: RegExp, text: string): string {
  const match = pattern.exec(text)?.[1];
  if (match === undefined) throw new Error(`this PDF was not written here: it lacks ${pattern.source}`);
  return match;
}

/** Where a dictionary ends: at the first line that opens a stream or ends the object. */
function headLength(bytes: Uint8Array): number {
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) {
    const initial = String.fromCharCode(bytes[at + 1] ?? 0);
    if (/[se]/.test(initial) && /^(stream|endobj)/.test(decoder.decode(bytes.subarray(at + 1, at + 7))))
      return at;
  }
  return bytes.length;
}

function read(bytes: Uint8Array): StoredPdf {
  const xref = Number(found(/startxref\n(\d+)/, decoder.decode(bytes.subarray(-40))));
  const table = decoder.decode(bytes.subarray(xref));
  const starts = Array.from(table.matchAll(/^(\d{10}) \d{5} /gm), ([, offset]) => Number(offset));
  const inOrder = [...starts, xref].sort((a, b) => a - b);
  const ends = new Map(inOrder.map((start, at) => [start, inOrder[at + 1]]));

  const object: StoredPdf["object"] = (number) => {
    const start = item(starts, number);
    const body = bytes.subarray(bytes.indexOf(10, start) + 1, ends.get(start));
    const length = headLength(body);
    return { head: decoder.decode(body.subarray(0, length)), tail: body.subarray(length) };
  };
  const entry = (key: string, text: string): number => Number(found(new RegExp(`/${key} (\\d+) 0 R`), text));
  const catalog = object(entry("Root", table)).head;
  const tree = object(entry("Pages", catalog)).head;
  const pages = Array.from(tree.matchAll(REFERENCE), ([, number]): StoredPage => {
    const { head } = object(Number(number));
    const [width = 0, height = 0] = found(/\/MediaBox \[0 0 (.*?)\]/, head)
      .split(" ")
      .map(Number);
    return { width, height, contents: entry("Contents", head), resources: entry("Resources", head) };
  });
  return { pages, locale: found(/\/Lang \((.*?)\)/, catalog), object };
}

const known = new WeakMap<Uint8Array, StoredPdf>();

export function reread(bytes: Uint8Array): StoredPdf {
  const stored = known.get(bytes) ?? read(bytes);
  known.set(bytes, stored);
  return stored;
}
