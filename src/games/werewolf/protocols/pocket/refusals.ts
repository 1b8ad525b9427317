import { castOf, packSize } from "../../ruleset/cast.js";
import type { Ruleset } from "../../ruleset/types.js";

/** Why pocket cannot play this game: a reason for each role or rule that stands in the way. */
export function pocketRefusals(ruleset: Ruleset): string[] {
  const { rules, deck, players } = ruleset;
  const cast = castOf(ruleset);
  // Above ten seats, a black card of a looker's hand passes for a victim's number unless numbers can be counted.
  const forgeable =
    deck === "standard" && players > 10 && cast.some(({ night }) => night === "check" || night === "seek");
  const onDecks = "with ordinary decks above 10 players";
  const roles = cast.flatMap(({ name, night, attackProof, wins }) => {
    if (night === "guard" || night === "potions" || attackProof)
      return `the ${name}, who can stop the attack`;
    if (night === "autopsy") return `the ${name}, who has to be handed a card at night`;
    if (wins === "surviving" && !rules.revealOnDeath)
      return `the ${name}, whose life decides the game in secret`;
    return night === "kill" && forgeable ? `the ${name} ${onDecks}` : [];
  });
  const wolves = packSize(ruleset);
  return [
    ...roles,
    ...(rules.wolfTalk && wolves > 1 ? ['"wolfTalk", which needs envelopes'] : []),
    ...(rules.wolvesMayPass && forgeable ? [`"wolvesMayPass" ${onDecks}`] : []),
  ];
}
