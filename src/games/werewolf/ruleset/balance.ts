import { sum } from "../../../base/lists.js";
import { FILLER, ROLE_INFO } from "../roles/declarations.js";
import { type Casting, castOf } from "./cast.js";
import type { Role, Ruleset } from "./types.js";

/** A wolf in place of a villager moves the total by 7, so a total this near zero is hard to better. */
const EVEN_WITHIN = 5;

export interface Balance {
  /** Above zero favours the village. A rule of thumb, blind to house rules. */
  points: number;
  favours: "village" | "werewolves" | "neither";
}

export function balance(ruleset: Casting): Balance {
  const points = sum(castOf(ruleset).map((role) => role.points * role.count));
  return {
    points,
    favours: Math.abs(points) <= EVEN_WITHIN ? "neither" : points > 0 ? "village" : "werewolves",
  };
}

/** The role that, put in a villager's seat or taken out for a villager, brings the total nearest to zero. */
export function bestChange(ruleset: Ruleset): { role: Role; by: 1 | -1; points: number } | undefined {
  const { roles } = ruleset;
  const now = balance(ruleset).points;
  const plain: readonly Role[] = ["werewolf", "seer", "bodyguard", "hunter", "witch", "madman", "fanatic"];
  const changes = plain.flatMap((role) => {
    const mayAdd = roles.villager > 0 && (role === "werewolf" || roles[role] === 0);
    const mayDrop = roles[role] > (role === "werewolf" ? 1 : 0);
    const steps = [...(mayAdd ? [1 as const] : []), ...(mayDrop ? [-1 as const] : [])];
    return steps.map((by) => ({
      role,
      by,
      points: now + by * (ROLE_INFO[role].points - ROLE_INFO[FILLER].points),
    }));
  });
  // Earlier roles are the more usual ones, so the first change that evens the game is taken.
  return (
    changes.find(({ points }) => Math.abs(points) <= EVEN_WITHIN - 2) ??
    changes
      .filter(({ points }) => Math.abs(points) < Math.abs(now))
      .sort((a, b) => Math.abs(a.points) - Math.abs(b.points))[0]
  );
}
