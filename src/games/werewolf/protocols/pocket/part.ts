/** What one power adds to a pocket night. Each file in powers/ makes one of these, and the night names none of them. */
import type { Expr, Op, Say, Suit } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import type { Plan } from "../pocket-and-quick/plan.js";
import type { PowerPart } from "../pocket-and-quick/power-part.js";

export type PocketPlan = Plan<PocketPart>;

/**
 * In a round everyone throws one card into that round's pile. The first two use one picked card, so a rescuer has
 * chosen before the victim is named; the third has a pick of its own.
 */
export const ROUNDS = ["attack", "rescue", "poison"] as const;
export type Round = (typeof ROUNDS)[number];

/** Cards that a role may throw into one pile in place of a blank. Two roles that throw the same cards cannot be told apart. */
export interface Throw {
  round: Round;
  cards: string[];
  /** The variable that lists which of `cards` came up, counting from 1. */
  shown: string;
  /** Which of `cards` stands for the seat in "choice". Without it, its one card is picked every night. */
  wanted?: Expr;
  /** Its numbers are those that the players go by, so restocking brings them back to their hands. */
  restocked?: boolean;
  /** Whether it may be thrown tonight, as far as everyone knows. */
  allowed?: Expr;
  /** Whole sentences: what its player picks, what they throw, and what the card means when it comes up. */
  picks: Say;
  throws: Say;
  means?: Say;
}

/** A row of every seat's side card that lies in front of one role, while everyone else has a row of filler. */
export interface Book {
  /** In seat order, and lifted at a place that all know. Otherwise the role's hand tells her its secret order. */
  inSeatOrder?: boolean;
  /** Whole sentences: what its cards mean, and how its player finds the place. */
  legend: Say;
  reads: Say;
}

export interface PocketPart extends PowerPart {
  /** How its player makes the secret move, for the role card. */
  move: Say;
  /** With ordinary decks: the suits that only this power's cards have, among all that could be thrown. */
  suits?: Suit[];
  /** Its hand as packed, top first, without any filler. */
  hand?(): string[];
  /** Its entry in the legend of hands. */
  legend?: Say;
  throws?(): Throw[];
  /** Fouls and bookkeeping, once every pile has been read. */
  settle?(): Op[];
  book?: Book;
}

export interface PocketPower {
  /** The plan has no parts yet when this is called; the part's own functions are called later. */
  part(plan: Plan, role: CastRole): Omit<PocketPart, "role">;
  /** Why pocket plays it only under an open dawn, if so. */
  needsOpenDawn?: string;
  /** Under an open dawn it has a suit to itself, which ordinary decks allow only at a small table. */
  needsSuit?: boolean;
}

/** The pack shares one part. */
export const partOf = (plan: PocketPlan, role: CastRole): PocketPart | undefined =>
  plan.parts.find((part) => (role.pack ? part.role.pack : part.role === role));
