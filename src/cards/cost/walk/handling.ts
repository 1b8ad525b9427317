/** What each operation on cards costs, and what it does to the thickness of the piles. */
import { compileNumber, compilePackets, compilePlace, compilePlaces } from "../../engine/evaluate.js";
import type { Layout } from "../../engine/layout.js";
import type { Op, Place } from "../../script/types.js";
import { TIME_MODEL as SECONDS } from "../time-model.js";
import { compileGuess } from "./guess.js";
import type { Run, Walk } from "./state.js";
import { compileSteadyPlace, slotsIn, whenChanged } from "./variables.js";

type Handling = Exclude<Op, { op: "if" | "for" | "set" | "ask" | "announce" | "foul" | "end" }>;
type Pricers = { [Name in Handling["op"]]: (op: Extract<Handling, { op: Name }>, layout: Layout) => Run };

function cardsIn(walk: Walk, cells: readonly number[], most = Infinity): number {
  let cards = 0;
  for (const cell of cells) cards += Math.min(most, walk.size(cell));
  return cards;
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
    return (walk) => {
      const source = from(walk);
      const cards = count ? count(walk) : walk.size(source) - skip(walk);
      if (cards <= 0) return;
      walk.grow(source, -cards);
      walk.grow(to(walk), cards);
      walk.spend(cards, SECONDS.move);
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
    const compiled = whenChanged(slotsIn(op.groups.flat(), layout), compilePackets(op.groups.flat(), layout));
    return (walk) => {
      const packets = compiled(walk);
      let cards = 0;
      for (const cells of packets) cards += cardsIn(walk, cells);
      if (cards > packets.length) walk.widestMix = Math.max(walk.widestMix, packets.length);
      walk.shuffles++;
      walk.spend(cards, SECONDS.shuffle + packets.length * SECONDS.packet);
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
      walk.spend(cardsIn(walk, cells, op.count), cardsIn(walk, cells, 1) * SECONDS.turn);
    };
  },
  arrange(op, layout) {
    const compiled = compilePackets(op.packets, layout);
    return (walk) => {
      const packets = compiled(walk);
      walk.spend(cardsIn(walk, packets.flat()), packets.length * SECONDS.packet);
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
        walk.grow(cell, -walk.size(cell));
      let cards = 0;
      for (const { cell, count } of piles) {
        walk.grow(cell, count);
        cards += count;
      }
      walk.spend(cards, cards * SECONDS.sort);
    };
  },
  peek(op, layout) {
    const places = compilePlaces(op.places, layout);
    return (walk) => walk.spend(cardsIn(walk, places(walk)), SECONDS.peek);
  },
  choose(op, layout) {
    const cell = compilePlace(op.place, layout);
    return (walk) => walk.spend(walk.size(cell(walk)), SECONDS.choose);
  },
};

export function compileHandling(op: Handling, layout: Layout): Run {
  return (PRICERS[op.op] as (op: Handling, layout: Layout) => Run)(op, layout);
}
