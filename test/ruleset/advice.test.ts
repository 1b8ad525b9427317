import fc from "fast-check";
import { expect, test } from "vitest";
import { repeated, span } from "../../src/base/lists.js";
import { objection } from "../../src/games/werewolf/moderator/legal.js";
import { type Decisions, moderate } from "../../src/games/werewolf/moderator/moderator.js";
import { judge } from "../../src/games/werewolf/moderator/victory.js";
import { newVillage, type Village } from "../../src/games/werewolf/moderator/village.js";
import { advise } from "../../src/games/werewolf/ruleset/advice.js";
import { earlyEnd, isOver } from "../../src/games/werewolf/ruleset/early-end.js";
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
function canEnd(village: Village, move: Decisions = {}, step = 0): boolean {
  const decision = (["attack", "guard", "heal", "poison", "shot"] as const)[step];
  if (!decision) return moderate(village, move).village.winner !== null;
  const choices = { heal: [false, true], guard: [0, move.attack] }[decision as string] ?? [
    0,
    ...village.alive,
  ];
  return choices
    .map((choice) => ({ ...move, [decision]: choice }))
    .some((next) => !objection(village, next, decision) && canEnd(village, next, step + 1));
}

test("warns of an early end exactly when the moderator can reach one", () => {
  const seen = new Set<boolean>();
  const property = fc.property(rulesets, (ruleset) => {
    const seats = ROLES.flatMap((role) => repeated(role, ruleset.roles[role]));
    const wonAtDeal = judge(newVillage(ruleset, seats)) !== null;
    expect(isOver(ruleset, ruleset.roles)).toBe(wonAtDeal);
    if (wonAtDeal) return;
    const pairs = span(1, seats.length).flatMap((a) => span(a + 1, seats.length).map((b) => [a, b]));
    const reachable =
      ruleset.rules.startWith === "night" &&
      (ruleset.roles.cupid ? pairs : [[]]).some((lovers) => canEnd(newVillage(ruleset, seats, lovers)));
    expect(earlyEnd(ruleset) !== undefined).toBe(reachable);
    seen.add(reachable);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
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
