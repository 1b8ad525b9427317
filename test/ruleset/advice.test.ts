import fc from "fast-check";
import { expect, test } from "vitest";
import { repeated, span } from "../../src/base/lists.js";
import { moderate } from "../../src/games/werewolf/moderator/moderator.js";
import { judge } from "../../src/games/werewolf/moderator/victory.js";
import { newVillage, type Village } from "../../src/games/werewolf/moderator/village.js";
import { allMoves } from "../../src/games/werewolf/referee/moves.js";
import { advise } from "../../src/games/werewolf/ruleset/advice.js";
import { castOf, hasPower } from "../../src/games/werewolf/ruleset/cast.js";
import { earlyEnd, isWonAtDeal } from "../../src/games/werewolf/ruleset/early-end.js";
import { loadPresets } from "../../src/games/werewolf/ruleset/files.js";
import { parseRuleset, resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { suggest } from "../../src/games/werewolf/ruleset/suggest.js";
import { ROLES } from "../../src/games/werewolf/ruleset/types.js";
import { rulesets } from "./arbitrary.js";

const messages = (input: object, topic: string) =>
  advise(resolveRuleset(input))
    .filter((advice) => advice.topic === topic)
    .map(({ level, message }) => `${level}: ${message}`);

/** Tries every legal first night with the plain moderator. */
function canEnd(village: Village): boolean {
  for (const move of allMoves(village)) if (moderate(village, move).village.winner) return true;
  return false;
}

test("warns of an early end exactly when the moderator can reach one", () => {
  const seen = new Set<boolean>();
  const property = fc.property(rulesets(7), (drawn) => {
    const ruleset = { ...drawn, rules: { ...drawn.rules, wolfTalk: 0 } };
    const seats = castOf(ruleset).flatMap(({ id, count }) => repeated(id, count));
    const wonAtDeal = judge(newVillage(ruleset, seats)) !== null;
    expect(isWonAtDeal(ruleset)).toBe(wonAtDeal);
    if (wonAtDeal) return;
    const pairs = span(1, seats.length).flatMap((a) => span(a + 1, seats.length).map((b) => [a, b]));
    const reachable =
      ruleset.rules.startWith === "night" &&
      (hasPower(ruleset, "match") ? pairs : [[]]).some((lovers) =>
        canEnd(newVillage(ruleset, seats, lovers)),
      );
    expect(earlyEnd(ruleset) !== undefined).toBe(reachable);
    seen.add(reachable);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(seen.size).toBe(2);
});

test("says how the game could end early, and offers only cures that work", () => {
  expect(messages({ players: 5, roles: { werewolf: 2 } }, "early-end")).toEqual([
    expect.stringMatching(
      /^warning: .*first vote, if the wolves kill a Villager\..*"firstNightAttack": false or "startWith"/,
    ),
  ]);
  expect(messages({ players: 8, roles: { werewolf: 1, witch: 1 } }, "early-end")).toEqual([
    expect.stringMatching(/the Witch poisons the Werewolf\. To rule that out, set "startWith": "day"/),
  ]);
});

test("tells an early end in the names of the game's own roles", () => {
  const customRoles = { gunman: { like: "vigilante" } };
  expect(messages({ players: 9, roles: { werewolf: 1, gunman: 1 }, customRoles }, "early-end")[0]).toContain(
    "the Gunman kills the Werewolf",
  );
  expect(messages({ players: 12, roles: { werewolf: 2, angel: 1 } }, "early-end")[0]).toMatch(
    /^note: .* the wolves kill the Angel\./,
  );
});

test("advises on a cast of every role", () => {
  const extensions = ROLES.filter((role) => role !== "werewolf" && role !== "villager" && role !== "angel");
  expect(messages({ players: 60, roles: { werewolf: 8 }, extensions }, "early-end")).toEqual([]);
  expect(
    messages({ players: 28, roles: { werewolf: 9 }, extensions: extensions.slice(0, 17) }, "early-end"),
  ).toHaveLength(1);
});

test("names the roles that do nothing", () => {
  const input = { players: 9, roles: { werewolf: 2, lycan: 1, sorceress: 1 }, customRoles: { spy: {} } };
  expect(messages(input, "no-effect")).toEqual([
    "note: The Lycan fools nobody, as no role checks players.",
    "note: The Sorceress has nobody to find, as no role checks players.",
    'note: "spy" is defined under "customRoles", but has no seat in "roles".',
  ]);
});

test("a role of one's own has its model's points, and may be the cure", () => {
  const input = {
    players: 12,
    roles: { outlaw: 2, seer: 1, bodyguard: 1 },
    customRoles: { outlaw: { like: "werewolf" } },
  };
  expect(messages(input, "balance")[0]).toMatch(/\+6 .* An Outlaw in place of a Villager makes it -1/);
});

test("a game that is won at the deal is a warning, not a fault", () => {
  expect(messages({ players: 6, roles: { werewolf: 3 } }, "won-at-deal")).toEqual([
    'warning: The wolves have won at the deal: they are 3 of 6 players. Try "werewolf": 1.',
  ]);
});

test("an uneven cast gets a change that evens it", () => {
  expect(messages({ players: 12, roles: { werewolf: 2, seer: 1, bodyguard: 1 } }, "balance")).toEqual([
    "warning: This cast favours the village: +6 by a rule of thumb that aims at 0. A Werewolf in place of a Villager makes it -1.",
  ]);
  expect(messages({ players: 8, roles: { werewolf: 2 } }, "balance")[0]).toMatch(
    /favours the werewolves: -6.*makes it [+-]?[01]\./,
  );
});

test("names the rules that do nothing", () => {
  const rules = { guardAndHeal: "dies", guardSelf: true, wolfTalk: 1, loversWin: "survive" };
  expect(
    messages({ players: 6, roles: { werewolf: 1, bodyguard: 1 }, supply: "packed", rules }, "no-effect"),
  ).toEqual([
    'note: "wolfTalk" has no effect with one wolf.',
    'note: "guardAndHeal" has no effect without a Witch.',
    'note: "supply" has no effect unless "protocol" is "original".',
  ]);
});

test("notes a victory condition that does not suit the cast", () => {
  const game = (wolvesWin: string) => ({
    players: 6,
    roles: { werewolf: 1, madman: 1 },
    rules: { wolvesWin },
  });
  expect(messages(game("wipeOut"), "victory")[0]).toContain("their own Madman is dead too");
  expect(messages(game("eitherGroup"), "victory")[0]).toContain("no special roles");
});

test("warns of two players with one name", () => {
  expect(messages({ players: ["Ann", "Bo", "ann"], roles: { werewolf: 1 } }, "names")[0]).toContain(
    "Seats 1 and 3",
  );
});

test("the suggestion for every size of table draws no warning", () => {
  for (const players of span(3, 100)) {
    const warnings = advise(resolveRuleset(suggest(players))).filter(({ level }) => level === "warning");
    expect(warnings, `${players} players`).toEqual([]);
  }
});

test.each([...loadPresets()])("the preset %s is even and draws no warning", (_, text) => {
  const advice = advise(parseRuleset(text)).filter(
    ({ topic, level }) => topic !== "early-end" || level === "warning",
  );
  expect(advice).toEqual([{ level: "note", topic: "balance", message: expect.stringContaining("even") }]);
});
