import fc from "fast-check";
import { expect, test } from "vitest";
import { cost } from "../../src/cards/cost/cost.js";
import { faceKey } from "../../src/cards/script/faces.js";
import { stepNumbers } from "../../src/cards/script/steps.js";
import { anyRuleset, compileTable as compile } from "../support/werewolf.js";

const classic = (players, werewolf, deck = "standard", more = {}) =>
  compile({ players, roles: { werewolf, seer: 1, bodyguard: 1, ...more }, deck }).script;

test.each([
  [5, 1, "standard"],
  [8, 2, "standard"],
  [20, 5, "standard"],
  [100, 20, "printed"],
])("%i players take 6 shuffles a night, and 10 with the Witch", (players, wolves, deck) => {
  expect(cost(classic(players, wolves, deck)).shufflesPerNight).toBe(6);
  expect(cost(classic(players, wolves, deck, { witch: 1 })).shufflesPerNight).toBe(10);
});

test.each(["cupid", "hunter", "fanatic", "medium", "madman", "twins", "mason"])(
  "%s adds no shuffle to a night",
  (role) => {
    const script = classic(12, 2, "standard", { [role]: ["twins", "mason"].includes(role) ? 2 : 1 });
    expect(cost(script).shufflesPerNight).toBe(6);
  },
);

test("8 players need 3 decks and 12 need 6", () => {
  expect([cost(classic(8, 2)).decks, cost(classic(12, 3)).decks]).toEqual([3, 6]);
});

test("classic tables of every size need no more decks than their cards fill", () => {
  for (let players = 6; players <= 20; players++) {
    const { cards, decks } = cost(classic(players, Math.floor(players / 4)));
    expect([players, decks]).toEqual([players, Math.ceil(cards / 54)]);
  }
});

test("the two cards of a Witch's pair differ in colour", () => {
  const { cards } = classic(9, 2, "standard", { witch: 1 });
  const red = (kind) => ["hearts", "diamonds"].includes(cards[kind].face.suit);
  expect(["heal", "noHeal", "poison", "noPoison", "yes", "no"].map(red)).toEqual([
    true,
    false,
    true,
    false,
    true,
    false,
  ]);
});

test("a larger table is pointed to the printed deck", () => {
  expect(() => classic(21, 5)).toThrow(/up to 20 players.*printed/);
});

test("30 players take no more steps than 8", () => {
  expect(stepNumbers(classic(30, 7, "printed")).size).toBe(stepNumbers(classic(8, 2, "printed")).size);
});

test("with ordinary decks, cards that players must tell apart never share a face", () => {
  const distinct = (input, more) => {
    const { cards } = compile({
      ...input,
      players: Math.min(20, input.players + more),
      deck: "standard",
    }).script;
    const faces = (pattern) =>
      Object.keys(cards).flatMap((kind) => (pattern.test(kind) ? faceKey(cards[kind].face) : []));
    const apart = (a, b) => expect(faces(a).filter((face) => faces(b).includes(face))).toEqual([]);
    expect(new Set(faces(/^role\.\w+$/)).size).toBe(faces(/^role\.\w+$/).length);
    apart(/^role\.villager/, /^role\.\w+$/);
    apart(/^blank/, /^(ticket|side|intro|proposal|fang|otherFang|nobody|foul)/);
    apart(/^(heal|noHeal|poison|noPoison)$/, /^ballot\.witch/);
  };
  fc.assert(fc.property(anyRuleset(), fc.constantFrom(0, 4, 20), distinct), { seed: 4, numRuns: 60 });
});
