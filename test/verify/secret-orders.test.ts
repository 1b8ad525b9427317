/** When the verifier takes a book's order to be known to more than its reader. */
import { expect, test } from "vitest";
import { SecretOrders } from "../../src/cards/verify/secret-orders.js";
import { verify } from "../../src/cards/verify/verify.js";
import { compile } from "../support/werewolf.js";

const [HAND, BOOK, CELLS, ELSEWHERE] = [[4, 6, 2], [20, 22, 20], [0, 1, 2], 9];
const mixed = (orders, hand, table = []) =>
  orders.adding(
    CELLS,
    hand.map((card, i) => [card, BOOK[i]]),
    table,
  );
const readBySeat1 = (table) => mixed(new SecretOrders(), HAND, table).seen(1, ELSEWHERE, HAND);

test.each([
  ["another seat sees the hand", (orders) => orders.seen(2, ELSEWHERE, [...HAND, 30])],
  ["another seat sees the book", (orders) => orders.seen(2, ELSEWHERE, BOOK)],
  ["everyone sees a packet where it was mixed", (orders) => orders.vacated(0).seen(0, 1, [6, 22])],
])("it is, once %s", (_, happen) => {
  expect(readBySeat1().conceals(BOOK)).toBe(true);
  expect(happen(readBySeat1()).conceals(BOOK)).toBe(false);
});

test("it is not, when other cards are shown where the packets once lay", () => {
  expect(readBySeat1().vacated(1).seen(0, 1, [6, 22]).conceals(BOOK)).toBe(true);
});

test("it is not, when another hand had such faces before the mix", () => {
  const other = [30, ...BOOK];
  expect(readBySeat1([other]).seen(2, ELSEWHERE, other).conceals(HAND)).toBe(true);
});

test("it is not, when a second reader's own book has the same faces", () => {
  const second = [12, 8, 10];
  const orders = mixed(readBySeat1(), second).seen(2, ELSEWHERE, second).seen(2, ELSEWHERE, BOOK);
  expect([orders.conceals(HAND), orders.conceals(second)]).toEqual([true, true]);
});

test.each(["medium", "sorceress"])("under pocket, a Seer's book stays secret beside a %s's", (other) => {
  const game = compile({
    protocol: "pocket",
    deck: "printed",
    players: 4,
    roles: { werewolf: 1, seer: 1, [other]: 1 },
  });
  const limits = { exhaustive: 0, families: 8, familySize: 6, phases: 2, tamperings: 0 };
  expect(verify(game, { limits }).findings).toEqual([]);
});
