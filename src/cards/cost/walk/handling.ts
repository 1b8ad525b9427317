/** The motions of each operation on cards, and what it does to the thickness of the piles. */
import { sum } from "../../../base/lists.js";
import { compileNumber, compilePackets, compilePlace, compilePlaces } from "../../engine/evaluate.js";
import type { Layout } from "../../engine/layout.js";
import type { Op, Place } from "../../script/types.js";
import { TIME_MODEL as SECONDS } from "../time-model.js";
import { compileGuess } from "./guess.js";
import { shared } from "./hands.js";
import type { Run, Walk } from "./state.js";
import { compileSteadyPlace, slotsIn, whenChanged } from "./variables.js";

type Handling = Exclude<Op, { op: "if" | "for" | "set" | "ask" | "announce" | "foul" | "end" }>;
type Pricers = { [Name in Handling["op"]]: (op: Extract<Handling, { op: Name }>, layout: Layout) => Run };

function cardsIn(walk: Walk, cells: readonly number[], most = Infinity): number {
  let cards = 0;
  for (const cell of cells) cards += Math.min(most, walk.size(cell));
  return cards;
}

const pilesIn = (walk: Walk, cells: readonly number[]): number => cardsIn(walk, cells, 1);

/** The motions for lifting the cards above a position in a pile, and putting them back when the step is done. */
function reachInto(walk: Walk, cell: number): number {
  if (walk.opened.has(cell)) return 0;
  walk.opened.add(cell);
  return 2;
}

/** The motions for taking some cards: one each, unless it is quicker to count off those that stay. */
const countingOff = (walk: Walk, cell: number, cards: number): number =>
  cards > 2 ? Math.min(cards, Math.max(0, walk.size(cell) - cards) + 1) : cards;

/** The seconds for making one packet ready for a mix, and for laying it out afterwards. */
function packing(walk: Walk, cells: readonly number[]): number {
  const piles = pilesIn(walk, cells);
  return SECONDS.packet + (piles > 1 ? 2 * piles * SECONDS.move : 0);
}

/** Packets that are mixed are equally thick, so cards that a guess gave to the wrong one are spread out again. */
function evenOut(walk: Walk, packets: readonly number[][]): void {
  for (const pile of packets[0]?.keys() ?? []) {
    const cells = packets.flatMap((packet) => packet[pile] ?? []);
    const cards = Math.round(sum(cells.map((cell) => walk.balance(cell))) / cells.length);
    for (const cell of cells) if (walk.balance(cell) !== cards) walk.grow(cell, cards - walk.balance(cell));
  }
}

/** A place that is about to be given cards, and is noted as used. */
function compileTarget(place: Place, layout: Layout): (walk: Walk) => number {
  const target = compileSteadyPlace(place, layout);
  const index = (place.at ?? []).map((expr) => compileGuess(expr, layout));
  return (walk) => {
    const cell = target(walk);
    if (walk.used[cell] !== "known")
      walk.used[cell] = index.some((guess) => guess(walk).guessed) ? "guessed" : "known";
    return cell;
  };
}

