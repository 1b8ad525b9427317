import { LARGEST_TABLE } from "../../../cards/script/faces.js";
import { SUGGESTED } from "../roles/declarations.js";
import type { Role, Rules, Ruleset } from "./types.js";

/** Shaped like a ruleset file: pass it to `resolveRuleset`. */
export interface Suggestion {
  players: number;
  roles: Partial<Record<Role, number>> & { werewolf: number };
  rules?: Partial<Rules>;
  deck?: Ruleset["deck"];
}

/** A plain, even setup for this many players that always reaches the first vote. */
export function suggest(players: number): Suggestion {
  // From twelve on, the number of wolves that brings the points of balance.ts nearest to zero.
  const werewolf = players <= 6 ? 1 : players <= 11 ? 2 : Math.round((players + 8) / 7);
  const helpers = Object.entries(SUGGESTED).filter(([, fromWolves]) => werewolf >= fromWolves);
  return {
    players,
    roles: { werewolf, ...Object.fromEntries(helpers.map(([role]) => [role, 1])) },
    // A death on the first night would leave so small a table one vote at most.
    ...(players <= 5 && { rules: { firstNightAttack: false } }),
    ...(players > LARGEST_TABLE && { deck: "printed" }),
  };
}
