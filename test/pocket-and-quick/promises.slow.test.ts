/** What pocket and quick promise a table. Minutes are the time model's. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { faceLabel } from "../../src/cards/script/faces.js";
import { opsIn } from "../../src/cards/script/steps.js";
import { ROLE_INFO } from "../../src/games/werewolf/roles/declarations.js";
import { loadPresets } from "../../src/games/werewolf/ruleset/files.js";
import { compile as compileRuleset, cost, InputError, preset } from "../../src/index.js";
import { compile, DECKS } from "../support/werewolf.js";
import { anyFastRuleset } from "./support.js";

const costOf = (name, changes = {}) => cost(compileRuleset({ ...preset(name), ...changes }).script);

function expectWithin(figures, limits) {
  for (const [name, limit] of Object.entries(limits)) expect(figures[name], name).toBeLessThanOrEqual(limit);
  expect(Object.keys(limits).filter((name) => !(figures[name] > 0))).toEqual([]);
}

describe.each(DECKS)("with a %s deck", (deck) => {
  test.each([
    ["basic-8", { minutesPerNight: 1.25, shufflesPerNight: 1, stepsPerNight: 8, wordsPerNight: 300 }],
    ["party-8", { minutesPerNight: 2, stepsPerNight: 9 }],
    ["party-12", { minutesPerNight: 3, stepsPerNight: 11 }],
  ])("a pocket night of %s is as short as promised, and needs no envelope", (name, limits) => {
    const { script } = compileRuleset({ ...preset(name), deck });
    expect(script.protocol).toBe("pocket");
    expectWithin(cost(script), limits);
    expect(opsIn({ night: script.procedures.night }).filter(({ op }) => op === "mix")).toEqual([]);
  });

  test("so is a quick night of classic-8", () => {
    const figures = costOf("classic-8", { deck });
    expect(figures.protocol).toBe("quick");
    expectWithin(figures, {
      minutesPerNight: 4.8,
      shufflesPerNight: 5,
      stepsPerNight: 16,
      wordsPerNight: 600,
    });
  });

  test("and one of twelve with a Witch", () => {
    const { script } = compile({
      players: 12,
      roles: { werewolf: 3, seer: 1, bodyguard: 1, witch: 1 },
      deck,
    });
    expectWithin(cost(script), { minutesPerNight: 8 });
  });

  test.each([...loadPresets().keys()])(
    "%s takes half the time of table at most, and is soon reset",
    (name) => {
      const fast = costOf(name, { deck });
      expectWithin(fast, { minutesToReset: 2 });
      try {
        expectWithin(fast, {
          minutesPerNight: costOf(name, { deck, protocol: "table" }).minutesPerNight / 2,
        });
      } catch (error) {
        if (!(error instanceof InputError && error.message.includes("cannot play"))) throw error;
      }
    },
  );
});

test("classic-8 takes 3 decks, and classic-12 takes 6", () => {
  expectWithin(costOf("classic-8"), { decks: 3 });
  expectWithin(costOf("classic-12"), { decks: 6 });
});

test("party-8 takes 4 decks, and party-12 takes 9", () => {
  expectWithin(costOf("party-8"), { decks: 4 });
  expectWithin(costOf("party-12"), { decks: 9 });
});

test("no protocol that plays a game is faster than the one that auto picks", () => {
  const fastest = (input) => {
    const minutes = (protocol) => cost(compile({ ...input, protocol }).script).minutesPerNight;
    const picked = minutes("auto");
    for (const protocol of ["pocket", "quick", "table"]) {
      try {
        expect(picked).toBeLessThanOrEqual(minutes(protocol));
      } catch (error) {
        if (!(error instanceof InputError) || protocol === "quick") throw error;
      }
    }
  };
  fc.assert(fc.property(anyFastRuleset(), fastest), { seed: 1, numRuns: 40 });
});

test.each([
  [{ roles: { werewolf: 2, bodyguard: 1 } }, "Bodyguard"],
  [{ roles: { werewolf: 2, witch: 1 } }, "Witch"],
  [{ roles: { werewolf: 2, "fox-spirit": 1 }, rules: { openDawn: true } }, "Fox Spirit"],
  [{ roles: { werewolf: 2, "fox-spirit": 1 } }, "Fox Spirit"],
  [{ roles: { werewolf: 2, nurse: 1 }, customRoles: { nurse: { like: "bodyguard" } } }, "Nurse"],
  [{ roles: { werewolf: 2 }, rules: { wolfTalk: 1 } }, "wolfTalk"],
  [{ players: 13, roles: { werewolf: 2, witch: 1 }, rules: { openDawn: true } }, "Witch with ordinary decks"],
])("pocket refuses %j by name, and auto plays it", (input, name) => {
  expect(() => compile({ players: 12, ...input, protocol: "pocket" })).toThrow(
    new RegExp(`cannot play.*${name}`),
  );
  expect(compile({ players: 12, ...input }).script.protocol).toBe("quick");
});

test("auto goes by the deck", () => {
  const input = { players: 13, roles: { werewolf: 2, bodyguard: 1 }, rules: { openDawn: true } };
  expect(DECKS.map((deck) => compile({ ...input, deck }).script.protocol)).toEqual(["quick", "pocket"]);
});

test("with ordinary decks a role has the same card in every kit, and none turns up as filler", () => {
  const keeps = (input) => {
    const { cards, bundles, protocol } = compile({ ...input, deck: "standard" }).script;
    const packed = [...new Set(bundles.flatMap(({ piles }) => piles.flatMap((pile) => pile.cards)))];
    const label = (kind) => faceLabel(cards[kind].face);
    const roles = packed.filter((kind) => kind.startsWith("role."));
    for (const kind of roles) {
      const [, id] = kind.split(".");
      if (id === "villager") expect(["10♦", "10♣", "9♦", "9♣"]).toContain(label(kind));
      else if (ROLE_INFO[id]) expect(label(kind)).toBe(ROLE_INFO[id].card.playing);
    }
    // The filler of a pocket hand has few faces to choose from, and takes a role's where that saves a deck.
    const inHand = (kind) => protocol === "pocket" && /^any\.(match|.*\.idle)\./.test(kind);
    const filler = packed
      .filter((kind) => /^(any|blank|yes|no|king)\./.test(kind) && !inHand(kind))
      .map(label);
    expect(filler.filter((face) => roles.map(label).includes(face))).toEqual([]);
    const roleOf = new Map(roles.map((kind) => [label(kind), kind.split(".")[1]]));
    expect(roles.filter((kind) => roleOf.get(label(kind)) !== kind.split(".")[1])).toEqual([]);
  };
  fc.assert(fc.property(anyFastRuleset(20), keeps), { seed: 2, numRuns: 100 });
});
