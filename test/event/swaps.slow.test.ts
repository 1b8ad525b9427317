/** Boxes under pocket and quick, whose bundles are no secret and stay whole. */
import { beforeAll, describe, expect, test } from "vitest";
import { bandsOf, suppliesOf } from "../../src/apps/event/box.js";
import { renderEvent } from "../../src/apps/event/render.js";
import { swapsOf } from "../../src/apps/event/swaps.js";
import { span } from "../../src/base/lists.js";
import { inventory } from "../../src/cards/cost/inventory.js";
import { faceKey } from "../../src/cards/script/faces.js";
import { inkFromEnds, layoutFaults, readPdf, smallestType } from "../support/pdf.js";
import { assets, plan } from "./support.js";

const HEAD = "table,players,ruleset,deck,witch";
const boxOf = (row) => plan(`${HEAD}\nA,${row}`).tables[0].box;

const cardsOf = (script, bundles = script.bundles) =>
  bundles.map(({ piles }) =>
    piles.flatMap(({ cards }) => cards.map((kind) => faceKey(script.cards[kind].face))).join(),
  );

function takeOut(from, bundles) {
  for (const bundle of bundles) {
    expect(from).toContain(bundle);
    from.splice(from.indexOf(bundle), 1);
  }
  return bundles;
}

describe.each(["standard", "printed"])("with a %s deck", (deck) => {
  const rows = [
    "3-6,,#,",
    "3-14,,#,",
    "6-7,,#,",
    "5-9,,#,1",
    "7-12,classic-8,#,",
    "8-11,chinese-9,#,",
    "15-18,every-role,#,",
  ];
  test.each(rows)("the swaps for %s give each count's packing list, from the box's bundles", (row) => {
    const box = boxOf(row.replace("#", deck));
    const [shelf, table, used] = [cardsOf(box.contents), [], new Set()];
    let before = box.contents;
    for (const { size, first, put, take } of swapsOf(box.sets)) {
      const { script } = size.game;
      shelf.push(...takeOut(table, first ? [...table] : cardsOf(before, take)));
      table.push(...takeOut(shelf, cardsOf(script, put)));
      expect(table.toSorted()).toEqual(cardsOf(script).sort());
      for (const bundle of table) used.add(bundle);
      before = script;
    }
    expect(used).toEqual(new Set(cardsOf(box.contents)));
    expect(bandsOf(box)).toHaveLength(box.contents.bundles.length);
    const { decks, envelopes } = inventory(box.contents);
    expect(suppliesOf(box)).toEqual({ decks: decks ?? 0, envelopes });
  });
});

test("a printed role card says only what holds at every count", () => {
  const { cards } = boxOf("6-7,,printed,").contents;
  expect(cards["role.werewolf"]).toMatchObject({ move: { key: "event.range.move" } });
  expect(cards["role.werewolf"].rule).toBeUndefined();
  expect(cards["role.seer"]).toMatchObject({ rule: { key: "werewolf.rule" }, move: { key: "quick.move" } });
});

describe("an event's paper", () => {
  let files = new Map();
  const text = async (file) => (await readPdf(files.get(file))).text;
  beforeAll(async () => {
    const sheet = "table,players,witch,cupid\nRange,6-7,,\nSplit,6-7,1,\nOne,5,,1";
    ({ files } = await renderEvent(plan(sheet), assets));
  }, 120_000);

  test("says which bundles to swap, and which booklet to use", async () => {
    const range = await text("Range/walk-ins.pdf");
    for (const part of ["Werewolf, Bodyguard, Seat 7,", "Villager ×4", "7-players/booklet.pdf"])
      expect(range).toContain(part);
    expect(range).not.toContain("set A");
    expect(await text("Split/walk-ins.pdf")).toContain("All of set A");
    expect(await text("Split/packing.pdf")).toContain("Witch (set B)");
  });

  test("has one packing list a box to print, with the bundles that only some counts use", async () => {
    expect(await text("Range/packing.pdf")).toContain("Bodyguard");
    expect(files.has("Range/6-players/packing.pdf")).toBe(true);
    expect(await text("shopping.pdf")).not.toContain("players/packing.pdf");
  });

  test("labels each role bundle, and puts none in an envelope", async () => {
    expect((await text("labels.pdf")).match(/Box 1: Range/g)).toHaveLength(8 + 7 + 1);
    expect(await text("One/pack-away.pdf")).toContain("Packing for the next game");
    const own = ["Range", "Split", "One"].flatMap((box) => [`${box}/pack-away.pdf`, `${box}/packing.pdf`]);
    for (const file of ["labels.pdf", "pack-away.pdf", "Range/walk-ins.pdf", ...own]) {
      expect(await text(file), file).not.toMatch(
        /role envelope|own envelope|in (an|one of the) envelope|pouch|spares/i,
      );
    }
  });

  test.each(["labels", "pack-away", "shopping", "Split/walk-ins", "Split/pack-away"])(
    "%s.pdf can be read and printed",
    async (name) => {
      const bytes = files.get(`${name}.pdf`);
      const pdf = await readPdf(bytes);
      expect(layoutFaults(pdf)).toEqual([]);
      expect((await smallestType(bytes)).size).toBeGreaterThanOrEqual(8);
      for (const page of span(1, pdf.pages.length))
        expect(await inkFromEnds(bytes, page)).toBeGreaterThanOrEqual(15);
    },
  );
});
