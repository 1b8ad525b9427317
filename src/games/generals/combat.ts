/** A combat table, and what it says of a clash. Types, pieces and the two sides count from 1. */
import { item, repeated } from "../../base/lists.js";

/** For the attacker: wins, loses, or both fall. */
export const RESULTS = ["W", "L", "B"] as const;
export type Result = (typeof RESULTS)[number];

/** Games whose board and moves the kit can print. */
export const BOARDS = ["game-of-the-generals", "gunjin-shogi", "skirmish"] as const;
export type BoardName = (typeof BOARDS)[number];

export interface CombatTable {
  title: string;
  /** Those that never attack come last. */
  types: readonly { name: string; count: number }[];
  /** One row for each type that attacks, with a result against every type. */
  results: readonly (readonly Result[])[];
  /** The type whose fall ends the game, or 0. */
  flag: number;
  board?: BoardName;
}

/** All that a clash shows. */
export interface Ending {
  attackerFalls: boolean;
  defenderFalls: boolean;
  attackerFlagFalls: boolean;
  defenderFlagFalls: boolean;
}

export function ending({ results, flag }: CombatTable, attacker: number, defender: number): Ending {
  const result = item(item(results, attacker - 1), defender - 1);
  const [attackerFalls, defenderFalls] = [result !== "W", result !== "L"];
  return {
    attackerFalls,
    defenderFalls,
    attackerFlagFalls: attackerFalls && attacker === flag,
    defenderFlagFalls: defenderFalls && defender === flag,
  };
}

/** The type of every piece of one army, in the table's order. */
export const fullArmy = ({ types }: CombatTable): number[] =>
  types.flatMap(({ count }, index) => repeated(index + 1, count));
