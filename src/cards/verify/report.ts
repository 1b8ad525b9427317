import { figure } from "../../base/text.js";
import type { Finding, Verdict } from "./types.js";

const HEADINGS: Record<Finding["property"], string> = { correct: "Wrong", private: "Leak", fair: "Unfair" };

function reportFault({ property, step, message, rule, games }: Finding): string[] {
  return [
    `${HEADINGS[property]} at step ${step}: ${message}.`,
    ...(rule ? [`  That breaks the rule "${rule}", which the cards were to enforce.`] : []),
    ...games.map((game, i) => `  Game ${i + 1}: ${JSON.stringify(game)}`),
  ];
}

function reportFairness({ tamperings, inquests, onYourHonour }: Verdict): string[] {
  if (!tamperings) return ["Fairness was not checked: honest handling is assumed."];
  const control = onYourHonour.length ? " or controlled what all see" : "";
  const but = onYourHonour.length ? ", but for these rules, which are on your honour:" : ".";
  return [
    `Fair in ${figure(tamperings)} sampled tamperings with a hand of cards${but}`,
    ...onYourHonour.map(({ rule, step, message }) => `  ${rule}: at step ${step}, ${message}.`),
    ...(inquests
      ? [`In ${figure(inquests)} more, with exact views, nobody got an extra answer${control}.`]
      : []),
  ];
}

/** A verdict in words, saying how much was covered. */
export function reportVerdict(verdict: Verdict): string {
  if (!verdict.ok) return verdict.findings.flatMap(reportFault).join("\n");
  const scope = verdict.exhaustive
    ? "in every game, of any length, for every coalition"
    : `in ${figure(verdict.games)} sampled games, which is evidence and not a proof`;
  return [
    `Correct and private ${scope}.`,
    `  ${figure(verdict.phases)} phases run with exact probabilities, ${figure(verdict.comparisons)} pairs of views compared.`,
    ...reportFairness(verdict),
  ].join("\n");
}
