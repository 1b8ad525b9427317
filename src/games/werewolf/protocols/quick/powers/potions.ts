/** The Witch's power. The victim's card goes home to her face down, as a dawn card; see dawn-cards.ts. */
import { item, repeated } from "../../../../../base/lists.js";
import { choose, forEach, move, moveAll, say, shuffle, step } from "../../../../../cards/script/build.js";
import { add, concat, cond, map, at as nth } from "../../../../../cards/script/expr.js";
import type { Expr, Node, Op, Place } from "../../../../../cards/script/types.js";
import { questionOf } from "../../../roles/powers.js";
import type { CastRole } from "../../../roles/traits.js";
import { roleName } from "../../common/chapters.js";
import { ASK } from "../../common/contract.js";
import { byTwo, sortHands, swapped } from "../../pocket-and-quick/gestures.js";
import { at } from "../../pocket-and-quick/places.js";
import { DEALER } from "../../pocket-and-quick/plan.js";
import { SCREENED } from "../attack.js";
import { noteAside, sizeAtDawn, takeBlanks, throwDawn } from "../dawn-cards.js";
import { type Hand, handIn, handOf, resolve } from "../hands.js";
import type { Layer, Layers } from "../layers.js";
import { admit } from "../overreach.js";
import type { Attack, QuickPlan, QuickPower, Screen } from "../part.js";
import { strikeInLayers } from "../stacked.js";
import { sortStock } from "../stacked-stock.js";
import { keepCover, packUsedPile } from "../used-pile.js";

const [KINGS, USED] = [at("kings"), at("used")];

/** Who dies if she heals: nobody, but for a victim who is also guarded. Only `guardAndHeal: "dies"` needs it. */
const HEALED: Layer = { holds: "kings", swapIfGuarded: true };

export const potions: QuickPower = {
  part(plan, witch) {
    const { guardAndHeal, witchSelfHeal, witchBothPotions } = plan.rules;
    const seesGuarded = plan.wielding("shield").length > 0 && guardAndHeal !== "lives";
    const healKills = seesGuarded && guardAndHeal === "dies";
    const shown: Layer = { holds: "numbers", blankIfStopped: guardAndHeal === "lives" };
    return {
      move: "potions",
      design: "victim",
      poisons: true,
      hidesAttack: true,
      needsLayers: seesGuarded,
      honour: {
        // Poison at the victim makes a number come up twice, which is a foul, unless that victim was guarded.
        targets: seesGuarded,
        potionsOnce: true,
        selfHeal: witchSelfHeal !== "always",
        bothPotions: !witchBothPotions,
      },
      // Her whole hand is with her dawn cards, and its numbers look like the victim's.
      overreach: () => (plan.has("needsLayers") ? [] : [admit("kills", witch, "twoPoisons")]),
      hand: (layers) =>
        layers
          ? [...layeredHand(layers), item(layers.kings, 0)]
          : [...handOf(plan, witch).cards, plan.deck.joker(2)],
      stack: () => (healKills ? { under: [HEALED, shown], kings: 1 } : { under: [shown], kings: 2 }),
      receiver: {
        direct: (attacker, screen) => direct(plan, witch, attacker, screen),
        layered: (layers) => layered(layers, witch),
      },
    };
  },
};

const dawnOf = (plan: QuickPlan, witch: CastRole): Place => at("dawn", plan.holder(witch));

/** Her blanks are thrown in with the rest, or the ones that are missing at dawn would show her seat. */
const dropBlanks = (plan: QuickPlan, witch: CastRole): Op =>
  move(dawnOf(plan, witch), at("aside"), { count: 2 });

/** The two halves of the answer to her own question. */
const [HEAL, POISON] = [1, 2].map((part) => nth(concat("choice"), part)) as [Expr, Expr];

/** The order of a pile after the first dawn card has changed places with `heal`, and the second with `poison`. */
const poured = (cards: number, heal: Expr, poison: Expr): Expr =>
  map("q", swapped(cards, 1, cond(HEAL, heal, 1)), nth(swapped(cards, 2, cond(POISON, poison, 2)), "q"));

const [DAWN, HAND] = [at("dawn", "s"), at("hand", "s")];

/** The living put their two dawn cards on their hand, choose, and take two off again. */
function pourOpenly(plan: QuickPlan): Op {
  const order = poured(sizeAtDawn(plan) + 2, 3, add(POISON, 3));
  return forEach(
    "s",
    "alive",
    moveAll(DAWN, HAND),
    choose("s", HAND, questionOf("potions"), order),
    move(HAND, DAWN, { count: 2 }),
  );
}

/** Only the hand's top card joins the three dawn cards, so that no order of them throws in two numbers of her own. */
const POUR_BY_TOUCH = forEach(
  "s",
  "alive",
  move(HAND, DAWN, { depth: "bottom" }),
  {
    op: "choose",
    who: "s",
    place: DAWN,
    question: questionOf("potions"),
    order: poured(4, 3, 4),
    blind: true,
  },
  move(DAWN, HAND, { skip: 3 }),
);

