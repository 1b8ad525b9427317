/**
 * The attack where more than one hand bears on it. Each seat gets a stack of the table's own numbers and Kings, all
 * the hands are dealt on top, and one mix for each hand finds the stack that it chose. The Kings here are of any suit
 * and are shuffled, so that none of them says why nobody died.
 */
import { span } from "../../../../base/lists.js";
import {
  choose,
  forEach,
  move,
  moveAll,
  say,
  set,
  shuffle,
  step,
  turnDown,
  turnUp,
} from "../../../../cards/script/build.js";
import { add } from "../../../../cards/script/expr.js";
import type { Node, Op, Place, SortTarget } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import { roleName } from "../common/chapters.js";
import { ASK } from "../common/contract.js";
import { byTwo, dealOn, readStruck, shuffleStep, sortHands, swapped } from "../fast/gestures.js";
import { type AreaName, at } from "../fast/places.js";
import { DEALER, type Plan } from "../fast/plan.js";
import { type Looker, lookersOf } from "../fast/sides.js";
import { USED as ANY_USED, whileUsed } from "./attack.js";
import { attackersHand, dealOnTop, type Hand, handOf, noteDepth, resolve, sizeAtDawn } from "./hands.js";
import { handFor } from "./lookers.js";
import { dawnOf, dropBlanks, pour, poured, throwDawn } from "./potions.js";

const [KINGS, USED, THROWN] = [at("kings"), at("used"), at("thrown")];

/**
 * The cards of a stack. fate: who dies of the attack. healed: who dies if the Witch heals. shown: what she is shown.
 * kill: who dies of the second killer. curse: who dies of being checked.
 */
type Layer = "kill" | "fate" | "healed" | "shown" | "curse";

const isNumbers = (layer: Layer): boolean => layer !== "healed" && layer !== "curse";

/** What a hand does to the stack that it chose. */
interface Turn {
  hand: Hand;
  /** Layers that change places. */
  exchange?: [Layer, Layer];
  /** Layers that are replaced by a King. */
  blank?: Layer[];
  /** Layers that leave every stack, the chosen one's to where they belong. */
  take?: Layer[];
}

export class Stacked {
  readonly witch: CastRole | undefined;
  /** The looker whose check can kill, whose hand therefore lies in the stacks too. */
  readonly cursing: Looker | undefined;
  readonly numbers: string[];
  readonly kings: string[];
  private readonly layers: Layer[];
  private readonly turns: Turn[];

  constructor(private readonly plan: Plan) {
    const [guard, killer, proof] = [
      plan.find({ night: "guard" }),
      plan.find({ night: "kill" }),
      plan.find({ attackProof: true }),
    ];
    this.witch = plan.find({ night: "potions" });
    this.cursing = proof?.diesWhenChecked
      ? lookersOf(plan).find(({ role }) => role.night === "check")
      : undefined;
    const flips = guard && this.witch && plan.rules.guardAndHeal === "dies";
    const present = { kill: killer, fate: true, healed: flips, shown: this.witch, curse: this.cursing };
    this.layers = (Object.keys(present) as Layer[]).filter((layer) => present[layer]);
    const unseen: Layer[] = this.witch && plan.rules.guardAndHeal === "lives" ? ["shown"] : [];
    const stopped = (other?: Layer): Omit<Turn, "hand"> =>
      other ? { exchange: ["fate", other], blank: unseen } : { blank: ["fate", ...unseen] };
    this.turns = [
      ...(proof ? [{ hand: handOf(plan, proof, "proof"), ...stopped(this.cursing && "curse") }] : []),
      ...(guard ? [{ hand: handOf(plan, guard, "guard"), ...stopped(flips ? "healed" : undefined) }] : []),
      ...(killer ? [{ hand: handOf(plan, killer, "kill"), take: ["kill" as const] }] : []),
      {
        hand: attackersHand(plan, "pack"),
        take: this.layers.filter((layer) => layer !== "kill" && layer !== "curse"),
      },
    ];
    this.numbers = plan.deck.handNumbers("victim", ["spades", "clubs"]);
    const laid = this.layers.map((layer) => (isNumbers(layer) ? 1 : plan.room + 1));
    const later =
      this.turns.flatMap(({ blank = [] }) => blank).length + (this.witch ? 2 - Number(Boolean(flips)) : 0);
    this.kings = plan.deck.assorted("king", "stock", laid.reduce((a, b) => a + b) + later);
  }

  private get rows(): Layer[] {
    return this.layers.filter(isNumbers);
  }

  private get area(): AreaName {
    return this.cursing?.side.row ?? "stack";
  }

  /** How many cards come to the thrown pile, the Witch's apart. */
  private get thrown(): number {
    return this.layers.filter((layer) => layer === "kill" || layer === "curse").length;
  }

  /** The Witch starts with a hand, a note and a third dawn card, as she is left with every night. */
  packStock(): void {
    const { plan, witch } = this;
    if (witch)
      plan.stock.push({
        area: "used",
        cards: [...this.rows.flatMap(() => this.numbers), ...this.kings.slice(2)],
      });
    else {
      plan.stock.push({ area: "kings", cards: this.kings });
      for (const k of span(1, this.rows.length))
        plan.stock.push({ area: "tickets", at: [k], cards: this.numbers });
      plan.chores = () => whileUsed(plan, this.sortUsed());
      plan.firstChores = () => this.shuffleKings();
    }
  }

  private shuffleKings = (): Node[] => (this.plan.deck.standard ? [shuffleStep("kings")] : []);

  /** The Witch's hand has a Joker on top, which she cannot throw in for a King that she knows. */
  get witchHand(): string[] {
    return [this.plan.deck.joker(2), ...this.numbers];
  }

