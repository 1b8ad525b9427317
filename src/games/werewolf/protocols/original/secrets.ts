/** The piles of pairs in a role bundle. Each answers one question about its owner, and all its pairs say the same. */

import { place } from "../../../../cards/script/expr.js";
import type { Expr, Place } from "../../../../cards/script/types.js";
import type { Role } from "../../ruleset/types.js";
import { SPECIAL_ROLES } from "../common/ending.js";

/** The roles whose pairs say yes. */
export const SECRETS = {
  wolf: ["werewolf"],
  pack: ["werewolf", "fanatic"],
  seer: ["seer"],
  guard: ["bodyguard"],
  witch: ["witch"],
  heal: ["witch"],
  poison: ["witch"],
  twin: ["twins"],
  cupid: ["cupid"],
  hunter: ["hunter"],
  medium: ["medium"],
  mason: ["mason"],
  plain: ["villager"],
  special: SPECIAL_ROLES,
  /** Not packed: Cupid's choice makes these pairs. */
  lover: [],
} as const satisfies Record<string, readonly Role[]>;

export type Secret = keyof typeof SECRETS;

/** A potion is a single pair, which comes back every night: a yes pair until it is used. */
export const POTIONS: readonly Secret[] = ["heal", "poison"];

export const secret = (name: Secret, seat: Expr = "seat"): Place => place(name, seat);
export const roleCard = (seat: Expr): Place => place("role", seat);
