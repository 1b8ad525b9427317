/** The steps of an attack in layers; see layers.ts. */
import { forEach, move, moveAll, say, set, step, turnDown, turnUp } from "../../../../cards/script/build.js";
import type { Node, Op, Say, Step } from "../../../../cards/script/types.js";
import { dealOn, readStruck, shuffleStep } from "../pocket-and-quick/gestures.js";
import { type AreaName, at } from "../pocket-and-quick/places.js";
import { DEALER } from "../pocket-and-quick/plan.js";
import { dealOnTop, resolve } from "./hands.js";
import { type Layer, type Layers, type StackAction, VICTIM } from "./layers.js";
import type { Attack, QuickPlan } from "./part.js";
import { packSortedStock } from "./stacked-stock.js";
import { ANY_USED } from "./used-pile.js";

const [KINGS, USED, THROWN] = [at("kings"), at("used"), at("thrown")];

/** The whole attack, where the victim's card is thrown in and turned up at dawn. */
export function layeredAttack(layers: Layers): Attack {
  packSortedStock(layers);
  return { strike: () => strikeInLayers(layers), dawn: () => turnUpThrown(layers) };
}

/** `deliver` takes the attacker's cards off the middle stack. Without it, the victim's card is thrown in. */
export function strikeInLayers(layers: Layers, deliver?: Node[]): Node[] {
  const { plan, area, base, actions } = layers;
  let left = layers.all;
  const acting = actions.flatMap((action, i) => {
    const nodes = act(layers, action, actions.length - i, left, deliver);
    left = left.filter((layer) => !action.take?.includes(layer));
    return nodes;
  });
  return [
    ...(base?.lay() ?? []),
    ...dealLayers(layers),
    ...actions.toReversed().map(({ hand }) => dealOnTop(plan, hand, area)),
    ...acting,
    ...(base?.finish() ?? []),
    ...clearUnusedKings(layers),
  ];
}

function dealLayers({ plan, area, base, all, runs }: Layers): Node[] {
  const bottomFirst = all.filter((layer) => layer !== base?.layer).toReversed();
  return bottomFirst.map((layer, i) => {
    const args = { players: plan.players, side: base !== undefined, first: i === 0 && !base };
    if (layer.holds === "kings")
      return step(say("quick.stacked.kings", args), DEALER, dealOn(plan, KINGS, { area, from: 0 }));
    const run = at("tickets", runs.toReversed().indexOf(layer) + 1);
    return step(
      say("quick.stacked.numbers", args),
      DEALER,
      move(KINGS, at(area, 0)),
      dealOn(plan, run, { area, from: 1 }),
    );
  });
}

/** One hand's mix and action. Each stack has `hands` cards of hands, this one's on top, and then the layers `left`. */
function act(
  { plan, area, base }: Layers,
  { hand, exchange, blank = [], take = [] }: StackAction,
  hands: number,
  left: Layer[],
  deliver?: Node[],
): Node[] {
  const middle = at(area, 0);
  // Counted once this hand's card has gone. A base has its looker's card on it, and a side card under it.
  const depth = (layer: Layer): number => hands - 1 + left.indexOf(layer) + Number(layer === base?.layer);
  const cards = hands + left.length + (base ? 2 : 0);
  const [ops, changes]: [Op[], Say[]] = [[], []];
  if (exchange) {
    const [upper, lower] = exchange.map(depth) as [number, number];
    ops.push(
      move(middle, middle, { skip: lower, depth: upper }),
      move(middle, middle, { skip: upper + 1, depth: lower }),
    );
    changes.push(say("quick.stacked.exchange", { upper: upper + 1, lower: lower + 1 }));
  }
  for (const layer of blank) {
    ops.push(move(middle, USED, { skip: depth(layer) }), move(KINGS, middle, { depth: depth(layer) }));
    changes.push(say("quick.stacked.blank", { position: depth(layer) + 1 }));
  }
  const found = resolve(plan, hand, { area, from: 0, cards }, { ops, changes });
  const [top] = take;
  if (!top) return found;
  if (top === VICTIM && deliver)
    return [...found, ...deliver, discardLayers(plan, area, depth(top), take.length)];
  return [...found, throwAndDiscard(plan, area, depth(top), take.length)];
}

function discardLayers(plan: QuickPlan, area: AreaName, skip: number, count: number): Step {
  const ops = forEach("c", plan.seats, move(at(area, "c"), USED, { skip, count }));
  return step(say("quick.stacked.drop", { position: skip + 1, count }), "all", ops);
}

/**
 * The card under `skip` others of the middle stack goes to the thrown pile, and `count` cards from there of every other
 * stack to the used pile. It is one step because, if the second half were forgotten, the used pile would show what is missing.
 */
export function throwAndDiscard(plan: QuickPlan, area: AreaName, skip: number, count: number): Node {
  const discard = discardLayers(plan, area, skip, count);
  const halves = [say("quick.stacked.throw", { position: skip + 1 }), discard.say];
  const lines = halves.map((half) => ({ ...half, key: `${half.key}.brief` }));
  return step(
    say("quick.stacked.both", { lines, halves }),
    "all",
    move(at(area, 0), THROWN, { skip }),
    ...discard.ops,
  );
}

/** Only a table with empty seats has any. */
function clearUnusedKings({ plan, all }: Layers): Node[] {
  const spare = plan.room > plan.players && all.some(({ holds }) => holds === "kings");
  return spare ? [step(say("quick.stacked.unused"), DEALER, moveAll(KINGS, USED))] : [];
}

function turnUpThrown({ plan, thrown, numbers }: Layers): Node[] {
  const cards = 1 + thrown;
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