  private sortUsed(hand?: Place): Node[] {
    const targets: SortTarget[] = [
      ...this.rows.map((_, k) => ({ place: at("tickets", k + 1), cards: this.numbers })),
      { place: KINGS, cards: [...new Set(this.kings)], count: this.kings.length },
    ];
    const args = {
      rows: this.rows.length,
      room: this.plan.room,
      rest: this.plan.room > this.plan.players,
      ...(this.witch ? { role: roleName(this.witch) } : {}),
    };
    const hands = hand ? [{ to: hand, cards: this.witchHand }] : [];
    return [
      byTwo(say("quick.stacked.sort", args), ...sortHands([USED], hands, ...targets)),
      ...this.shuffleKings(),
    ];
  }

  wash(): Node[] {
    const { plan, witch } = this;
    if (!witch) return [];
    const hand = at("hand", plan.holder(witch));
    const third = move(dawnOf(plan, witch), USED, { skip: 2 });
    return [
      step(
        say("quick.stacked.wash", { role: roleName(witch) }),
        DEALER,
        moveAll(hand, USED),
        third,
        shuffle(USED),
      ),
      ...this.sortUsed(hand),
    ];
  }

  attack(): Node[] {
    const { plan, area, cursing, layers, turns } = this;
    const args = { players: plan.players, side: cursing !== undefined };
    const stacks = { area, from: 0 };
    const rows = layers
      .filter((layer) => layer !== "curse")
      .toReversed()
      .map((layer, i) => {
        const first = i === 0 && !cursing;
        if (!isNumbers(layer))
          return step(say("quick.stacked.kings", { ...args, first }), DEALER, dealOn(plan, KINGS, stacks));
        const numbers = dealOn(plan, at("tickets", this.rows.toReversed().indexOf(layer) + 1), {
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
      const nodes = this.turn(turn, turns.length - i, left, base);
      left = left.filter((layer) => !turn.take?.includes(layer));
      return nodes;
    });
    return [...this.layCurse(), ...rows, ...hands, ...peeled, ...this.curse(), ...this.unusedKings()];
  }

  /** `hands` cards lie on the layers, this hand's included. Its own stack ends in the middle. */
  private turn(
    { hand, exchange, blank = [], take = [] }: Turn,
    hands: number,
    layers: Layer[],
    base: number,
  ): Node[] {
    const { plan, area } = this;
    const stack = at(area, 0);
    const depth = (layer: Layer): number => hands - 1 + layers.indexOf(layer) + Number(layer === "curse");
    const nodes = resolve(plan, hand, { area, from: 0, cards: hands + layers.length + base });
    if (exchange) {
      const [upper, lower] = exchange.map(depth) as [number, number];
      const ops = [
        move(stack, stack, { skip: lower, depth: upper }),
        move(stack, stack, { skip: upper + 1, depth: lower }),
      ];
      nodes.push(step(say("quick.stacked.exchange", { upper: upper + 1, lower: lower + 1 }), DEALER, ...ops));
    }
    for (const layer of blank) {
      const ops = [move(stack, USED, { skip: depth(layer) }), move(KINGS, stack, { depth: depth(layer) })];
      nodes.push(step(say("quick.stacked.blank", { position: depth(layer) + 1 }), DEALER, ...ops));
    }
    const [top] = take;
    return top ? [...nodes, ...this.deliver(take, depth(top)), this.drop(depth(top), take.length)] : nodes;
  }

  private drop(skip: number, count: number): Node {
    const ops = forEach("c", this.plan.seats, move(at(this.area, "c"), USED, { skip, count }));
    return step(say("quick.stacked.drop", { position: skip + 1, count }), "all", ops);
  }

  /** Her dawn cards are: who dies if she does nothing, a King for no poison, and who dies if she heals. */
  private deliver(take: Layer[], skip: number): Node[] {
    const { plan, witch } = this;
    const stack = at(this.area, 0);
    if (!witch || !take.includes("fate"))
      return [
        step(say("quick.stacked.throw", { position: skip + 1 }), DEALER, move(stack, THROWN, { skip })),
      ];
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

  private layCurse(): Node[] {
    const { plan, area, cursing } = this;
    if (!cursing) return [];
    const hand = handFor(plan, cursing);
    const note = move(hand.place, at(area, 0), { skip: noteDepth(plan) });
    const args = { hand: hand.name, side: { area }, players: plan.players };
    return [
      step(say("quick.stacked.curse", args), DEALER, note, dealOn(plan, KINGS, { area, from: 0 })),
      dealOnTop(plan, hand, area),
    ];
  }

  private curse(): Node[] {
    const { plan, area, cursing } = this;
    if (!cursing) return [];
    const hand = handFor(plan, cursing);
    return [
      ...resolve(plan, hand, { area, from: 0, cards: 3 }),
      ...this.deliver(["curse"], 0),
      this.drop(0, 1),
      step(
        say("quick.stacked.note", { role: roleName(cursing.role) }),
        DEALER,
        move(at(area, 0), hand.place, { depth: "bottom" }),
      ),
    ];
  }

  /** Only a table with empty seats has any. */
  private unusedKings(): Node[] {
    const spare = this.plan.room > this.plan.players && this.layers.some((layer) => !isNumbers(layer));
    return spare ? [step(say("quick.stacked.unused"), DEALER, moveAll(KINGS, USED))] : [];
  }

  /** Comes once the envelopes are home and the notes are read. */
  dawn(): Node[] {
    const { plan, witch, numbers } = this;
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
        ...throwDawn(plan, 2 + this.thrown, numbers, this.kings, true),
      ];
    }
    const cards = 1 + this.thrown;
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
}
