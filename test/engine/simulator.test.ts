import { expect, test } from "vitest";
import { seeded } from "../../src/base/random.js";
import { Simulator } from "../../src/cards/engine/simulator.js";
import * as op from "../../src/cards/script/build.js";
import * as x from "../../src/cards/script/expr.js";
import { toy } from "../support/toy.js";

const [hand, spare, row] = [x.place("hand"), x.place("spare"), (i) => x.place("row", i)];
const words = { key: "toy" };
const spread = [1, 2, 3].map((i) => op.move(hand, row(i)));
const three = [x.packets("i", x.range(1, 3), x.place("row", "i"))];

function run(ops, { seed = 1, players = { answer: () => 0 }, piles = { hand: ["a", "b", "c"] } } = {}) {
  const simulator = new Simulator(toy(piles, [op.step(words, "all", ...ops)]), seeded(seed), {
    record: () => true,
  });
  const outcome = simulator.run(players);
  const text = (pile) => pile.cards.map(({ kind, up }) => (up ? kind.toUpperCase() : kind)).join("");
  const table = Object.fromEntries(simulator.piles().map((pile) => [pile.area + pile.at.join(), text(pile)]));
  return { table, outcome, simulator };
}

test("a move takes from any depth, puts at any depth, and keeps the order", () => {
  expect(run([op.move(hand, spare, { count: 2 })]).table).toEqual({ hand: "c", spare: "ab" });
  expect(run([op.move(hand, spare, { skip: 1 })]).table).toEqual({ hand: "ac", spare: "b" });
  expect(run([op.move(hand, hand, { depth: 1 })]).table).toEqual({ hand: "bac" });
  expect(run([op.turnUpTop(hand), op.move(hand, hand, { depth: "bottom" })]).table).toEqual({ hand: "bcA" });
});

test.each([
  ["scramble", 6],
  ["shift", 3],
])("a %s reaches its %i orders about equally often", (how, orders) => {
  const counts = new Map();
  for (let seed = 0; seed < 600; seed++) {
    const { table } = run([...spread, op.mix(how, three)], { seed });
    const order = table.row1 + table.row2 + table.row3;
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect(counts.size).toBe(orders);
  for (const count of counts.values()) expect(Math.abs((count * orders) / 600 - 1)).toBeLessThan(0.3);
});

test("arranging and sorting undo a mix", () => {
  const mixed = [...spread, op.mix("scramble", three), op.turnUp(row(1), row(2), row(3))];
  expect(run([...mixed, op.arrange(three, ["c", "b", "a"])]).table).toEqual({
    row1: "C",
    row2: "B",
    row3: "A",
  });
  const targets = [
    { place: hand, cards: ["b"] },
    { place: spare, cards: ["a", "b", "c"], count: 2 },
  ];
  expect(run([...mixed, op.sort([row(1), row(2), row(3)], ...targets)]).table).toEqual({
    hand: "b",
    spare: "ac",
  });
});

test("a peek is recorded for that seat alone, and gives its fact", () => {
  const { outcome, simulator } = run([op.peek(2, [hand], { top: x.read(hand, ["c", "a"]) })]);
  expect(outcome.learned).toEqual([{ seat: 2, fact: "top", value: 2 }]);
  expect(simulator.frames[0].happenings).toMatchObject([
    { type: "see", seat: 2, cards: [{ id: 0 }, { id: 1 }, { id: 2 }] },
  ]);
  expect(simulator.next).toBe(null);
});

test("a foul stops the procedure", () => {
  const { outcome, table } = run([op.foul("no"), op.moveAll(hand, spare)]);
  expect([outcome.foul, outcome.ended, table]).toEqual(["no", true, { hand: "abc" }]);
});

test.each([
  [
    "branching on a face-down card",
    [op.iff(x.read(hand, "a"), [])],
    "step T1: reads a face-down card at hand",
  ],
  [
    "reading another place while peeking",
    [spread[0], op.peek(1, [hand], { f: x.read(row(1), "a") })],
    "face-down",
  ],
  ["taking a card that is not there", [op.move(spare, hand)], "too few cards at spare"],
  [
    "mixing unequal packets",
    [spread[0], op.mix("scramble", [x.packet(hand), x.packet(row(1))])],
    "thickness",
  ],
  ["sorting without a card", [op.sort([hand], { place: spare, cards: ["a", "a", "b"] })], "missing"],
  ["sorting with a card over", [op.sort([hand], { place: spare, cards: ["a", "b"] })], "left over"],
  ["a hand that comes back with a card twice", [op.choose(1, hand, "q", x.list(1, 1, 2))], "not an order"],
])("%s is an error", (_, ops, message) => {
  expect(() => run(ops)).toThrow(message);
});

test("groups that share a mix must be told apart by their faces", () => {
  const ops = [
    ...spread,
    op.move(hand, row(4)),
    op.mix("scramble", ...[1, 3].map((i) => [x.packet(row(i)), x.packet(row(i + 1))])),
  ];
  expect(() => run(ops, { piles: { hand: ["a", "b", "c", "a"] } })).toThrow("look alike");
  expect(run(ops, { piles: { hand: ["a", "b", "c", "c"] } }).table).toMatchObject({ row3: "c", row4: "c" });
});

test("loops nest, and give their variable back", () => {
  const inner = op.forEach("i", x.range(1, "i"), op.announce("inner", "i"));
  const { outcome } = run([op.forEach("i", x.list(2, 0, 1), inner, op.announce("outer", "i"))]);
  expect(outcome.announced.map(({ what, value }) => what[0] + value).join(" ")).toBe("i1 i2 o2 o0 i1 o1");
});
