import PDFDocument from "pdfkit";
import { WRITING } from "../../base/languages.js";
import type { Picture } from "../picture.js";
import { embedFont, type FontUse } from "./embed.js";
import type { Fonts } from "./fonts.js";
import { findMarks } from "./links.js";
import { createPainter } from "./paint.js";
import { createStructure } from "./structure.js";
import type { Typeface } from "./typeface.js";

export interface Bookmark {
  title: string;
  /** From 1. */
  page: number;
  children?: readonly Bookmark[];
}

/** Each page is a picture, and has that picture's size. `title`, `author` and bookmarks are plain text. */
export interface Pdf {
  title: string;
  author?: string;
  pages: readonly Picture[];
  bookmarks?: readonly Bookmark[];
  /** What the print dialogue should offer. */
  duplex?: "long" | "short";
  /** False leaves out the links. */
  links?: boolean;
  /** Whether to write the shapes' tags, for a screen reader. The shapes must be in reading order. */
  tagged?: boolean;
}

/** The parts of pdfkit's objects that its types leave out. */
interface Internals {
  _root: { data: Record<string, unknown> };
  page: { dictionary: { data: Record<string, unknown> }; annotations: PDFKit.PDFKitReference[] };
}

const ascii = new TextEncoder();

export const DUPLEX = { long: "DuplexFlipLongEdge", short: "DuplexFlipShortEdge" };

function addBookmarks(parent: PDFKit.PDFOutline, bookmarks: readonly Bookmark[]): void {
  for (const { title, page, children = [] } of bookmarks) {
    addBookmarks(parent.addItem(title, { pageNumber: page - 1, fit: true } as never), children);
  }
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** A document that `end` turns into bytes at once: pdfkit's stream is only ever given whole chunks, in order. */
function openDocument(options: PDFKit.PDFDocumentOptions): { doc: PDFKit.PDFDocument; end(): Uint8Array } {
  const chunks: Uint8Array[] = [];
  class Collected extends PDFDocument {
    override push(chunk: Uint8Array | null): boolean {
      if (chunk) chunks.push(chunk);
      return true;
    }
  }
  const doc = new Collected({ autoFirstPage: false, font: null as never, pdfVersion: "1.7", ...options });
  return {
    doc,
    end() {
      doc.end();
      return joinBytes(chunks);
    },
  };
}

/** A font of a finished PDF, and the number of its object. */
export interface EmbeddedFont {
  face: Typeface;
  glyphs: FontUse["glyphs"];
  object: number;
}

const embedded = new WeakMap<Uint8Array, EmbeddedFont[]>();

/** Nothing for bytes that were not written in this run. */
export const fontsOf = (pdf: Uint8Array): EmbeddedFont[] => embedded.get(pdf) ?? [];

/** A PDF of no pages, from which these fonts can be copied. */
export function fontsAlone(uses: ReadonlyMap<Typeface, FontUse["glyphs"]>): Uint8Array {
  const { doc, end } = openDocument({ lang: WRITING.en.locale });
  const fonts = [...uses].map(([face, glyphs]) => ({
    face,
    glyphs,
    object: embedFont(doc, face, glyphs).id,
  }));
  const bytes = end();
  embedded.set(bytes, fonts);
  return bytes;
}

/** The same input gives the same bytes. */
export async function writePdf(fonts: Fonts, pdf: Pdf): Promise<Uint8Array> {
  const author = pdf.author ? { Author: pdf.author } : {};
  const { doc, end } = openDocument({
    lang: WRITING[fonts.language].locale,
    info: { Title: pdf.title, ...author, Creator: "Nightdeck", CreationDate: new Date(Date.UTC(2000, 0)) },
  });
  const internals = doc as unknown as Internals;
  internals._root.data.ViewerPreferences = doc.ref({
    DisplayDocTitle: true,
    PrintScaling: "None",
    ...(pdf.duplex ? { Duplex: DUPLEX[pdf.duplex] } : {}),
  });

  const painter = createPainter(doc, fonts, pdf.pages);
  const structure = pdf.tagged ? createStructure(doc) : undefined;
  const marks = pdf.links === false ? [] : pdf.pages.map((page) => findMarks(fonts, page));
  const ids = new Set(marks.flatMap(({ targets }) => targets.map(({ id }) => id)));
  const wanted = new Set(marks.flatMap(({ links }) => links.map(({ to }) => to)));
  for (const [index, page] of pdf.pages.entries()) {
    doc.addPage({ size: [page.width, page.height], margin: 0 });
    internals.page.dictionary.data.Resources = painter.resources;
    doc.addContent(ascii.encode(painter.content(page, structure)) as never);
    for (const { id, x, y } of marks[index]?.targets ?? []) {
      if (wanted.has(id)) doc.addNamedDestination(id, "XYZ", x, y, 0);
    }
    for (const { text, to, x, y, width, height } of marks[index]?.links ?? []) {
      if (!ids.has(to)) throw new Error(`a link leads to ${to}, which is on no page`);
      const annotate = (entries: object): PDFKit.PDFKitReference => {
        doc.goTo(x, y, width, height, to, entries);
        return internals.page.annotations.at(-1) as PDFKit.PDFKitReference;
      };
      if (structure) structure.link(text, annotate);
      else annotate({});
    }
  }
  const Font: Record<string, PDFKit.PDFKitReference> = {};
  const used = [...painter.fontUses].map(([face, { name, glyphs }]) => {
    Font[name] = embedFont(doc, face, glyphs);
    return { face, glyphs, object: Font[name].id };
  });
  Object.assign(painter.resources.data, { Font });
  painter.resources.end(undefined);
  structure?.end();
  addBookmarks(doc.outline, pdf.bookmarks ?? []);
  const bytes = end();
  embedded.set(bytes, used);
  return bytes;
}
