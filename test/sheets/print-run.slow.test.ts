import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadRuleset } from "../../src/apps/cli/load.js";
import { planEvent } from "../../src/apps/event/plan.js";
import { renderEvent } from "../../src/apps/event/render.js";
import { STICKERS } from "../../src/apps/event/stickers.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { loadAssets } from "../../src/print/files.js";
import { renderKit } from "../../src/print/kit.js";
import { MM } from "../../src/print/pdf/page.js";
import { neededFor, planPrintRun } from "../../src/print/print-run.js";
import { nightdeck, scratch } from "../cli/support.js";
import { inkFromEnds, rasterise, readPdf, smallestType } from "../support/pdf.js";

const assets = loadAssets({ folders: [] });
const game = compileWerewolf(loadRuleset("first-game-5", { deck: "printed" }));
const texts = async (pdf) => (await readPdf(pdf)).pages.map(({ text }) => text);
const bothSides = (pages) => (pages.length % 2 ? [...pages, ""] : pages);
const oneSide = (pages) => pages.flatMap((page) => [page, ""]);
const tones = async (pdf, page) => new Set((await rasterise(pdf, page, 0.2)).grey).size;

describe("a box's print.pdf", () => {
  test("starts each file on a new sheet, leaves the backs of cut-outs blank, and ends with the cards", async () => {
    const files = await renderKit(game, assets);
    const of = (name) => texts(files.get(`${name}.pdf`));
    const paper = [
      ...bothSides(await of("packing")),
      ...bothSides(await of("booklet")),
      ...oneSide([...(await of("tents")), ...(await of("reference"))]),
    ];
    const cards = await of("cards");
    expect(await of("print")).toEqual([...paper, ...cards]);
    expect(planPrintRun([{ files: neededFor(game.script, files) }], { backs: "long" }).jobs).toEqual([
      { first: 1, last: paper.length, stiff: false, paper: "a4" },
      { first: paper.length + 1, last: paper.length + cards.length, stiff: true, paper: "a4" },
    ]);
    const [merged, own] = [
      await rasterise(files.get("print.pdf"), paper.length + 1),
      await rasterise(files.get("cards.pdf"), 1),
    ];
    expect(Buffer.compare(merged.grey, own.grey)).toBe(0);
    expect((await readPdf(files.get("print.pdf"))).scalable).toBe(false);
    const alone = await renderKit(game, assets, { only: ["print.pdf"] });
    expect([...alone.keys()]).toEqual(["print.pdf"]);
    expect(Buffer.compare(alone.get("print.pdf"), files.get("print.pdf"))).toBe(0);
  });

  test.each(["separate", "none"])(
    "keeps a card's front on the front of its sheet with backs %s",
    async (backs) => {
      const files = await renderKit(game, assets, { backs });
      const { first, last } = planPrintRun([{ files: neededFor(game.script, files) }], { backs }).jobs[1];
      const pages = (await texts(files.get("print.pdf"))).slice(first - 1);
      expect(pages).toEqual(oneSide((await texts(files.get("cards.pdf"))).filter(Boolean)));
      expect((await tones(files.get("print.pdf"), last)) > 1).toBe(backs === "separate");
    },
  );

  test("turns the backs of the reading pages round for a printer that flips on the short edge", async () => {
    const files = await renderKit(game, assets, { backs: "short" });
    const { leaves } = planPrintRun([{ files }], { backs: "short" });
    const at = leaves.findIndex(({ pdf, page }) => pdf === files.get("booklet.pdf") && page === 1);
    const rowOfInk = async (pdf, page) => {
      const { grey, width } = await rasterise(pdf, page, 0.5);
      return grey.reduce((sum, tone, i) => sum + (255 - tone) * (i / width / (grey.length / width) - 0.5), 0);
    };
    const ratio =
      (await rowOfInk(files.get("print.pdf"), at + 1)) / (await rowOfInk(files.get("booklet.pdf"), 2));
    expect(ratio).toBeCloseTo(-1, 0);
    expect(leaves.at(-1).upsideDown).toBe(false);
  });
});

