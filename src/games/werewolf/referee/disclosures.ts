/** Everything that the rules let each observer know. The verifier excuses nothing else; docs/verify.md lists it. */
import { span } from "../../../base/lists.js";
import { DECIDERS, DECISIONS } from "../moderator/legal.js";
import { type Decisions, type Events, fallenHunter } from "../moderator/moderator.js";
import { livingAs, partner, seatsOf, type Village } from "../moderator/village.js";
import type { Answer } from "./answers.js";

/** `labels` tells bundles apart, roles included; see `Deals.labels`. */
export function toldToAll(
  before: Village,
  move: Decisions,
  events: Events,
  labels: readonly number[],
): string {
  const { village, struck, deaths, shot } = events;
  if (deaths.length === 0) return "";
  const twins = seatsOf(village, "twins");
  const hunter = shot ? fallenHunter(before, move) : 0;
  const shown = village.winner ? span(1, labels.length) : village.ruleset.rules.revealOnDeath ? deaths : [];
  return JSON.stringify([
    struck,
    deaths.map((seat) => [seat, partner(twins, seat), partner(village.lovers, seat)]),
    hunter ? [hunter, labels[hunter - 1], shot] : 0,
    shown.map((seat) => labels[seat - 1]),
    village.winner && [village.winner, village.lovers.toSorted()],
  ]);
}

/** Each seat's answers, and what it decided itself. */
export function toldToEach(village: Village, move: Decisions, answers: readonly Answer[]): string[] {
  const told = village.seats.map(() => "");
  for (const { seat, fact, values } of answers) told[seat - 1] += `${fact} ${values};`;
  for (const decision of DECISIONS[village.next]) {
    const role = DECIDERS[decision];
    if (!role || !move[decision]) continue;
    const deciders = livingAs(village, role);
    for (const [rank, seat] of deciders.entries()) {
      if (decision === "talk") {
        const rounds = move.talk?.map((round) => [round[rank], round.toSorted()]);
        told[seat - 1] += `talk ${JSON.stringify(rounds)};`;
      } else if (rank === 0) told[seat - 1] += `${decision} ${move[decision]};`;
    }
  }
  return told;
}
