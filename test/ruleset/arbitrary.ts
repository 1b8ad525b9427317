import fc from "fast-check";
import { sum } from "../../src/base/lists.js";
import { type OptionInfo, RULE_INFO } from "../../src/games/werewolf/ruleset/catalogue.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";

const oneOfEach = (options: Record<string, OptionInfo<unknown>>) =>
  fc.record(
    Object.fromEntries(
      Object.entries(options).map(([name, { values }]) => [name, fc.constantFrom(...values)]),
    ),
  );

const maybe = (seats: number) => fc.constantFrom(0, 0, seats);

/** Valid rulesets with any mix of roles and rules. */
export const rulesets = fc
  .record({
    roles: fc.record({
      werewolf: fc.integer({ min: 1, max: 3 }),
      villager: fc.integer({ min: 0, max: 4 }),
      ...Object.fromEntries(
        ["seer", "bodyguard", "witch", "cupid", "hunter", "fanatic", "medium", "madman"].map((role) => [
          role,
          maybe(1),
        ]),
      ),
      twins: maybe(2),
      mason: maybe(2),
    }),
    rules: oneOfEach(RULE_INFO),
  })
  .map((input) => ({ ...input, players: sum(Object.values(input.roles)) }))
  .filter(({ players, roles }) => players >= 3 && players > roles.werewolf)
  .map((input) => resolveRuleset(input));
