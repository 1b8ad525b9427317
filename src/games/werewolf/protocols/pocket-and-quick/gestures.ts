import { item } from "../../../../base/lists.js";
import {
  arrange,
  forEach,
  mix,
  move,
  set,
  shuffle,
  sort,
  step,
  turnDown,
  turnUp,
  turnUpTop,
} from "../../../../cards/script/build.js";
import {
  add,
  cond,
  eq,
  filter,
  indexOf,
  lt,
  map,
  not,
  packets,
  range,
  read,
  size,
  sub,
  without,
} from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Place, Say, SayArg, Step } from "../../../../cards/script/types.js";
import { type AreaName, at, inOrder, type OwnPile, row } from "./places.js";
import { DEALER, foulIf, type Plan, words } from "./plan.js";

export const named = (areas: readonly AreaName[]): SayArg[] => areas.map((area) => ({ area }));

/** Names piles that are stacked into one, each with its size where that is needed to part them again. */
export function counted(
  plan: Plan,
  areas: readonly AreaName[],
  sizes: Partial<Record<AreaName, number>> = {},
): SayArg[] {
  return areas.map((area) => {
    const packed = plan.seatItems.find((one) => one.area === area)?.cards(1).length;
    const count =
      sizes[area] ?? packed ?? plan.roleItems.find((one) => one.area === area)?.size(item(plan.pack, 0)) ?? 1;
    return (count > 1 || area === "dawn") && (area !== "hand" || areas.at(-1) !== area)
      ? words("pile", { pile: { area }, count })
      : { area };
  });
}

/** The sizes of piles that are thicker at night than as they are packed. */
const atNight = (plan: Plan): Partial<Record<AreaName, number>> => ({
  dawn: 2 + Number(plan.roleItems.some(({ area }) => area === "dawn")),
  talk: plan.wolves - 1,
});

const envelopes = (plan: Plan, piles: readonly OwnPile[]): Op =>
  mix("scramble", [packets("s", plan.seats, ...piles.map((area) => at(area, "s")))]);

/** After this, everyone sees each role's cards and nobody knows whose they are. */
export function mixByRole(
  plan: Plan,
  piles: readonly OwnPile[],
  shown: readonly OwnPile[] = ["role"],
  sizes = atNight(plan),
): Node {
  const under = inOrder(["seat", ...piles]);
  return step(
    words("mix.role", { shown: named(shown), under: counted(plan, under, sizes) }),
    "all",
    envelopes(plan, [...shown, ...under]),
    turnUp(...shown.map((area) => row(area, plan.seats))),
  );
}

export function mixHome(plan: Plan, piles: readonly OwnPile[], sizes = atNight(plan)): Step {
  const under = inOrder(piles);
  const whole = ["seat" as const, ...under];
  return step(
    words("mix.home", { under: counted(plan, under, sizes) }),
    "all",
    envelopes(plan, whole),
    turnUp(row("seat", plan.seats)),
    arrange([packets("s", plan.seats, ...whole.map((area) => at(area, "s")))], plan.deck.numbers("seat")),
  );
}

/**
 * A row of stacks, each `cards` thick, with one card of a hand dealt on each. They are mixed, the hand's cards are turned
 * up, and each stack is passed to the seat that it shows. That gives the row the hand's secret order, and nobody learns it.
 */
export interface Stacks {
  area: AreaName;
  /** 0 when the middle has a stack, else 1. */
  from: number;
  /** The last seat with a stack, if not all have one. */
  to?: number;
  cards: number;
}

export const backwards = (last: Expr, first: number): Expr =>
  map("i", range(first, last), sub(add(last, first), "i"));

const columnsOf = (plan: Plan, { from, to = plan.players }: Pick<Stacks, "from" | "to">): Expr =>
  range(from, to);

export const dealOn = (plan: Plan, source: Place, stacks: Omit<Stacks, "cards">, skip = 0): Op =>
  forEach("c", columnsOf(plan, stacks), move(source, at(stacks.area, "c"), skip ? { skip } : {}));

export function mixStacks(plan: Plan, stacks: Stacks): Node {
  const { area, from, to = plan.players, cards } = stacks;
  const columns = columnsOf(plan, stacks);
  return step(
    words("mix.stacks", { cards, middle: from === 0, count: to + 1 - from }),
    "all",
    { op: "mix", how: "scramble", groups: [[packets("c", columns, at(area, "c"))]], cards },
    turnUpTop(row(area, columns)),
  );
}

/** Passes each stack to the column that its top card names. `order` has the card for each column. */
export function passStacks(plan: Plan, stacks: Stacks, order: string[]): Node {
  return step(
    words("stacks.pass", { middle: stacks.from === 0 }),
    "all",
    arrange([packets("c", columnsOf(plan, stacks), at(stacks.area, "c"))], order),
  );
}

/** Takes the face-up cards off stacks that have been passed, and puts them on `to`, under `depth` cards. */
export function gather(plan: Plan, stacks: Stacks, order: string[], to: Place, depth = 0): Op[] {
  const columns = columnsOf(plan, stacks);
  const own = eq(read(at(stacks.area, "c"), order), add("c", 1 - stacks.from));
  return [
    foulIf(size(filter("c", columns, not(own))), "handIncomplete"),
    forEach(
      "c",
      backwards(stacks.to ?? plan.players, stacks.from),
      move(at(stacks.area, "c"), to, depth ? { depth } : {}),
    ),
    turnDown(to),
  ];
}

/** The order of a pile of `cards` cards after two positions have changed places. */
export const swapped = (cards: number, a: Expr, b: Expr): Expr =>
  map("p", range(1, cards), cond(eq("p", a), b, cond(eq("p", b), a, "p")));

/** Where a player holds a card that they lift off a pile to look at. */
export const LIFTED = at("lifted", "s");

/** Sorts `from` into hands, each of which then goes on top of its place. */
export function sortHands(
  from: Place[],
  hands: { to: Place; cards: string[] }[],
  ...more: Parameters<typeof sort>[1][]
): Op[] {
  const piles = hands.map(({ cards }, i) => ({ place: at("sorted", i + 1), cards }));
  return [
    sort(from, ...piles, ...more),
    ...hands.map(({ to }, i) => move(at("sorted", i + 1), to, { count: "all" })),
  ];
}

export const byTwo = (text: Say, ...ops: Op[]): Step => ({
  ...step(text, words("by.two"), ...ops),
  hands: 2,
});

export const shuffleStep = (area: AreaName, by: Say = DEALER): Node =>
  step(words("shuffle", { pile: { area } }), by, shuffle(at(area)));

/** The depths, from 1 and deepest first, at which a face-up pile of `cards` cards has one of `kinds`. */
export const spotsOf = (pile: Place, cards: Expr, kinds: string[]): Expr =>
  filter("d", backwards(cards, 1), read(pile, kinds, add("d", -1)));

/** Reads the numbers of a face-up pile into "struck", one for each card, and the seats that they name into "dying". */
export function readStruck(plan: Plan, pile: Place, cards: Expr, numbers: string[]): Op[] {
  const twice = foulIf(lt(size("dying"), size("struck")), "numberTwice");
  return [
    ...noteStruck(map("d", range(0, sub(cards, 1)), read(pile, numbers, "d"))),
    ...(plan.has("mayRepeat") ? [] : [twice]),
  ];
}

export function noteStruck(numbers: Expr): Op[] {
  return [
    set("struck", without(numbers, 0)),
    foulIf(size(without("struck", "alive")), "deadChosen"),
    set("dying", filter("s", "alive", indexOf("struck", "s"))),
  ];
}
