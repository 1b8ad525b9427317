import { expect, test } from "vitest";
import { seeded } from "../../src/base/random.js";
import { playRandom } from "../../src/cards/engine/play.js";
import type { Game } from "../../src/cards/game.js";
import { werewolfLessons } from "../../src/games/werewolf/lessons.js";
import { loadTemplates } from "../../src/print/wording/files.js";
import { narrate } from "../../src/print/wording/narrate.js";
import { createWording } from "../../src/print/wording/wording.js";
import { compile } from "../support/werewolf.js";

const templates = loadTemplates();

function told(game, seed: number, as?: number): string {
  const wording = createWording(templates, game.script);
  return narrate(game as Game, wording, { seed, as, lessons: werewolfLessons }).join("\n");
}

test.each(["pocket", "quick", "table", "original"])(
  "under %s, a seat is told what its cards mean",
  (protocol) => {
    const game = compile({
      players: 7,
      roles: { werewolf: 2, seer: 1 },
      protocol,
      deck: protocol === "original" ? "printed" : "standard",
    });
    for (const seed of [1, 2, 3, 4, 5, 6]) {
      const [, ...phases] = playRandom(game, seeded(seed));
      const roles = phases[0].state.village.seats.map(({ id }) => id);
      const [seer, villager, wolf] = ["seer", "villager", "werewolf"].map((role) => roles.indexOf(role) + 1);
      const checks = phases.flatMap(({ move }) =>
        move.seer
          ? `seat ${move.seer} reads as ${roles[move.seer - 1] === "werewolf" ? "a" : "no"} werewolf`
          : [],
      );
      const asSeer = told(game, seed, seer);
      expect(asSeer).toMatch(
        new RegExp(`seat ${seer} sees: (\\S+ \\(Seer\\)|Seer).*, so seat ${seer} has the role Seer`),
      );
      expect(asSeer.match(/seat \d reads as \w+ werewolf/g) ?? []).toEqual(checks);
      expect(told(game, seed, wolf)).toContain(`is allied with seat ${roles.lastIndexOf("werewolf") + 1}`);
      expect(told(game, seed, villager)).not.toMatch(/reads as|allied/);
    }
  },
);

test("every kind of look has its words, and a role's own name stays text", () => {
  const roles = { werewolf: 2, seer: 1, witch: 1, medium: 1, sorceress: 1, twins: 2, cupid: 1, ace: 1 };
  const customRoles = { ace: { like: "hunter", name: "**{{Ace}}" } };
  const game = compile({
    players: 12,
    roles,
    customRoles,
    rules: { wolfTalk: 1, poisonedHunterShoots: false },
  });
  const text = [1, 2, 3, 4, 5, 6].map((seed) => told(game, seed)).join();
  for (const words of [
    "role **{{Ace}}",
    "Twin",
    "Lover",
    "proposed seat",
    "the Seer",
    "victim is seat",
    "who was voted out, was",
    "poisoned",
  ])
    expect(text).toContain(words);
  expect(text).not.toMatch(/undefined|said aloud|chooses in secret/);
});
