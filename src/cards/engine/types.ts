import type { Value } from "../script/types.js";

/** A decision that a script needs from the players. */
export interface Question {
  name: string;
  /** Who decides in secret; 0 for a decision made aloud. */
  seat: number;
  about: Value;
}

/** Everything that comes from outside the cards. */
export interface Players {
  /** An honest answer. 0 means nobody, or no. */
  answer(question: Question): Value;
  /** Fixes a "deal": for each position, which packet (from 1) lands there. Without it the deal is random. */
  deal?: readonly number[];
  /** Role bundles (from 1) that an "assign" gives out just as `deal` says, even where others look like them. */
  exactly?: readonly number[];
  /**
   * Lets a player put a hand of `size` cards in any order (old positions, from 1) in place of the honest one.
   * `where` tells apart the hands that are held for one question.
   */
  tamper?(
    question: Question,
    size: number,
    where: string,
    honest: readonly number[],
  ): readonly number[] | undefined;
  /** Told what a player has just read from a peek. */
  learn?(seat: number, fact: string, value: Value): void;
}

/** What running a procedure gave, all of it read from the cards or said aloud. */
export interface Outcome {
  announced: { what: string; value: Value }[];
  /** A list that is learned is a set: it comes sorted. */
  learned: { seat: number; fact: string; value: Value }[];
  /** The rule that the cards showed to be broken. */
  foul?: string;
  ended: boolean;
}

/** One physical card. `id` is its position in the packing list; `kind` is what it was packed as. */
export interface CardView {
  id: number;
  kind: string;
  up: boolean;
  /** It has been lifted from its row, and lies turned to say so. */
  sideways?: true;
}

export interface PileView {
  area: string;
  at: number[];
  /** Top first. */
  cards: CardView[];
}

export interface PlaceRef {
  area: string;
  at: number[];
}

/** Something that happened during a step. `seat` 0 means that everyone saw it. */
export type Happening =
  | { type: "move"; from: PlaceRef; to: PlaceRef; cards: number }
  | { type: "swap"; a: PlaceRef; b: PlaceRef }
  /** A mix lists its places packet by packet, and says how many packets there are. */
  | { type: "mix"; places: PlaceRef[]; packets: number }
  | { type: "shuffle" | "arrange" | "sort" | "turn"; places: PlaceRef[] }
  | { type: "see"; seat: number; places: PlaceRef[]; cards: CardView[] }
  | { type: "answer"; question: Question; value: Value };

/** One execution of one numbered step. */
export interface Frame {
  /** The booklet's number for it, such as "N4". */
  step: string;
  happenings: Happening[];
  /** Every pile that is not empty, before and after. */
  before: PileView[];
  after: PileView[];
}
