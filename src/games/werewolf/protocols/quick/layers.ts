/**
 * The attack in layers, for casts in which several hands bear on who dies. Every seat gets a face-down stack with one
 * card of each layer. Each hand in turn finds the stack that it chose, by a mix, and changes it or takes cards from it.
 */
import { sum } from "../../../../base/lists.js";
import type { Node } from "../../../../cards/script/types.js";
import type { AreaName } from "../pocket-and-quick/places.js";
import type { Looker } from "../pocket-and-quick/sides.js";
import { attackersHand, type Hand } from "./hands.js";
import type { QuickPlan } from "./part.js";

export interface Layer {
  /** Each seat's own number, or a King, which names nobody. */
  holds: "numbers" | "kings";
  /** A King replaces it at a seat where the attack is stopped. */
  blankIfStopped?: boolean;
  /** It changes places with the victim's card at a seat that is guarded. */
  swapIfGuarded?: boolean;
}

/** Who dies of the attack. */
export const VICTIM: Layer = { holds: "numbers" };

/** What a hand does to the stack that it chose. */
export interface StackAction {
  hand: Hand;
  /** Layers that change places. */
  exchange?: [Layer, Layer];
  /** Layers that are replaced by a King. */
  blank?: Layer[];
  /** Layers that leave every stack: the chosen stack's cards count, and the others are discarded. */
  take?: Layer[];
}

/** A layer that lies on a looker's side cards, under that looker's hand, so that one mix serves for both. */
export interface Base {
  layer: Layer;
  looker: Looker;
  lay(): Node[];
  /** Comes when all other layers have gone. */
  finish(): Node[];
}

/** What one power adds to the stacks. */
export interface StackPart {
  /** Layers above the victim's card, which its own hand takes. */
  over?: Layer[];
  /** Layers below the victim's card, which the attacker's hand takes with it. */
  under?: Layer[];
  base?: Base;
  /** How many Kings it needs besides. */
  kings?: number;
  act?(layers: Layers): StackAction;
}

export class Layers {
  /** Top first. */
  readonly all: Layer[];
  readonly base: Base | undefined;
  /** In the order in which they are done. The attacker's is last. */
  readonly actions: StackAction[];
  /** How many cards the other powers send to the thrown pile. */
  readonly thrown: number;
  readonly numbers: string[];
  readonly kings: string[];

  constructor(readonly plan: QuickPlan) {
    const parts = plan.parts.flatMap((part) => part.stack?.() ?? []);
    const over = parts.flatMap((part) => part.over ?? []);
    const attacked = [VICTIM, ...parts.flatMap((part) => part.under ?? [])];
    this.base = parts.find((part) => part.base)?.base;
    this.all = [...over, ...attacked, ...(this.base ? [this.base.layer] : [])];
    this.thrown = this.all.length - attacked.length;
    this.actions = [
      ...parts.flatMap((part) => part.act?.(this) ?? []),
      { hand: attackersHand(plan), take: attacked },
    ];
    this.numbers = plan.deck.handNumbers("victim", ["spades", "clubs"]);
    // A layer of numbers has a King too, in the middle.
    const laid = sum(this.all.map(({ holds }) => (holds === "numbers" ? 1 : plan.room + 1)));
    const replaced = this.actions.flatMap(({ blank = [] }) => blank).length;
    this.kings = plan.deck.assorted(
      "king",
      "stock",
      laid + replaced + sum(parts.map(({ kings = 0 }) => kings)),
    );
  }

  /** Stops the attack on a seat: its victim's card changes places with `other`, or else gives way to a King. */
  stop(other?: Layer): Omit<StackAction, "hand"> {
    const blank = this.all.filter(({ blankIfStopped }) => blankIfStopped);
    return other ? { exchange: [VICTIM, other], blank } : { blank: [VICTIM, ...blank] };
  }

  /** The layers that each take a run of numbers. */
  get runs(): Layer[] {
    return this.all.filter(({ holds }) => holds === "numbers");
  }

  get area(): AreaName {
    return this.base?.looker.side.row ?? "stack";
  }
}
