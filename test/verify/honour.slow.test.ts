/** What the verifier leaves to honour, and what it does not. */
import { describe, expect, test } from "vitest";
import { seeded } from "../../src/base/random.js";
import { Simulator } from "../../src/cards/engine/simulator.js";
import * as op from "../../src/cards/script/build.js";
import { cond, list, packet, place } from "../../src/cards/script/expr.js";
import { verify } from "../../src/cards/verify/verify.js";
import { secretBit, toy } from "../support/toy.js";
import { compile, mutant } from "../support/werewolf.js";
import { drop, finding, stepOf } from "./support.js";

const TAMPERED = { exhaustive: 0, families: 0, phases: 6, tamperings: 240 };
const game = (protocol, roles, rules = {}) => ({ protocol, players: 7, roles, rules });
const GUARDED = game(
  "quick",
  { werewolf: 2, seer: 1, bodyguard: 1 },
  { guardRepeat: false, guardSelf: false, wolvesMayPass: false },
);
const WITCH = game(
  "quick",
  { werewolf: 1, witch: 1, hunter: 1 },
  {
    witchSelfHeal: "never",
    witchBothPotions: false,
    poisonedHunterShoots: false,
    firstNightAttack: false,
    wolvesMayPass: false,
  },
);
const POCKET = game("pocket", { werewolf: 2, seer: 1 });

const PASSING = { ...POCKET, rules: { wolvesMayPass: true } };

test.each([
  [POCKET, "order targets spareWolves mustAttack"],
  [PASSING, "order targets attacker spareWolves"],
  [GUARDED, "order targets spareWolves guardSelf guardRepeat"],
  [WITCH, "order spareWolves mustAttack peacefulNight potionsOnce selfHeal bothPotions cause", "kills:witch"],
  [
    game("quick", { werewolf: 1, medium: 1 }, { firstNightAttack: false, wolvesMayPass: true }),
    "order spareWolves peacefulNight",
  ],
  [
    game(
      "quick",
      { werewolf: 1, witch: 1, bodyguard: 1 },
      {
        guardAndHeal: "dies",
        wolvesMayPass: true,
        guardSelf: true,
        witchSelfHeal: "always",
        witchBothPotions: true,
      },
    ),
    "order targets spareWolves potionsOnce",
    "saves:bodyguard",
  ],
  [
    game("quick", { werewolf: 1, "fox-spirit": 1 }, { wolvesMayPass: true }),
    "order targets spareWolves",
    "saves:fox-spirit kills:fox-spirit wins:fox-spirit wins:werewolf",
  ],
])("the booklet's rules about cards are those that can be broken: %j", (input, rules, admitted) => {
  const compiled = compile(input);
  const { findings, onYourHonour } = verify(compiled, { limits: TAMPERED });
  expect(findings).toEqual([]);
  expect(onYourHonour.map(({ rule }) => rule).join(" ")).toBe(rules);
  expect(compiled.script.honour.map(({ rule }) => rule).join(" ")).toBe(
    [rules, "speak describe", admitted].join(" ").trim(),
  );
});

test.each([
  ["order", GUARDED],
  ["targets", POCKET],
  ["guardRepeat", GUARDED],
  ["potionsOnce", WITCH],
])("a breach of %s is a fault when the booklet leaves that rule out", (rule, input) => {
  const silent = mutant(input, (script) => {
    script.honour = script.honour.filter((one) => one.rule !== rule);
  });
  expect(finding(silent, TAMPERED)).toMatchObject({ property: "fair", rule });
});

