import { expect, test } from "vitest";
import { figure } from "../../src/base/text.js";
import { cost } from "../../src/cards/cost/cost.js";
import { compileTable as compile } from "../support/werewolf.js";

test.each([
  [{ witchBothPotions: false }, 1, 1],
  [{ witchSelfHeal: "never" }, 0, 1],
  [{ guardRepeat: false }, 1, 2],
  [{ guardAndHeal: "dies" }, 1, 2],
  [{ poisonedHunterShoots: false }, 3, 3],
  [{ wolfTalk: 2 }, 10, 10],
])("%j adds the shuffles that the protocols page says, at any size", (rules, printed, standard) => {
  const roles = { werewolf: 2, seer: 1, bodyguard: 1, witch: 1, hunter: 1 };
  for (const players of [7, 16]) {
    const added = (deck) => cost(compile({ players, roles, rules, deck }).script).shufflesPerNight - 10;
    expect([added("printed"), added("standard")]).toEqual([printed, standard]);
  }
});

test("figures mark thousands, and only those", () => {
  expect([999, 1000, 8613479, 1053.5, 0.1234].map(figure)).toEqual([
    "999",
    "1,000",
    "8,613,479",
    "1,053.5",
    "0.1234",
  ]);
});
