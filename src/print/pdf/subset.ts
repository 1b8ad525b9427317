/**
 * A font cut down to some of its glyphs. fontkit can do this for any font, but it decodes and encodes every table
 * each time, which took a tenth of a kit's time. So a plain TrueType font, as ours are, has its bytes copied here.
 */
import type { Font } from "fontkit";
import { item, sum } from "../../base/lists.js";

export interface Subset {
  /** Compact Font Format, as against TrueType. */
  compact: boolean;
  program: Uint8Array;
  /** Each glyph's number in the subset, in the order asked for. */
  numbers: number[];
}

/** What fontkit's types leave out. */
interface Internals {
  directory: { tables: Record<string, { length: number } | undefined> };
  _getTableStream(tag: string): { buffer: Uint8Array; pos: number };
  createSubset(): { cff?: unknown; includeGlyph(id: number): number; encode(): Uint8Array };
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function tableOf(font: Internals, tag: string): Uint8Array {
  const { length = 0 } = font.directory.tables[tag] ?? {};
  if (!length) return new Uint8Array();
  const { buffer, pos } = font._getTableStream(tag);
  return new Uint8Array(buffer.buffer, buffer.byteOffset + pos, length);
}

/** Byte offsets, from the OpenType specification. */
const HEAD = { checksumAdjustment: 8, longOffsets: 50 };
const HHEA_METRICS_COUNT = 34;
const MAXP_GLYPH_COUNT = 4;
const GLYPH_HEADER = 10;
/** The flags of a component of a composite glyph. */
const COMPONENT = { wordArguments: 0x01, scale: 0x08, more: 0x20, twoScales: 0x40, matrix: 0x80 };

/** A copy of a composite glyph, such as é, in which each component has its new number. */
function renumbered(glyph: Uint8Array, numberOf: (id: number) => number): Uint8Array {
  const copy = glyph.slice();
  const view = viewOf(copy);
  for (let at = GLYPH_HEADER, flags = COMPONENT.more; flags & COMPONENT.more; ) {
    flags = view.getUint16(at);
    view.setUint16(at + 2, numberOf(view.getUint16(at + 2)));
    const scales =
      flags & COMPONENT.scale ? 1 : flags & COMPONENT.twoScales ? 2 : flags & COMPONENT.matrix ? 4 : 0;
    at += 4 + (flags & COMPONENT.wordArguments ? 4 : 2) + 2 * scales;
  }
  return copy;
}

const padded = (length: number): number => Math.ceil(length / 4) * 4;

function checksum(view: DataView, start: number, length: number): number {
  let total = 0;
  for (let at = start; at < start + length; at += 4) total = (total + view.getUint32(at)) >>> 0;
  return total;
}

/** The tables must be in the order of their tags. */
function fontFile(tables: [tag: string, bytes: Uint8Array][]): Uint8Array {
  let offset = 12 + 16 * tables.length;
  const file = new Uint8Array(offset + sum(tables.map(([, bytes]) => padded(bytes.length))));
  const view = viewOf(file);
  const power = Math.floor(Math.log2(tables.length));
  const header = [1, 0, tables.length, 16 * 2 ** power, power, 16 * (tables.length - 2 ** power)];
  for (const [at, value] of header.entries()) view.setUint16(2 * at, value);
  for (const [index, [tag, bytes]] of tables.entries()) {
    file.set(bytes, offset);
    const entry = 12 + 16 * index;
    file.set(
      Array.from(tag, (letter) => letter.charCodeAt(0)),
      entry,
    );
    view.setUint32(entry + 4, checksum(view, offset, bytes.length));
    view.setUint32(entry + 8, offset);
    view.setUint32(entry + 12, bytes.length);
    offset += padded(bytes.length);
  }
  return file;
}

/** Glyph 0, which stands for a missing one, comes first, and the components that the glyphs need come last. */
function trueTypeSubset(font: Internals, ids: readonly number[]): Subset {
  const [head, hhea, maxp] = [
    tableOf(font, "head").slice(),
    tableOf(font, "hhea").slice(),
    tableOf(font, "maxp").slice(),
  ];
  const [offsets, metrics] = [viewOf(tableOf(font, "loca")), viewOf(tableOf(font, "hmtx"))];
  const outlines = tableOf(font, "glyf");
  const longOffsets = viewOf(head).getUint16(HEAD.longOffsets);
  const offsetOf = (id: number): number =>
    longOffsets ? offsets.getUint32(4 * id) : 2 * offsets.getUint16(2 * id);

  const kept = new Map([[0, 0]]);
  const numberOf = (id: number): number => kept.get(id) ?? kept.set(id, kept.size).size - 1;
  const numbers = ids.map(numberOf);
  const glyphs: Uint8Array[] = [];
  for (const id of kept.keys()) {
    const glyph = outlines.subarray(offsetOf(id), offsetOf(id + 1));
    const composite = glyph.length > 0 && viewOf(glyph).getInt16(0) < 0;
    glyphs.push(composite ? renumbered(glyph, numberOf) : glyph);
  }

  const glyf = new Uint8Array(sum(glyphs.map(({ length }) => padded(length))));
  const [loca, hmtx] = [new Uint8Array(4 * (kept.size + 1)), new Uint8Array(4 * kept.size)];
  const [newOffsets, newMetrics] = [viewOf(loca), viewOf(hmtx)];
  // The glyphs after these have only a bearing, and the advance of the last of these.
  const withAdvance = viewOf(hhea).getUint16(HHEA_METRICS_COUNT);
  let end = 0;
  for (const [id, number] of kept) {
    const glyph = item(glyphs, number);
    glyf.set(glyph, end);
    end += padded(glyph.length);
    newOffsets.setUint32(4 * (number + 1), end);
    const bearingAt = id < withAdvance ? 4 * id + 2 : 4 * withAdvance + 2 * (id - withAdvance);
    newMetrics.setUint16(4 * number, metrics.getUint16(4 * Math.min(id, withAdvance - 1)));
    newMetrics.setUint16(4 * number + 2, metrics.getUint16(bearingAt));
  }
  viewOf(head).setUint32(HEAD.checksumAdjustment, 0);
  viewOf(head).setUint16(HEAD.longOffsets, 1);
  viewOf(hhea).setUint16(HHEA_METRICS_COUNT, kept.size);
  viewOf(maxp).setUint16(MAXP_GLYPH_COUNT, kept.size);

  const [cvt, fpgm, prep] = [tableOf(font, "cvt "), tableOf(font, "fpgm"), tableOf(font, "prep")];
  const tables = Object.entries({ "cvt ": cvt, fpgm, glyf, head, hhea, hmtx, loca, maxp, prep });
  return { compact: false, program: fontFile(tables.filter(([, bytes]) => bytes.length)), numbers };
}

export function subsetOf(whole: Font, ids: readonly number[]): Subset {
  const font = whole as unknown as Internals;
  const { glyf, fvar } = font.directory.tables;
  if (glyf && !fvar) return trueTypeSubset(font, ids);
  const subset = font.createSubset();
  const numbers = ids.map((id) => subset.includeGlyph(id));
  return { compact: Boolean(subset.cff), program: subset.encode(), numbers };
}
