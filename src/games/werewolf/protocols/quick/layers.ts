import type { CastRole } from "../../roles/traits.js";
import type { AreaName } from "../pocket-and-quick/places.js";
import type { Plan } from "../pocket-and-quick/plan.js";
import { type Looker, lookersOf } from "../pocket-and-quick/sides.js";
import { attackersHand, type Hand, handOf } from "./hands.js";

/**
 * The cards of a stack. fate: who dies of the attack. healed: who dies if the Witch heals. shown: what she is shown.
 * kill: who dies of the second killer. curse: who dies of being checked.
 */
export type Layer = "kill" | "fate" | "healed" | "shown" | "curse";

export const isNumbers = (layer: Layer): boolean => layer !== "healed" && layer !== "curse";

/** What a hand does to the stack that it chose. */
export interface Turn {
  hand: Hand;
  /** Layers that change places. */
  exchange?: [Layer, Layer];
  /** Layers that are replaced by a King. */
  blank?: Layer[];
  /** Layers that leave every stack, the chosen one's to where they belong. */
  take?: Layer[];
}

export class Layers {
  readonly witch: CastRole | undefined;
  /** The looker whose check can kill, whose hand therefore lies in the stacks too. */
  readonly cursing: Looker | undefined;
  readonly numbers: string[];
  readonly kings: string[];
  readonly layers: Layer[];
  readonly turns: Turn[];

  constructor(readonly plan: Plan) {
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

  get rows(): Layer[] {
    return this.layers.filter(isNumbers);
  }

  get area(): AreaName {
    return this.cursing?.side.row ?? "stack";
  }

  /** How many cards come to the thrown pile, the Witch's apart. */
  get thrown(): number {
    return this.layers.filter((layer) => layer === "kill" || layer === "curse").length;
  }

  /** The Witch's hand has a Joker on top, which she cannot throw in for a King that she knows. */
  get witchHand(): string[] {
    return [this.plan.deck.joker(2), ...this.numbers];
  }
}
