import { describe, expect, test } from "vitest";
import { cost, findParts } from "../../src/cards/cost/cost.js";
import { checkKitSize, inventory, MAX_KIT_CARDS } from "../../src/cards/cost/inventory.js";
import { allPlaces } from "../../src/cards/cost/places.js";
import * as b from "../../src/cards/script/build.js";
import * as e from "../../src/cards/script/expr.js";
import { faceKey } from "../../src/cards/script/faces.js";
import type { Node } from "../../src/cards/script/types.js";
import { fixture, words } from "../sheets/fixture.js";

const [stock, spent] = [e.place("stock"), e.place("spent")];
const w = words("words");
const shuffles = (count: number) => b.step(w, "helper", ...Array(count).fill(b.shuffle(stock)));
const faceUp = e.read(stock, "mark");

function costOf(night: Node[], called: Record<string, Node[]> = {}) {
  const script = fixture({ night });
  for (const [name, body] of Object.entries(called)) {
    script.procedures[name] = { title: words(name), prefix: name, body };
  }
  return cost(script);
}

describe("inventory", () => {
  test("counts by face, so kinds that look alike share their decks", () => {
    const { cards, faces, decks, pulls, envelopes } = inventory(fixture({ deck: "standard" }));
    expect({ cards, decks, envelopes }).toEqual({ cards: 44, decks: 15, envelopes: 5 });
    expect(faces[0]).toMatchObject({ kinds: ["mark", "spare"], count: 15 });
    expect(pulls.flat()).toHaveLength(44);
    for (const pull of pulls) expect(new Set(pull.map(faceKey)).size).toBe(pull.length);
  });

  test("printed cards need no decks", () => {
    expect(inventory(fixture())).toMatchObject({ decks: null, pulls: [] });
  });

  test("single cards are mixed without envelopes, and piles in them", () => {
    const row = e.packets("t", e.range(0, 5), e.place("ticket", "t"));
    const thicken = b.forEach("t", e.range(0, 5), b.move(stock, e.place("ticket", "t")));
    const envelopes = (...ops) => inventory(fixture({ night: [b.step(w, "helper", ...ops)] })).envelopes;
    expect(envelopes(b.mix("scramble", [row]))).toBe(5);
    expect(envelopes(thicken, b.mix("scramble", [row]))).toBe(6);
  });

  test("a vast kit is counted without being laid out, and refused", () => {
    const script = fixture();
    const pile = { area: "stock", cards: ["mark"], times: MAX_KIT_CARDS - 44 };
    script.bundles.push({ owner: "table", name: w, piles: [pile] });
    expect(() => checkKitSize(script)).not.toThrow();
    pile.times = 1e12;
    expect(inventory(script).cards).toBe(1e12 + 44);
    expect(() => checkKitSize(script)).toThrow(/needs 1,000,000,000,044 cards.*at most 20,000/);
  });
});

