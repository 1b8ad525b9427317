import { sum } from "../../../base/lists.js";
import { FILLER, ROLE_INFO } from "../roles/declarations.js";
import { powersOf } from "../roles/powers.js";
import type { RoleDeclaration } from "../roles/traits.js";
import { type Casting, castOf, declarationsOf, hasPower, packSize } from "./cast.js";
import type { Ruleset } from "./types.js";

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
export function bestChange(
  ruleset: Ruleset,
): { role: RoleDeclaration; by: 1 | -1; points: number } | undefined {
  const now = balance(ruleset).points;
  const filler = ROLE_INFO[FILLER];
  const seats = ({ id }: RoleDeclaration): number => ruleset.roles[id] ?? 0;
  // Only roles that simply strengthen their own side, the game's own wolves first and then the more usual ones.
  const plain = declarationsOf(ruleset)
    .filter(
      ({ side, points, paired }) =>
        !paired && (side === "village" ? points > filler.points : side === "werewolves"),
    )
    .toSorted(
      (a, b) => Number(b.pack && seats(b) > 0) - Number(a.pack && seats(a) > 0) || a.number - b.number,
    );
  const changes = plain.flatMap((role) => {
    const room = seats(role) < (role.most ?? ruleset.players) && !hasPower(ruleset, ...powersOf(role));
    const mayDrop = seats(role) > 0 && !(role.pack && packSize(ruleset) === 1);
    const steps = [...(room && seats(filler) ? [1 as const] : []), ...(mayDrop ? [-1 as const] : [])];
    return steps.map((by) => ({ role, by, points: now + by * (role.points - filler.points) }));
  });
  return (
    changes.find(({ points }) => Math.abs(points) <= EVEN_WITHIN - 2) ??
    changes
      .filter(({ points }) => Math.abs(points) < Math.abs(now))
      .sort((a, b) => Math.abs(a.points) - Math.abs(b.points))[0]
  );
}
