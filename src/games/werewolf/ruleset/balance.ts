import { sum } from "../../../base/lists.js";
import { ROLES, type Role, type Ruleset } from "./types.js";

/** Points a seat, after Ultimate Werewolf. docs/rulesets.md says which of them are our own guesses. */
export const POINTS: Readonly<Record<Role, number>> = {
  werewolf: -6,
  seer: 7,
  bodyguard: 3,
  witch: 4,
  twins: 0,
  cupid: -3,
  hunter: 3,
  fanatic: -6,
  medium: 3,
  mason: 2,
  madman: -3,
  villager: 1,
};

/** A wolf in place of a villager moves the total by 7, so a total this near zero is hard to better. */
const EVEN_WITHIN = 5;

export interface Balance {
  /** Above zero favours the village. A rule of thumb, blind to house rules. */
  points: number;
  favours: "village" | "werewolves" | "neither";
}

export function balance(roles: Ruleset["roles"]): Balance {
  const points = sum(ROLES.map((role) => POINTS[role] * roles[role]));
  return {
    points,
    favours: Math.abs(points) <= EVEN_WITHIN ? "neither" : points > 0 ? "village" : "werewolves",
  };
}

/** The role that, put in a villager's seat or taken out for a villager, brings the total nearest to zero. */
export function bestChange(roles: Ruleset["roles"]): { role: Role; by: 1 | -1; points: number } | undefined {
  const now = balance(roles).points;
  const plain: readonly Role[] = ["werewolf", "seer", "bodyguard", "hunter", "witch", "madman", "fanatic"];
  const changes = plain.flatMap((role) => {
    const mayAdd = roles.villager > 0 && (role === "werewolf" || roles[role] === 0);
    const mayDrop = roles[role] > (role === "werewolf" ? 1 : 0);
    const steps = [...(mayAdd ? [1 as const] : []), ...(mayDrop ? [-1 as const] : [])];
    return steps.map((by) => ({ role, by, points: now + by * (POINTS[role] - POINTS.villager) }));
  });
  // Earlier roles are the more usual ones, so the first change that evens the game is taken.
  return (
    changes.find(({ points }) => Math.abs(points) <= EVEN_WITHIN - 2) ??
    changes
      .filter(({ points }) => Math.abs(points) < Math.abs(now))
      .sort((a, b) => Math.abs(a.points) - Math.abs(b.points))[0]
  );
}
