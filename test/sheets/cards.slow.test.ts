import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { span } from "../../src/base/lists.js";
import { MM, PAPER } from "../../src/print/pdf/page.js";
import { cardGrid, scatter } from "../../src/print/sheets/cards.js";
import { CARD_SIZES, sheetOptions } from "../../src/print/sheets/options.js";
import { renderSheets } from "../../src/print/sheets/sheets.js";
import { layoutFaults, rasterise, readPdf } from "../support/pdf.js";
import { assets, fixture } from "./fixture.js";

const cardsPdf = async (options = {}, script = fixture()) =>
  (await renderSheets(script, assets, options)).get("cards.pdf") as Uint8Array;

type Raster = Awaited<ReturnType<typeof rasterise>>;

/** The grey levels in a box given in points, on a raster of one pixel a point. */
function tones({ grey, width: stride }: Raster, x: number, y: number, width: number, height: number) {
  const found = new Set<number>();
  for (let row = Math.floor(y); row < y + height; row++) {
    for (let column = Math.floor(x); column < x + width; column++) found.add(grey[row * stride + column]);
  }
  return [...found];
}

/** The middles of the dark runs along a line, in millimetres. */
function marks(length: number, dark: (at: number) => boolean, scale: number) {
  const starts = span(1, length - 1).filter((at) => dark(at) && !dark(at - 1));
  return starts.map((at) => (at + 0.5) / scale / MM);
}

describe("the fronts", () => {
  test("are exactly the cards of the packing list", async () => {
    const pdf = await readPdf(await cardsPdf({ backs: "none" }));
    const count = (title: string) => pdf.text.split(title).length - 1;
    expect(["Werewolf", "Villager", "Mark", "Ticket"].map(count)).toEqual([1, 8, 15, 20]);
    expect(pdf.pages).toHaveLength(6);
    expect(pdf.scalable).toBe(false);
  });

  const formats = (["a4", "letter"] as const).flatMap((page) =>
    Object.keys(CARD_SIZES).flatMap((cardSize) => [0, 3].map((bleed) => ({ page, cardSize, bleed }))),
  );
  test.each(formats)(
    "$cardSize on $page with bleed $bleed has its true size between crop marks",
    async (format) => {
      const bytes = await cardsPdf(format);
      const pdf = await readPdf(bytes);
      expect(pdf.pages[0].width).toBeCloseTo(PAPER[format.page].width, 1);
      expect(layoutFaults(pdf, 5 * MM)).toEqual([]);

      const scale = 3;
      const { grey, width, height } = await rasterise(bytes, 1, scale);
      const [first] = cardGrid(sheetOptions(format)).cells;
      const outside = (edge: number) => Math.round((edge - (format.bleed + 2) * MM) * scale);
      const [left, right] = marks(width, (x) => grey[outside(first.y) * width + x] < 200, scale);
      const [top, bottom] = marks(
        height,
        (y) => y > first.y * scale - 4 && grey[y * width + outside(first.x)] < 200,
        scale,
      );
      const [short, long] = [right - left, bottom - top].sort((a, b) => a - b);
      expect(Math.abs(short - CARD_SIZES[format.cardSize].width)).toBeLessThan(0.25);
      expect(Math.abs(long - CARD_SIZES[format.cardSize].height)).toBeLessThan(0.25);
    },
  );

  test("have nothing within 2 mm of a cut", async () => {
    const page = await rasterise(await cardsPdf(), 1);
    const edge = 2 * MM;
    for (const { x, y, width, height } of cardGrid(sheetOptions()).cells) {
      expect(tones(page, x, y, width, edge)).toEqual([255]);
      expect(tones(page, x, y, edge, height)).toEqual([255]);
      expect(tones(page, x, y, width, height).length).toBeGreaterThan(1);
    }
  });

  test("do not show which bundle a card came from", async () => {
    const reordered = fixture();
    reordered.bundles.reverse();
    expect(await cardsPdf({}, reordered)).toEqual(await cardsPdf());
  });

  test("store each face once", async () => {
    const large = fixture();
    large.bundles.at(-1).piles.at(-1).times = 454;
    const added =
      (await cardsPdf({ backs: "none" }, large)).length - (await cardsPdf({ backs: "none" })).length;
    expect(added / 900).toBeLessThan(100);
  });

  test("spread each face over the sheets, which are full but for the last", () => {
    const check = (copies: number[], each: number) => {
      const cards = copies.flatMap((count, face) => Array(count).fill(face));
      const sheets = scatter(cards, each);
      expect(sheets.flat().sort()).toEqual(cards.toSorted());
      for (const sheet of sheets.slice(0, -1)) expect(sheet).toHaveLength(each);
      for (const [face, count] of copies.entries()) {
        const most = Math.max(...sheets.map((sheet) => sheet.filter((card) => card === face).length));
        expect(most).toBeLessThanOrEqual(Math.ceil(count / Math.max(1, sheets.length - 1)));
      }
    };
    const copies = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 12 });
    fc.assert(fc.property(copies, fc.integer({ min: 4, max: 16 }), check), { seed: 1, numRuns: 60 });
  });
});

