import { describe, expect, test } from "vitest";
import { cuesOf, type Pace } from "../../src/apps/web/core/aloud/speech.js";
import { sum } from "../../src/base/lists.js";
import { cost } from "../../src/cards/cost/cost.js";
import { TIME_MODEL } from "../../src/cards/cost/time-model.js";
import { isReadAloud } from "../../src/cards/script/landmarks.js";
import { readerFor } from "./reader.js";

const POCKET = { players: 8, roles: { werewolf: 2, seer: 1 } };
const QUICK = { players: 8, roles: { werewolf: 2, seer: 1, bodyguard: 1 } };

/** The screens of a simulated game, by their phase. */
function screens(input: object) {
  const { script, game } = readerFor(input);
  const all = game(1);
  return { script, of: (phase: string) => all.filter((one) => one.phase === phase) };
}

const texts = (reading, pace: Pace, asked = false) =>
  cuesOf(reading, pace, asked).flatMap((cue) => (cue.cue === "say" ? cue.text : []));

describe.each([
  ["pocket", POCKET, 8],
  ["quick", QUICK, 16],
  ["table", { ...QUICK, protocol: "table" }, 42],
])("a first night under %s", (_, input, most) => {
  const { script, of } = screens(input);
  const night = of("The night · 1");

  test(`takes one tap with a voice, and at most ${most} without`, () => {
    const waitsForTap = night.filter((one) => cuesOf(one, "practised").at(-1)?.cue !== "wait");
    expect(waitsForTap.map(({ question }) => question?.text)).toEqual([
      expect.stringMatching(/Who dies|Which number/),
    ]);
    expect(night.length).toBeLessThanOrEqual(most);
    expect(night.map((one) => cuesOf(one, "tap").at(-1)?.cue)).not.toContain("wait");
  });

  test("is waited for about as long as its cost says, and longer by learners", () => {
    const seconds = (pace: Pace) =>
      sum(night.flatMap((one) => cuesOf(one, pace)).map((cue) => (cue.cue === "say" ? 0 : cue.seconds)));
    // The step that has the question waits for its answer instead.
    const asking = sum(night.map(({ question, step }) => (question ? (step?.seconds ?? 0) : 0)));
    // Where the booklet leads each step with a line, the cost includes saying it.
    // A table that reads from the booklet has no questions to hear, so the cost has none.
    const lines = (one) => texts(one, "practised").filter((text) => text !== one.question?.text);
    const said = isReadAloud(script) ? night.flatMap(lines) : [];
    const speaking = (60 * said.join(" ").split(" ").length) / TIME_MODEL.wordsPerMinute;
    expect((seconds("practised") + asking + speaking) / cost(script).procedures.night.seconds).toBeCloseTo(
      1,
      0.7,
    );
    expect(seconds("learning")).toBeGreaterThan(seconds("practised"));
  });
});

describe("the voice", () => {
  const { of } = screens(POCKET);
  const secret = (round: number) => of(`The night · ${round}`).filter(({ step }) => step?.secret);

  test("ends a sighted secret choice for everyone at once", () => {
    const choice = screens(QUICK)
      .of("The night · 1")
      .find(({ step }) => step?.secret);
    expect(cuesOf(choice, "practised").slice(1)).toMatchObject([
      { cue: "wait", seconds: TIME_MODEL.choose },
      { text: expect.stringMatching(/^Time/) },
      { cue: "wait", seconds: TIME_MODEL.step },
    ]);
  });

  test("explains a step to learners once, and from then on says its line", () => {
    const [[first], [second]] = [secret(1), secret(2)];
    expect(texts(first, "learning").length).toBeGreaterThan(texts(first, "practised").length);
    expect(texts(second, "learning")).toEqual(texts(first, "practised"));
  });

  test("lets the day talk, and calls the vote only when asked to", () => {
    const vote = of("The day · 1").find(({ question }) => question);
    expect(texts(vote, "practised").at(-1)).toMatch(/^Talk/);
    expect(texts(vote, "practised").join()).not.toMatch(/three/);
    expect(texts(vote, "practised", true).join()).toMatch(/three.*Who is voted out\?/);
  });
});
