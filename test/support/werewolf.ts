import fc from "fast-check";
import { allNodes } from "../../src/cards/script/steps.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { werewolfReferee } from "../../src/games/werewolf/referee/referee.js";
import { replayScript } from "../../src/games/werewolf/referee/replay.js";
import { resolveGame } from "../../src/games/werewolf/ruleset/game-file.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";

export const DECKS = ["standard", "printed"];

export const compile = (input) => compileWerewolf(resolveRuleset(input));

/** Replays a game whose ruleset follows from its seats, written as "werewolf seer villager ...". */
export function play(seats, phases, { rules = {}, lovers = undefined, deck = "standard", seed = 1 } = {}) {
  const list = seats.split(" ");
  const roles = Object.fromEntries(list.map((role) => [role, list.filter((other) => other === role).length]));
  const record = resolveGame({
    ruleset: { players: list.length, roles, rules, deck },
    seats: list,
    lovers,
    phases,
  });
  return replayScript(compileWerewolf(record.ruleset).script, record, seed);
}

/** A compiled game whose script has been changed by `change`. */
export function mutant(input, change) {
  const ruleset = resolveRuleset(input);
  const script = JSON.parse(JSON.stringify(compileWerewolf(ruleset).script));
  const steps = (procedure, key) => {
    const found = allNodes(script.procedures[procedure].body).filter(
      (node) => node.say?.key === `table.${key}`,
    );
    if (found.length === 0) throw new Error(`${procedure} has no step ${key}`);
    return found;
  };
  change(script, steps);
  return { script, referee: werewolfReferee(ruleset, script) };
}

const some = (count) => fc.constantFrom(0, count);

/** Any mix of roles and house rules, with up to `wolves` wolves. */
export const anyRuleset = (wolves = 3) =>
  fc
    .record({
      roles: fc.record({
        werewolf: fc.integer({ min: 1, max: wolves }),
        ...Object.fromEntries(
          ["seer", "bodyguard", "witch", "cupid", "hunter", "fanatic", "medium", "madman"].map((role) => [
            role,
            some(1),
          ]),
        ),
        twins: some(2),
        mason: fc.constantFrom(0, 0, 2, 3),
      }),
      villagers: fc.integer({ min: 0, max: 3 }),
      deck: fc.constantFrom(...DECKS),
      rules: fc.record({
        ...Object.fromEntries(
          [
            "revealOnDeath",
            "firstNightAttack",
            "wolvesMayPass",
            "guardSelf",
            "guardRepeat",
            "witchBothPotions",
            "poisonedHunterShoots",
          ].map((rule) => [rule, fc.boolean()]),
        ),
        startWith: fc.constantFrom("night", "day"),
        wolfTalk: fc.constantFrom(0, 0, 1, 2),
        wolvesWin: fc.constantFrom("parity", "wipeOut", "eitherGroup"),
        guardAndHeal: fc.constantFrom("lives", "dies"),
        witchSelfHeal: fc.constantFrom("always", "firstNight", "never"),
        loversWin: fc.constantFrom("survive", "lastTwo"),
      }),
    })
    .map(({ villagers, ...input }) => {
      const taken = Object.values(input.roles).reduce((a, b) => a + b);
      return { ...input, players: Math.max(3, input.roles.werewolf + 1, taken + villagers) };
    });
