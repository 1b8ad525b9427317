import { expect, test } from "vitest";
import { move, shuffle, step, turnUp } from "../../src/cards/script/build.js";
import { place } from "../../src/cards/script/expr.js";
import { outlineSteps } from "../../src/print/booklet/outline.js";
import { outlineOf, textsOf, toy, words } from "./toy.js";

const [hand, book, held] = [place("hand"), place("row", 1), place("spare", 1)];
const numbers = ["c3", "c1", "c4", "c2"];
const act = (...ops) => step(words("Do it."), "all", ...ops);

function drawn(...steps) {
  const piles = [
    { area: "hand", cards: numbers },
    { area: "row", at: [1], cards: numbers },
  ];
  const game = toy(steps, {
    answer: 1,
    bundles: [{ owner: "table", name: words("All"), piles }],
    chapters: [{ chapter: "procedure", procedure: "main", layout: "compact" }],
  });
  return [...outlineSteps(outlineOf(game)).values()];
}

const consult = (at) => ({
  op: "consult",
  who: 1,
  hand,
  row: book,
  count: 4,
  question: "look",
  place: at,
  learn: [],
});
const pick = (from, to, card, blind) => ({ op: "pick", who: 1, from, to, question: "pick", card, blind });

test("a lifted card is drawn under the hand that finds it, and earlier ones sideways and face down", () => {
  const [, { description, picture }] = drawn(act(consult(1)), act(consult(3)));
  expect(description).toBe(
    "hand: c3 c1, c4 (marked), c2; row: 2 face down, c4 (marked), 1 face down; 1 card lies sideways",
  );
  expect(textsOf(picture)).toEqual(["hand", ...numbers, "row", "c4"]);
});

test("a pick shows the card in the hand, and face down where it is laid", () => {
  const [{ description }] = drawn(act(pick(hand, held, 2)));
  expect(description).toBe("hand: c3, c1 (marked), c4 c2; arrow to; spare: 1 face down (marked)");
});

test("a blind throw is under the table, and the same whichever card is thrown", () => {
  const [first, second] = [1, 2].map(
    (card) => drawn(act(pick(hand, held, 2)), act(move(book, held), pick(held, book, card, true)))[1],
  );
  expect(first.description).toMatch(/^under the table; c3: 1 face down; swapped with; spare: 1 face down;/);
  expect(first.picture).toEqual(second.picture);
});

test("a wash ends with the pile turned up, and marks the card that is taken out", () => {
  const [{ description }] = drawn({ ...act(shuffle(hand), turnUp(hand), move(hand, held)), picture: "wash" });
  expect(description).toMatch(/^wash; arrow to; hand: c\d \(marked\), c\d c\d c\d$/);
});

test("a step can do without its picture", () => {
  expect(drawn({ ...act(turnUp(hand)), picture: "none" })[0].picture).toBeUndefined();
});