const PRICERS: Pricers = {
  move(op, layout) {
    const [from, to] = [compileSteadyPlace(op.from, layout), compileTarget(op.to, layout)];
    const count = op.count === "all" ? undefined : compileNumber(op.count ?? 1, layout);
    const skip = compileNumber(op.skip ?? 0, layout);
    const depth =
      op.depth && op.depth !== "bottom" && op.depth !== "back" ? compileGuess(op.depth, layout) : undefined;
    return (walk) => {
      const [source, skipped] = [from(walk), skip(walk)];
      const cards = count ? count(walk) : walk.size(source) - skipped;
      if (cards <= 0) return;
      const target = to(walk);
      let motions = count ? countingOff(walk, source, cards) : 1;
      if (skipped && !(count && skipped + cards >= walk.size(source))) motions += reachInto(walk, source);
      walk.grow(source, -cards);
      const under = Number(depth?.(walk).value ?? 0);
      if (under && under < walk.size(target)) motions += reachInto(walk, target);
      walk.grow(target, cards);
      walk.spend(cards, motions * SECONDS.move);
    };
  },
  swap(op, layout) {
    const [a, b] = [compileTarget(op.a, layout), compileTarget(op.b, layout)];
    return (walk) => {
      const [first, second] = [a(walk), b(walk)];
      const [these, those] = [walk.size(first), walk.size(second)];
      if (these !== those) {
        walk.grow(first, those - these);
        walk.grow(second, these - those);
      }
      walk.spend(these + those, 2 * SECONDS.move);
    };
  },
  mix(op, layout) {
    const compiled = op.groups.map((group) =>
      whenChanged(slotsIn(group, layout), compilePackets(group, layout)),
    );
    return (walk) => {
      const groups = compiled.map((group) => group(walk));
      for (const group of groups) evenOut(walk, group);
      const packets = groups.flat();
      let cards = 0;
      for (const cells of packets) cards += cardsIn(walk, cells);
      // Single cards need no envelopes: they are gathered, shuffled as a pile and dealt.
      const enveloped = cards > packets.length;
      if (enveloped) walk.widestMix = Math.max(walk.widestMix, packets.length);
      const jobs = packets.map((cells) => (enveloped ? packing(walk, cells) : 2 * SECONDS.move));
      const bagged = enveloped && op.how !== "bisect" && op.how !== "shift";
      walk.shuffles++;
      walk.spend(cards, shared(jobs, walk.hands) + (bagged ? SECONDS.bag : SECONDS.shuffle));
    };
  },
  shuffle(op, layout) {
    const cell = compilePlace(op.place, layout);
    return (walk) => {
      walk.shuffles++;
      walk.spend(walk.size(cell(walk)), SECONDS.shuffle);
    };
  },
  turn(op, layout) {
    const places = compilePlaces(op.places, layout);
    return (walk) => {
      const cells = places(walk);
      const most = op.side === "up" ? (op.count ?? Infinity) : 1;
      const jobs = cells.map((cell) => Math.min(most, walk.size(cell)) * SECONDS.turn);
      walk.spend(cardsIn(walk, cells, op.count), shared(jobs, walk.hands));
    };
  },
  arrange(op, layout) {
    const compiled = compilePackets(op.packets, layout);
    return (walk) => {
      const packets = compiled(walk);
      // Players pass a packet each, whereas one alone has to find where each pile belongs.
      const jobs = packets.map((cells) =>
        walk.hands > 1 ? SECONDS.move : pilesIn(walk, cells) * SECONDS.sort,
      );
      walk.spend(cardsIn(walk, packets.flat()), shared(jobs, walk.hands));
    };
  },
  sort(op, layout) {
    const from = compilePlaces(op.from, layout);
    const targets = op.into.map(({ place, cards, count }) => ({
      cell: compileTarget(place, layout),
      count: compileNumber(count ?? cards.length, layout),
    }));
    return (walk) => {
      const piles = targets.map(({ cell, count }) => ({ cell: cell(walk), count: count(walk) }));
      for (const cell of [...from(walk), ...piles.map((pile) => pile.cell)])
        walk.grow(cell, -walk.balance(cell));
      let cards = 0;
      for (const { cell, count } of piles) {
        walk.grow(cell, count);
        cards += count;
      }
      walk.spend(cards, Math.ceil(cards / walk.hands) * SECONDS.sort);
    };
  },
  // The cards were seen as they were turned up.
  recount: () => () => {},
  peek(op, layout) {
    const places = compilePlaces(op.places, layout);
    return (walk) => walk.spend(cardsIn(walk, places(walk)), SECONDS.peek);
  },
  choose(op, layout) {
    const cell = compilePlace(op.place, layout);
    return (walk) => {
      const cards = walk.size(cell(walk));
      // By touch, a pile is gone through card by card.
      walk.spend(cards, Math.max(SECONDS.choose, op.blind ? cards * SECONDS.move : 0));
    };
  },
  pick(op, layout) {
    const [from, to] = [compilePlace(op.from, layout), compileTarget(op.to, layout)];
    return (walk) => {
      const lookedThrough = op.blind ? 0 : walk.size(from(walk));
      walk.grow(from(walk), -1);
      walk.grow(to(walk), 1);
      walk.spend(lookedThrough + 1, op.blind ? SECONDS.switch : SECONDS.pick);
    };
  },
  consult(op, layout) {
    const hand = compilePlace(op.hand, layout);
    return (walk) => walk.spend(walk.size(hand(walk)) + 1, SECONDS.pick + SECONDS.peek);
  },
};

export function compileHandling(op: Handling, layout: Layout): Run {
  return (PRICERS[op.op] as (op: Handling, layout: Layout) => Run)(op, layout);
}
