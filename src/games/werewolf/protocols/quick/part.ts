/** What one power adds to a quick night. Each file in powers/ makes one of these, and the night names none of them. */
import type { Node, Place, Say } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import type { OwnPile } from "../pocket-and-quick/places.js";
import type { Plan } from "../pocket-and-quick/plan.js";
import type { PowerPart } from "../pocket-and-quick/power-part.js";
import type { Hand } from "./hands.js";
import type { Layers, StackPart } from "./layers.js";

export type QuickPlan = Plan<QuickPart>;

export interface QuickPower {
  /** The plan has no parts yet when this is called; the part's own functions are called later. */
  part(plan: QuickPlan, role: CastRole): Omit<QuickPart, "role">;
}

export interface QuickPart extends PowerPart {
  /** The flag of the template "quick.move" that words its move for the role card. */
  move?: string;
  /** What a red note means, for its role card. */
  finds?: Say;
  /** It has a hand of a King and the numbers. Hands of one design cannot be told apart. */
  design?: string;
  /** Its hand, where that is not the usual one. */
  hand?(layers?: Layers): string[];
  /** It picks a target freely when everyone chooses. */
  chooses?: boolean;
  /** The fact that it learns from a side card, which comes to it as its note. */
  learns?: string;
  /** With it in play, a night without an attack cannot be told from one with. */
  hidesAttack?: boolean;
  /** It can only be played with the attack in layers; see layers.ts. */
  needsLayers?: boolean;
  /** What it adds to an attack in layers. */
  stack?(): StackPart;
  screen?: Screen;
  receiver?: Receiver;
  /** Steps while the role cards are face up: first every part's `handOver`, then every part's `answer`. */
  handOver?(): Node[];
  answer?(layers?: Layers): Node[];
  /** Its own test of victory, after each death. */
  judge?(): Node[];
}

/** The steps from the attacker's choice to the numbers of the dead, each at its moment of the night. */
export interface Attack {
  /** Piles that go through the mixes with each hand. */
  piles?: OwnPile[];
  /** Before anyone chooses. */
  dusk?(): Node[];
  /** Once the attacker is found. */
  prepare?(): Node[];
  /** Last, before the cards are mixed home. */
  strike(): Node[];
  /** The victim's card, if it goes home to a player: which numbers it can be, and where it lies. */
  shows?: { numbers: string[]; pile: "hand" | "dawn" };
  /** Once the notes are read. */
  dawn?(): Node[];
}

/** A hand that is dealt as the row of victims, so that its King hides one seat from the attack. */
export interface Screen {
  hand(): Hand;
  /** Deals it, and the attacker's hand on top. `middle` is the card that a pass finds, and where that comes from. */
  lay(attacker: Hand, middle: { from: Place; card: string }): Node[];
  /** The whole attack, where the table turns the victim's card up. */
  attack(attacker: Hand): Attack;
}

/** A player who is handed the victim's card face down, and so has the last word on it. */
export interface Receiver {
  direct(attacker: Hand, screen?: Screen): Attack;
  layered(layers: Layers): Attack;
}
