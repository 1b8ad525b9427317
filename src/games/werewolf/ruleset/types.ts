export const ROLES = [
  "werewolf",
  "seer",
  "bodyguard",
  "witch",
  "twins",
  "cupid",
  "hunter",
  "fanatic",
  "medium",
  "mason",
  "madman",
  "villager",
] as const;
export type Role = (typeof ROLES)[number];

export interface Rules {
  revealOnDeath: boolean;
  startWith: "night" | "day";
  firstNightAttack: boolean;
  wolfTalk: number;
  wolvesMayPass: boolean;
  wolvesWin: "parity" | "wipeOut" | "eitherGroup";
  guardSelf: boolean;
  guardRepeat: boolean;
  guardAndHeal: "lives" | "dies";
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
  roles: Record<Role, number>;
  protocol: "table" | "original";
  /** The original protocol's card supply: everything packed beforehand, or recycled nightly. */
  supply: "packed" | "recycled";
  deck: "standard" | "printed";
  page: "a4" | "letter";
  rules: Rules;
}
