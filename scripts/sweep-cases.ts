/** The games of the sweep: every pair and triple of roles that have a mechanism, with the house rules that touch them. */
import { InputError } from "../src/base/errors.js";
import { sum } from "../src/base/lists.js";
import { ROLE_INFO, ROLES, USUAL_WOLF } from "../src/games/werewolf/roles/declarations.js";
import { holds, type Power, powersOf } from "../src/games/werewolf/roles/powers.js";
import type { RoleDeclaration, Traits } from "../src/games/werewolf/roles/traits.js";
import { RULE_INFO, RULE_NAMES } from "../src/games/werewolf/ruleset/catalogue.js";
import { resolveRuleset } from "../src/games/werewolf/ruleset/parse.js";
import type { Rules } from "../src/games/werewolf/ruleset/types.js";

export interface SweepCase {
  roles: Record<string, number>;
  rules: Partial<Rules>;
}

const hasMechanism = (role: Traits): boolean =>
  powersOf(role).length > 0 || role.meets !== "nobody" || role.bound;

const hasAny =
  (...powers: Power[]) =>
  (role: Traits): boolean =>
    powers.some((power) => holds(role, power));
const changesWhoDies = hasAny("guard", "potions", "kill", "attackProof");

/** For a rule that applies to every cast: the roles whose steps it changes. One that is not listed touches them all. */
const TOUCHES: Partial<Record<keyof Rules, (role: Traits) => boolean>> = {
  openDawn: (role) => changesWhoDies(role) || holds(role, "firstToFall"),
  startWith: hasAny("autopsy", "firstToFall"),
  firstNightAttack: (role) => changesWhoDies(role) || holds(role, "firstToFall"),
  wolfTalk: ({ pack }) => pack,
  wolvesMayPass: changesWhoDies,
  wolvesMayAttackWolves: (role) => role.pack || changesWhoDies(role),
  wolvesWin: (role) => role.side !== "village" || holds(role, "match"),
};

function touches(rule: keyof Rules, cast: readonly Traits[]): boolean {
  const { needs } = RULE_INFO[rule];
  if (needs) return needs.every((powers) => cast.some(hasAny(...powers)));
  return cast.some(TOUCHES[rule] ?? (() => true));
}

/** The defaults, each other value of one rule alone, and all the rules changed together. More talk only repeats steps. */
function ruleChoices(cast: readonly Traits[]): Partial<Rules>[] {
  const changes = RULE_NAMES.filter((rule) => touches(rule, cast)).flatMap((rule) =>
    RULE_INFO[rule].values.slice(1, rule === "wolfTalk" ? 2 : undefined).map((value) => ({ [rule]: value })),
  );
  // Showing roles or causes takes the most intricate steps away, so the rules are also changed together without them.
  const secretive = changes.filter((change) => !("revealOnDeath" in change || "openDawn" in change));
  const together = [changes, secretive].map((some) => Object.assign({}, ...some));
  // Pocket plays some roles only under an open dawn, so each rule is changed under that too.
  const open = touches("openDawn", cast) ? changes.map((change) => ({ ...change, openDawn: true })) : [];
  return [
    ...new Map(
      [{}, ...changes, ...together, ...open].map((rules) => [JSON.stringify(rules), rules]),
    ).values(),
  ];
}

function groupsOf<T>(size: number, things: readonly T[]): T[][] {
  if (size === 0) return [[]];
  return things.flatMap((first, i) =>
    groupsOf(size - 1, things.slice(i + 1)).map((rest) => [first, ...rest]),
  );
}

/** Every cast has one plain wolf besides, so the plain wolf in a pair or triple is a second one. */
function seatsOf(cast: readonly RoleDeclaration[]): SweepCase["roles"] {
  const roles: SweepCase["roles"] = { [USUAL_WOLF]: 1 };
  for (const { id, paired } of cast) roles[id] = (roles[id] ?? 0) + (paired ? 2 : 1);
  return roles;
}

export function sweepCases(): SweepCase[] {
  const roles = ROLES.map((id) => ROLE_INFO[id]).filter(hasMechanism);
  return [...groupsOf(2, roles), ...groupsOf(3, roles)].flatMap((cast) =>
    ruleChoices(cast).map((rules) => ({ roles: seatsOf(cast), rules })),
  );
}

/** The fewest players who can play it and reach a second night after a death. Undefined if the ruleset is refused. */
export function smallestTable({ roles, rules }: SweepCase): number | undefined {
  const wolves = sum(ROLES.map((id) => (ROLE_INFO[id].pack ? (roles[id] ?? 0) : 0)));
  const fewest = Math.max(sum(Object.values(roles)), 2 * wolves + 2);
  // A rule may need a plain Villager.
  return [fewest, fewest + 1].find((players) => {
    try {
      return Boolean(resolveRuleset({ players, roles, rules }));
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}
