import { describe, expect, it } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { seeded } from "../../src/base/random.js";
import { cost } from "../../src/cards/cost/cost.js";
import { Simulator } from "../../src/cards/engine/simulator.js";
import { allNodes, allOps } from "../../src/cards/script/steps.js";
import { verify } from "../../src/cards/verify/verify.js";
import { compileWorksheet } from "../../src/games/werewolf/protocols/original/worksheets/index.js";
import { TOPICS } from "../../src/games/werewolf/protocols/original/worksheets/topics.js";
import { loadTemplates } from "../../src/print/wording/files.js";
import { createWording } from "../../src/print/wording/wording.js";

describe.each(TOPICS)("the %s worksheet", (topic) => {
  it("is correct and private for every input", () => {
    const verdict = verify(compileWorksheet(topic), { limits: { families: 1 } });
    expect(verdict).toMatchObject({ ok: true, exhaustive: true });
  });

  it("names who does each step, and has two people do each mix", () => {
    const { script } = compileWorksheet(topic);
    const { text } = createWording(loadTemplates(), script);
    const steps = Object.values(script.procedures).flatMap(({ body }) => allNodes(body));
    for (const { by, ops } of steps.filter(({ node }) => node === "step")) {
      expect(text(by)).toMatch(/player|partner/);
      expect(text(by).includes(", then ")).toBe(allOps(ops).some(({ op }) => op === "mix"));
    }
  });

  it("uses its whole stock", () => {
    const { script, referee } = compileWorksheet(topic);
    const simulator = new Simulator(script, seeded(1));
    simulator.run(referee.players(false, referee.sample(false, seeded(2))));
    expect(simulator.piles().filter(({ area }) => ["stock", "numbers", "labels"].includes(area))).toEqual([]);
  });
});

it.each(["copy", "multi-and", "share", "act", "judge"] as const)(
  "%s follows its rule at larger sizes",
  (topic) => {
    const random = seeded(7);
    for (const size of [4, 7, 10]) {
      const { script, referee } = compileWorksheet(topic, size);
      for (let game = 0; game < 10; game++) {
        const sampled = referee.sample(false, random);
        const allYes = topic === "multi-and" && game === 0;
        const move = allYes ? { deal: [], answers: sampled.answers.map(() => 1) } : sampled;
        const outcome = new Simulator(script, random).run(referee.players(false, move));
        expect(referee.result(false, move, outcome)).toBe(referee.play(false, move).result);
      }
    }
  },
);

it("gives the paper's eight-row table for AND", () => {
  const { script } = compileWorksheet("and");
  const wording = createWording(loadTemplates(), script);
  const table = script.chapters.find((chapter) => chapter.chapter === "table");
  expect(table?.rows.map((row) => row.map((cell) => wording.text(cell)))).toEqual([
    ["no", "no", "no", "♣♥", "5 and 6", "♣♥"],
    ["no", "no", "yes", "♥♣", "3 and 4", "♣♥"],
    ["no", "yes", "no", "♣♥", "5 and 6", "♣♥"],
    ["no", "yes", "yes", "♥♣", "3 and 4", "♣♥"],
    ["yes", "no", "no", "♥♣", "3 and 4", "♣♥"],
    ["yes", "no", "yes", "♣♥", "5 and 6", "♣♥"],
    ["yes", "yes", "no", "♥♣", "3 and 4", "♥♣"],
    ["yes", "yes", "yes", "♣♥", "5 and 6", "♥♣"],
  ]);
});

describe("costs", () => {
  const counted = (...args: Parameters<typeof compileWorksheet>) => {
    const { cards, shufflesAtSetup } = cost(compileWorksheet(...args).script);
    return { cards, shuffles: shufflesAtSetup };
  };
  /** The deal of a worksheet's roles. */
  const DEAL = 1;

  it("are the paper's for the gates", () => {
    expect(counted("and")).toEqual({ cards: 6, shuffles: 1 });
    expect(counted("or")).toEqual({ cards: 6, shuffles: 1 });
    expect(counted("xor")).toEqual({ cards: 4, shuffles: 1 });
  });

  it.each([3, 5, 8])("are the paper's for size %i", (n) => {
    expect(counted("copy", n)).toEqual({ cards: 2 * n + 2, shuffles: 1 });
    expect(counted("multi-and", n)).toEqual({ cards: 4 * n + 2 * (n - 1), shuffles: 2 });
    expect(counted("share", n)).toEqual({ cards: 2 * n * (n - 1) + 10 * n, shuffles: 2 * n + 2 });
    expect(counted("judge", n)).toEqual({ cards: 4 * n * n, shuffles: n + DEAL });
    expect(counted("act", n).shuffles).toBe(2 * n * n + n + 2 + (n * n + 1) + 1 + DEAL);
  });
});

it.each([
  ["and", 3, "the and worksheet is for exactly 2 players, not 3"],
  ["copy", 0, "the copy worksheet is for 1 to 10 copies, not 0"],
  ["act", 2.5, "the act worksheet is for 2 to 10 players, not 2.5"],
] as const)("refuses %s at size %d", (topic, size, message) => {
  expect(() => compileWorksheet(topic, size)).toThrow(new InputError(message));
});
