import type { Ruleset } from "./types.js";

/** The ruleset that a protocol's kit plays. Only pocket has an open dawn: the others play as if the rule were off. */
export function asPlayed(ruleset: Ruleset, protocol: string): Ruleset {
  if (protocol === "pocket" || !ruleset.rules.openDawn) return ruleset;
  return { ...ruleset, rules: { ...ruleset.rules, openDawn: false } };
}
