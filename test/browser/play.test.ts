import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { seeded } from "../../src/base/random.js";
import { playRandom } from "../../src/cards/engine/play.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { loadPresets } from "../../src/games/werewolf/ruleset/files.js";
import { findPreset } from "../../src/games/werewolf/ruleset/presets.js";
import type { Ruleset } from "../../src/games/werewolf/ruleset/types.js";
import {
  bookletStep,
  linkTo,
  PAGE,
  PHONE,
  press,
  stepNumber,
  tab,
  textOf,
  turn,
  useBrowser,
} from "./support.js";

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
    const ruleset = { players: 5, roles: { werewolf: 1, seer: 1 }, deck: "printed" };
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

describe("reading aloud", () => {
  const question = async (page: Page) => (await page.locator(".question").allInnerTexts()).join();
  const answer = (page: Page, name: string) => turn(page, () => press(page.locator(".answers"), name));

  test("a whole game, with a slip undone and a reload", async () => {
    const page = await open(`${PAGE}#view=aloud`, PHONE);
    const victims = ["Seat 3", "Seat 5"];
    const asked: string[] = [];
    const read: string[] = [];
    await stepNumber(page);
    for (let text = ""; !text.includes("The game is over"); text = await question(page)) {
      if (!text) {
        read.push(await expectBookletWords(page));
        await next(page);
        continue;
      }
      asked.push(text);
      if (text.includes("who dies")) {
        await press(page.locator(".answers"), victims.shift() as string);
        await answer(page, "Go on with 1 player");
      } else if (text.includes("voted out")) {
        expect(await page.locator(".answers button").allInnerTexts()).not.toContain("Seat 3");
        await answer(page, "Seat 1");
        await back(page);
        await page.reload();
        await expect.poll(() => question(page)).toBe(text);
        await answer(page, "Seat 2");
      } else await answer(page, text.includes("over") && !victims.length ? "Yes" : "No");
    }
    expect(read.filter((number) => /^[SNDE]1$/.test(number))).toEqual(["S1", "N1", "D1", "N1", "E1"]);
    expect(asked.join()).not.toMatch(/anyone is dead/i);
    expect(await page.locator(".seats .dead").allTextContents()).toEqual(
      [2, 3, 5].map((seat) => `Seat ${seat} (dead)`),
    );
    await turn(page, () => press(page, "New game"));
    expect(await stepNumber(page)).toBe("S1");
    await turn(page, () => press(page, "Undo"));
    expect(await question(page)).toContain("The game is over");
  });

  test("is in large type, and holds the screen on only while it is open", async () => {
    const page = await open(PAGE, PHONE);
    await page.evaluate(() => {
      navigator.wakeLock.request = async () => {
        document.body.dataset.awake = "yes";
        const release = async () => {
          document.body.dataset.awake = "no";
        };
        return Object.assign(new EventTarget(), { released: false, release }) as WakeLockSentinel;
      };
    });
    const awake = () => page.locator("body").getAttribute("data-awake");
    await tab(page, "Read aloud");
    await page.getByText("The screen will stay on.").waitFor();
    const size = await page.locator(".words").evaluate((words) => getComputedStyle(words).fontSize);
    expect(Number.parseFloat(size)).toBeGreaterThanOrEqual(24);
    expect(await awake()).toBe("yes");
    await tab(page, "Make a kit");
    await expect.poll(awake).toBe("no");
  });
});
