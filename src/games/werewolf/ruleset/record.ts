import type { NightChoices } from "../powers/index.js";
import type { Ruleset } from "./types.js";

/** Seats count from 1. A missing key means nobody, or no. */
export interface NightMove extends NightChoices {
  shot?: number;
  kingShot?: number;
}

export interface DayMove {
  duel?: number;
  blast?: number;
  out?: number;
  tie?: boolean;
  shot?: number;
  kingShot?: number;
}

export type Phase = { night: NightMove } | { day: DayMove };

/** A game file after validation. */
export interface GameRecord {
  ruleset: Ruleset;
  /** The key of each seat's role. */
  seats: string[];
  lovers?: [number, number];
  phases: Phase[];
}

export const WINNERS = ["village", "werewolves", "lovers", "nobody"] as const;
export type Side = (typeof WINNERS)[number];

/** One of `WINNERS`, or the key of a role that won alone. */
export type Winner = Side | (string & {});
