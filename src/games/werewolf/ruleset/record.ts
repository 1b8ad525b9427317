import type { Role, Ruleset } from "./types.js";

/** Seats count from 1. A missing key means nobody, or no. */
export interface NightMove {
  /** For each round of `wolfTalk`: the seat that each living wolf proposes, lowest wolf first; 0 for none. */
  talk?: number[][];
  attack?: number;
  seer?: number;
  guard?: number;
  heal?: boolean;
  poison?: number;
  shot?: number;
}

export interface DayMove {
  out?: number;
  shot?: number;
}

export type Phase = { night: NightMove } | { day: DayMove };

/** A game file after validation. */
export interface GameRecord {
  ruleset: Ruleset;
  seats: Role[];
  lovers?: [number, number];
  phases: Phase[];
}

export const WINNERS = ["village", "werewolves", "lovers", "nobody"] as const;
export type Winner = (typeof WINNERS)[number];
