/**
 * A book is every seat's side card, put together at the deal without anyone seeing one, and read in full view one card
 * a night. Its owner's hand has the seat numbers in the book's own secret order, so the place she lifts tells others nothing.
 */
import { item } from "../../../../base/lists.js";
import { forEach, move, moveAll, peek, say, step, when } from "../../../../cards/script/build.js";
import { cond, eq, first, lt, not, packets, range, read, sub } from "../../../../cards/script/expr.js";
import type { Expr, Lesson, Node, Op, Place } from "../../../../cards/script/types.js";
import { roleName } from "../common/chapters.js";
import { ASK } from "../common/contract.js";
import { backwards, LIFTED, mixStacks, passStacks, type Stacks } from "../pocket-and-quick/gestures.js";
import { at, type OwnPile } from "../pocket-and-quick/places.js";
import { DEALER, foulIf } from "../pocket-and-quick/plan.js";
import type { SetupParts } from "../pocket-and-quick/setup.js";
import type { Looker } from "../pocket-and-quick/sides.js";
import { idleNumbers, isPadded } from "./hands.js";
import type { Book, PocketPlan } from "./part.js";

type Reader = Looker & Book & { area: OwnPile; tags: OwnPile };

export const readersOf = (plan: PocketPlan): Reader[] =>
  plan.parts.flatMap(({ role, looks, book }) => {
    if (!looks || !book) return [];
    const tags = `tag.${looks.side.name}` as OwnPile;
    return [{ role, ...looks, ...book, area: book.inSeatOrder ? "book.dead" : "book", tags }];
  });

export const bookAreas = (plan: PocketPlan): OwnPile[] => [
  ...new Set(readersOf(plan).map(({ area }) => area)),
];

function packBooks(plan: PocketPlan): void {
  const readers = readersOf(plan);
  for (const area of bookAreas(plan)) {
    const owners = readers.filter((reader) => reader.area === area).map(({ role }) => role);
    plan.roleItems.push({
      area,
      size: (role) => (owners.includes(role) && !isPadded(plan) ? 0 : plan.room),
      cards: () => undefined,
      changes: (role) => owners.includes(role),
    });
  }
  for (const { tags, inSeatOrder } of readers) {
    const numbers = idleNumbers(plan);
    // These numbers only put a book in seat order, which a host does from a list.
    const unboxed = inSeatOrder && plan.ruleset.preDealt ? { dealOnly: true } : {};
    plan.seatItems.push({ area: tags, cards: (seat) => [item(numbers, seat - 1)], ...unboxed });
  }
}

const STACKS: Stacks = { area: "stack", from: 1, cards: 2 };
const STACK = at("stack", "s");

/** Each reader has a mix of her own: one who knew another's order could follow that one's choices. */
function makeBook(plan: PocketPlan, { role, side, area, tags, inSeatOrder }: Reader): Node[] {
  const { players, seats } = plan;
  const [hand, book, box] = [at("hand", plan.holder(role)), at(area, plan.holder(role)), at("box")];
  const padded = isPadded(plan);
  const args = { role: roleName(role), pair: { area: side.pair }, tag: { area: tags }, players, padded };
  const stack = forEach(
    "s",
    seats,
    move(at(side.pair, "s"), STACK),
    move(at(tags, "s"), STACK),
    moveAll(at(side.pair, "s"), box),
  );
  const unpad = (...piles: Place[]): Op[] =>
    padded ? piles.map((pile) => move(pile, box, { count: players })) : [];
  const fromEach = (...ops: Op[]): Op => forEach("s", backwards(players, 1), ...ops);
  if (inSeatOrder) {
    const numbers = idleNumbers(plan);
    const misplaced = foulIf(not(eq(read(STACK, numbers), "s")), "wrongSeat");
    return [
      step(say("pocket.dead.stack", args), "all", stack),
      mixStacks(plan, STACKS),
      passStacks(plan, STACKS, numbers),
      step(
        say("pocket.dead.gather", args),
        DEALER,
        ...unpad(book),
        fromEach(misplaced, move(STACK, box), move(STACK, book)),
      ),
    ];
  }
  const mix: Op = {
    op: "mix",
    how: "scramble",
    groups: [[packets("s", seats, STACK)]],
    cards: 2,
    concealed: true,
  };
  return [
    step(say("pocket.book.mix", args), "all", stack, mix),
    step(
      say("pocket.book.part", args),
      DEALER,
      ...unpad(hand, book),
      fromEach(move(STACK, hand), move(STACK, book)),
    ),
  ];
}

export function makeBooks(plan: PocketPlan): SetupParts["open"] {
  const readers = readersOf(plan);
  if (readers.length === 0) return undefined;
  packBooks(plan);
  return {
    spent: readers.flatMap(({ side, tags }) => [side.pair, tags]),
    steps: readers.flatMap((reader) => makeBook(plan, reader)),
    ...(isPadded(plan)
      ? {}
      : { remark: say("pocket.book.thin", { roles: readers.map(({ role }) => roleName(role)) }) }),
  };
}

const lessons = (plan: PocketPlan, readers: readonly Reader[], pile: Place, depth?: Expr): Lesson[] =>
  readers.map(({ fact }) => ({ fact, value: cond(read(pile, plan.deck.numbers("alarm"), depth), 1, 0) }));

function readFreely(plan: PocketPlan, readers: readonly Reader[]): Node {
  const [hand, row] = [at("hand", "s"), at("book", "s")];
  const holdsChoice = eq(read(hand, idleNumbers(plan), sub("p", 1)), "choice");
  const consult: Op = {
    op: "consult",
    who: "s",
    hand,
    row,
    count: plan.players,
    question: ASK.look,
    place: cond(lt(0, "choice"), first("p", range(1, plan.players), holdsChoice), "choice"),
    learn: lessons(plan, readers, row, "lifted"),
  };
  const args = {
    readers: readers.map(({ reads }) => reads),
    roles: readers.map(({ role }) => roleName(role)),
  };
  return step(say("pocket.lift", args), "living", forEach("s", "alive", consult));
}

function readAtSeatVotedOut(plan: PocketPlan, reader: Reader): Node {
  plan.variables.executed = 0;
  const [row, depth] = [at(reader.area, "s"), sub("executed", 1)];
  const look = [
    move(row, LIFTED, { skip: depth }),
    { ...peek("s", [LIFTED]), learn: lessons(plan, [reader], LIFTED) },
    move(LIFTED, row, { depth }),
  ];
  return when(say("pocket.if.executed"), "executed", [
    step(say("pocket.dead.lift", { reads: reader.reads }), "living", forEach("s", "alive", ...look)),
  ]);
}

export function readBooks(plan: PocketPlan): Node[] {
  const free = readersOf(plan).filter(({ inSeatOrder }) => !inSeatOrder);
  const bound = readersOf(plan).filter(({ inSeatOrder }) => inSeatOrder);
  return [
    ...bound.map((reader) => readAtSeatVotedOut(plan, reader)),
    ...(free.length ? [readFreely(plan, free)] : []),
  ];
}
