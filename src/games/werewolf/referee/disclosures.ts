/** Everything that the rules let each observer know. The verifier excuses nothing else; docs/reference/verify.md lists it. */
import { ascending, span } from "../../../base/lists.js";
import type { Outcome } from "../../../cards/engine/types.js";
import type { Events } from "../moderator/moderator.js";
import { boundSeats, type Decisions, livingAs, partner, type Village } from "../moderator/village.js";
import { NIGHT_CHOICES } from "../powers/index.js";
import { NEWS } from "../protocols/common/contract.js";
import type { Answer } from "./answers.js";

/** What an open dawn tells everyone. Nothing by day, or when the dawn is silent. */
export interface DawnReport {
  /** Before any save; 0 for nobody. */
  attacked: number;
  /** Whether the victim was. A shield on any other seat stays secret. */
  shielded: boolean;
  healed: boolean;
  /** In seat order, and a seat once for each poisoner. */
  poisoned: number[];
}

export function dawnReport({ village, effects }: Events): DawnReport | undefined {
  if (!effects || !village.ruleset.rules.openDawn) return undefined;
  const { attack, shield, heal, poison } = effects;
  return {
    attacked: attack,
    shielded: attack > 0 && shield === attack,
    healed: heal,
    poisoned: ascending(poison),
  };
}

/** The same report, as a script announced it. */
export function readDawn({ announced }: Outcome): DawnReport {
  const seats = (what: string): number[] =>
    announced.flatMap((news) => (news.what === what ? news.value : []));
  return {
    attacked: seats(NEWS.attacked)[0] ?? 0,
    shielded: seats(NEWS.guarded).length > 0,
    healed: seats(NEWS.healed).length > 0,
    poisoned: ascending(seats(NEWS.poisoned)),
  };
}

/** Empty for a night in which nothing happened, and where there is no report. */
export function describeDawn(report: DawnReport | undefined): string {
  if (!report) return "";
  const { attacked, shielded, healed, poisoned } = report;
  const parts = [
    attacked && `attacked ${attacked}`,
    shielded && "guarded",
    healed && "healed",
    poisoned.length && `poisoned ${poisoned}`,
  ];
  return parts.flatMap((part) => (part ? `, ${part}` : [])).join("");
}

/**
 * What was said aloud, who was struck and how often, who followed whom, and the cards that were shown. Only an open
 * dawn adds what struck them, and who was saved.
 * Of a duel's target this tells only whether it was of the pack. `labels` tells bundles apart; see `Deals.labels`.
 */
export function toldToAll(move: Decisions, events: Events, labels: readonly number[]): string {
  const { village, falls, deaths, shown } = events;
  const aloud = [move.duel, move.blast, move.out, move.tie].map((said) => Number(said ?? 0));
  const dawn = dawnReport(events);
  if (deaths.length === 0 && !aloud.some(Boolean) && !dawn?.attacked) return "";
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
    ...(dawn ? [dawn] : []),
  ]);
}

/** Each seat's answers, and what it decided itself. */
export function toldToEach(village: Village, move: Decisions, answers: readonly Answer[]): string[] {
  const told = village.seats.map(() => "");
  for (const { seat, fact, values } of answers) told[seat - 1] += `${fact} ${values};`;
  for (const { field: decision, power } of NIGHT_CHOICES) {
    if (!move[decision]) continue;
    for (const [rank, seat] of livingAs(village, power.heldBy).entries()) {
      if (decision === "talk") {
        const rounds = move.talk?.map((round) => [round[rank], round.toSorted()]);
        told[seat - 1] += `talk ${JSON.stringify(rounds)};`;
      } else if (rank === 0) told[seat - 1] += `${decision} ${move[decision]};`;
    }
  }
  return told;
}
