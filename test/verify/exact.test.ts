/** Small scripts whose view distributions can be worked out on paper. */
import { describe, expect, test } from "vitest";
import {
  choose,
  cut,
  mix,
  move,
  peek,
  shuffle,
  step,
  turnDown,
  turnUp,
} from "../../src/cards/script/build.js";
import { across, cond, list, packet, packets, place, range } from "../../src/cards/script/expr.js";
import { verify } from "../../src/cards/verify/verify.js";
import { secretBit, toy } from "../support/toy.js";

const [hand, row, spare] = [place("hand"), (i) => place("row", i), place("spare")];
/** Seat 1 orders a pair by a secret bit, and the pair is laid on the first two places of the row. */
const commit = [
  choose(1, hand, "bit", cond("choice", list(2, 1), list(1, 2))),
  move(hand, row(1)),
  move(hand, row(2)),
];

function leaksTo(piles, ...ops) {
  const script = toy(piles, [step({ key: "toy" }, "all", ...commit, ...ops)], 3);
  const { exhaustive, findings } = verify({ script, referee: secretBit });
  expect(exhaustive).toBe(true);
  return findings[0]?.observer ?? findings[0]?.message ?? null;
}

const pair = { hand: ["a", "b"] };

test("a bisection hides a pair, and no mix does not", () => {
  expect(leaksTo(pair, mix("bisect", [packet(row(1)), packet(row(2))]), turnUp(row(1), row(2)))).toBe(null);
  expect(leaksTo(pair, turnUp(row(1)))).toBe("the public");
});

test("a peek leaks only to the one who looks", () => {
  expect(leaksTo(pair, peek(2, [row(1)]))).toBe("seat 2");
  expect(leaksTo(pair, peek(1, [row(1)]))).toBe(null);
});

test("views with the same possible faces but other odds are told apart", () => {
  // The first card is shuffled with one "a" and one "b": the top card is "a" in 2 of 3 cases, or in 1 of 3.
  const ops = [move(row(1), spare), mix("shift", [packets("i", range(3, 5), place("row", "i"))])];
  const dealt = [3, 4, 5].map((i) => move(spare, row(i)));
  expect(leaksTo({ ...pair, spare: ["a", "b"] }, ops[0], ...dealt, ops[1], turnUp(row(3)))).toBe(
    "the public",
  );
  expect(
    leaksTo({ ...pair, spare: ["a", "b"] }, ops[0], shuffle(spare), move(spare, row(3)), turnUp(row(3))),
  ).toBe("the public");
});

test("a cut keeps the cyclic order that a shuffle destroys", () => {
  const gather = [move(row(2), spare), move(row(1), spare)];
  const three = { ...pair, spare: ["c"] };
  expect(leaksTo(three, ...gather, cut(spare), turnUp(spare))).toBe("the public");
  expect(leaksTo(three, ...gather, shuffle(spare), turnUp(spare))).toBe(null);
});

test("a second row shows how it lay against the first, unless it is mixed again", () => {
  const piles = { ...pair, spare: ["c", "a", "b", "c"] };
  const lay = [3, 4, 5, 6].map((i) => move(spare, row(i)));
  const scramble = mix(
    "scramble",
    [1, 2, 3].map((i) => packet(row(i), row(i + 3))),
  );
  const [top, bottom] = [range(1, 3), range(4, 6)].map((columns) => across("i", columns, place("row", "i")));
  expect(leaksTo(piles, ...lay, scramble, turnUp(top), turnUp(bottom))).toBe("the public");
  expect(leaksTo(piles, ...lay, scramble, turnUp(top), scramble, turnUp(bottom))).toBe(null);
});

test("seeing a shuffled card twice is not the same as seeing two", () => {
  const piles = { ...pair, spare: ["a", "b", "c"] };
  const under = [shuffle(spare), peek(2, [spare]), move(spare, row(3)), move(spare, row(4))];
  const gate = mix("bisect", [packet(row(1), row(3)), packet(row(2), row(4))]);
  expect(leaksTo(piles, ...under, gate, turnUp(row(1)), turnDown(row(1)), peek(2, [row(3)]))).toBe("seat 2");
  expect(leaksTo(piles, ...under, gate, peek(2, [row(3)]))).toBe(null);
});

test("a heap may not be looked at unshuffled", () => {
  const heap = place("heap");
  expect(leaksTo(pair, move(row(1), heap), move(row(2), heap), turnUp(heap))).toContain("without shuffling");
});

describe("a coalition", () => {
  // Two pairs change places together or not at all: each alone is a coin, and the two give the bit.
  const piles = { ...pair, spare: ["a", "b"] };
  const lay = [move(spare, row(3)), move(spare, row(4))];
  const shares = [...lay, mix("bisect", [packet(row(1), row(3)), packet(row(2), row(4))])];
  const looks = [peek(2, [row(1)]), peek(3, [row(3)])];

  test("learns what none of its members does", () => {
    expect(leaksTo(piles, ...shares, ...looks)).toBe("seats 2 and 3 together");
  });

  test("is checked in sampled games too", () => {
    const script = toy(piles, [step({ key: "toy" }, "all", ...commit, ...shares, ...looks)], 3);
    const { findings } = verify({ script, referee: secretBit }, { limits: { exhaustive: 0 } });
    expect(findings).toMatchObject([{ observer: "seats 2 and 3 together" }]);
  });

  test("can tell whether its members saw one card of a shuffle, or two", () => {
    const pick = choose(1, row(3), "bit", cond("choice", list(2, 1), list(1, 2)));
    const deal = [shuffle(spare), move(spare, row(4)), peek(2, [row(4)]), move(row(4), row(3))];
    const again = [move(spare, row(3)), { ...pick, blind: true }, move(row(3), row(5)), peek(3, [row(5)])];
    expect(leaksTo(piles, ...deal, ...again)).toBe("seats 2 and 3 together");
  });
});
