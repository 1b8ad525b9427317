import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, inject } from "vitest";
import { encodeRuleset, fragment } from "../../src/apps/web/link.js";

const CHROMIUM = process.env.CHROMIUM ?? "/usr/bin/chromium";

export const PAGE = pathToFileURL(join(inject("folder"), "nightdeck.html")).href;
export const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };
export const SMALL_PHONE = { ...PHONE, viewport: { width: 360, height: 740 } };

export const commandFile = (name: string): Buffer => readFileSync(join(inject("folder"), "kit", name));
export const linkTo = (ruleset: object, view?: string): string =>
  PAGE + fragment({ view, game: encodeRuleset({ protocol: "auto", ...ruleset }) });

/** `before` prepares the page before it is loaded. */
type Open = (
  url?: string,
  options?: BrowserContextOptions,
  before?: (page: Page) => Promise<unknown>,
) => Promise<Page>;

/** Opens the page offline, in a fresh profile. Any request, script error or console error fails the test. */
export function useBrowser(): Open {
  let browser: Browser;
  const complaints: string[] = [];
  beforeAll(async () => {
    if (!existsSync(CHROMIUM)) throw new Error(`no browser at ${CHROMIUM}: install one, or set CHROMIUM`);
    browser = await chromium.launch({ executablePath: CHROMIUM });
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(complaints.splice(0)).toEqual([]);
  });
  return async (url = PAGE, options = {}, before = undefined) => {
    const context = await browser.newContext({ offline: true, reducedMotion: "reduce", ...options });
    context.setDefaultTimeout(90_000);
    context.on("request", (request) => {
      const own = request.url().startsWith(PAGE) || /^(blob|data):/.test(request.url());
      if (!own) complaints.push(`request: ${request.url()}`);
    });
    const page = await context.newPage();
    page.on("pageerror", (error) => complaints.push(String(error)));
    page.on("console", (message) => {
      const provoked = message.text().includes("policy-probe");
      if (message.type() === "error" && !provoked) complaints.push(message.text());
    });
    await before?.(page);
    await page.goto(url);
    return page;
  };
}

export const press = (within: Page | Locator, name: string | RegExp): Promise<void> =>
  within.getByRole("button", { name, exact: true }).click();

export const tab = (page: Page, name: string): Promise<void> => page.getByRole("link", { name }).click();

export const textOf = async (locator: Locator): Promise<string> =>
  (await locator.innerText()).replace(/\s+/g, " ").trim();

/** The report, once it is up to date. */
export const report = (page: Page): Promise<string> => textOf(page.locator('.report[aria-busy="false"]'));

export async function downloaded(page: Page, button: string | RegExp): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return readFileSync(await download.path());
}

export async function makeKit(page: Page): Promise<void> {
  await report(page);
  await press(page, "Make the kit");
  await page.getByText("The kit is ready.").waitFor();
}

export async function upload(
  page: Page,
  button: string,
  name: string,
  content: string | Buffer,
): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, button)]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

/** Saves the screen, if the variable SHOTS names a folder. */
export async function shoot(page: Page, name: string): Promise<void> {
  if (process.env.SHOTS) await page.screenshot({ path: `${process.env.SHOTS}/${name}.png` });
}

/** Opens every part of the form that is folded away. */
export async function unfold(page: Page): Promise<void> {
  await page.evaluate(() => {
    for (const details of document.querySelectorAll("details")) details.open = true;
  });
}

/** Waits until the screen that reads aloud takes an answer. */
export const settled = (page: Page): Promise<void> => page.locator('.screen[data-settled="true"]').waitFor();

export async function tap(page: Page, name: string | RegExp): Promise<void> {
  await settled(page);
  await press(page.locator(".screen"), name);
  await settled(page);
}

/** Starts after the deal, and goes on to the first question. */
export async function toFirstQuestion(page: Page): Promise<void> {
  await tap(page, "We know our roles");
  while (!(await page.locator(".question").count())) await tap(page, "Next");
}
