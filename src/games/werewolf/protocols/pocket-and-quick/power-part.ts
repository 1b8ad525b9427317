import type { Say } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import type { MatchHand } from "./bonds.js";
import type { Honour } from "./honour.js";
import type { Side } from "./sides.js";

/**
 * What the steps that pocket and quick share need to know of one power of the cast. Each protocol extends it with that
 * power's own cards. Parts are made before any card is, so making one must not touch the deck.
 */
export interface PowerPart {
  role: CastRole;
  /** It chooses a seat each night and learns `fact` from that seat's card in this row. */
  looks?: { side: Side; fact: string };
  /** It learns the true side of the player voted out, whose seat the day leaves in the variable "executed". */
  hearsVote?: boolean;
  /** It kills as poison does, so it can be asked whom it killed. */
  poisons?: boolean;
  /** The same under an open dawn, where all see whom, in the variable `SHOWN.poisoned`. */
  poisonsOpenly?: boolean;
  /** It can cause a death without knowing the wolves' victim, so one number may honestly come up twice. */
  mayRepeat?: boolean;
  /** It chooses the Lovers at the deal, with this hand. */
  matchHand?(): MatchHand;
  /** Its rules that the cards cannot enforce. */
  honour?: Honour;
  /** What a cheat could do with these cards that no use of their own power could. */
  overreach?(): Overreach[];
}

export interface Overreach {
  /** Causing a death, preventing one, or changing the game's result. */
  effect: "kills" | "saves" | "wins";
  role: CastRole;
  /** The honour rule that says so. */
  say: Say;
}
