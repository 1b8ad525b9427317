import { describe, expect, test } from "vitest";
import { packedFor, sparesOf, suppliesOf } from "../../src/apps/event/box.js";
import { changesBetween } from "../../src/apps/event/changes.js";
import { beyond, heapsOf } from "../../src/apps/event/contents.js";
import { walkInPages } from "../../src/apps/event/print/walk-ins.js";
import { writeSheet } from "../../src/apps/event/print/words.js";
import { faceKey } from "../../src/cards/script/faces.js";
import { createSheetContext } from "../../src/print/sheets/context.js";
import { sheetOptions } from "../../src/print/sheets/options.js";
import { layoutFaults, readPdf } from "../support/pdf.js";
import { assets, plan } from "./support.js";

const boxOf = (row) => plan(`table,players,ruleset,deck,protocol\nA,${row},table`).tables[0].box;
const faces = (cards) => cards.map(({ face }) => faceKey(face));
const loose = (heaps) => heaps.flatMap(({ face, count }) => Array(count).fill(faceKey(face))).sort();

/** A script's bundles as a person finds them in the box. */
const packed = (script) =>
  script.bundles.map(({ name, piles }) => ({
    name: JSON.stringify(name),
    piles: Object.fromEntries(
      piles.map(({ area, cards }) => [area, faces(cards.map((kind) => script.cards[kind]))]),
    ),
  }));

const described = (bundles) =>
  bundles
    .map(({ name, piles }) => [
      name,
      Object.entries(piles)
        .filter(([, cards]) => cards.length)
        .sort(),
    ])
    .filter(([, piles]) => piles.length)
    .map((bundle) => JSON.stringify(bundle))
    .sort();

/** Does only what the sheet says, with the cards that are at hand. */
function follow(from, to) {
  const [bundles, hand, found] = [packed(from), loose(beyond(to, from)), new Set()];
  const jobs = changesBetween(from, to).map(({ before, after, starts, piles }) => {
    const name = JSON.stringify((before ?? after).name);
    if (!before) return { piles, bundle: bundles[bundles.push({ name, piles: {} }) - 1] };
    const top = (bundle) => Object.values(bundle.piles).flat().slice(0, starts.length).join();
    const bundle = bundles.findLast(
      (it) => it.name === name && !found.has(it) && top(it) === faces(starts).join(),
    );
    found.add(bundle);
    return { piles, bundle };
  });
  for (const { bundle, piles } of jobs) {
    for (const { area, keep, take } of piles) {
      bundle.piles[area] ??= [];
      expect(bundle.piles[area].splice(keep)).toEqual(faces(take));
      hand.push(...faces(take));
    }
  }
  for (const { bundle, piles } of jobs) {
    for (const { area, add } of piles) {
      for (const face of faces(add)) {
        expect(hand).toContain(face);
        bundle.piles[area].push(...hand.splice(hand.indexOf(face), 1));
      }
    }
  }
  return { bundles, left: hand.sort() };
}

const RANGES = ["3-14,", "9-20,", "7-12,classic-8", "8-11,chinese-9", "15-18,every-role", "12-15,aiwolf-13"];

describe.each(["standard", "printed"])("with a %s deck", (deck) => {
  test.each(RANGES)("the changes for %s give each count's packing list, from the box alone", (range) => {
    const box = boxOf(`${range},${deck}`);
    const from = packedFor(box);
    const spares = loose(sparesOf(box));
    for (const { game } of box.sizes) {
      const { bundles, left } = follow(from, game.script);
      expect(described(bundles)).toEqual(described(packed(game.script)));
      expect(left).toEqual(loose(beyond(from, game.script)));
      for (const { face, count } of beyond(game.script, from)) {
        expect(spares.filter((spare) => spare === faceKey(face)).length).toBeGreaterThanOrEqual(count);
      }
    }
    for (const [face, { count }] of heapsOf(box.contents)) {
      expect(count).toBe(
        Math.max(...box.sizes.map(({ game }) => heapsOf(game.script).get(face)?.count ?? 0)),
      );
    }
    const copies = [...heapsOf(box.contents).values()].map(({ count }) => count);
    expect(suppliesOf(box).decks).toBe(deck === "standard" ? Math.max(...copies) : 0);
  });
});

async function sheetFor(row, page = "a4") {
  const box = boxOf(row);
  const context = createSheetContext(box.contents, assets, sheetOptions({ page }));
  return readPdf(await writeSheet(context, "walk-ins", walkInPages(context, box)));
}

test("the sheet words the changes, and names each count's booklet", async () => {
  const { text } = await sheetFor("8-9,classic-8,printed");
  expect(text).toContain("Werewolf (each of 2) Ballot all 10 Ballot 9");
  expect(text).toContain("New: Seat 9 Seat card Seat 9");
  expect(text).toContain("Play from 9-players/booklet.pdf");
});

test.each([
  ["5-12,,standard", "letter"],
  ["15-17,every-role,standard", "a4"],
  ["99-100,,printed", "a4"],
])("the sheet for %s stays on the page", async (row, page) => {
  expect(layoutFaults(await sheetFor(row, page))).toEqual([]);
});
