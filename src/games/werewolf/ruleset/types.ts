import type { Language } from "../../../base/languages.js";
import type { Role } from "../roles/declarations.js";
import type { RoleDeclaration, Traits } from "../roles/traits.js";

export { ROLES, type Role } from "../roles/declarations.js";

/** A role of a ruleset's own, as the file states it: a built-in role, and what differs from it. */
export interface CustomRole extends Partial<Traits & Pick<RoleDeclaration, "name" | "plural" | "points">> {
  like?: Role;
  /** Printed after the rule that its traits give. */
  text?: string;
  card?: { index?: string; icon?: Role; playing?: string };
}

export interface Rules {
  revealOnDeath: boolean;
  /** Only the pocket protocol plays an open dawn; the others keep theirs silent. */
  openDawn: boolean;
  startWith: "night" | "day";
  firstNightAttack: boolean;
  wolfTalk: number;
  wolvesMayPass: boolean;
  wolvesMayAttackWolves: boolean;
  wolvesWin: "parity" | "wipeOut" | "eitherGroup";
  guardSelf: boolean;
  guardRepeat: boolean;
  guardAndHeal: "lives" | "dies" | "either";
  witchSelfHeal: "always" | "firstNight" | "never";
  witchBothPotions: boolean;
  poisonedHunterShoots: boolean;
  loversWin: "survive" | "lastTwo";
}

/** A ruleset after validation, with every default filled in. */
export interface Ruleset {
  title?: string;
  author?: string;
  players: number;
  /** The players' names in seat order, when the file gives them. */
  names?: string[];
  /** Seats a role, villagers included; the counts add up to `players`. */
  roles: Record<Role, number> & Record<string, number>;
  /** The ruleset's own roles, by the key that `roles` has for them. */
  customRoles?: Record<string, CustomRole>;
  protocol: "auto" | "pocket" | "quick" | "table" | "original";
  /** The original protocol's card supply: everything packed beforehand, or recycled nightly. */
  supply: "packed" | "recycled";
  deck: "standard" | "printed";
  page: "a4" | "letter";
  /** Of all that players and hosts read. "zh" is simplified Chinese. */
  language: Language;
  /** A host who does not play packs each seat's cards, in place of the deal at the table. */
  preDealt: boolean;
  rules: Rules;
}
