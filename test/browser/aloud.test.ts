import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { readerFor } from "../web/reader.js";
import {
  linkTo,
  PAGE,
  PHONE,
  press,
  settled,
  shoot,
  tab,
  tap,
  textOf,
  toFirstQuestion,
  useBrowser,
} from "./support.js";

const open = useBrowser();

const NAMES = ["Ann", "Bo", "Cyrus", "Diana", "Edmund", "Florence", "Gus", "Hal", "Ida", "Jo", "Kim", "Lars"];
const EIGHT = { players: NAMES.slice(0, 8), roles: { werewolf: 2, seer: 1 } };

const said = (page: Page) => textOf(page.locator(".turn"));

/** What is wrong with the screen for someone who cannot scroll it. */
const faults = (page: Page) =>
  page.evaluate(() => {
    const card = (document.querySelector(".turn") as Element).getBoundingClientRect();
    return [...document.querySelectorAll(".screen :is(p, li, button, figure)")].flatMap((part) => {
      const { top, bottom, right, width, height } = part.getBoundingClientRect();
      const floor = part.closest(".turn") ? card.bottom : innerHeight;
      if (!height) return [];
      return [
        (top < 0 || bottom > floor || right > innerWidth) && "out of sight",
        part.matches("button") && Math.min(width, height) < 44 && "too small to tap",
        part.closest(".told:not(.recap) .words") &&
          Number.parseFloat(getComputedStyle(part).fontSize) < 14 &&
          "small type",
      ].flatMap((fault) => (fault ? `${fault}: ${part.textContent}` : []));
    });
  });

test.each([
  [
    "pocket",
    { ...EIGHT, roles: { ...EIGHT.roles, bodyguard: 1 }, rules: { openDawn: true, revealOnDeath: true } },
  ],
  ["quick", { players: NAMES, roles: { werewolf: 3, seer: 1, bodyguard: 1, witch: 1, hunter: 1 } }],
  ["table", { players: 8, roles: { werewolf: 2, seer: 1, bodyguard: 1 }, protocol: "table" }],
])("a whole game under %s, with all of every step in sight at 390 × 844", async (protocol, input) => {
  const reader = readerFor(input);
  const [answers] = [1, 2, 3, 4].map(reader.answersOf).sort((a, b) => a.length - b.length);
  const page = await open(linkTo(input, "aloud"), PHONE);
  await settled(page);
  expect(await said(page)).toContain(`the ${protocol} protocol`);

  for (const [at, answer] of answers.entries()) {
    const { step, question, news, daylight } = reader.at(answers.slice(0, at));
    const shown = await said(page);
    const lines = (step?.text ?? []).map(({ spans }) => spans.map(({ text }) => text).join(""));
    for (const line of [...news, ...lines, question?.text ?? ""])
      expect(shown).toContain(line.replace(/\s+/g, " "));
    expect({ shown, faults: await faults(page) }).toEqual({ shown, faults: [] });
    expect(await page.locator("body[data-daylight]").count()).toBe(Number(daylight));
    await shoot(page, `${protocol}-${`${at}`.padStart(3, "0")}`);
    if (at === answers.length - 1) break;

    const label = (value: unknown) => question?.options.find((one) => `${one.value}` === `${value}`)?.label;
    if (question?.several) {
      for (const seat of [answer].flat()) await tap(page, label(seat) as string);
      await tap(page, /^Nobody$|^Confirm/);
    } else await tap(page, label(answer) ?? "Next");
  }
  expect(await said(page)).toMatch(/ wins?\. How the game went The night · 1.*\d:\d\d.*The game is over\./);
});

test("twenty named players fit too", async () => {
  const players = [...NAMES, ...NAMES.slice(0, 8).map((name) => `${name} Lee`)];
  const page = await open(linkTo({ players, roles: { werewolf: 4, hunter: 1 } }, "aloud"), PHONE);
  await toFirstQuestion(page);
  for (const answer of ["Bo (seat 2)", "No shot", "Next", "Nobody"]) {
    expect((await faults(page)).filter((fault) => !fault.startsWith("small type"))).toEqual([]);
    await tap(page, answer);
  }
});

test("a double tap skips nothing, and answers nothing unseen", async () => {
  const page = await open(linkTo(EIGHT, "aloud"), PHONE);
  await tap(page, "Deal the roles");
  const next = await page.getByRole("button", { name: "Next" }).boundingBox();
  for (const [gap, number] of [
    [0, "S2"],
    [120, "S3"],
    [300, "S4"],
  ] as const) {
    await page.touchscreen.tap(next.x + 20, next.y + 20);
    await page.waitForTimeout(gap);
    await page.touchscreen.tap(next.x + 20, next.y + 20);
    await settled(page);
    expect(await textOf(page.locator(".turn .number"))).toBe(number);
  }
  await press(page, "New game");
  await press(page, "Close");
  await toFirstQuestion(page);
  await page.getByRole("button", { name: "Ann (seat 1)" }).dblclick({ delay: 80 });
  await settled(page);
  expect(await page.locator(".seats .dead").count()).toBe(1);
  await tap(page, "Back");
  expect(await said(page)).toContain("Which number came up?");
});

test("no more can be picked than the cards can show", async () => {
  const page = await open(linkTo({ players: 6, roles: { werewolf: 1, witch: 1 } }, "aloud"), PHONE);
  await toFirstQuestion(page);
  for (const seat of ["Seat 5", "Seat 2"]) await tap(page, seat);
  expect(await page.getByRole("button", { name: "Seat 1" }).isDisabled()).toBe(true);
  await tap(page, "Confirm: Seat 2 and Seat 5");
  while (!(await page.locator(".news").count())) await tap(page, "Next");
  expect(await textOf(page.locator(".news"))).toBe("Seat 2 and Seat 5 die.");
});

test("a game outlasts a reload, other paper, a corrected name and a mistaken New game", async () => {
  const page = await open(linkTo(EIGHT, "aloud"), PHONE);
  await toFirstQuestion(page);
  await tap(page, "Bo (seat 2)");
  const before = await said(page);
  await tab(page, "Make a kit");
  await page.getByRole("radio", { name: "Letter" }).check();
  await page.getByLabel("Title", { exact: true }).fill("Friday");
  await page.getByLabel("Names", { exact: true }).fill(EIGHT.players.with(1, "Beau").join("\n"));
  await tab(page, "Read aloud");
  await expect.poll(() => said(page)).toBe(before.replaceAll("Bo", "Beau"));
  await page.reload();
  await expect.poll(() => said(page)).toBe(before.replaceAll("Bo", "Beau"));
  await press(page, "New game");
  await expect.poll(() => said(page)).toContain("Where do you start?");
  await press(page, "Undo");
  await expect.poll(() => said(page)).toContain("Beau");
});

test("holds the screen on only while it is open", async () => {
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
  expect(await awake()).toBe("yes");
  await tab(page, "Make a kit");
  await expect.poll(awake).toBe("no");
});

test("asks again for the screen on a tap, where it was refused without one", async () => {
  const page = await open(linkTo(EIGHT, "aloud"), PHONE, (blank) =>
    blank.addInitScript(() => {
      let tapped = false;
      addEventListener("click", () => (tapped = true), true);
      navigator.wakeLock.request = async () => {
        if (!tapped) throw new DOMException("no tap", "NotAllowedError");
        return Object.assign(new EventTarget(), { released: false }) as WakeLockSentinel;
      };
    }),
  );
  await page.getByText("may let the screen go dark").waitFor();
  await tap(page, "Deal the roles");
  await page.getByText("The screen will stay on.").waitFor();
});
