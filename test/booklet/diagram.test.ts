import fc from "fast-check";
import { expect, test } from "vitest";
import { span } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { Simulator } from "../../src/cards/engine/simulator.js";
import {
  arrange,
  call,
  choose,
  forEach,
  iff,
  mix,
  move,
  sort,
  step,
  swap,
  turnUp,
  when,
} from "../../src/cards/script/build.js";
import { across, add, concat, packets, place, range, read } from "../../src/cards/script/expr.js";
import type { Op } from "../../src/cards/script/types.js";
import { outlineSteps } from "../../src/print/booklet/outline.js";
import { createDrawingKit } from "../../src/print/diagram/drawing-kit.js";
import { elide } from "../../src/print/diagram/elide.js";
import { tableFigures } from "../../src/print/diagram/table.js";
import { assets, outlineOf, textsOf, toy, words } from "./toy.js";

const [hand, row, spare] = [place("hand"), place("row", "i"), place("spare", "i")];

function pictures(steps: Op[][], more = {}) {
  const game = toy(
    steps.map((ops) => step(words("Do it."), "all", ...ops)),
    more,
  );
  return [...outlineSteps(outlineOf(game)).values()].map(({ picture, description }) => ({
    ...picture,
    description,
  }));
}
const faces = (picture: Parameters<typeof textsOf>[0]) =>
  textsOf(picture).filter((text) => /^(c\d+|MARK)$/.test(text));

test("moves, swaps and mixes show no face", () => {
  const drawn = pictures([
    [move(hand, place("spare", 1))],
    [swap(place("row", 1), place("row", 3))],
    [mix("scramble", [packets("i", range(1, 4), row)])],
  ]);
  expect(drawn.map(faces)).toEqual([[], [], []]);
  expect(drawn[2].description).toBe(
    "1 card: 1 face down; arrow to; an envelope; the bag; arrow to; face down: 1 face down",
  );
});

test("a picture has only the areas that its step touches, and the faces that it turns up", () => {
  const [picture] = pictures([[turnUp(place("row", 2))]]);
  expect(faces(picture)).toEqual(["c2"]);
  expect(textsOf(picture)).toContain("row 2");
  expect(textsOf(picture)).not.toContain("hand");
});

test("a choice shows a hand before and after, with the neighbours of the card that moved", () => {
  const order = concat(range(2, add("choice", 1)), 1, range(add("choice", 2), 101));
  const [picture] = pictures([[choose(1, hand, "target", order)]], { columns: 100, answer: 57 });
  expect(faces(picture).reverse().join(" ")).toMatch(/c57 MARK c58 .*MARK c1 .*c56 c57 c58/);
  expect(picture?.width).toBeLessThan(290);
});

test("a row of 100 keeps the column with the card that the steps look for", () => {
  const all = range(1, 100);
  const [, picture] = pictures(
    [
      [move(hand, hand, { depth: 62 }), forEach("i", all, move(hand, spare))],
      [turnUp(across("i", all, spare)), forEach("i", all, iff(read(spare, "mark"), []))],
    ],
    { columns: 100 },
  );
  expect(textsOf(picture)).toEqual(expect.arrayContaining(["1", "63", "100", "MARK"]));
  expect(picture?.width).toBeLessThan(290);
});

test("mixed columns are never numbered as seats, even after a branch that sorts them", () => {
  const all = packets("i", range(1, 4), row);
  const act = (...ops: Op[]) => step(words("Do it."), "all", ...ops);
  const home = act(turnUp(across("i", range(1, 4), row)), arrange([all], ["c1", "c2", "c3", "c4"]));
  const body = [act(mix("scramble", [all])), when(words("it rains"), 1, [home]), call("sub")];
  const steps = outlineSteps(
    outlineOf(toy(body, { sub: [act(forEach("i", range(1, 4), move(row, hand)))] })),
  );
  expect(textsOf(steps.get("N2")?.picture)).toContain("4");
  expect(textsOf(steps.get("X1")?.picture)).toContain("?");
  expect(textsOf(steps.get("X1")?.picture)).not.toContain("4");
});

test("a card taken from within a pile is shown in that pile, face down", () => {
  const [picture] = pictures([[move(hand, place("spare", 1), { skip: 2 })]]);
  expect(picture.description).toMatch(/^hand: 2 face down, 1 face down \(marked\), 2 face down; arrow to/);
  expect(faces(picture)).toEqual([]);
});

test("sorting shows the order to reach", () => {
  const order = ["c4", "c3", "c2", "c1"];
  const [picture] = pictures([
    [sort([across("i", range(1, 4), row)], { place: place("spare", 1), cards: order })],
  ]);
  expect(picture.description).toContain("sort; arrow to; spare 1: c4 c3 c2 c1");
});

test("a wide row keeps both columns of a swap, however many other cards the steps look for", () => {
  const sought = span(1, 30).map((column) => iff(read(place("row", column), `c${column}`), []));
  const [, picture] = pictures(
    [[turnUp(across("i", range(1, 100), row)), ...sought], [swap(place("row", 57), place("row", 83))]],
    { columns: 100 },
  );
  expect(textsOf(picture)).toEqual(expect.arrayContaining(["row 57", "row 83"]));
});

test("a pile in a mixed row is drawn under the card that marks its column", () => {
  const all = range(1, 4);
  const [, , picture] = pictures([
    [forEach("i", all, move(hand, spare)), mix("scramble", [packets("i", all, spare, row)])],
    [turnUp(across("i", all, spare))],
    [forEach("i", all, iff(read(spare, "mark"), [move(row, hand)]))],
  ]);
  expect(textsOf(picture)).toEqual(["MARK", "row", "hand"]);
});

test("the whole table shows only the faces that lie up, and the empty places that it is given", () => {
  const { script } = toy([]);
  const [drawingKit, piles] = [createDrawingKit(script, assets), new Simulator(script, seeded(1)).piles()];
  const drawn = (options = {}) => tableFigures(drawingKit, piles, options)[0];
  expect(faces(drawn())).toEqual([]);
  piles.find(({ at }) => at[0] === 3).cards[0].up = true;
  expect(faces(drawn())).toEqual(["c3"]);
  expect(textsOf(drawn())).not.toContain("spare");
  expect(textsOf(drawn({ places: [{ area: "spare", at: [1] }] }))).toContain("spare");
});

test("eliding keeps the odd one out, stays in its room and marks every gap", () => {
  const cases = fc.tuple(fc.integer({ min: 1, max: 120 }), fc.integer({ min: 4, max: 12 }), fc.nat());
  fc.assert(
    fc.property(cases, ([count, most, pick]) => {
      const odd = (pick % count) + 1;
      const shown = elide(span(1, count), most, (key) => String(key === odd));
      expect(shown).toContain(odd);
      expect(shown.filter((key) => key !== null).length).toBeLessThanOrEqual(most);
      for (const [at, key] of [0, ...shown].entries()) {
        const next = at < shown.length ? shown[at] : count + 1;
        if (key === null) expect(next).not.toBeNull();
        else if (next !== null) expect(next).toBe(key + 1);
      }
    }),
    { seed: 1 },
  );
});
