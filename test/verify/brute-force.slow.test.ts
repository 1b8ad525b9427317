/** The verifier's short cuts, against following every outcome of every shuffle on real cards. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { Simulator } from "../../src/cards/engine/simulator.js";
import * as op from "../../src/cards/script/build.js";
import { cond, list, packet, place } from "../../src/cards/script/expr.js";
import { verify } from "../../src/cards/verify/verify.js";
import { secretBit, toy } from "../support/toy.js";

const [hand, spare, cell] = [place("hand"), place("spare"), (i) => place("row", i)];
/** Six cards lie in two rows of three. */
const ROWS = [
  [1, 2, 3],
  [4, 5, 6],
];
const columns = (rows, which = [0, 1, 2]) => which.map((c) => packet(...rows.map((row) => cell(row[c]))));
const redeal = (cells, ...between) => [
  ...cells.map((i) => op.move(cell(i), spare)),
  ...between,
  ...cells.map((i) => op.move(spare, cell(i))),
];

const anyCell = fc.integer({ min: 1, max: 6 });
const someRows = fc.constantFrom([ROWS[0]], [ROWS[1]], ROWS, ROWS.toReversed());
const someCells = fc.uniqueArray(anyCell, { minLength: 2, maxLength: 3 });

const chance = fc.oneof(
  someRows.map((rows) => [op.mix("scramble", columns(rows))]),
  someRows.map((rows) => [op.mix("shift", columns(rows))]),
  someRows.map((rows) => [op.mix("bisect", columns(rows, [0, 1]))]),
  someRows.map((rows) => [
    op.mix("scramble", columns(rows)),
    op.turnUp(...rows[0].map(cell)),
    op.arrange(columns(rows), ["a", "b", "c"]),
    op.turnDown(...rows[0].map(cell)),
  ]),
  someCells.map((cells) => redeal(cells, op.shuffle(spare))),
  someCells.map((cells) => redeal(cells, op.cut(spare))),
);
/** Some cards of a shuffle are shown with others, and then sorted, or perhaps read and shuffled again. */
const coin = fc.tuple(someCells, someCells, fc.nat(2)).map(([dealt, thrown, way]) => {
  const sort = op.sort([spare], { place: spare, cards: ["a", "b", "c"], count: thrown.length });
  const reading = op.set("top", { read: spare, among: ["a", "b"] });
  const shown = way ? [op.turnUp(spare), ...(way === 2 ? [reading] : []), op.shuffle(spare)] : [sort];
  return [...redeal(dealt, op.shuffle(spare)), ...redeal(thrown, op.shuffle(spare), ...shown)];
});
const plain = fc.oneof(
  anyCell.map((i) => [op.turnUp(cell(i)), op.turnDown(cell(i))]),
  fc.tuple(fc.constantFrom(1, 2, 3), anyCell).map(([seat, i]) => [op.peek(seat, [cell(i)])]),
  fc.tuple(anyCell, anyCell).map(([i, j]) => [op.swap(cell(i), cell(j))]),
);
const faces = fc.array(fc.constantFrom("a", "b", "c"), { minLength: 4, maxLength: 4 });
const round = (first) => fc.tuple(first, fc.array(plain, { maxLength: 3 }));
const rounds = fc.array(round(chance), { minLength: 1, maxLength: 3 });
const roundsWithCoin = fc.tuple(round(coin), fc.array(round(chance), { maxLength: 1 }));

/** The chance of each view that seats 2 and 3 have together, who know nothing of the bit. */
function distributions(script, bit) {
  const found = new Map();
  for (const pending = [[]]; pending.length; ) {
    const draws = pending.pop();
    let [used, odds] = [0, 1];
    const random = (below) => {
      if (used === draws.length) {
        for (let other = 1; other < below; other++) pending.push([...draws, other]);
        draws.push(0);
      }
      odds /= below;
      return draws[used++];
    };
    const simulator = new Simulator(script, random, { record: () => true });
    while (simulator.next) simulator.run({ answer: () => bit });
    const seen = simulator.frames
      .flatMap(({ happenings }) => happenings)
      .filter((one) => one.type === "see" && one.seat !== 1);
    const view = seen.map(({ cards }) => cards.map(({ kind }) => kind)).join("|");
    found.set(view, (found.get(view) ?? 0) + odds);
  }
  return found;
}

const differ = (a, b) =>
  [...a.keys(), ...b.keys()].some((view) => Math.abs((a.get(view) ?? 0) - (b.get(view) ?? 0)) > 1e-9);

