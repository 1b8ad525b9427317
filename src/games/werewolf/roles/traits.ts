import type { NightPowerName } from "../powers/index.js";

/** What a role is. Built-in roles and a ruleset's own are declared alike, and all else reads these traits, never a name. */
export interface Traits {
  /** The side that it wins with. */
  side: "village" | "werewolves" | "none";
  /** One of the wolves: it attacks with them, and counts as a werewolf. */
  pack: boolean;
  /** For `eitherGroup`: one of the village's special roles, not a plain villager. */
  special: boolean;
  /** How it reads to a check. Nothing else is fooled. */
  seenAs: "villager" | "werewolf";
  /** Whom it is shown at the start: the wolves, or the other seats of its own role. */
  meets: "nobody" | "pack" | "kin";
  /** Its two seats know each other and die together. */
  bound: boolean;
  /** Each has its file in powers/. */
  night: "nothing" | NightPowerName;
  /** duel: names a player, who dies if a werewolf, or else it dies itself. blast: dies with a player in place of the vote. */
  day: "nothing" | "duel" | "blast";
  /** spared: survives its first vote, and votes no more. */
  votedOut: "dies" | "spared";
  onTie: "nothing" | "dies";
  onDeath: "nothing" | "shoot";
  attackProof: boolean;
  diesWhenChecked: boolean;
  /**
   * votedOut: alone, if voted out. firstToFall: alone, by the first vote or the first attack, and else with its side.
   * surviving: alone, if alive when a side would win; it then counts for neither side.
   */
  wins: "withSide" | "votedOut" | "firstToFall" | "surviving";
}

export interface RoleDeclaration extends Traits {
  /** Its key in a ruleset. */
  id: string;
  name: string;
  plural: string;
  /** One line for menus and the manual. The rule in a kit is worded from the traits. */
  about: string;
  /** What a seat of it is worth to the village; see ruleset/balance.ts. */
  points: number;
  /** The most seats that it may have, when there is a limit. */
  most?: number;
  /** It needs a partner, so that one seat is refused and `extensions` adds two. */
  paired: boolean;
  /** Its number in a script. */
  number: number;
  /** Set for a ruleset's own role, whose name and `text` someone typed. */
  own?: { text?: string };
  /** `index` and `icon` are for a printed card; `playing` is its card in ordinary decks, such as "Q♦". */
  card: { index: string; icon: string; playing: string };
}

/** A role that has seats in a game. */
export interface CastRole extends RoleDeclaration {
  count: number;
}

/** A plain villager, from whom every declaration says how it differs. */
export const PLAIN: Readonly<Traits> = {
  side: "village",
  pack: false,
  special: false,
  seenAs: "villager",
  meets: "nobody",
  bound: false,
  night: "nothing",
  day: "nothing",
  votedOut: "dies",
  onTie: "nothing",
  onDeath: "nothing",
  attackProof: false,
  diesWhenChecked: false,
  wins: "withSide",
};

/** The village's two groups under `eitherGroup`. */
export const isPlain = ({ side, special }: Traits): boolean => side === "village" && !special;
export const isSpecial = ({ side, special }: Traits): boolean => side === "village" && special;

/** A check is wrong about it. */
export const isDisguised = ({ pack, seenAs }: Traits): boolean => pack !== (seenAs === "werewolf");
