/**
 * One PDF from pages of finished ones. Nothing is drawn again, and a font, or a page that is used many times, is
 * stored once, so an event of many boxes costs little more than its different files.
 */
import { item, remembered } from "../../base/lists.js";
import { DUPLEX, fontsAlone, fontsOf, joinBytes } from "./document.js";
import { type FontUse, utf16Hex } from "./embed.js";
import { REFERENCE, reread } from "./reread.js";
import type { Typeface } from "./typeface.js";

export interface Leaf {
  pdf: Uint8Array;
  /** From 0. */
  page: number;
  /** An empty page of that page's size. */
  blank?: boolean;
  upsideDown?: boolean;
  /** The title of a bookmark that leads here. */
  bookmark?: string | undefined;
}

const ascii = new TextEncoder();

const utf16 = (text: string): string => `<feff${utf16Hex(text)}>`;

/** Each font once, with every glyph that any of these files uses. */
function sharedFonts(pdfs: readonly Uint8Array[]): Uint8Array {
  const uses = new Map<Typeface, FontUse["glyphs"]>();
  for (const { face, glyphs } of pdfs.flatMap(fontsOf)) {
    const all = remembered(uses, face, () => new Map());
    for (const [id, glyph] of glyphs) all.set(id, glyph);
  }
  return fontsAlone(uses);
}

/** Links and tags stay behind: this is for the printer. */
export function mergePdfs(title: string, duplex: keyof typeof DUPLEX, leaves: readonly Leaf[]): Uint8Array {
  // "%PDF" is followed by four high bytes, which mark the file as binary.
  const chunks: Uint8Array[] = [ascii.encode("%PDF-1.7\n%éé\n")];
  let length = item(chunks, 0).length;
  const offsets: number[] = [];
  const reserve = (): number => offsets.push(0);
  function write(number: number, head: string, tail: Uint8Array = ascii.encode("\nendobj\n")): number {
    offsets[number - 1] = length;
    for (const chunk of [ascii.encode(`${number} 0 obj\n${head}`), tail]) {
      chunks.push(chunk);
      length += chunk.length;
    }
    return number;
  }

  const copies = new Map<Uint8Array, Map<number, number>>();
  const fonts = sharedFonts([...new Set(leaves.map(({ pdf }) => pdf))]);
  function copy(pdf: Uint8Array, old: number): string {
    const face = pdf !== fonts && fontsOf(pdf).find(({ object }) => object === old)?.face;
    const shared = fontsOf(fonts).find((font) => font.face === face);
    if (shared) return copy(fonts, shared.object);
    const numbers = remembered(copies, pdf, () => new Map<number, number>());
    if (!numbers.has(old)) {
      const number = reserve();
      numbers.set(old, number);
      const { head, tail } = reread(pdf).object(old);
      write(
        number,
        head.replace(REFERENCE, (_, inner) => copy(pdf, Number(inner))),
        tail,
      );
    }
    return `${numbers.get(old)} 0 R`;
  }

  const [tree, outline] = [reserve(), reserve()];
  const pages = leaves.map(({ pdf, page, blank, upsideDown }) => {
    const { width, height, contents, resources } = item(reread(pdf).pages, page);
    const drawn = blank
      ? "/Resources <<>>"
      : `/Contents ${copy(pdf, contents)} /Resources ${copy(pdf, resources)}`;
    const box = `/MediaBox [0 0 ${width} ${height}]${upsideDown ? " /Rotate 180" : ""}`;
    return `${write(reserve(), `<< /Type /Page /Parent ${tree} 0 R ${box} ${drawn} >>`)} 0 R`;
  });
  write(tree, `<<\n/Type /Pages\n/Count ${pages.length}\n/Kids [${pages.join("\n")}]\n>>`);

  const marks = leaves.flatMap(({ bookmark }, at) => (bookmark ? { bookmark, at, number: reserve() } : []));
  const entry = (key: string, index: number): string =>
    marks[index] ? ` /${key} ${marks[index].number} 0 R` : "";
  for (const [i, { bookmark, at, number }] of marks.entries()) {
    const place = `/Parent ${outline} 0 R${entry("Prev", i - 1)}${entry("Next", i + 1)}`;
    write(number, `<< /Title ${utf16(bookmark)} ${place} /Dest [${pages[at]} /Fit] >>`);
  }
  write(outline, `<< /Count ${marks.length}${entry("First", 0)}${entry("Last", marks.length - 1)} >>`);

  const viewer = `/DisplayDocTitle true /PrintScaling /None /Duplex /${DUPLEX[duplex]}`;
  const parts = `/Pages ${tree} 0 R /Outlines ${outline} 0 R /ViewerPreferences << ${viewer} >>`;
  const locale = leaves[0] ? reread(leaves[0].pdf).locale : "";
  const root = write(reserve(), `<< /Type /Catalog ${parts} /Lang (${locale}) >>`);
  const info = write(reserve(), `<< /Title ${utf16(title)} /Creator (Nightdeck) >>`);
  const table = offsets.map((offset) => `${String(offset).padStart(10, "0")} 00000 n \n`).join("");
  const size = offsets.length + 1;
  const trailer = `trailer\n<< /Size ${size} /Root ${root} 0 R /Info ${info} 0 R >>\nstartxref\n${length}\n%%EOF\n`;
  return joinBytes([...chunks, ascii.encode(`xref\n0 ${size}\n0000000000 65535 f \n${table}${trailer}`)]);
}
