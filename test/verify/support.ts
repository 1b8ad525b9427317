import { allNodes, stepNumbers } from "../../src/cards/script/steps.js";
import { verify } from "../../src/cards/verify/verify.js";

export const SAMPLED = { exhaustive: 0, families: 40, familySize: 10, phases: 6, tamperings: 0 };

/** The verifier's first fault, with the key of its step's words in `at`. */
export function finding(game, more = {}) {
  const verdict = verify(game, { limits: { ...SAMPLED, ...more } });
  const [found] = verdict.findings;
  const node = [...stepNumbers(game.script)].find(([, number]) => number === found?.step)?.[0];
  return { ok: verdict.ok, ...found, at: node?.say?.key };
}

export const walk = (value, visit) => {
  if (typeof value !== "object" || value === null) return;
  visit(value);
  for (const child of Object.values(value)) walk(child, visit);
};

/** The last step of a procedure that has these words. */
export function stepOf(script, key, procedure = "night") {
  const found = allNodes(script.procedures[procedure].body).findLast((node) => node.say?.key === key);
  if (!found) throw new Error(`${procedure} has no step ${key}`);
  return found;
}

/** Takes every operation of one kind out of a step. */
export function drop(step, name) {
  const before = JSON.stringify(step.ops);
  step.ops = JSON.parse(before, (_, value) =>
    Array.isArray(value) ? value.filter((op) => op?.op !== name) : value,
  );
  if (JSON.stringify(step.ops) === before) throw new Error(`${step.say.key} has no ${name}`);
}

/** A new kind of card that differs from `kind` in its face alone: whatever reads `kind` reads it alike. */
export function lookalike(script, kind) {
  script.cards.other = { ...script.cards[kind], face: { type: "printed", index: "other" } };
  const alike = (_, read) =>
    read?.among?.includes(kind)
      ? { fn: "cond", args: [{ ...read, among: ["other"] }, read.among.indexOf(kind) + 1, read] }
      : read;
  script.procedures = JSON.parse(JSON.stringify(script.procedures), alike);
  return "other";
}

/** Puts `other` in place of the last `kind` that is packed in these bundles. */
export function repack(bundles, kind, other) {
  const { cards } = bundles.flatMap(({ piles }) => piles).findLast((pile) => pile.cards.includes(kind));
  cards[cards.lastIndexOf(kind)] = other;
}
