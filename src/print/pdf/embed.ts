/**
 * Puts the used part of a font into a PDF. pdfkit numbers glyphs in their order of use, which differs from file to
 * file. Here a glyph's code is its number in the whole font, so the pages of many files can share one font.
 */
import type { Font, Glyph } from "fontkit";
import { ascending, item, span } from "../../base/lists.js";
import { num } from "./operators.js";
import { subsetOf } from "./subset.js";
import type { Typeface } from "./typeface.js";

type Reference = PDFKit.PDFKitReference;

export interface FontUse {
  /** In the document's resources. */
  name: string;
  /** By their numbers. */
  glyphs: Map<number, Glyph>;
}

export type FontUses = Map<Typeface, FontUse>;

export const hex = (code: number): string => code.toString(16).padStart(4, "0");

export const utf16Hex = (text: string): string =>
  text
    .split("")
    .map((unit) => hex(unit.charCodeAt(0)))
    .join("");

/** ISO 32000-1 §9.6.4: six capitals, which differ between any two subsets of a font in one file. */
function subsetTag(ids: readonly number[]): string {
  const hash = ids.reduce((sum, id) => Math.imul(sum ^ id, 0x01000193) >>> 0, 0x811c9dc5);
  return String.fromCharCode(...span(0, 5).map((place) => 65 + (Math.floor(hash / 26 ** place) % 26)));
}

/** A table from two-byte codes, to text ("bf") or to glyphs ("cid"). A block may have 100 entries. */
function cmap(name: string, kind: "bf" | "cid", entries: readonly string[]): string {
  const blocks = span(0, Math.ceil(entries.length / 100) - 1).map((at) =>
    entries.slice(at * 100, at * 100 + 100),
  );
  return [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    `/CIDSystemInfo << /Registry (Adobe) /Ordering (${kind === "bf" ? "UCS" : "Identity"}) /Supplement 0 >> def`,
    `/CMapName /${name} def /CMapType ${kind === "bf" ? 2 : 1} def`,
    "1 begincodespacerange <0000> <ffff> endcodespacerange",
    ...blocks.map((block) => `${block.length} begin${kind}char\n${block.join("\n")}\nend${kind}char`),
    "endcmap CMapName currentdict /CMap defineresource pop end end",
  ].join("\n");
}

/** In thousandths of an em. */
const scaled = (font: Font, units: number): number => num((units * 1000) / font.unitsPerEm);

/** Each run of glyphs with numbers in a row is its first number, and then a list of their widths. */
function widthRuns(widths: readonly [number: number, width: number][]): (number | number[])[] {
  const runs: [number, number[]][] = [];
  for (const [number, width] of widths) {
    const last = runs.at(-1);
    if (last && last[0] + last[1].length === number) last[1].push(width);
    else runs.push([number, [width]]);
  }
  return runs.flat();
}

const SYMBOLIC = 4;

function metricsOf(font: Font): object {
  const { minX, minY, maxX, maxY } = font.bbox;
  return {
    Flags: SYMBOLIC,
    FontBBox: [minX, minY, maxX, maxY].map((units) => scaled(font, units)),
    ItalicAngle: 0,
    Ascent: scaled(font, font.ascent),
    Descent: scaled(font, font.descent),
    CapHeight: scaled(font, font.capHeight || font.ascent),
    StemV: 0,
  };
}

/** pdfkit writes a primitive string as a name. */
const CIDSystemInfo = { Registry: new String("Adobe"), Ordering: new String("Identity"), Supplement: 0 };

/** Returns the font's dictionary. */
export function embedFont(doc: PDFKit.PDFDocument, { font }: Typeface, glyphs: FontUse["glyphs"]): Reference {
  function object(entries: object, stream?: string | Uint8Array): Reference {
    const reference = doc.ref(entries);
    reference.end(stream);
    return reference;
  }

  const ids = ascending(glyphs.keys());
  const { compact, program, numbers } = subsetOf(font, ids);
  const used = ids.map((id, at) => ({ id, glyph: glyphs.get(id) as Glyph, inSubset: item(numbers, at) }));
  const tag = subsetTag(ids);
  const BaseFont = `${tag}+${(font.postscriptName ?? "Font").replaceAll(" ", "_")}`;

  const descendant = (Subtype: string, file: object, cid: "id" | "inSubset", more = {}): Reference[] => {
    const FontDescriptor = object({
      Type: "FontDescriptor",
      FontName: BaseFont,
      ...metricsOf(font),
      ...file,
    });
    const W = widthRuns(used.map((entry) => [entry[cid], scaled(font, entry.glyph.advanceWidth)]));
    return [object({ Type: "Font", Subtype, BaseFont, CIDSystemInfo, FontDescriptor, W, ...more })];
  };

  function trueType(): object {
    const map = new Uint8Array(2 * (Math.max(0, ...ids) + 1));
    for (const { id, inSubset } of used) map.set([inSubset >> 8, inSubset & 255], 2 * id);
    const file = { FontFile2: object({ Length1: program.length }, program) };
    const DescendantFonts = descendant("CIDFontType2", file, "id", { CIDToGIDMap: object({}, map) });
    return { Encoding: "Identity-H", DescendantFonts };
  }

  /** This kind has no map to its glyphs, so the encoding does that work. */
  function compactFormat(): object {
    const CMapName = `Subset-${tag}`;
    const entries = used.map(({ id, inSubset }) => `<${hex(id)}> ${inSubset}`);
    const file = { FontFile3: object({ Subtype: "CIDFontType0C" }, program) };
    return {
      Encoding: object({ Type: "CMap", CMapName, CIDSystemInfo }, cmap(CMapName, "cid", entries)),
      DescendantFonts: descendant("CIDFontType0", file, "inSubset"),
    };
  }

  const texts = used.map(
    ({ id, glyph }) => `<${hex(id)}> <${utf16Hex(String.fromCodePoint(...glyph.codePoints))}>`,
  );
  const ToUnicode = object({}, cmap("Adobe-Identity-UCS", "bf", texts));
  return object({
    Type: "Font",
    Subtype: "Type0",
    BaseFont,
    ...(compact ? compactFormat() : trueType()),
    ToUnicode,
  });
}
