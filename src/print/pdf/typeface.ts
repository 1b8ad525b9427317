import * as fontkit from "fontkit";
import { InputError } from "../../base/errors.js";
import { item } from "../../base/lists.js";
import type { FontFile } from "../assets.js";
import { type CjkStyle, cjkDistance } from "./cjk.js";

/** One font, as far as printing uses it. */
export interface Typeface {
  /** For pdfkit to embed. */
  font: fontkit.Font;
  has(cluster: string): boolean;
  /** In ems. */
  advance(cluster: string): number;
}

const OUTLINE_TABLES = ["glyf", "CFF "];

/** A font may not say where an accent goes on a tall letter, which leaves it inside the letter. */
function lifted(run: fontkit.GlyphRun, em: number): fontkit.GlyphRun {
  let top = 0;
  for (const [at, { bbox }] of run.glyphs.entries()) {
    const position = item(run.positions, at);
    const foot = bbox.minY + position.yOffset;
    if (at && bbox.minY > em * 0.45 && foot < top) position.yOffset += top + em * 0.05 - foot;
    top = Math.max(top, bbox.maxY + position.yOffset);
  }
  return run;
}

/**
 * Each character gets its own glyph, with no kerning or ligatures. That is right for the scripts that we print,
 * and spares parsing the font's layout tables. Only a letter with loose accents goes to the shaper.
 */
function withoutShaping(font: fontkit.Font): fontkit.Font {
  const shape = font.layout.bind(font);
  font.layout = (cluster: string): fontkit.GlyphRun => {
    if ([...cluster].length > 1) return lifted(shape(cluster), font.unitsPerEm);
    const glyph = font.glyphForCodePoint(cluster.codePointAt(0) as number);
    const { advanceWidth } = glyph;
    const positions = [{ xAdvance: advanceWidth, yAdvance: 0, xOffset: 0, yOffset: 0 }];
    return { glyphs: [glyph], positions, advanceWidth } as fontkit.GlyphRun;
  };
  return font;
}

/** The "post" table names every glyph. A PDF needs none of them, and reading them is most of the work of opening a font. */
function skipGlyphNames(font: fontkit.Font): void {
  const { _tables } = font as unknown as { _tables: Record<string, object> };
  _tables.post = { version: 3, italicAngle: 0, isFixedPitch: 0, underlinePosition: 0, underlineThickness: 0 };
}

function hasOutlines(font: fontkit.Font): boolean {
  const { tables } = (font as unknown as { directory: { tables: object } }).directory;
  return OUTLINE_TABLES.some((table) => table in tables);
}

function parse({ name, bytes }: FontFile): fontkit.Font[] {
  const refuse = (message: string): InputError => new InputError([{ file: name, message }]);
  if (String.fromCharCode(...bytes.subarray(0, 4)) === "wOF2") {
    throw refuse("a WOFF2 font cannot go into a PDF; use its .ttf, .otf or .ttc file");
  }
  let fonts: fontkit.Font[];
  try {
    const parsed = fontkit.create(bytes as Buffer);
    fonts = ("fonts" in parsed ? parsed.fonts : [parsed]).filter(hasOutlines).map(atRegularWeight);
    for (const font of fonts) {
      skipGlyphNames(font);
      void font.glyphForCodePoint(32).advanceWidth;
    }
  } catch {
    throw refuse("this is not a font that can be read; use a .ttf, .otf or .ttc file");
  }
  if (!fonts.length) {
    throw refuse(
      "this font has no outlines that can go into a PDF; use a one-colour .ttf, or an .otf that is not variable",
    );
  }
  return fonts;
}

const REGULAR = 400;

/** A variable font starts at its default, which is often its thinnest. */
function atRegularWeight(font: fontkit.Font): fontkit.Font {
  const axes = Object.entries(font.variationAxes) as [string, Record<"min" | "default" | "max", number>][];
  const coordinates = axes.map(([tag, axis]) =>
    tag === "wght" && axis.max >= REGULAR ? Math.max(axis.min, REGULAR) : axis.default,
  );
  // `getVariation` would open the file again as plain TrueType, which a WOFF file or a collection is not.
  const varies = coordinates.some((value, at) => value !== item(axes, at)[1].default);
  return varies ? Object.assign(font, { variationCoords: coordinates }) : font;
}

/** For sorting a collection: the language counts most, then being upright and proportional, then the weight. */
function unsuitability(font: fontkit.Font, style: CjkStyle): number {
  const name = font.postscriptName ?? "";
  const weight = "wght" in font.variationAxes ? REGULAR : (font["OS/2"]?.usWeightClass ?? REGULAR);
  return (
    cjkDistance(name, style) * 10_000 +
    (/Mono|Italic|Oblique/.test(name) ? 1000 : 0) +
    Math.abs(weight - REGULAR)
  );
}

/** The fonts of a file: one, or several for a collection, best first. */
export function typefaces(file: FontFile, style: CjkStyle = "sc"): Typeface[] {
  return parse(file)
    .sort((a, b) => unsuitability(a, style) - unsuitability(b, style))
    .map(withoutShaping)
    .map((font) => ({
      font,
      has: (cluster) =>
        [...cluster].every((char) => font.hasGlyphForCodePoint(char.codePointAt(0) as number)),
      advance: (cluster) => font.layout(cluster).advanceWidth / font.unitsPerEm,
    }));
}
