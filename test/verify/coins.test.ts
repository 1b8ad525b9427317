/** Unseen cards of a shuffle, shown to everyone, are followed as one outcome. */
import { expect, test } from "vitest";
import { seeded } from "../../src/base/random.js";
import { Simulator } from "../../src/cards/engine/simulator.js";
import * as op from "../../src/cards/script/build.js";
import { cond, list, packet, place } from "../../src/cards/script/expr.js";
import { Runner } from "../../src/cards/verify/runner.js";
import { verify } from "../../src/cards/verify/verify.js";
import { secretBit, toy } from "../support/toy.js";

const [hand, stock, row] = [place("hand"), place("spare"), (i) => place("row", i)];
const script = (piles, ...ops) => toy(piles, [op.step({ key: "toy" }, "all", ...ops)]);
const swapByBit = op.choose(1, hand, "bit", cond("choice", list(2, 1), list(1, 2)));

test("a stock that loses an unseen card each round never forks", () => {
  const round = (left) => [
    op.shuffle(stock),
    op.move(stock, row(1)),
    op.move(hand, stock),
    op.shuffle(stock),
    op.turnUp(stock),
    op.set("found", { read: stock, among: ["c"], depth: 1 }),
    op.iff({ read: stock, among: ["a", "b"] }, []),
    op.sort([stock], { place: row(2), cards: ["c"] }, { place: stock, cards: ["a", "b"], count: left }),
    op.moveAll(row(2), hand),
  ];
  const piles = { hand: ["c"], spare: ["a", "a", "b", "b", "b"] };
  const runner = new Runner({ script: script(piles, ...[4, 3, 2].flatMap(round)), referee: secretBit });
  expect(runner.play(runner.start(runner.ranks), false, 0, secretBit.play(false, 0))).toHaveLength(1);
});

test.each(["a", "b"])("a leak that only one outcome of the coin shows is found, beside %s", (face) => {
  const ops = [
    ...[op.shuffle(stock), op.move(stock, row(1)), op.shuffle(row(1)), op.turnUp(row(1))],
    ...[op.turnDown(row(1)), op.move(row(1), hand), swapByBit, op.turnUpTop(hand)],
  ];
  const game = { script: script({ hand: [face], spare: ["a", "b"] }, ...ops), referee: secretBit };
  expect(verify(game, { limits: { families: 0 } }).findings).toMatchObject([{ property: "private" }]);
});

test.each(["a", "b"])("a step that reads the coin is followed both ways, to a foul on %s", (face) => {
  const ops = [op.shuffle(stock), op.move(stock, row(1)), op.shuffle(row(1)), op.turnUp(row(1))];
  const test = op.iff({ read: row(1), among: [face] }, [op.foul("unlucky")]);
  const referee = { ...secretBit, result: (_, __, { foul }) => foul ?? "" };
  const game = { script: script({ spare: ["a", "b"] }, ...ops, test), referee };
  expect(verify(game, { limits: { families: 0 } }).findings).toMatchObject([{ property: "correct" }]);
});

test.each([
  [op.sort([hand], { place: stock, cards: ["a", "c"] })],
  [op.sort([hand], { place: stock, cards: ["a"] })],
  [op.turnUp(hand), op.arrange([packet(hand)], ["c"])],
])("cards that do not fit are a foul on honour, and otherwise a fault of the script", (...ops) => {
  const plain = script({ hand: ["a", "b"] }, ...ops);
  expect(() => new Simulator(plain, seeded(1)).run({ answer: () => 0 })).toThrow(/step T1/);
  const simulator = new Simulator({ ...plain, honour: [] }, seeded(1));
  expect(simulator.run({ answer: () => 0 })).toMatchObject({ foul: "misfit", ended: true });
  expect(simulator.piles().flatMap(({ cards }) => cards)).toHaveLength(2);
});
