import { figure } from "../../base/text.js";
import type { Finding, Verdict } from "./types.js";

const HEADINGS: Record<Finding["property"], string> = { correct: "Wrong", private: "Leak", fair: "Unfair" };

/** A verdict in words, saying how much was covered. */
export function reportVerdict(verdict: Verdict): string {
  if (!verdict.ok) {
    return verdict.findings
      .flatMap(({ property, step, message, games }) => [
        `${HEADINGS[property]} at step ${step}: ${message}.`,
        ...games.map((game, i) => `  Game ${i + 1}: ${JSON.stringify(game)}`),
      ])
      .join("\n");
  }
  const scope = verdict.exhaustive
    ? "in every game, of any length"
    : `in ${figure(verdict.games)} sampled games, which is evidence and not a proof`;
  return [
    `Correct and private ${scope}.`,
    `  ${figure(verdict.phases)} phases run with exact probabilities, ${figure(verdict.comparisons)} pairs of views compared.`,
    verdict.tamperings
      ? `Fair in ${figure(verdict.tamperings)} sampled tamperings with a hand of cards.`
      : "Fairness was not checked: honest handling is assumed.",
  ].join("\n");
}
