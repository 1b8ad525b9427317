/**
 * What a Werewolf script and its players say to each other, whichever protocol it follows.
 *
 * The procedures of its flow are "setup", then "night" and "day" in turn. "setup" deals the role bundles,
 * which are listed in the order of `castOf`.
 */

import type { RoleDeclaration } from "../../roles/traits.js";
import { type Side, WINNERS, type Winner } from "../../ruleset/record.js";

/** Questions, beside any power's `ownQuestion`. A player whom a secret question does not concern answers 0. */
export const ASK = {
  /** Secret: the seat that the player attacks, checks, seeks, guards or kills. Potions have questions of their own. */
  target: "target",
  /** Secret: the victim, from the living wolf in the lowest seat; `PASS` to spare everyone. */
  attack: "attack",
  /** Secret: a wolf's proposed victim. About: the round, from 1. */
  propose: "propose",
  /** Secret: 1 to heal. */
  heal: "heal",
  /** Secret: the seat to poison. */
  poison: "poison",
  /** Secret, under quick: as `target`, for all that a hand does. About: 0 on a night without the attack's steps. */
  hand: "hand",
  /** Secret, under pocket: the seat whose card the player seeks in a book; `PASS` from a looker who seeks none. */
  look: "look",
  /**
   * Secret, under pocket: the seat whose number the player picks for the attack or a rescue, and then 1 to throw the
   * picked card into the attack pile. About: 1 if poison has a round of its own.
   */
  pick: "pick",
  throwAttack: "throwAttack",
  /** Secret, under pocket: the same for the later rounds. About: the victim's seat, or 0. */
  throwRescue: "throwRescue",
  pickPoison: "pickPoison",
  throwPoison: "throwPoison",
  /** Secret: which of the night's dead, counting from 1, the player poisoned. About: those seats. */
  blame: "blame",
  /**
   * Secret: 1 from a role that wins by surviving, and from the attacker if the wolves have won without counting it;
   * `PASS` from the attacker otherwise. About: the living.
   */
  brink: "brink",
  /** Secret: Cupid's two seats, as a list. */
  lovers: "lovers",
  /** Aloud: the seat voted out. */
  out: "out",
  /** Aloud: whom the dead player shoots, if a Hunter. About: that player's seat. */
  shot: "shot",
  /** Aloud: 1 when a wolf knows that no wolf lives, or that the wolves have their numbers. About: the living. */
  call: "call",
  /** Aloud: the seat that shows its card to duel, and then, about that seat, whom it names. */
  duellist: "duellist",
  duel: "duel",
  /** Aloud: the seat that shows its card to die in place of the vote, and then, about that seat, whom it takes along. */
  blaster: "blaster",
  blast: "blast",
  /** Aloud, when nobody is voted out: 1 if the vote was tied. */
  tie: "tie",
  /** Aloud, after a tie: the living seat that shows its card and dies of it. */
  scapegoat: "scapegoat",
  /** Aloud: 1 when the player voted out shows a card that spares them or wins. About: that seat. */
  reprieve: "reprieve",
  /** Aloud, at the first dawn: the seat that shows its card and wins by having been attacked. About: those struck. */
  martyr: "martyr",
} as const;

export type Ask = (typeof ASK)[keyof typeof ASK];

export const PASS = -1;

/**
 * Facts read from a peek. Everyone reads them, and only those whom a fact concerns heed it. A power that learns a yes (1)
 * or a no names that fact itself; see `factOf`.
 */
export const FACT = {
  /** See `roleNumber`. */
  role: "role",
  /** The seats of the wolves (for a wolf or the Fanatic) or of the Masons. One's own seat and 0 are padding. */
  allies: "allies",
  /** A seat; one's own, or 0, for none. */
  twin: "twin",
  lover: "lover",
  /** Proposed seats, read once a round. A wolf gets the other wolves'; 0 is padding. */
  proposals: "proposals",
  /** The seat that the Witch is shown, or 0. */
  victim: "victim",
  /**
   * 1 for "not poisoned". It concerns a seat that is struck once in a game with a poisoner: a shooter who may not
   * shoot if poisoned, and on the first night a role that wins by falling first.
   */
  mayShoot: "mayShoot",
} as const;

/** Under pocket: the variables that list which numbers came up in tonight's piles. */
export const SHOWN = {
  /** The numbers that the victims go by. Under a silent dawn, a lone killer's is among them. */
  attacked: "attacked",
  /** The victim's number, if it was guarded. */
  guarded: "guarded",
  /** 1, for the healing potion. */
  healed: "healed",
  /** Seats, each once for every poisoner. */
  poisoned: "poisoned",
} as const;

/** Announcements. */
export const NEWS = {
  /** A seat. */
  death: "death",
  /** The seat voted out, or 0. */
  vote: "vote",
  /** A seat that was voted out, but lives on without a vote. */
  spared: "spared",
  /** Under an open dawn, a seat each: the attack's victim, the same if guarded or healed, and one for every poisoning. */
  attacked: "attacked",
  guarded: "guarded",
  healed: "healed",
  poisoned: "poisoned",
  /** See `winnerNumber`. The script ends after it. */
  winner: "winner",
} as const;

export const roleNumber = ({ number }: RoleDeclaration): number => number;

/** A lone winner is announced by its way of winning, which one seat has at most. */
const RESULTS = [...WINNERS, "votedOut", "firstToFall", "surviving"];

export const winnerNumber = (winner: Side | RoleDeclaration): number =>
  RESULTS.indexOf(typeof winner === "string" ? winner : winner.wins) + 1;

export const winnerOf = (number: number, cast: readonly RoleDeclaration[]): Winner | null =>
  WINNERS[number - 1] ?? cast.find(({ wins }) => wins === RESULTS[number - 1])?.id ?? null;