describe("shuffles a night", () => {
  test.each<[string, Node[], number]>([
    ["a loop over the living", [b.each(w, "p", "alive", [shuffles(2)])], 10],
    ["a public test", [b.when(w, e.lt(1, 2), [shuffles(1)], [shuffles(9)])], 1],
    ["the dearer side of a test on a card", [b.when(w, faceUp, [shuffles(1)], [shuffles(3)])], 3],
    ["a known part that settles an and", [b.when(w, e.and(faceUp, 0), [shuffles(4)])], 0],
    ["a known part that settles an or", [b.when(w, e.or(faceUp, 1), [], [shuffles(4)])], 0],
    ["a list from the cards", [b.each(w, "p", e.filter("q", "alive", faceUp), [shuffles(1)])], 1],
    ["the same with atMost", [b.each(w, "p", e.filter("q", "alive", faceUp), [shuffles(1)], 3)], 3],
    ["unknown items of a known number", [b.each(w, "p", e.map("q", "alive", faceUp), [shuffles(1)])], 5],
    ["a while on a card", [b.asLongAs(w, faceUp, [shuffles(2)], 4)], 8],
    [
      "a while on a counter",
      [b.note(b.set("i", 0)), b.asLongAs(w, e.lt("i", 7), [shuffles(1), b.note(b.set("i", e.add("i", 1)))])],
      7,
    ],
    [
      "a variable that a card decided",
      [b.note(b.set("x", 0)), b.when(w, faceUp, [b.note(b.set("x", 1))]), b.when(w, "x", [], [shuffles(2)])],
      2,
    ],
    [
      "the first night or a later one, never both",
      [
        b.when(w, "first", [shuffles(2)]),
        b.when(w, e.not("first"), [shuffles(3)]),
        b.note(b.set("first", 0)),
      ],
      3,
    ],
    [
      "a night far ahead",
      [b.note(b.set("nights", e.add("nights", 1))), b.when(w, e.eq("nights", 40), [shuffles(6)])],
      6,
    ],
    ["everyone stays alive", [b.note(b.set("alive", e.list(1))), b.each(w, "p", "alive", [shuffles(1)])], 5],
    ["going on, not a cheap ending", [b.when(w, faceUp, [shuffles(1), b.note(b.end())]), shuffles(2)], 2],
    ["a dear ending, not going on", [b.when(w, faceUp, [shuffles(5), b.note(b.end())]), shuffles(2)], 5],
  ])("%s", (_, night, expected) => {
    expect(costOf(night).shufflesPerNight).toBe(expected);
  });

  test("deaths and set-up are told apart, and the rest is itemised", () => {
    const [seer, attack] = [b.say("seer"), b.say("attack")];
    const night = [
      b.heading(seer),
      b.each(w, "p", "alive", [b.call("gate", w, { k: 2 })]),
      b.heading(attack),
      shuffles(1),
      b.when(w, faceUp, [b.call("deaths")], [shuffles(1)]),
    ];
    const gate = [b.each(w, "i", e.range(1, "k"), [shuffles(1)])];
    const found = costOf(night, { gate, deaths: [b.call("gate", w, { k: 7 })] });
    expect(found).toMatchObject({ shufflesPerNight: 12, shufflesPerDeath: 7, shufflesAtSetup: 1 });
    expect(found.procedures.night.parts).toMatchObject([
      { name: "seer", shuffles: 10 },
      { name: "attack", shuffles: 2 },
    ]);
    expect(findParts(found.procedures.night, "gate")).toMatchObject([{ times: 5, shuffles: 10 }]);
  });
});

describe("handling", () => {
  test("a step that waits for deaths has its places on the table, and costs nothing", () => {
    const late = b.step(w, "helper", b.move(stock, e.place("late", 2)), b.shuffle(stock));
    const script = fixture({ night: [b.when(w, e.lt(e.size("alive"), 4), [late])] });
    script.areas.late = { name: w, zone: "late" };
    expect(allPlaces(script)).toContainEqual({ area: "late", at: [2] });
    expect(cost(script).shufflesPerNight).toBe(0);
  });

  test("cards that a guess gave to one packet are spread again by a mix", () => {
    const ballots = e.packets("p", "alive", e.place("ballot", "p"));
    const script = fixture({ night: [b.step(w, "helper", b.shuffle(e.place("ballot", 1)))] });
    const give = b.move(stock, e.place("ballot", faceUp), { count: 5 });
    script.procedures.setup.body.push(b.step(w, "helper", give, b.mix("scramble", [ballots])));
    expect(cost(script).cardsHandledPerNight).toBe(4);
  });

  test("piles are followed as they grow and shrink, and a branch not taken leaves no trace", () => {
    const tryBoth = b.iff(faceUp, [b.move(spent, stock)], [b.moveAll(stock, spent), b.shuffle(spent)]);
    const night = [b.step(w, "helper", tryBoth, b.move(spent, stock, { count: 7 }), b.turnUpTop(stock))];
    expect(costOf(night).cardsHandledPerNight).toBe(7 + 8 + 7 + 1);
  });
});
