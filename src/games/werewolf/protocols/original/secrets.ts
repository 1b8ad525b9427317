/** The piles of pairs in a role bundle. Each answers one question about its owner, and all its pairs say the same. */

import { place } from "../../../../cards/script/expr.js";
import type { Expr, Place } from "../../../../cards/script/types.js";
import { isPlain, isSpecial, type Traits } from "../../roles/traits.js";
import { castOf, seatsIn } from "../../ruleset/cast.js";
import type { Ruleset } from "../../ruleset/types.js";

/** The roles whose pairs say yes. */
export const SECRETS = {
  wolf: ({ pack }) => pack,
  pack: ({ meets }) => meets === "pack",
  seer: ({ night }) => night === "check",
  guard: ({ night }) => night === "guard",
  witch: ({ night }) => night === "potions",
  heal: ({ night }) => night === "potions",
  poison: ({ night }) => night === "potions",
  twin: ({ bound }) => bound,
  cupid: ({ night }) => night === "match",
  hunter: ({ onDeath }) => onDeath === "shoot",
  medium: ({ night }) => night === "autopsy",
  mason: ({ meets }) => meets === "kin",
  plain: isPlain,
  special: isSpecial,
  /** Not packed: Cupid's choice makes these pairs. */
  lover: () => false,
} satisfies Record<string, (role: Traits) => boolean>;

export type Secret = keyof typeof SECRETS;

/** How many seats hold yes pairs in each pile. */
export function holders(ruleset: Ruleset): Record<Secret, number> {
  const cast = castOf(ruleset);
  const counts = Object.entries(SECRETS).map(([name, yes]) => [name, seatsIn(cast.filter(yes))]);
  return Object.fromEntries(counts);
}

/** A potion is a single pair, which comes back every night: a yes pair until it is used. */
export const POTIONS: readonly Secret[] = ["heal", "poison"];

export const secret = (name: Secret, seat: Expr = "seat"): Place => place(name, seat);
export const roleCard = (seat: Expr): Place => place("role", seat);
