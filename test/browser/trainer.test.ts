import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { rightTaps, trainerFor } from "../web/learner.js";
import { linkTo, PHONE, press, shoot, textOf, useBrowser } from "./support.js";

const open = useBrowser();

const ROLES = { werewolf: 2, seer: 1, bodyguard: 1, witch: 1 };
const cards = (page: Page) => page.locator(".pile button");

test.each([
  ["pocket", "seer", { rules: { openDawn: true } }],
  ["pocket", "witch", { rules: { openDawn: true }, deck: "printed" }],
  ["quick", "werewolf", {}],
])("under %s the %s is told of a slip at once, and then finishes", async (protocol, role, more) => {
  const input = { players: 8, roles: ROLES, protocol, deck: "standard", ...more };
  const exercise = trainerFor(input).exercise(role, 1);
  const page = await open(linkTo(input, "rehearse"), PHONE);
  await press(page, exercise.role);
  await press(page, "Pick up my cards");
  for (const [at, task] of exercise.tasks.entries()) {
    // Cards move, so they are held by where they lay at first.
    const handles = await cards(page).elementHandles();
    const [{ wanted, mistakes }] = task.moves;
    if (at === 0) {
      const wrong = task.cards.findIndex((_, card) => !wanted.includes(card));
      if (wanted.length) {
        await handles[wrong].click();
        expect(await textOf(page.locator(".verdict.wrong"))).toContain(mistakes[wrong]);
        expect(await page.getByRole("button", { name: "Next" }).count()).toBe(0);
        await shoot(page, `trainer-${role}-slip`);
      }
    }
    for (const card of rightTaps(task)) await handles[card].click();
    if (task.quiz) await press(page, task.quiz.replies[task.quiz.right]);
    expect(await textOf(page.locator(".verdict"))).toBe(task.outcome);
    await shoot(page, `trainer-${role}-${at}`);
    await press(page, "Next");
  }
  const slipped = exercise.tasks[0].moves[0].wanted.length > 0;
  expect(await textOf(page.locator(".goal"))).toContain(slipped ? "with 1 slip" : "without a slip");
  await press(page, "Another role");
  await page.getByRole("button", { name: "Villager" }).waitFor();
});