describe("an event's print.pdf", () => {
  const sheet = "table,players,copies,deck\nOne,5,3,\nTwo,4,2,printed\n";
  const render = (options) => renderEvent(planEvent(sheet, assets, { loadRuleset }), assets, options);

  test("has every copy of every box, stores each once, and takes the sheets that the shopping list counts", async () => {
    const { files, shopping } = await render({});
    const { pages, bookmarks } = await readPdf(files.get("print.pdf"));
    expect(pages).toHaveLength(2 * (shopping.total.paper + shopping.total.card));
    const marked = (file) =>
      bookmarks.filter(({ title }) => title.endsWith(file)).map(({ title }) => title.slice(0, 10));
    expect(marked("booklet.pdf")).toEqual([
      "Box 1: One",
      "Box 2: One",
      "Box 3: One",
      "Box 4: Two",
      "Box 5: Two",
    ]);
    expect(marked("cards.pdf")).toEqual(["Box 4: Two", "Box 5: Two"]);
    expect(bookmarks.filter(({ page }) => page % 2 === 0)).toEqual([]);
    expect(files.get("print.pdf").length).toBeLessThan(
      1.5 * (files.get("One/print.pdf").length + files.get("Two/print.pdf").length),
    );
    expect((await readPdf(files.get("shopping.pdf"))).text).toContain(
      `Pages 1 to ${2 * shopping.total.paper}:`,
    );
    for (const name of ["labels.pdf", "shopping.pdf", "pack-away.pdf", "Two/pack-away.pdf"]) {
      expect(await smallestType(files.get(name)), name).toMatchObject({ size: 8 });
      expect(await inkFromEnds(files.get(name), 1), name).toBeGreaterThanOrEqual(15);
    }
  });

  test("counts odd cards as one heap, except where the walk-ins sheet names them", async () => {
    const tables = planEvent("table,players,protocol\nOne,5,table\nRange,5-6,table\n", assets, {
      loadRuleset,
    });
    const { files } = await renderEvent(tables, assets);
    const text = async (file) => (await readPdf(files.get(file))).text;
    const [, odd] = /Filler: (\d+) card/.exec(await text("One/packing.pdf"));
    expect(await text("One/pack-away.pdf")).toContain(`${odd} of filler`);
    expect(await text("Range/5-players/packing.pdf")).not.toContain("Filler");
    expect(await text("Range/pack-away.pdf")).not.toContain("of filler");
  });

  test.each(Object.entries(STICKERS))(
    "leaves out labels on %s, whose words each lie on a sticker",
    async (labels, grid) => {
      const { files } = await render({ labels });
      const [{ words, width, height }] = (await readPdf(files.get("labels.pdf"))).pages;
      const pitch = grid.width + grid.gap;
      const [left, top] = [
        (width / MM - grid.across * pitch + grid.gap) / 2,
        (height / MM - grid.down * grid.height) / 2,
      ];
      const within = (from, to, start, step, size) => {
        const offset = (from / MM - start) % step;
        return offset >= 2 && offset + (to - from) / MM <= size - 2;
      };
      const onSticker = (word) =>
        within(word.left, word.right, left, pitch, grid.width) &&
        within(word.top, word.bottom, top, grid.height, grid.height);
      expect(words.length).toBeGreaterThan(20);
      expect(words.filter((word) => !onSticker(word))).toEqual([]);
      expect((await smallestType(files.get("labels.pdf"))).size).toBe(8);
      expect(await inkFromEnds(files.get("labels.pdf"), 1)).toBeGreaterThanOrEqual(15);
      expect((await readPdf(files.get("print.pdf"))).bookmarks.map(({ title }) => title)).not.toContain(
        "labels.pdf",
      );
    },
  );
});

describe("the commands", () => {
  test("end with what to print, and on what", async () => {
    const out = scratch();
    const flags = ["--deck", "printed", "--page", "a3", "--card-size", "63 x 88 mm", "--back-tone", "light"];
    const { stderr } = await nightdeck("build", "first-game-5", "--out", out, ...flags);
    expect(stderr).toMatch(
      /print\.pdf at actual size.*\n- Pages 1 to \d+: \d+ sheets of A4 paper\n- Pages \d+ to \d+: \d+ sheets of A3 card.*\n$/,
    );
  });

  test("print a worksheet for each pupil, and cards for each group", async () => {
    const out = scratch();
    const { stderr } = await nightdeck("explain", "and", "--class", "7", "--out", out);
    expect(stderr).toContain("3 sheets of A4 card");
    expect(stderr).toContain("1 pupil joins a group");
    const titles = (await readPdf(readFileSync(join(out, "print.pdf")))).bookmarks.map(({ title }) => title);
    expect(
      ["booklet.pdf", "cards.pdf"].map((file) => titles.filter((title) => title === file).length),
    ).toEqual([7, 3]);
    expect(await nightdeck("explain", "multi-and", "--class", "4", "--out", out)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("groups of 5"),
    });
  });
});
