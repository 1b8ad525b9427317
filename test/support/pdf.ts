/** Reads real PDFs with pdfium. Boxes are in points from the top left corner of the page. */
import { PDFiumLibrary } from "@hyzyla/pdfium";

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}
export interface PdfWord extends Box {
  text: string;
}
export interface PdfPage {
  width: number;
  height: number;
  /** With every run of white space as one space. */
  text: string;
  /** The ink of each word. */
  words: PdfWord[];
  /** `page` is where the link leads, from 1. */
  links: { text: string; page: number }[];
}
export interface PdfFile {
  pages: PdfPage[];
  text: string;
  bookmarks: { title: string; page: number }[];
  /** Whether a viewer may scale the pages when it prints them. */
  scalable: boolean;
}

const library = await PDFiumLibrary.init();
// biome-ignore lint/suspicious/noExplicitAny: the wrapper does not expose pdfium's text and link calls
const wasm = (library as any).module;
const scratch = wasm.wasmExports.malloc(4096);
const view = () => new DataView(wasm.HEAPU8.buffer, scratch, 4096);

function wordsOf(textPage: number, height: number) {
  const words: PdfWord[] = [];
  let text = "";
  let word: PdfWord | undefined;
  for (let index = 0, count = wasm._FPDFText_CountChars(textPage); index < count; index++) {
    const code = wasm._FPDFText_GetUnicode(textPage, index);
    const char = code === 2 || code === 0xfffe ? "-" : String.fromCodePoint(code);
    text += char;
    if (/\s/.test(char)) {
      word = undefined;
      continue;
    }
    wasm._FPDFText_GetCharBox(textPage, index, scratch, scratch + 8, scratch + 16, scratch + 24);
    const [left, right, low, high] = [0, 8, 16, 24].map((offset) => view().getFloat64(offset, true));
    const box = { left, right, top: height - high, bottom: height - low };
    const reach = Math.max(right - left, high - low, 4);
    const apart = (a: Box) =>
      Math.max(box.left - a.right, a.left - box.right, box.top - a.bottom, a.top - box.bottom) > reach;
    if (!word || apart(word)) {
      word = { text: "", ...box };
      words.push(word);
    }
    word.text += char;
    word.left = Math.min(word.left, box.left);
    word.top = Math.min(word.top, box.top);
    word.right = Math.max(word.right, box.right);
    word.bottom = Math.max(word.bottom, box.bottom);
    if (code === 2 || code === 0xfffe) word = undefined;
  }
  return { words, text: text.replace(/\s+/g, " ").trim() };
}

const overlap = (a: Box, b: Box) =>
  Math.min(
    Math.min(a.right, b.right) - Math.max(a.left, b.left),
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
  );

function linksOf(doc: number, page: number, height: number, words: PdfWord[]) {
  const links: PdfPage["links"] = [];
  view().setInt32(0, 0, true);
  while (wasm._FPDFLink_Enumerate(page, scratch, scratch + 4)) {
    const link = view().getInt32(4, true);
    wasm._FPDFLink_GetAnnotRect(link, scratch + 8);
    const [left, y1, right, y2] = [8, 12, 16, 20].map((offset) => view().getFloat32(offset, true));
    const box = { left, right, top: height - Math.max(y1, y2), bottom: height - Math.min(y1, y2) };
    const text = words.filter((word) => overlap(word, box) > 1).map((word) => word.text);
    const target = wasm._FPDFDest_GetDestPageIndex(doc, wasm._FPDFLink_GetDest(doc, link));
    links.push({ text: text.join(" "), page: target + 1 });
  }
  return links;
}

function bookmarksOf(doc: number, parent = 0): PdfFile["bookmarks"] {
  const found: PdfFile["bookmarks"] = [];
  let mark = wasm._FPDFBookmark_GetFirstChild(doc, parent);
  for (; mark; mark = wasm._FPDFBookmark_GetNextSibling(doc, mark)) {
    const length = wasm._FPDFBookmark_GetTitle(mark, scratch, 4096);
    const title = new TextDecoder("utf-16le").decode(wasm.HEAPU8.slice(scratch, scratch + length - 2));
    const page = wasm._FPDFDest_GetDestPageIndex(doc, wasm._FPDFBookmark_GetDest(doc, mark)) + 1;
    found.push({ title, page }, ...bookmarksOf(doc, mark));
  }
  return found;
}

export async function readPdf(bytes: Uint8Array | string | undefined): Promise<PdfFile> {
  if (!(bytes instanceof Uint8Array)) throw new Error("there is no such PDF");
  const document = await library.loadDocument(bytes);
  const doc = (document as unknown as { documentIdx: number }).documentIdx;
  const pages = Array.from({ length: document.getPageCount() }, (_, index) => {
    const page = wasm._FPDF_LoadPage(doc, index);
    const [width, height] = [wasm._FPDF_GetPageWidth(page), wasm._FPDF_GetPageHeight(page)];
    const textPage = wasm._FPDFText_LoadPage(page);
    const { words, text } = wordsOf(textPage, height);
    const links = linksOf(doc, page, height, words);
    wasm._FPDFText_ClosePage(textPage);
    wasm._FPDF_ClosePage(page);
    return { width, height, text, words, links };
  });
  const scalable = Boolean(wasm._FPDF_VIEWERREF_GetPrintScaling(doc));
  const bookmarks = bookmarksOf(doc);
  document.destroy();
  return { pages, text: pages.map((page) => page.text).join(" "), bookmarks, scalable };
}

