import {
  choose,
  forEach,
  move,
  moveAll,
  say,
  set,
  step,
  turnDown,
  turnUp,
} from "../../../../cards/script/build.js";
import { add } from "../../../../cards/script/expr.js";
import type { Node, Op, Place, Say } from "../../../../cards/script/types.js";
import { roleName } from "../common/chapters.js";
import { ASK } from "../common/contract.js";
import { dealOn, readStruck, shuffleStep, swapped } from "../pocket-and-quick/gestures.js";
import { at } from "../pocket-and-quick/places.js";
import { DEALER } from "../pocket-and-quick/plan.js";
import { USED as ANY_USED } from "./attack.js";
import { dealOnTop, noteDepth, resolve, sizeAtDawn } from "./hands.js";
import { isNumbers, type Layer, type Layers, type Turn } from "./layers.js";
import { handFor } from "./lookers.js";
import { dawnOf, dropBlanks, pour, poured, throwDawn } from "./potions.js";

const [KINGS, USED, THROWN] = [at("kings"), at("used"), at("thrown")];

export function stackedAttack(stacked: Layers): Node[] {
  const { plan, area, cursing, layers, turns } = stacked;
  const args = { players: plan.players, side: cursing !== undefined };
  const stacks = { area, from: 0 };
  const rows = layers
    .filter((layer) => layer !== "curse")
    .toReversed()
    .map((layer, i) => {
      const first = i === 0 && !cursing;
      if (!isNumbers(layer))
        return step(say("quick.stacked.kings", { ...args, first }), DEALER, dealOn(plan, KINGS, stacks));
      const numbers = dealOn(plan, at("tickets", stacked.rows.toReversed().indexOf(layer) + 1), {
        area,
        from: 1,
      });
      return step(
        say("quick.stacked.numbers", { ...args, first }),
        DEALER,
        move(KINGS, at(area, 0)),
        numbers,
      );
    });
  const hands = turns.toReversed().map(({ hand }) => dealOnTop(plan, hand, area));
  // The looker's card lies on the curse and the side card, and comes to the top when all else has gone.
  const base = cursing ? 2 : 0;
  let left = layers;
  const peeled = turns.flatMap((turn, i) => {
    const nodes = takeTurn(stacked, turn, turns.length - i, left, base);
    left = left.filter((layer) => !turn.take?.includes(layer));
    return nodes;
  });
  return [...layCurse(stacked), ...rows, ...hands, ...peeled, ...curse(stacked), ...unusedKings(stacked)];
}

/** `hands` cards lie on the layers, this hand's included. Its own stack ends in the middle. */
function takeTurn(
  stacked: Layers,
  { hand, exchange, blank = [], take = [] }: Turn,
  hands: number,
  layers: Layer[],
  base: number,
): Node[] {
  const { plan, area } = stacked;
  const stack = at(area, 0);
  const depth = (layer: Layer): number => hands - 1 + layers.indexOf(layer) + Number(layer === "curse");
  const [ops, changes]: [Op[], Say[]] = [[], []];
  if (exchange) {
    const [upper, lower] = exchange.map(depth) as [number, number];
    ops.push(
      move(stack, stack, { skip: lower, depth: upper }),
      move(stack, stack, { skip: upper + 1, depth: lower }),
    );
    changes.push(say("quick.stacked.exchange", { upper: upper + 1, lower: lower + 1 }));
  }
  for (const layer of blank) {
    ops.push(move(stack, USED, { skip: depth(layer) }), move(KINGS, stack, { depth: depth(layer) }));
    changes.push(say("quick.stacked.blank", { position: depth(layer) + 1 }));
  }
  const nodes = resolve(plan, hand, { area, from: 0, cards: hands + layers.length + base }, { ops, changes });
  const [top] = take;
  return top
    ? [...nodes, ...deliver(stacked, take, depth(top)), drop(stacked, depth(top), take.length)]
    : nodes;
}

