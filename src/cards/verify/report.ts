import { figure } from "../../base/text.js";
import { admissionOf, HARM_WORDS } from "./harms.js";
import type { Finding, Verdict } from "./types.js";

const HEADINGS: Record<Finding["property"], string> = { correct: "Wrong", private: "Leak", fair: "Unfair" };

function whyUnexcused({ rule, effect, role }: Finding): string[] {
  if (!rule) return [];
  if (effect && role && rule === admissionOf(effect, role))
    return [
      `  So ${HARM_WORDS[effect]}. That has to be a foul, or the booklet has to say so in a rule "${rule}".`,
    ];
  return [`  That breaks the rule "${rule}", which the cards were to enforce.`];
}

function reportFault(finding: Finding): string[] {
  const { property, step, message, games } = finding;
  return [
    `${HEADINGS[property]} at step ${step}: ${message}.`,
    ...whyUnexcused(finding),
    ...games.map((game, i) => `  Game ${i + 1}: ${JSON.stringify(game)}`),
  ];
}

function reportBreach({ rule, step, message, effect, role }: Finding): string[] {
  if (!effect) return [`  ${rule}: at step ${step}, ${message}.`];
  return [`  ${rule}: at worst, ${HARM_WORDS[effect]}.`, `    At step ${step}, as ${role}, ${message}.`];
}

function reportInquests({ inquests, inquestCounts }: Verdict): string[] {
  const { judgedForControl, followedLater, fouls, dropped } = inquestCounts;
  const tried = inquests + fouls + dropped;
  if (!tried) return [];
  return [
    `Of ${figure(tried)} more, with exact views, ${figure(fouls)} ended in a foul and ${figure(dropped)} could not be examined.`,
    ...(inquests
      ? [
          `  In the other ${figure(inquests)} nobody got an extra answer; ${figure(followedLater)} were followed into a later phase.`,
        ]
      : []),
    ...(judgedForControl
      ? [
          `  ${figure(judgedForControl)} could be compared with honest play, and in those nobody controlled what all see.`,
        ]
      : []),
  ];
}

function reportFairness(verdict: Verdict): string[] {
  const { tamperings, onYourHonour } = verdict;
  if (!tamperings) return ["Fairness was not checked: honest handling is assumed."];
  const but = onYourHonour.length ? ", but for these rules, which are on your honour:" : ".";
  return [
    `Fair in ${figure(tamperings)} sampled tamperings with a hand of cards${but}`,
    ...onYourHonour.flatMap(reportBreach),
    ...reportInquests(verdict),
  ];
}

function reportResets({ resets, secondGames }: Verdict): string[] {
  if (!resets) return [];
  const second = secondGames ? `, and ${figure(secondGames)} second games began correctly and privately` : "";
  return [`  Packing up restored the kit after ${figure(resets)} simulated games${second}.`];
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
    ...reportResets(verdict),
    ...reportFairness(verdict),
  ].join("\n");
}
