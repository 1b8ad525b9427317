/** What a breach is found to do, and what the verdict counts as examined. */

import { describe, expect, test } from "vitest";
import { seeded } from "../../src/base/random.js";
import * as op from "../../src/cards/script/build.js";
import { list, place, read } from "../../src/cards/script/expr.js";
import { reportVerdict } from "../../src/cards/verify/report.js";
import { verify } from "../../src/cards/verify/verify.js";
import { FACT, NEWS, winnerNumber } from "../../src/games/werewolf/protocols/common/contract.js";
import { factOf } from "../../src/games/werewolf/roles/powers.js";
import { secretBit, toy } from "../support/toy.js";
import { compile } from "../support/werewolf.js";

describe("at a table of two wolves, Seer, Bodyguard, Witch, Vigilante and two Villagers", () => {
  const [WOLF, SECOND, SEER, GUARD, WITCH, KILLER] = [1, 2, 3, 4, 5, 6];
  const roles = { werewolf: 2, seer: 1, bodyguard: 1, witch: 1, vigilante: 1 };
  const { referee } = compile({ protocol: "quick", players: 8, roles });
  const { state } = referee.play(null, { deal: [1, 2, 3, 4, 5, 6, 7, 8], lovers: [] });
  const outcome = (deaths, victim, more = []) => ({
    announced: [...deaths.map((value) => ({ what: NEWS.death, value })), ...more],
    learned: [{ seat: WITCH, fact: FACT.victim, value: victim }],
    ended: more.length > 0,
  });

  test.each([
    ["the Bodyguard stops the attack", GUARD, [], 0, "legal"],
    ["the Bodyguard moves the attack to a wolf", GUARD, [1], 1, "kills"],
    ["the Bodyguard has the Witch shown another victim", GUARD, [7], 8, "misleads"],
    ["the Seer stops the attack", SEER, [], 0, "saves"],
    ["the Vigilante stops the attack", KILLER, [], 0, "saves"],
    ["the Vigilante kills himself", KILLER, [6, 7], 7, "ownPower"],
    ["the Witch is shown another victim", WITCH, [7], 8, "answer"],
    ["the Witch poisons two", WITCH, [1, 2, 7], 7, "kills"],
    ["the attacker kills a wolf", WOLF, [2], 2, "ownPower"],
    ["the attacker kills two", WOLF, [7, 8], 7, "kills"],
    ["the other wolf attacks as well", SECOND, [7, 8], 7, "ownPower"],
  ])("%s", (_, seat, deaths, victim, harm) => {
    expect(referee.harm(state, { attack: 7 }, seat, outcome(deaths, victim)).harm).toBe(harm);
  });

  test("the attacker kills nobody when the Witch heals the wolf that she meant to poison", () => {
    const move = { attack: 7, heal: true, poison: SECOND };
    expect(referee.harm(state, move, WOLF, outcome([], SECOND)).harm).toBe("ownPower");
  });

  test("the Seer ends the game", () => {
    const won = outcome([7], 7, [{ what: NEWS.winner, value: winnerNumber("village") }]);
    expect(referee.harm(state, { attack: 7 }, SEER, won)).toMatchObject({ harm: "wins", role: "seer" });
  });

  test("a check of a dead wolf earns an answer only if the cards give it", () => {
    const dusk = { ...state, village: { ...state.village, alive: [1, 3, 4, 5, 6, 7, 8] } };
    const { earns } = referee
      .cheats(dusk, { attack: 7 }, seeded(1))
      .find(({ deed }) => deed === "checks the dead seat 2");
    const reading = (value) => ({ learned: [{ seat: SEER, fact: factOf("check"), value }] });
    expect([earns(reading(1)), earns(reading(0))]).toEqual([true, false]);
  });
});

