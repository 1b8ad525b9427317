import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { seeded } from "../../src/base/random.js";
import { playRandom } from "../../src/cards/engine/play.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { loadPresets } from "../../src/games/werewolf/ruleset/files.js";
import { findPreset } from "../../src/games/werewolf/ruleset/presets.js";
import type { Ruleset } from "../../src/games/werewolf/ruleset/types.js";
import { bookletStep, linkTo, PAGE, press, stepNumber, textOf, turn, useBrowser } from "./support.js";

const open = useBrowser();

const next = (page: Page) => turn(page, () => press(page, "Next"));
const back = (page: Page) => turn(page, () => press(page, "Back"));

async function expectBookletWords(page: Page): Promise<string> {
  const number = await stepNumber(page);
  const { who, words } = bookletStep(number);
  expect(await textOf(page.locator(".who:visible"))).toBe(who);
  expect(await textOf(page.locator(".words:visible"))).toContain(words);
  return number;
}

describe("rehearsing", () => {
  test("set-up and a night, forward and back, in the booklet's words", async () => {
    const game = compileWerewolf(findPreset(loadPresets(), "classic-8") as Ruleset);
    const played = playRandom(game, seeded(1), { record: () => true, phases: 2 });
    const steps = played.flatMap(({ frames }) => frames.map(({ step }) => step));
    const page = await open(`${PAGE}#view=rehearse`);
    const walked: string[] = [];
    while (walked.at(-1) !== "D1") {
      walked.push(await expectBookletWords(page));
      expect(await page.locator(".zones svg").count()).toBeGreaterThan(1);
      await turn(page, () => page.keyboard.press("ArrowRight"));
    }
    expect(walked.filter((number) => steps.includes(number))).toEqual(steps);
    for (const number of walked.slice(-4).reverse()) {
      await back(page);
      expect(await stepNumber(page)).toBe(number);
    }
  });

  test("the table, one seat and all face up; a hidden face is not in the page", async () => {
    const ruleset = { players: 5, roles: { werewolf: 1, seer: 1 }, deck: "printed", protocol: "table" };
    const page = await open(linkTo(ruleset, "rehearse"));
    const look = (name: string) => turn(page, () => page.getByRole("radio", { name }).check());
    const table = () => page.locator(".felt").innerHTML();
    const roles = async () => (await table()).match(/Role card \(\d\): \w+/g) ?? [];
    await next(page);
    expect(await textOf(page.locator(".words:visible"))).toMatch(/Look at your role card/);
    const covered = await table();
    expect(covered).not.toMatch(/Werewolf|Seer|Villager|>(W|Se|V)</);

    await look("All face up");
    const dealt = await roles();
    expect(dealt).toHaveLength(5);
    expect(await table()).toContain(">W<");
    await look("One seat");
    for (const [at, card] of dealt.entries()) {
      if (at) await turn(page, () => page.getByLabel("Seat", { exact: true }).selectOption(`${at + 1}`));
      expect(await roles()).toEqual([card]);
      expect((await table()).includes(">W<")).toBe(card.endsWith("Werewolf"));
      expect((await textOf(page.locator(".seen"))).match(/Seat \d/g)).toEqual([`Seat ${at + 1}`]);
    }
    await next(page);
    expect(await textOf(page.locator(".words:visible"))).toMatch(/^Mix/);
    expect(await roles()).toEqual([]);

    await look("All face up");
    await expect
      .poll(async () => {
        await turn(page, () => press(page, "Deal again"));
        await next(page);
        return roles();
      })
      .not.toEqual(dealt);
    await look("The table");
    expect(await table()).toBe(covered);
  });
});