function drop(stacked: Layers, skip: number, count: number): Node {
  const ops = forEach("c", stacked.plan.seats, move(at(stacked.area, "c"), USED, { skip, count }));
  return step(say("quick.stacked.drop", { position: skip + 1, count }), "all", ops);
}

/** Her dawn cards are: who dies if she does nothing, a King for no poison, and who dies if she heals. */
function deliver(stacked: Layers, take: Layer[], skip: number): Node[] {
  const { plan, witch } = stacked;
  const stack = at(stacked.area, 0);
  if (!witch || !take.includes("fate"))
    return [step(say("quick.stacked.throw", { position: skip + 1 }), DEALER, move(stack, THROWN, { skip }))];
  const dawn = dawnOf(plan, witch);
  const healed = take.includes("healed");
  const under = (from: Place): Op => move(from, dawn, { depth: "bottom" });
  const args = { role: roleName(witch), healed };
  return [
    step(
      say("quick.stacked.dawn", args),
      DEALER,
      dropBlanks(plan, witch),
      under(stack),
      under(KINGS),
      under(healed ? stack : KINGS),
    ),
    step(
      say("quick.stacked.note", args),
      DEALER,
      move(stack, at("hand", plan.holder(witch)), { depth: "bottom" }),
    ),
  ];
}

function layCurse(stacked: Layers): Node[] {
  const { plan, area, cursing } = stacked;
  if (!cursing) return [];
  const hand = handFor(plan, cursing);
  const note = move(hand.place, at(area, 0), { skip: noteDepth(plan) });
  const args = { hand: hand.name, side: { area }, players: plan.players };
  return [
    step(say("quick.stacked.curse", args), DEALER, note, dealOn(plan, KINGS, { area, from: 0 })),
    dealOnTop(plan, hand, area),
  ];
}

function curse(stacked: Layers): Node[] {
  const { plan, area, cursing } = stacked;
  if (!cursing) return [];
  const hand = handFor(plan, cursing);
  return [
    ...resolve(plan, hand, { area, from: 0, cards: 3 }),
    ...deliver(stacked, ["curse"], 0),
    drop(stacked, 0, 1),
    step(
      say("quick.stacked.note", { role: roleName(cursing.role) }),
      DEALER,
      move(at(area, 0), hand.place, { depth: "bottom" }),
    ),
  ];
}

/** Only a table with empty seats has any. */
function unusedKings(stacked: Layers): Node[] {
  const spare = stacked.plan.room > stacked.plan.players && stacked.layers.some((layer) => !isNumbers(layer));
  return spare ? [step(say("quick.stacked.unused"), DEALER, moveAll(KINGS, USED))] : [];
}

/** Comes once the envelopes are home and the notes are read. */
export function stackedDawn(stacked: Layers): Node[] {
  const { plan, witch, numbers } = stacked;
  if (witch) {
    const args = { role: roleName(witch) };
    return [
      step(
        say("quick.stacked.aim", args),
        "living",
        forEach(
          "s",
          "alive",
          choose("s", at("hand", "s"), ASK.poison, swapped(sizeAtDawn(plan), 1, add("choice", 1))),
        ),
      ),
      step(say("quick.stacked.pour", args), "living", pour(3, poured(sizeAtDawn(plan) + 3, 3, 4), true)),
      ...throwDawn(plan, 2 + stacked.thrown, numbers, stacked.kings, true),
    ];
  }
  const cards = 1 + stacked.thrown;
  return [
    ...(cards > 1 ? [shuffleStep("thrown")] : []),
    step(
      say("quick.stacked.turn", { cards }),
      DEALER,
      turnUp(THROWN),
      ...readStruck(plan, THROWN, cards, numbers),
    ),
    step(
      say("quick.stacked.clear", { cards }),
      DEALER,
      turnDown(THROWN),
      moveAll(THROWN, USED),
      set(ANY_USED, 1),
    ),
  ];
}