describe("the backs", () => {
  // With four seats there are 37 cards: five on the last A4 sheet, and one on the last of Letter.
  const script = fixture({ seats: 4 });
  const cases = (["a4", "letter"] as const).flatMap((page) =>
    ["long", "short"].map((backs) => ({ page, backs })),
  );

  test.each(cases)("on $page, $backs edge, are one tone behind every card when 3 mm out", async (options) => {
    const bytes = await cardsPdf(options, script);
    const pages = (await readPdf(bytes)).pages.length;
    const paper = PAPER[options.page];
    const [slip, border] = [3 * MM, 4.5 * MM];
    const seen = new Set<number>();
    for (const front of [1, pages - 1]) {
      const [face, back] = [await rasterise(bytes, front), await rasterise(bytes, front + 1)];
      for (const { x, y, width, height } of cardGrid(sheetOptions(options)).cells) {
        const [left, top] =
          options.backs === "long" ? [paper.width - x - width, y] : [x, paper.height - y - height];
        if (tones(face, x + 9, y + 9, width - 18, height - 18).length === 1) {
          expect(tones(back, left + width / 2, top + height / 2, 1, 1)).toEqual([255]);
          seen.add(-1);
        } else {
          for (const tone of tones(back, left - slip, top - slip, width + 2 * slip, height + 2 * slip))
            seen.add(tone);
        }
      }
      expect(tones(back, 0, 0, border - 1, paper.height - 1)).toEqual([255]);
    }
    expect(seen.delete(-1)).toBe(true);
    expect(seen.size).toBe(1);
    expect(Math.max(...seen)).toBeLessThan(128);
  });

  test("can follow all the fronts, and then serve in any order", async () => {
    const bytes = await cardsPdf({ backs: "separate" }, script);
    const { pages } = await readPdf(bytes);
    expect(pages.map(({ text }) => text !== "")).toEqual([...Array(5).fill(true), ...Array(5).fill(false)]);
    const [first, last] = [await rasterise(bytes, 6, 0.2), await rasterise(bytes, 10, 0.2)];
    expect(last.grey).toEqual(first.grey);
  });

  test("move by the offset", async () => {
    const corner = async (options) => {
      const { grey, width } = await rasterise(await cardsPdf(options), 2, 1);
      const firstDark = (at: (step: number) => number) =>
        span(0, 200).findIndex((step) => grey[at(step)] < 128) / MM;
      return [firstDark((x) => 200 * width + x), firstDark((y) => y * width + 100)];
    };
    const [[x, y], [movedX, movedY]] = [await corner({}), await corner({ offsetX: 2, offsetY: -4 })];
    expect(Math.abs(movedX - x - 2)).toBeLessThan(0.5);
    expect(Math.abs(movedY - y + 4)).toBeLessThan(0.5);
  });
});

test("bad options are all named at once", () => {
  const bad = { cardSize: "tarot", bleed: -1, offsetX: Number.NaN };
  expect(() => sheetOptions(bad as never)).toThrow(
    /poker, bridge, mini.*\n.*bleed.*0 to 5.*\n.*offset across/,
  );
});
