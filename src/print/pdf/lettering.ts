import { item, remembered } from "../../base/lists.js";
import type { Shape } from "../picture.js";
import { type FontUse, type FontUses, hex } from "./embed.js";
import type { Fonts, Letter } from "./fonts.js";
import { num, rgb } from "./operators.js";
import type { Typeface } from "./typeface.js";

export type TextShape = Extract<Shape, { shape: "text" }>;

/** Where a line of text starts and how large it is, once it is anchored and shrunk. */
export function fitted(fonts: Fonts, shape: TextShape): { x: number; size: number; width: number } {
  const natural = fonts.width(shape.text, shape.size, shape.bold);
  const width = Math.min(natural, Math.max(shape.maxWidth ?? natural, 0.01));
  const x = shape.x - (shape.anchor === "middle" ? width / 2 : shape.anchor === "end" ? width : 0);
  return { x, size: natural ? (shape.size * width) / natural : shape.size, width };
}

/** The operators for a line of text, with a space after it if `spaced`. */
export type Lettering = (shape: TextShape, spaced?: boolean) => string;

/** Writes text for one document, and notes each glyph in `uses`. */
export function createLettering(fonts: Fonts, uses: FontUses): Lettering {
  const codes = new Map<Letter, string>();
  const useOf = (face: Typeface): FontUse =>
    remembered(uses, face, () => ({ name: `F${uses.size + 1}`, glyphs: new Map() }));

  /** What goes inside the hex string of a TJ. A loose accent has to step out of it to be placed. */
  function encode({ face, text }: Letter): string {
    const { glyphs, positions } = face.font.layout(text);
    for (const glyph of glyphs) useOf(face).glyphs.set(glyph.id, glyph);
    if (glyphs.length === 1) return hex(item(glyphs, 0).id);
    const ems = (units: number): number => units / face.font.unitsPerEm;
    const placed = glyphs.map(({ id, advanceWidth }, index) => {
      const { xAdvance, xOffset, yOffset } = item(positions, index);
      const back = num(1000 * ems(advanceWidth + xOffset - xAdvance));
      return `${num(ems(yOffset))} Ts [${num(-1000 * ems(xOffset))} <${hex(id)}> ${back}] TJ`;
    });
    return `>] TJ ${placed.join(" ")} 0 Ts [<`;
  }

  /** At size 1, so that it serves wherever the same words stand. */
  function runsOf(text: string, bold: boolean): string {
    let face: Typeface | undefined;
    let runs = "";
    for (const letter of fonts.letters(text, bold)) {
      if (letter.face !== face) runs += `${face ? ">] TJ " : ""}/${useOf(letter.face).name} 1 Tf [<`;
      face = letter.face;
      let code = codes.get(letter);
      if (code === undefined) {
        code = encode(letter);
        codes.set(letter, code);
      }
      runs += code;
    }
    return runs;
  }

  const [regular, heavy] = [new Map<string, string>(), new Map<string, string>()];
  return (shape, spaced = false) => {
    const { bold = false, y, fill = "#000" } = shape;
    const text = spaced ? `${shape.text} ` : shape.text;
    const known = bold ? heavy : regular;
    const runs = known.get(text) ?? runsOf(text, bold);
    known.set(text, runs);
    const { x, size } = shape.anchor || shape.maxWidth !== undefined ? fitted(fonts, shape) : shape;
    return runs && `BT ${rgb(fill)} rg ${num(size)} 0 0 -${num(size)} ${num(x)} ${num(y)} Tm ${runs}>] TJ ET`;
  };
}
