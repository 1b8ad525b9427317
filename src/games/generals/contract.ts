/** What the script and its players say to each other. */
export const ASK = {
  /** Secret: the type of each piece, as a list. */
  army: "army",
  /** Secret: the type of one's own piece in a clash. */
  pointer: "pointer",
  /** Aloud: the side that attacks, or 0 when the game is over. */
  side: "attackingSide",
  attacker: "attackingPiece",
  defender: "defendingPiece",
} as const;

/** Read by a player from each of their own type cards at set-up. */
export const OWN_TYPE = "type";

export const NEWS = {
  /** A piece. */
  attackerFalls: "attackerFalls",
  defenderFalls: "defenderFalls",
  /** A side. */
  flagFalls: "flagFalls",
  cheat: "cheat",
  /** In the audit, for each side in turn: the type of each piece. */
  army: "army",
} as const;

export const FOUL = { misstated: "misstatedPiece", illegalArmy: "illegalArmy" } as const;
