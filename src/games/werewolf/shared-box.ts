/** Which sizes of one table can play from the same bundles, so that a walk-in only adds or removes whole ones. */
import { item } from "../../base/lists.js";
import { protocolOf } from "./compile.js";
import { askersOf } from "./protocols/pocket-and-quick/cause.js";
import { FILLER } from "./roles/declarations.js";
import { hasEffect, powersOf, powersWith } from "./roles/powers.js";
import { type CastRole, isPlain, isSpecial } from "./roles/traits.js";
import { castOf, hasPower } from "./ruleset/cast.js";
import type { Ruleset } from "./ruleset/types.js";

/** Sizes that follow each other and play from one set of bundles. */
export interface Run {
  rulesets: Ruleset[];
  /** For `compileWerewolf`. A size on its own has none. Its roles may add up to more than its players. */
  box?: Ruleset;
}

/** Whether the protocol can leave seats empty. The others repack their bundles for each size. */
export const keepsBundles = (ruleset: Ruleset): boolean => ["pocket", "quick"].includes(protocolOf(ruleset));

/** Whether guarding is all that the role brings to a kit's cards. */
const isPlainGuard = (role: CastRole): boolean => powersOf(role).length === 1 && role.meets === "nobody";

/** Equal for sizes that differ in nothing that changes the cards of a bundle. */
function likeness(ruleset: Ruleset): string {
  const { protocol, deck, customRoles } = ruleset;
  const { firstNightAttack, ...rules } = ruleset.rules;
  const cast = castOf(ruleset);
  const counts = cast.flatMap((role) => {
    const { id, count, pack } = role;
    if (id === FILLER) return [];
    // Talk takes a run of proposals for each wolf.
    if (pack && cast.filter((other) => other.pack).length === 1)
      return [[id, rules.wolfTalk ? count : "some"]];
    // With these, a guard changes which hands must look alike, and the dealer's piles.
    if (
      hasEffect(role, "shield") &&
      isPlainGuard(role) &&
      !rules.openDawn &&
      !hasPower(ruleset, ...powersWith("heal", "poison"), "attackProof")
    )
      return [];
    return [[id, count]];
  });
  const askers =
    hasPower(ruleset, ...powersWith("poison")) && askersOf(cast, ruleset.rules).map(({ id }) => id);
  const groups = rules.wolvesWin === "eitherGroup" && cast.some((role) => isPlain(role) || isSpecial(role));
  return JSON.stringify([protocol, deck, customRoles, Object.entries(rules).sort(), counts, askers, groups]);
}

function boxOf(rulesets: readonly Ruleset[]): Ruleset {
  const largest = item(rulesets, rulesets.length - 1);
  const roles = { ...largest.roles };
  for (const [id, count] of rulesets.flatMap((ruleset) => Object.entries(ruleset.roles))) {
    roles[id] = Math.max(roles[id] ?? 0, count);
  }
  return { ...largest, roles };
}

/** Parts sizes, smallest first, into the fewest runs. Under "auto", a run is pocket only if all its sizes can be. */
export function runsOf(sizes: readonly Ruleset[]): Run[] {
  const runs: Ruleset[][] = [];
  for (const ruleset of sizes) {
    const run = runs.at(-1);
    if (run && keepsBundles(ruleset) && likeness(item(run, 0)) === likeness(ruleset)) run.push(ruleset);
    else runs.push([ruleset]);
  }
  return runs.map((rulesets) => (rulesets.length > 1 ? { rulesets, box: boxOf(rulesets) } : { rulesets }));
}