/** Seat 1 has to leave its hand as a, b, c. The top card is then announced, after any `checks`. */
function keeper({ checks = [], honour = ["order"], ...rules } = {}) {
  const hand = place("hand");
  const ops = [op.choose(1, hand, "bit", list(1, 2, 3)), ...checks, op.turnUpTop(hand)];
  const script = toy({ hand: ["a", "b", "c"], spare: ["a", "b"] }, [
    op.step({ key: "toy" }, "all", ...ops, op.announce("top", read(hand, ["a", "b", "c"]))),
  ]);
  script.procedures.later = { prefix: "U", body: [] };
  script.flow.first.push("later");
  const top = ({ announced }) => announced[0]?.value ?? 1;
  const referee = {
    ...secretBit,
    start: 0,
    next: (done) => ["main", "later"][done] ?? null,
    play: (done, bit) => ({ ...secretBit.play(done, bit), state: done + 1, result: "1" }),
    result: (_, __, outcome) => `${top(outcome)}`,
    alternatives: (_, bit) => [bit],
    harm: (done, _, __, outcome) => ({
      harm: top(outcome) === 2 ? "legal" : "ownPower",
      role: "keeper",
      after: [done + 1],
    }),
    inquest: { explains: (_, __, outcome) => top(outcome) === 1, isPlain: () => true, heeded: () => "" },
    ...rules,
  };
  const game = { script: { ...script, honour: honour.map((rule) => ({ rule })) }, referee };
  return verify(game, { limits: { exhaustive: 0, families: 0, tamperings: 120 } });
}

test("the worst breach of a rule is the one reported", () => {
  const verdict = keeper();
  expect(verdict).toMatchObject({
    ok: true,
    onYourHonour: [{ rule: "order", effect: "ownPower", role: "keeper" }],
  });
  expect(reportVerdict(verdict)).toContain("order: at worst, the role's own power, used beyond its limits");
});

describe("among tamperings with exact views", () => {
  const [hand, spare] = [place("hand"), place("spare")];

  test("one that no legal move explains is still followed, but not judged for control", () => {
    const { inquests, inquestCounts } = keeper();
    expect(inquestCounts).toMatchObject({ followedLater: inquests, fouls: 0, dropped: 0 });
    expect(inquestCounts.judgedForControl).toBeGreaterThan(0);
    expect(inquestCounts.judgedForControl).toBeLessThan(inquests);
  });

  test("one that ends in a foul is not counted as examined", () => {
    const foul = { op: "if", test: read(hand, ["b", "c"]), yes: [{ op: "foul", rule: "order" }] };
    const verdict = keeper({ checks: [op.turnUpTop(hand), foul] });
    const { inquests, inquestCounts } = verdict;
    expect(inquestCounts.fouls).toBeGreaterThan(0);
    expect(inquests + inquestCounts.fouls).toBe(60);
    expect(reportVerdict(verdict)).toContain(`In the other ${inquests} nobody`);
  });

  test("nor is one whose news hangs on chance", () => {
    const toss = [op.shuffle(spare), op.turnUpTop(spare), op.announce("coin", read(spare, ["a", "b"]))];
    const checks = [op.turnUpTop(hand), { op: "if", test: read(hand, ["b", "c"]), yes: toss }];
    const { inquests, inquestCounts } = keeper({ checks });
    expect(inquestCounts.dropped).toBeGreaterThan(0);
    expect(inquests + inquestCounts.dropped).toBe(60);
  });
});

describe.each(["saves", "kills", "wins"])("a breach that %s beyond the role's own power", (harm) => {
  const judged = (...honour) => keeper({ honour, harm: () => ({ harm, role: "keeper", after: [] }) });

  test("is a fault, though the booklet has the rule that it breaks", () => {
    const verdict = judged("order", `${harm}:another`);
    expect(verdict).toMatchObject({ ok: false, findings: [{ rule: `${harm}:keeper`, effect: harm }] });
    expect(reportVerdict(verdict)).toContain("the booklet has to say so");
  });

  test("is left to honour once the booklet owns up to it", () => {
    const verdict = judged("order", `${harm}:keeper`);
    expect(verdict).toMatchObject({ ok: true, onYourHonour: [{ rule: "order", effect: harm }] });
  });
});
