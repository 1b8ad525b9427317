import { createRequire } from "node:module";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { suggest } from "../../src/games/werewolf/ruleset/suggest.js";
import { readPdf } from "../support/pdf.js";
import {
  downloaded,
  linkTo,
  makeKit,
  press,
  report,
  SMALL_PHONE,
  settled,
  shoot,
  tab,
  tap,
  textOf,
  toFirstQuestion,
  unfold,
  useBrowser,
} from "./support.js";

const open = useBrowser();

/** Calls `check` in each view, with everything unfolded. */
async function tour(page: Page, check: (where: string) => Promise<void>): Promise<void> {
  const visit = async (where: string) => {
    await unfold(page);
    await check(where);
  };
  await report(page);
  await visit("make");
  await tab(page, "Learn a role");
  await page.locator(".topics:visible details").first().waitFor();
  await visit("the roles");
  await press(page, "Seer");
  await press(page, "Pick up my cards");
  await page.locator(".pile button").first().click();
  await visit("a task");
  await tab(page, "Read aloud");
  await page.locator(".topics:visible details").first().waitFor();
  await visit("the start");
  await tap(page, "Deal the roles");
  await visit("a step");
  await tap(page, "Back");
  await toFirstQuestion(page);
  await visit("a question");
}

test("its policy refuses a request", async () => {
  const page = await open();
  // A blob of the page's own is the one thing that could be fetched here without the policy.
  const refused = await page.evaluate(async () => {
    const url = `${URL.createObjectURL(new Blob(["x"]))}#policy-probe`;
    const violation = new Promise<string>((resolve) =>
      document.addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective)),
    );
    return fetch(url).then(
      () => "fetched",
      () => violation,
    );
  });
  expect(refused).toBe("connect-src");
});

test("people's text is shown as text", async () => {
  const names = ["<i>Ann</i>", "**Bo**", "{{Cy}}", "</script><u>Di", "E&amp;e", "- Fay"];
  const title = "<s>Friday</s> $& night";
  const role = { like: "hunter", name: "<u>{{Ace}}**", text: "<i>Shoots</i> **twice** {{x}}" };
  const roles = { werewolf: 1, seer: 1, ace: 1 };
  const page = await open(linkTo({ title, players: names, roles, customRoles: { ace: role } }));
  await expect.poll(() => page.getByLabel("Title", { exact: true }).inputValue()).toBe(title);
  await makeKit(page);
  const { text } = await readPdf(await downloaded(page, /^booklet\.pdf/));
  for (const typed of [title, role.name, role.text]) expect(text).toContain(typed);

  await tour(page, async () => expect(await page.locator("body :is(i, u, s)").count()).toBe(0));
  const seats = names.map((name, at) => `${name} (seat ${at + 1})`);
  expect(await page.locator(".seats li").allInnerTexts()).toEqual(seats);
  expect(await page.locator(".answers .seat span").allInnerTexts()).toEqual(names);
  expect(await page.locator(".roles h4").allTextContents()).toContain(role.name);
});

test("names that no font here can print are still read aloud", async () => {
  const page = await open(
    linkTo({ players: ["太郎", "花子", "민준", "ليلى"], roles: { werewolf: 1 } }, "aloud"),
  );
  await tap(page, "Deal the roles");
  expect(await textOf(page.locator(".seats"))).toContain("太郎 (seat 1)");
});

test("the form is a few screens long on a phone, and unfolds its roles", async () => {
  const page = await open(undefined, SMALL_PHONE);
  await report(page);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(3300);
  await shoot(page, "form");
  await press(page, "All roles, and what they do");
  await press(page, "More: Hunters");
  await press(page, "All roles, and what they do");
  expect(await page.locator(".roles h4:visible").allInnerTexts()).toContain("Hunter");
});

test("nothing runs off a phone's screen", async () => {
  const players = Array.from({ length: 18 }, (_, at) => `${"W".repeat(40)}${at}`);
  const page = await open(linkTo({ ...suggest(18), players, deck: "printed" }), SMALL_PHONE);
  await expect.poll(() => report(page)).toContain("cards to print");
  await tour(page, async (where) => {
    const width = await page.evaluate(() => Math.max(innerWidth, document.documentElement.scrollWidth));
    expect({ where, width }).toEqual({ where, width: 360 });
  });
});

test.each([
  ["a desktop", {}],
  ["a phone", SMALL_PHONE],
])("axe finds no fault of access on %s", async (_, device) => {
  const { source } = createRequire(import.meta.url)("axe-core");
  const page = await open(linkTo(suggest(14)), device);
  await expect.poll(() => page.getByRole("spinbutton", { name: "Players" }).inputValue()).toBe("14");
  await page.evaluate(source);
  await tour(page, async (where) => {
    const faults = await page.evaluate(`axe.run({ preload: false, resultTypes: ["violations"] })
      .then(({ violations }) => violations.map(({ id, nodes }) => id + " " + nodes[0].html.slice(0, 120)))`);
    expect({ where, faults }).toEqual({ where, faults: [] });
  });
});

test("a kit is made, and a question answered, by keyboard alone", async () => {
  const page = await open(linkTo({ players: 9, roles: { werewolf: 2, seer: 1 } }));
  const focused = () =>
    page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent ?? "");
  async function use(name: string, key = "Tab"): Promise<void> {
    for (let presses = 0; presses < 100 && (await focused()) !== name; presses++)
      await page.keyboard.press(key);
    expect(await focused()).toBe(name);
    await page.keyboard.press("Enter");
  }
  await use("Fewer: Players");
  await report(page);
  await use("Make the kit");
  await expect.poll(focused).toBe("Download print.pdf");
  await use("Read aloud", "Shift+Tab");
  const key = async (act: () => Promise<void>) => {
    await settled(page);
    await act();
    await settled(page);
  };
  await key(() => use("We know our roles"));
  expect(await focused()).toBe("Next");
  while (!(await page.locator(".question").count())) await key(() => page.keyboard.press("Enter"));
  await key(() => use("Seat 2"));
  while (!(await page.locator(".news").count())) await key(() => page.keyboard.press("Enter"));
  expect(await textOf(page.locator(".news"))).toBe("Seat 2 dies.");
});
