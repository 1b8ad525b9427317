import { describe, expect, test } from "vitest";
import * as op from "../../src/cards/script/build.js";
import { cond, list, place, range, read } from "../../src/cards/script/expr.js";
import { trySlips } from "../../src/cards/verify/slips/slips.js";
import { nightdeck } from "../cli/support.js";
import { secretBit, toy } from "../support/toy.js";
import { compile, DECKS } from "../support/werewolf.js";

const QUICK = { effort: "quick" };

describe("in a script small enough to follow on paper", () => {
  const [hand, spare, row] = [place("hand"), place("spare"), (i) => place("row", i)];
  const step = (key, ...ops) => op.step({ key }, "all", ...ops);
  const script = toy({ hand: ["a", "b"], spare: ["a", "b", "c"] }, [
    step("choose", op.choose(1, hand, "bit", cond("choice", list(2, 1), list(1, 2)))),
    step("shuffle", op.shuffle(hand)),
    step("show", op.turnUpTop(hand)),
    step("deal", op.forEach("i", range(1, 3), op.move(spare, row("i")))),
    step("open", op.turnUp(row(1))),
    step("tell", op.announce("first", read(row(1), ["a", "b", "c"]))),
  ]);
  const referee = {
    ...secretBit,
    play: (state, bit) => ({ ...secretBit.play(state, bit), result: "1" }),
    result: (_, __, { announced }) => `${announced[0]?.value}`,
  };
  const { steps, total, byKind } = trySlips({ script, referee }, QUICK);

  test.each([
    ["choose", "skipped", "harmless"],
    ["shuffle", "skipped", "leak"],
    ["shuffle", "glimpse", "leak"],
    ["deal", "glimpse", "harmless"],
    ["show", "neighbour", "harmless"],
    ["deal", "skipped", "noticed"],
    ["deal", "reversed", "wrong"],
    ["deal", "wrongSeat", "wrong"],
    ["open", "skipped", "noticed"],
  ])("%s, %s: %s", (key, kind, effect) => {
    expect(steps.find((one) => one.key === key).slips[kind]).toMatchObject({ [effect]: 4 });
  });

  test("a step that touches no card has no slips, and the totals add up", () => {
    expect(steps.map(({ key }) => key)).not.toContain("tell");
    for (const effect of Object.keys(total))
      expect(Object.values(byKind).reduce((sum, tally) => sum + tally[effect], 0)).toBe(total[effect]);
  });
});

test("a glimpse leaks when it gives away a secret move, though the roles are the same", () => {
  const hand = place("hand");
  const script = toy({ hand: ["a", "b"] }, []);
  const choosing = op.choose(1, hand, "bit", cond("choice", list(2, 1), list(1, 2)));
  const body = [choosing, op.shuffle(hand), op.turnUp(hand)].map((one) =>
    op.step({ key: one.op }, "all", one),
  );
  script.procedures.later = { prefix: "U", body };
  const referee = {
    ...secretBit,
    start: 0,
    next: (done) => ["main", "later"][done] ?? null,
    play: (done, bit) => ({ ...secretBit.play(done, bit), state: done + 1 }),
    roles: () => "always the same",
  };
  const { steps } = trySlips({ script, referee });
  const [chosen, shuffled] = ["choose", "shuffle"].map((key) => steps.find((one) => one.key === key).slips);
  expect(chosen.glimpse.leak).toBe(0);
  expect(shuffled.glimpse.leak).toBeGreaterThan(12);
  expect(shuffled.skipped.leak).toBe(0);
});

/** The steps whose skipping leaks a role, split by whether they mix. */
function leakingSkips(input) {
  const { steps, unjudged } = trySlips(compile(input), QUICK, ["skipped"]);
  const leaking = steps.filter(({ slips }) => slips.skipped.leak);
  const keys = (mixing) => leaking.filter(({ mixes }) => mixes === mixing).map(({ key }) => key);
  return { mixes: keys(true), others: keys(false), unjudged };
}

describe.each(DECKS)("with a %s deck, no skipped step leaks a role but a mix or a shuffle", (deck) => {
  test.each([
    ["pocket", { werewolf: 2, seer: 1 }, { wolvesMayPass: false }],
    ["pocket", { werewolf: 2, seer: 1 }, { revealOnDeath: true }],
    ["pocket", { werewolf: 2, seer: 1, bodyguard: 1 }, { openDawn: true }],
    ["pocket", { werewolf: 1, seer: 1, witch: 1 }, { openDawn: true }],
    ["pocket", { werewolf: 1, seer: 1, cupid: 1 }, { wolvesMayPass: true }],
    ["quick", { werewolf: 2, seer: 1, bodyguard: 1, medium: 1 }, {}],
    [
      "quick",
      { werewolf: 2, seer: 1, witch: 1, hunter: 1 },
      { wolvesWin: "eitherGroup", poisonedHunterShoots: false },
    ],
    ["quick", { werewolf: 1, witch: 1, bodyguard: 1 }, { guardAndHeal: "dies" }],
    ["quick", { werewolf: 2, seer: 1, "fox-spirit": 1 }, { wolfTalk: 1 }],
    ["pocket", { werewolf: 1, seer: 1, sorceress: 1, vigilante: 1 }, {}],
  ])("%s, %j, %j", (protocol, roles, rules) => {
    const { mixes, others } = leakingSkips({ protocol, players: 7, roles, rules, deck });
    expect(others).toEqual([]);
    expect(mixes).not.toEqual([]);
  });
});

test("under table, other skipped steps do", () => {
  expect(leakingSkips({ protocol: "table", players: 6, roles: { werewolf: 1, seer: 1 } }).others).not.toEqual(
    [],
  );
});

test("the command reports slips in words and as JSON", async () => {
  const text = await nightdeck("verify", "first-game-5", "--slips", "--quick");
  expect(text).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Leaks a role[\s\S]*N\d+ +step skipped \(a mix/),
  });
  const { total, steps } = JSON.parse(
    (await nightdeck("verify", "first-game-5", "--slips", "--quick", "--json")).stdout,
  );
  expect(text.stdout).toMatch(new RegExp(`all +${Object.values(total).join(" +")}\n`));
  expect(steps.flatMap(({ slips }) => slips.skipped?.example ?? [])[0].games).toHaveLength(2);
});