const COMMIT = [
  op.choose(1, hand, "bit", cond("choice", list(2, 1), list(1, 2))),
  ...[1, 2].map((i) => op.move(hand, cell(i))),
  ...[3, 4, 5, 6].map((i) => op.move(spare, cell(i))),
];

test.each([
  ["mixes", rounds],
  ["a public coin", roundsWithCoin],
])(
  "with %s, every leak that brute force finds is found, and without a pile shuffle no other",
  (_, rounds) => {
    const tally = { leaking: 0, tight: 0 };
    const agrees = (others, steps) => {
      const ops = [...COMMIT, ...steps.flat(4)];
      const script = toy({ hand: ["a", "b"], spare: others }, [op.step({ key: "toy" }, "all", ...ops)], 3);
      const [zero, one] = [0, 1].map((bit) => distributions(script, bit));
      const leaks = differ(zero, one);
      const { ok } = verify({ script, referee: secretBit }, { limits: { families: 0 } });
      tally[leaks ? "leaking" : "tight"]++;
      // Shuffled piles are compared by description, which may tell apart views that happen to be equal.
      if (leaks || !ops.some(({ how }) => how === "shuffle")) expect(ok).toBe(!leaks);
    };
    fc.assert(fc.property(faces, rounds, agrees), { seed: 6, numRuns: 600 });
    expect(Math.min(tally.leaking, tally.tight)).toBeGreaterThan(100);
  },
);

/** Seat 1 secretly picks one of two piles of two cards, which is left on `hand` while the other goes to the row. */
const PICK_PILE = [
  { ...op.choose(1, hand, "bit", cond("choice", list(3, 4, 1, 2), list(1, 2, 3, 4))), blind: true },
  op.move(hand, cell(1), { count: 2 }),
];

test.each([
  [
    "does not show whether an earlier shuffle had cards all alike",
    { hand: ["a", "a", "a", "b"], spare: ["a", "b"] },
    [...PICK_PILE, op.shuffle(hand), op.shuffle(spare), op.peek(2, [spare])],
    false,
  ],
  [
    "shows whether a pile seen before was shuffled again",
    { hand: ["a", "b"], spare: ["a", "b"] },
    [
      op.shuffle(spare),
      op.peek(2, [spare]),
      op.move(spare, hand, { count: 2 }),
      ...PICK_PILE,
      op.shuffle(hand),
      op.move(cell(1), hand, { count: 2 }),
      ...PICK_PILE,
      op.peek(2, [cell(1)]),
    ],
    true,
  ],
])("looking at a shuffled pile %s", (_, piles, ops, leaks) => {
  const script = toy(piles, [op.step({ key: "toy" }, "all", ...ops)], 3);
  expect(differ(distributions(script, 0), distributions(script, 1))).toBe(leaks);
  expect(verify({ script, referee: secretBit }).ok).toBe(!leaks);
});

test("over two phases, covering every game passes no leak, whatever chance carries over", () => {
  const tally = { leaking: 0, branched: 0 };
  const referee = {
    ...secretBit,
    start: [],
    next: (bits) => ["main", "later"][bits.length] ?? null,
    moves: (bits) => (bits.length ? [0] : [0, 1]),
    play: (bits, bit) => ({ ...secretBit.play(bits, bit), state: [...bits, bit] }),
  };
  const shown = fc.uniqueArray(fc.integer({ min: 3, max: 6 }), { minLength: 2, maxLength: 3 });
  const publicCut = shown.map((cells) => [
    ...redeal(cells, op.cut(spare)),
    op.turnUp(...cells.map(cell)),
    op.turnDown(...cells.map(cell)),
  ]);
  const agrees = (others, first, second) => {
    const [main, later] = [[...COMMIT, ...first.flat(2)], second.flat(2)].map((ops) => [
      op.step({ key: "toy" }, "all", ...ops),
    ]);
    const script = toy({ hand: ["a", "b"], spare: others }, main, 3);
    script.procedures = { ...script.procedures, later: { prefix: "U", body: later } };
    script.flow.first.push("later");
    const leaks = differ(distributions(script, 0), distributions(script, 1));
    const { ok, exhaustive, phases } = verify({ script, referee }, { limits: { families: 0 } });
    if (!exhaustive) return;
    if (leaks) tally.leaking++;
    else if (phases > 4) tally.branched++;
    if (leaks || !JSON.stringify([first, second]).includes('"how":"shuffle"')) expect(ok).toBe(!leaks);
  };
  fc.assert(fc.property(faces, round(fc.oneof(publicCut, chance)), round(chance), agrees), {
    seed: 7,
    numRuns: 600,
  });
  expect(Math.min(tally.leaking, tally.branched)).toBeGreaterThan(50);
});
