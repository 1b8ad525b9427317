import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { anyRuleset } from "../support/any-ruleset.js";

/** Valid rulesets with any mix of roles and rules. */
export const rulesets = (seats = 12) =>
  anyRuleset(3, { everyRole: true, seats }).map((input) => resolveRuleset(input));

/** Only the roles that every protocol plays. */
export const classicRulesets = anyRuleset().map((input) => resolveRuleset(input));