/** Her dawn cards are the victim's card, from the screen or else the attacker's hand, and a King for no poison. */
function direct(plan: QuickPlan, witch: CastRole, attacker: Hand, screen?: Screen): Attack {
  const source = screen?.hand() ?? attacker;
  const args = { role: roleName(witch), hand: source.name, attacker: attacker.name };
  const dawn = dawnOf(plan, witch);
  const give = (from: Place): Op[] => [
    dropBlanks(plan, witch),
    move(at("spare.kings"), dawn),
    move(from, dawn),
  ];
  const renew = (left: number): Node =>
    step(
      say("quick.witch.renew", { ...args, whole: left > 0 }),
      DEALER,
      move(source.place, USED, { count: left }),
      moveAll(at("spare.hand"), source.place),
    );
  return {
    piles: ["dawn"],
    shows: { numbers: source.numbers, pile: "dawn" },
    dusk: () => [takeBlanks(plan, false)],
    prepare: () => remakeHand(plan, witch, screen ? 2 : 1),
    strike: () =>
      screen
        ? [
            ...screen.lay(attacker, { from: at("spare.kings"), card: source.king }),
            ...resolve(plan, attacker, SCREENED),
            step(say("quick.witch.give", { ...args, middle: true }), DEALER, ...give(at("stack", 0))),
            step(say("quick.clear"), "all", handIn(plan, "stack", "used", plan.seats)),
            renew(plan.room - plan.players),
          ]
        : [step(say("quick.witch.give", args), DEALER, ...give(attacker.place)), renew(plan.room)],
    dawn: () => [
      ...noteAside(plan),
      step(say("quick.pour", { role: roleName(witch) }), "living", pourOpenly(plan)),
      ...throwDawn(plan, 2, source.numbers, [source.king], false),
    ],
  };
}

/** Her hand shows which potions she used, so it is shuffled in with all that last night left, and made anew. */
function remakeHand(plan: QuickPlan, witch: CastRole, spareKings: number): Node[] {
  const hand = handOf(plan, witch);
  const kings = repeated(hand.king, spareKings);
  packUsedPile(plan, [...hand.cards, ...kings]);
  const args = { hand: hand.name, room: plan.room, kings: kings.length, cover: true };
  const spares = [
    { place: at("spare.hand"), cards: hand.cards },
    { place: at("spare.kings"), cards: kings },
    keepCover(plan),
  ];
  return [
    step(
      say("quick.wash", args),
      DEALER,
      move(hand.place, USED, { count: hand.cards.length }),
      shuffle(USED),
    ),
    byTwo(
      say("quick.wash.sort", args),
      ...sortHands([USED], [{ to: hand.place, cards: hand.cards }], ...spares),
    ),
  ];
}

/** It has a Joker on top: a King that she had seen could be thrown in, and recognised at dawn. */
const layeredHand = ({ plan, numbers }: Layers): string[] => [plan.deck.joker(2), ...numbers];

/**
 * Her note shows the victim. Her three dawn cards are who dies if she does nothing, a King for no poison, and who dies
 * if she heals. She pours by touch, since those cards would tell her whether the attack was stopped.
 */
function layered(layers: Layers, witch: CastRole): Attack {
  const { plan, numbers, kings } = layers;
  const [hand, dawn, role] = [at("hand", plan.holder(witch)), dawnOf(plan, witch), roleName(witch)];
  // The cards are packed as a night leaves them: she has a note and a third dawn card, and the rest are used.
  plan.roleItems.push({
    area: "dawn",
    size: () => 1,
    cards: (holder) => (holder === witch ? [item(kings, 1)] : undefined),
    changes: (holder) => holder === witch,
  });
  packUsedPile(plan, [...layers.runs.flatMap(() => numbers), ...kings.slice(2)]);
  const aim = swapped(sizeAtDawn(plan), 1, add("choice", 1));
  return {
    piles: ["dawn"],
    shows: { numbers, pile: "hand" },
    dusk: () => [takeBlanks(plan, true)],
    prepare: () => [
      step(
        say("quick.stacked.wash", { role }),
        DEALER,
        moveAll(hand, USED),
        move(dawn, USED, { skip: 2 }),
        shuffle(USED),
      ),
      ...sortStock(layers, { role, to: hand, cards: layeredHand(layers) }),
    ],
    strike: () => strikeInLayers(layers, deliver(layers, witch)),
    dawn: () => [
      ...noteAside(plan),
      step(
        say("quick.stacked.aim", { role }),
        "living",
        forEach("s", "alive", choose("s", HAND, ASK.poison, aim)),
      ),
      step(say("quick.stacked.pourFour", { role }), "living", POUR_BY_TOUCH),
      ...throwDawn(plan, 2 + layers.thrown, numbers, kings, true),
    ],
  };
}

function deliver({ plan, area, all }: Layers, witch: CastRole): Node[] {
  const middle = at(area, 0);
  const give = (from: Place): Op => move(from, dawnOf(plan, witch), { depth: "bottom" });
  const args = { role: roleName(witch), healed: all.includes(HEALED) };
  return [
    step(
      say("quick.stacked.dawn", args),
      DEALER,
      dropBlanks(plan, witch),
      give(middle),
      give(KINGS),
      give(args.healed ? middle : KINGS),
    ),
    step(
      say("quick.stacked.note", args),
      DEALER,
      move(middle, at("hand", plan.holder(witch)), { depth: "bottom" }),
    ),
  ];
}