/** Words nearer to an edge than `margin` points (default 8 mm), and words on top of each other. Empty when all is well. */
export function layoutFaults(pdf: PdfFile, margin = 22.6): string[] {
  return pdf.pages.flatMap(({ words, width, height }, index) => {
    const faults: string[] = [];
    const sorted = words.toSorted((a, b) => a.top - b.top);
    for (const [at, word] of sorted.entries()) {
      if (Math.min(word.left, word.top, width - word.right, height - word.bottom) < margin) {
        faults.push(`page ${index + 1}: "${word.text}" is in the margin`);
      }
      for (let next = at + 1; next < sorted.length && sorted[next].top < word.bottom; next++) {
        if (overlap(word, sorted[next]) > 0.5) {
          faults.push(`page ${index + 1}: "${word.text}" overlaps "${sorted[next].text}"`);
        }
      }
    }
    return faults;
  });
}

/** One page (from 1) as grey levels, 0 for black, a row after a row. */
export async function rasterise(bytes: Uint8Array, page: number, scale = 1) {
  const document = await library.loadDocument(bytes);
  const { width, height, data } = await document.getPage(page - 1).render({ scale, render: "bitmap" });
  document.destroy();
  const step = data.length / (width * height);
  return { width, height, grey: Uint8Array.from({ length: width * height }, (_, at) => data[at * step]) };
}

/** The structure tree of each page, such as "Document(H1 P Figure[its description])". */
export async function structureOf(bytes: Uint8Array): Promise<string[]> {
  const document = await library.loadDocument(bytes);
  const doc = (document as unknown as { documentIdx: number }).documentIdx;
  const said = (read: string, element: number) => {
    const length = wasm[`_FPDF_StructElement_${read}`](element, scratch, 4096);
    return new TextDecoder("utf-16le").decode(wasm.HEAPU8.slice(scratch, scratch + Math.max(0, length - 2)));
  };
  const children = (kind: string, parent: number): string =>
    Array.from({ length: parent ? Math.max(0, wasm[`_FPDF_${kind}_CountChildren`](parent)) : 0 }, (_, at) =>
      wasm[`_FPDF_${kind}_GetChildAtIndex`](parent, at),
    )
      .filter(Boolean)
      .map((element) => {
        const [alt, inner] = [said("GetAltText", element), children("StructElement", element)];
        return said("GetType", element) + (alt && `[${alt}]`) + (inner && `(${inner})`);
      })
      .join(" ");
  const trees = Array.from({ length: document.getPageCount() }, (_, index) => {
    const page = wasm._FPDF_LoadPage(doc, index);
    const tree = wasm._FPDF_StructTree_GetForPage(page);
    const found = children("StructTree", tree);
    if (tree) wasm._FPDF_StructTree_Close(tree);
    wasm._FPDF_ClosePage(page);
    return found;
  });
  document.destroy();
  return trees;
}

/** The smallest type in a PDF, in points as printed, with a letter of it and its page. */
export async function smallestType(bytes: Uint8Array): Promise<{ size: number; where: string }> {
  const document = await library.loadDocument(bytes);
  const doc = (document as unknown as { documentIdx: number }).documentIdx;
  let least = { size: Number.POSITIVE_INFINITY, where: "" };
  for (let index = 0; index < document.getPageCount(); index++) {
    const page = wasm._FPDF_LoadPage(doc, index);
    const text = wasm._FPDFText_LoadPage(page);
    for (let at = 0, count = wasm._FPDFText_CountChars(text); at < count; at++) {
      const char = String.fromCodePoint(wasm._FPDFText_GetUnicode(text, at));
      if (/\s/.test(char) || !wasm._FPDFText_GetMatrix(text, at, scratch)) continue;
      const scale = Math.hypot(view().getFloat32(0, true), view().getFloat32(4, true));
      const size = Math.round(scale * wasm._FPDFText_GetFontSize(text, at) * 100) / 100;
      if (size < least.size) least = { size, where: `"${char}" on page ${index + 1}` };
    }
    wasm._FPDFText_ClosePage(text);
    wasm._FPDF_ClosePage(page);
  }
  document.destroy();
  return least;
}

/** How near any ink of a page comes to either end of its sheet, in millimetres. */
export async function inkFromEnds(bytes: Uint8Array, page: number): Promise<number> {
  const { width, height, grey } = await rasterise(bytes, page, 1);
  const upright = height > width;
  let least = Number.POSITIVE_INFINITY;
  for (let at = 0; at < grey.length; at++) {
    if (grey[at] > 240) continue;
    const [along, length] = upright ? [Math.floor(at / width), height] : [at % width, width];
    least = Math.min(least, along + 1, length - along);
  }
  return (least * 25.4) / 72;
}
