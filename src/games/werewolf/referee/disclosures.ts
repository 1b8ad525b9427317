/** Everything that the rules let each observer know. The verifier excuses nothing else; docs/reference/verify.md lists it. */
import { span } from "../../../base/lists.js";
import type { Events } from "../moderator/moderator.js";
import {
  boundSeats,
  type Decisions,
  livingAs,
  partner,
  SECRET,
  SECRETS,
  type Village,
} from "../moderator/village.js";
import type { Answer } from "./answers.js";

/**
 * What was said aloud, who was struck and how often but not by what, who followed whom, and the cards that were shown.
 * Of a duel's target this tells only whether it was of the pack. `labels` tells bundles apart; see `Deals.labels`.
 */
export function toldToAll(move: Decisions, events: Events, labels: readonly number[]): string {
  const { village, falls, deaths, shown } = events;
  const aloud = [move.duel, move.blast, move.out, move.tie].map((said) => Number(said ?? 0));
  if (deaths.length === 0 && !aloud.some(Boolean)) return "";
  const bound = boundSeats(village);
  const open = village.winner ? span(1, labels.length) : village.ruleset.rules.revealOnDeath ? deaths : [];
  // A lone win ends the game before any bond is opened.
  const atOnce = village.seats.some(({ id, wins }) => id === village.winner && wins !== "surviving");
  return JSON.stringify([
    aloud,
    falls,
    deaths.map((seat) => (atOnce ? 0 : [partner(bound, seat), partner(village.lovers, seat)])),
    [...shown, ...open].map((seat) => [seat, labels[seat - 1]]),
    village.winner && [village.winner, village.lovers.toSorted()],
  ]);
}

/** Each seat's answers, and what it decided itself. */
export function toldToEach(village: Village, move: Decisions, answers: readonly Answer[]): string[] {
  const told = village.seats.map(() => "");
  for (const { seat, fact, values } of answers) told[seat - 1] += `${fact} ${values};`;
  for (const decision of SECRETS) {
    if (!move[decision]) continue;
    for (const [rank, seat] of livingAs(village, SECRET[decision]).entries()) {
      if (decision === "talk") {
        const rounds = move.talk?.map((round) => [round[rank], round.toSorted()]);
        told[seat - 1] += `talk ${JSON.stringify(rounds)};`;
      } else if (rank === 0) told[seat - 1] += `${decision} ${move[decision]};`;
    }
  }
  return told;
}
