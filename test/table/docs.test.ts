import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { figure } from "../../src/base/text.js";
import { cost } from "../../src/cards/cost/cost.js";
import { compileTable as compile } from "../support/werewolf.js";

const PAGE = readFileSync("docs/reference/table.md", "utf8").split(/\r?\n/);

test.each([
  [{ witchBothPotions: false }, "1", 1, 1],
  [{ witchSelfHeal: "never" }, "0, or 1 with ordinary decks", 0, 1],
  [{ guardRepeat: false }, "1, or 2 with ordinary decks", 1, 2],
  [{ guardAndHeal: "dies" }, "1, or 2 with ordinary decks", 1, 2],
  [{ poisonedHunterShoots: false }, "up to 3", 3, 3],
  [{ wolfTalk: 2 }, "wolves + 3, a round", 10, 10],
])(
  "%j adds the shuffles that table.md says, at 7 and at 16 players: %s",
  (rules, stated, printed, standard) => {
    const row = PAGE.find((line) => line.startsWith(`| \`${Object.keys(rules)[0]}`));
    expect(row?.split("|").at(-2)?.trim()).toBe(stated);
    const roles = { werewolf: 2, seer: 1, bodyguard: 1, witch: 1, hunter: 1 };
    for (const players of [7, 16]) {
      const added = (deck) => cost(compile({ players, roles, rules, deck }).script).shufflesPerNight - 10;
      expect([added("printed"), added("standard")]).toEqual([printed, standard]);
    }
  },
);

test("figures mark thousands, and only those", () => {
  expect([999, 1000, 8613479, 1053.5, 0.1234].map(figure)).toEqual([
    "999",
    "1,000",
    "8,613,479",
    "1,053.5",
    "0.1234",
  ]);
});
