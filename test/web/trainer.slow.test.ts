import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Attempt } from "../../src/apps/web/core/trainer/attempt.js";
import { gesturesFor } from "../../src/apps/web/core/trainer/gestures.js";
import type { Task } from "../../src/apps/web/core/trainer/tasks.js";
import { rightTaps, trainerFor } from "./learner.js";

const CAST = { werewolf: 2, seer: 1, bodyguard: 1, witch: 1 };
const seatIn = (text: string) => /Seat (\d+)/.exec(text)?.[1];
const tapped = (task: Task) => rightTaps(task).map((card) => task.cards[card].name);

test("gestures lead to the order that is wanted", () => {
  const places = [0, 1, 2, 3, 4, 5, 6];
  fc.assert(
    fc.property(fc.shuffledSubarray(places, { minLength: places.length }), (goal) => {
      const moves = gesturesFor(goal).map((move) => ({ ...move, mistakes: [] }));
      const task = { cards: places.map(() => ({})), moves } as unknown as Task;
      const attempt = new Attempt(task);
      for (const card of rightTaps(task)) attempt.tap(card);
      expect(attempt.order).toEqual(goal);
    }),
    { seed: 1, numRuns: 300 },
  );
});

describe.each([
  ["pocket", { roles: CAST, rules: { openDawn: true } }],
  ["quick", { roles: { ...CAST, cupid: 1, medium: 1 }, protocol: "quick" }],
  ["pre-dealt pocket", { roles: { ...CAST, cupid: 1 }, rules: { openDawn: true }, preDealt: true }],
  ["table", { roles: CAST, protocol: "table" }],
  ["original", { players: 4, roles: { werewolf: 1, seer: 1 }, protocol: "original" }],
])("under %s", (_, input) => {
  const trainer = trainerFor(input);

  test.each(trainer.roles().map(({ id }) => id))(
    "the %s has a few tasks, and a reason for every wrong tap",
    (id) => {
      const { tasks } = trainer.exercise(id, 1);
      expect(tasks.length).toBeGreaterThan(0);
      expect(tasks.length).toBeLessThanOrEqual(6);
      expect(JSON.stringify(tasks)).not.toMatch(/undefined|NaN|\{\{/);
      for (const task of tasks) {
        const attempt = new Attempt(task);
        for (const right of rightTaps(task)) {
          const { wanted } = attempt.move;
          const wrong = task.cards.findIndex((_, card) => wanted.length && !wanted.includes(card));
          if (wrong >= 0) expect(attempt.tap(wrong)).toMatch(/\w .+\.$/);
          expect(attempt.tap(right)).toBeUndefined();
        }
        expect(attempt.move).toBeUndefined();
      }
    },
  );
});

describe("under quick", () => {
  const trainer = trainerFor({ roles: CAST, protocol: "quick", deck: "standard" });

  test("the attacker swaps the King with the victim's number, and moves the Joker up", () => {
    const [task] = trainer.exercise("werewolf", 1).tasks;
    const number = seatIn(task.goal)?.replace(/^1$/, "A");
    expect(task.moves.map(({ gesture }) => gesture)).toEqual(["swap", "top"]);
    expect(tapped(task).join()).toMatch(new RegExp(`^K.*,${number}.*,J`));
  });

  test("a villager who pretends has to swap the same two cards back", () => {
    const attempt = new Attempt(trainer.exercise("villager", 1).tasks[0]);
    expect([1, 4, 4].map((card) => attempt.tap(card))).toEqual([undefined, undefined, undefined]);
    expect(attempt.tap(2)).toMatch(/out of order/);
    attempt.tap(1);
    expect([attempt.move, attempt.order]).toEqual([undefined, attempt.order.toSorted((a, b) => a - b)]);
  });

  test("the Seer is asked what her card says, and red is a werewolf", () => {
    const answers = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => {
      const task = trainer.exercise("seer", seed).tasks.find(({ quiz }) => quiz);
      const { quiz } = task;
      return `${/[♥♦]/.test(tapped(task)[0])} ${quiz.replies[quiz.right].replace(/Seat \d/, "")}`;
    });
    expect(new Set(answers)).toEqual(new Set(["true  is a werewolf.", "false  is not a werewolf."]));
  });
});

describe("under pocket", () => {
  const trainer = trainerFor({ roles: CAST, rules: { openDawn: true }, deck: "standard" });

  test("the Seer lifts the place that her target has in her hand, and its card confirms the seat", () => {
    const [task] = trainer.exercise("seer", 1).tasks;
    const [place] = rightTaps(task);
    const rank = new RegExp(`^${seatIn(task.goal)?.replace(/^1$/, "A")}\\D`);
    expect([task.guide[place].name, task.cards[place].name]).toEqual([
      expect.stringMatching(rank),
      expect.stringMatching(rank),
    ]);
  });

  test("the attacker throws his number once, and a villager only blanks", () => {
    const thrown = (role: string) =>
      trainer
        .exercise(role, 1)
        .tasks.flatMap((task) =>
          task.moves[0].gesture === "throw" ? task.cards[rightTaps(task)[0]].caption : [],
        );
    expect(thrown("werewolf")).toEqual(["The card you kept", "The new blank", "The new blank"]);
    expect(new Set(thrown("villager"))).toEqual(new Set(["The new blank"]));
  });
});