describe("no rule excuses", () => {
  const unfair = (spoilt, words) =>
    expect(finding(spoilt, { ...TAMPERED, tamperings: 2000 })).toMatchObject({
      property: "fair",
      message: expect.stringContaining(words),
    });
  const villagersHand = (script) =>
    script.bundles.findLast(({ role }) => role === "villager").piles.find(({ area }) => area === "hand");

  test("a Villager who can kill", () => {
    const armed = mutant({ ...PASSING, deck: "printed" }, (script) => {
      villagersHand(script).cards = script.bundles[0].piles.find(({ area }) => area === "hand").cards;
    });
    unfair(armed, "who has no say");
  });

  test("a Villager whose odd cards pass for blanks, and can be foretold", () => {
    const odd = mutant(WITCH, (script) => {
      const hand = villagersHand(script);
      hand.cards = hand.cards.map(() =>
        Object.keys(script.cards).find((kind) => kind.startsWith("blank.dawn")),
      );
    });
    unfair(odd, "everyone sees what no honest game");
  });

  test("a Witch who can make a number come up twice", () => {
    const unchecked = mutant(game("quick", { werewolf: 1, witch: 1 }), (script) => {
      const dawn = stepOf(script, "quick.dawn");
      dawn.ops = dawn.ops.filter((one) => !JSON.stringify(one).includes("numberTwice"));
    });
    unfair(unchecked, "everyone sees what no honest game");
  });

  test("wolves who show no Joker, without a foul", () => {
    unfair(
      mutant(GUARDED, (script) => drop(stepOf(script, "quick.attacker"), "foul")),
      "break down without a foul",
    );
  });

  test("an extra answer", () => {
    // Seat 2's hand picks which of two cards it is shown. The honest order picks a dummy, and the other seat 1's secret.
    const [hand, spare, row] = [place("hand"), place("spare"), (i) => place("row", i)];
    const columns = [packet(row(1), row(3)), packet(row(2), row(4))];
    const ops = [
      ...[op.move(spare, row(3)), op.move(spare, row(5), { count: 2 })],
      ...[op.choose(1, row(5), "bit", cond("choice", list(2, 1), list(1, 2))), op.move(row(5), row(4))],
      ...[op.choose(2, hand, "pick", list(1, 2)), op.move(hand, row(1)), op.move(hand, row(2))],
      ...[
        op.mix("bisect", columns),
        op.turnUp(row(1), row(2)),
        op.arrange(columns, ["a", "b"]),
        op.peek(2, [row(3)]),
      ],
    ];
    const script = toy({ hand: ["a", "b"], spare: ["c", "a", "b"] }, [
      op.step({ key: "toy" }, "all", ...ops),
    ]);
    const referee = {
      ...secretBit,
      players: (_, bit) => ({ answer: ({ seat }) => (seat === 1 ? bit : 0) }),
      alternatives: (_, bit) => [bit],
      inquest: { explains: () => true, isPlain: () => true, heeded: () => "" },
    };
    const found = finding(
      { script: { ...script, honour: [{ rule: "order" }] }, referee },
      { tamperings: 200 },
    );
    expect(found).toMatchObject({
      property: "fair",
      observer: "seat 2",
      message: expect.stringContaining("extra answer"),
    });
  });
});

test("a Bodyguard's numbers out of order are a foul only because a second card is turned up", () => {
  const night = ({ script, referee }) => {
    const simulator = new Simulator(script, seeded(1));
    const deal = { deal: [1, 2, 3, 4, 5, 6, 7], lovers: [] };
    simulator.run(referee.players(null, deal));
    const { state } = referee.play(null, deal);
    const guard = state.village.seats.findIndex(({ id }) => id === "bodyguard") + 1;
    const tamper = ({ seat }) => (seat === guard ? [1, 2, 3, 4, 5, 6, 8, 7, 9] : undefined);
    return simulator.run({ ...referee.players(state, { attack: 6 }), tamper });
  };
  expect(night(compile(GUARDED))).toMatchObject({ foul: "handOrder" });
  const unchecked = mutant(GUARDED, (script) => drop(stepOf(script, "quick.victim"), "foul"));
  expect(night(unchecked).announced).toEqual([{ what: "death", value: 7 }]);
});
