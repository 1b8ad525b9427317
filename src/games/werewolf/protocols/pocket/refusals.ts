import { castOf, packSize } from "../../ruleset/cast.js";
import type { Ruleset } from "../../ruleset/types.js";
import { ONE_SUIT } from "./numbers.js";
import { POWERS } from "./powers/index.js";

/** Why pocket cannot play this game: a reason for each role or rule that stands in the way. */
export function pocketRefusals(ruleset: Ruleset): string[] {
  const { rules, deck, players } = ruleset;
  const lacksSuits = rules.openDawn && deck === "standard" && players > ONE_SUIT;
  const roles = castOf(ruleset).flatMap((role) => {
    const { name, night, attackProof, wins } = role;
    const power = night === "nothing" ? undefined : POWERS[night];
    if (attackProof) return `the ${name}, who survives the attack in secret`;
    if (power?.needsOpenDawn && !rules.openDawn)
      return `the ${name}, ${power.needsOpenDawn}, without an open dawn`;
    if (wins === "surviving" && !rules.revealOnDeath)
      return `the ${name}, whose life decides the game in secret`;
    return power?.needsSuit && lacksSuits ? `the ${name} with ordinary decks above ${ONE_SUIT} players` : [];
  });
  return [
    ...roles,
    ...(rules.wolfTalk && packSize(ruleset) > 1 ? ['"wolfTalk", which needs envelopes'] : []),
  ];
}
