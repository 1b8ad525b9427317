import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { figure } from "../../src/base/text.js";
import { cost } from "../../src/cards/cost/cost.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { loadPresets } from "../../src/games/werewolf/ruleset/files.js";
import { findPreset } from "../../src/games/werewolf/ruleset/presets.js";
import { compileTable as compile } from "../support/werewolf.js";

const page = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");

test.each([...loadPresets().keys()])("the costs page has the figures of %s", (name) => {
  const counted = cost(compileWerewolf(findPreset(loadPresets(), name)).script);
  const { players, cards, decks, shufflesPerNight, shufflesPerDeath, cardsHandledPerNight, minutesPerNight } =
    counted;
  const cells = [
    players,
    cards,
    decks,
    shufflesPerNight,
    shufflesPerDeath,
    cardsHandledPerNight,
    Math.round(minutesPerNight),
  ];
  const line = `| \`${name}\` | ${cells.map((cell) => (cell === null ? "printed" : figure(cell))).join(" | ")} |`;
  expect(
    page("costs")
      .split("\n")
      .find((row) => row.startsWith(`| \`${name}\``)),
  ).toBe(line);
});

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
