import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { linkTo, PHONE, press, tab, textOf, useBrowser } from "./support.js";

const open = useBrowser();

const GAME = {
  players: ["Ann", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal"],
  roles: { werewolf: 2, seer: 1 },
};
const LOCAL = { name: "Local", lang: "en-GB", localService: true, default: false };
const UNFIT = [
  { name: "Remote", lang: "en-US", localService: false, default: true },
  { name: "German", lang: "de-DE", localService: true, default: false },
];

/** Stands in for the browser's speech. A word takes 300 ms, and `mock.fault` makes it go wrong. */
function mockSpeech(voices: object[]): void {
  const mock = { voices, heard: [], fault: "", timer: 0 };
  const synthesis = Object.assign(new EventTarget(), {
    getVoices: () => mock.voices,
    cancel: () => clearTimeout(mock.timer),
    speak(utterance) {
      const { text, voice } = utterance;
      if (!text) return;
      mock.heard.push({ text, voice: voice?.name, at: performance.now() });
      if (mock.fault === "error") return void setTimeout(() => utterance.onerror());
      if (mock.fault !== "mute") utterance.onstart();
      if (!mock.fault) mock.timer = window.setTimeout(() => utterance.onend(), 300 * text.split(" ").length);
    },
  });
  Object.defineProperty(window, "speechSynthesis", { value: synthesis });
  Object.assign(window, {
    mock,
    SpeechSynthesisUtterance: class {
      constructor(readonly text: string) {}
    },
  });
}

/** The page's clock stands still, except in `pass`. */
async function table(voices: object[], game: object = GAME) {
  const page = await open(linkTo(game, "aloud"), PHONE, async (blank) => {
    await blank.clock.install();
    await blank.addInitScript(mockSpeech, voices);
  });
  await page.locator('.screen[data-settled="true"]').waitFor();
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
  const screen = () => textOf(page.locator(".turn"));
  const drawn = () => page.locator(".turn:not([aria-busy=true])").waitFor();
  async function pass(seconds: number): Promise<void> {
    for (let left = seconds; left > 0; left -= 0.5) {
      await page.clock.runFor(500);
      await drawn();
    }
  }
  return {
    page,
    screen,
    pass,
    heard: (): Promise<{ text: string; voice: string; at: number }[]> => page.evaluate("mock.heard"),
    async tap(name: string): Promise<void> {
      await pass(0.5);
      await press(page.locator(".screen"), name);
      await drawn();
    },
    async until(text: string): Promise<void> {
      for (let seconds = 0; seconds < 200 && !(await screen()).includes(text); seconds += 2) await pass(2);
      expect(await screen()).toContain(text);
    },
  };
}

const number = (page: Page) => textOf(page.locator(".turn .number"));

test("a night runs by itself to its one question, in a local voice", async () => {
  const { page, tap, pass, until, heard, screen } = await table([...UNFIT, LOCAL]);
  await page.getByRole("radio", { name: "Practised" }).check();
  expect(await heard()).toEqual([]);
  await tap("We know our roles");
  await until("Which number came up?");
  await pass(10);
  const night = await heard();
  expect(new Set(night.map(({ voice }) => voice))).toEqual(new Set(["Local"]));
  expect(night.at(-1)?.text).toBe("Which number came up?");

  await tap("Cy (seat 3)");
  await until("Who is voted out?");
  await pass(20);
  expect(
    (await heard())
      .slice(night.length)
      .map(({ text }) => text)
      .join(" "),
  ).toMatch(/^Cy \(seat 3\) dies\..*Talk it over[^.]*\.$/);
  expect(await screen()).toContain("Who is voted out?");
});

test("Wait holds a step, Back keeps quiet, and leaving stops the voice", async () => {
  const { page, tap, pass, heard, until } = await table([LOCAL]);
  await tap("We know our roles");
  await tap("Wait");
  // The second half of a double tap.
  await press(page, "Say it");
  await pass(20);
  expect(await number(page)).toBe("N1");
  await tap("Say it");
  await until("N2");
  await tap("Back");
  const { length } = await heard();
  await pass(20);
  expect([await number(page), (await heard()).length]).toEqual(["N1", length]);
  await tap("Next");
  await tab(page, "Make a kit");
  const before = await heard();
  await page.clock.runFor(120_000);
  expect(await heard()).toEqual(before);
});

test("with no local English voice it shows the text, and speaks once one is there", async () => {
  const { page, tap, pass, heard, screen } = await table(UNFIT);
  expect(await screen()).toContain("no offline voice for this language");
  await tap("We know our roles");
  await pass(15);
  expect([await number(page), await heard()]).toEqual(["N1", []]);
  await page.evaluate(
    `mock.voices.push(${JSON.stringify(LOCAL)}); speechSynthesis.dispatchEvent(new Event("voiceschanged"))`,
  );
  await tap("Next");
  expect(await heard()).toHaveLength(1);
  await tap("Voice");
  await pass(15);
  expect([await number(page), (await heard()).length]).toEqual(["N2", 1]);
});

test.each(["error", "mute"])("the game never goes on in silence (%s)", async (fault) => {
  const { page, tap, pass } = await table([LOCAL]);
  await page.evaluate(`mock.fault = "${fault}"`);
  await tap("We know our roles");
  await pass(25);
  expect(await number(page)).toBe("N1");
  expect(await textOf(page.getByRole("alert"))).toContain("The voice has stopped");
});

test("it goes on when a browser forgets to say that it has finished", async () => {
  const { page, tap, until } = await table([LOCAL]);
  await page.evaluate('mock.fault = "endless"');
  await tap("We know our roles");
  await until("N2");
});

test("a countdown goes on from where it was held, after a reload too", async () => {
  const { page, tap, pass, heard } = await table([LOCAL], { ...GAME, protocol: "table" });
  const left = async () => Number.parseInt(await page.locator(".transport small").innerText(), 10) || 0;
  await page.getByRole("radio", { name: "Practised" }).check();
  await tap("We know our roles");
  while ((await left()) < 8) await pass(0.5);
  const [step, whole] = [await number(page), await left()];
  await pass(3);
  await tap("Wait");
  await page.reload();
  await page.locator(".turn .number").waitFor();
  await pass(1);
  await tap("Go on");
  expect([await number(page), await heard()]).toEqual([step, []]);
  expect([3, 4]).toContain(whole - (await left()));
});

test("the talk is timed, and its limit is called", async () => {
  const { page, tap, pass, until, heard } = await table([LOCAL]);
  await page.getByRole("radio", { name: "Practised" }).check();
  await tap("We know our roles");
  await until("Which number came up?");
  await tap("Cy (seat 3)");
  await until("Who is voted out?");
  await page.clock.runFor(60_000);
  expect(await textOf(page.getByRole("timer"))).toMatch(/^1:0\d$/);
  await page.getByRole("radio", { name: "3", exact: true }).check();
  await page.clock.runFor(120_000);
  await pass(3);
  expect([await textOf(page.getByRole("timer")), (await heard()).at(-1)?.text]).toEqual([
    "0:00",
    "Get ready to vote.",
  ]);
});

test("a kit in another language is marked as such, and read in a voice of that language", async () => {
  const french = { ...LOCAL, name: "French", lang: "fra-FRA" };
  const { page, pass, heard } = await table([LOCAL, french], { ...GAME, language: "fr" });
  await page.locator('[lang="fr-FR"] .answers button').last().click();
  await pass(2);
  expect(new Set((await heard()).map(({ voice }) => voice))).toEqual(new Set(["French"]));
});
