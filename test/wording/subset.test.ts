import * as fontkit from "fontkit";
import { expect, it } from "vitest";
import { loadAssets } from "../../src/print/files.js";
import { subsetOf } from "../../src/print/pdf/subset.js";

const { regular, bold, byLanguage } = loadAssets().fonts;

it.each([
  ["DejaVu", regular],
  ["DejaVu Bold", bold],
  ["a WOFF file", byLanguage.ja.regular],
])("a subset of %s has the outlines and widths of the whole font, composite glyphs included", (_, bytes) => {
  const whole = fontkit.create(bytes);
  const ids = Array.from({ length: whole.numGlyphs }, (_, id) => id).filter(
    (id) => id % 7 === 3 || id === whole.numGlyphs - 1,
  );
  const { program, numbers } = subsetOf(whole, ids);
  const subset = fontkit.create(Buffer.from(program));
  const looks = (font, id) => [font.getGlyph(id).path.toSVG(), font.getGlyph(id).advanceWidth];
  expect(numbers.map((number) => looks(subset, number))).toEqual(ids.map((id) => looks(whole, id)));
  expect(subset.numGlyphs).toBeLessThan(whole.numGlyphs / 2);
});
