import { describe, expect, test } from "vitest";
import { realigned } from "../../src/apps/web/core/aloud/first-release.js";
import { BEGIN } from "../../src/apps/web/core/aloud/prompts.js";
import type { Reading } from "../../src/apps/web/core/aloud/reading.js";
import { readerFor } from "./reader.js";

const NAMES = ["Ann", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal"];
const BASIC = { players: NAMES, roles: { werewolf: 2, seer: 1 } };
const PARTY = { ...BASIC, roles: { ...BASIC.roles, bodyguard: 1, witch: 1 }, rules: { openDawn: true } };

const plain = (text) => (text ?? []).flatMap(({ spans }) => spans.map((span) => span.text)).join("");
const dead = ({ seats }: Reading) => seats.flatMap(({ alive }, at) => (alive ? [] : at + 1));

describe("an open dawn", () => {
  const reader = readerFor(PARTY);
  const night = (guarded: number, healed: number, poisoned: number[]): [RegExp, unknown][] => [
    [/Which number/, [3]],
    [/guards the victim/, guarded],
    [/healing potion/, healed],
    [/poisoned/, poisoned],
  ];

  test.each([
    [0, 0, [], [3]],
    [1, 0, [], []],
    [0, 1, [5], [5]],
    [0, 0, [5], [3, 5]],
  ])("guard %i, potion %i and poison %j leave %j dead", (guarded, healed, poisoned, deaths) => {
    expect(dead(reader.until(/voted out/, night(guarded, healed, poisoned)))).toEqual(deaths);
  });

  test("a saved player is given a second number, and is then attacked by it", () => {
    const second = reader.until(/Which number/, [...night(1, 0, []), [/voted out/, 0]]);
    const given = reader.screens(second.answers).find(({ news }) => /goes by/.test(`${news}`));
    expect([given?.news.at(-1), given?.step?.who]).toEqual([
      "Cy (seat 3) goes by the number 9 from now on.",
      "Cy (seat 3)",
    ]);
    expect(second.question?.options[2]).toMatchObject({ value: [3], seat: { number: 9, name: "Cy" } });
    const replies: [RegExp, unknown][] = [...night(1, 0, []), [/voted out/, 0], ...night(0, 0, [])];
    expect(dead(reader.until(/voted out/, replies))).toEqual([3]);
  });

  test("a potion that has come up is not asked about again", () => {
    const { answers } = reader.until(/voted out/, [
      ...night(0, 1, [5]),
      [/voted out/, 0],
      [/Which number/, [2]],
    ]);
    const asked = reader
      .screens(answers)
      .flatMap(({ phase, question }) => (/night · 2/.test(phase) && question?.text) || []);
    expect(asked.join()).toMatch(/guards the victim/);
    expect(asked.join()).not.toMatch(/potion|poisoned/);
  });
});

describe.each(["pocket", "quick"])("under %s", (protocol) => {
  const reader = readerFor({ ...BASIC, protocol });
  const DAWN = /Which number|Who dies/;

  test("a dawn with no number kills nobody", () => {
    const day = reader.until(/voted out/, [[DAWN, []]]);
    expect([dead(day), day.daylight]).toEqual([[], true]);
    expect(reader.screens(day.answers).flatMap(({ news }) => news)).toEqual(["Nobody died in the night."]);
  });

  test("a table that never says that it is over is still brought to the end", () => {
    const answers: unknown[] = [BEGIN.dealt];
    let now = reader.at(answers);
    for (; now.question?.kind !== "over" && answers.length < 200; now = reader.at(answers)) {
      const options = now.question?.options ?? [];
      answers.push((options.find(({ seat }) => seat) ?? options.at(-1))?.value ?? 0);
    }
    expect([now.question?.kind, dead(now).length]).toEqual(["over", 7]);
  });

  test("the practice is read once, before the first night, and only to those who ask", () => {
    const kinds = (start: number) =>
      reader
        .screens(reader.until(DAWN, [[/start/, start]]).answers)
        .flatMap(({ question, about }) => (question?.kind === "practice" ? plain(about) : []));
    expect([kinds(BEGIN.practise), kinds(BEGIN.deal)]).toEqual([[expect.stringMatching(/\w{4}/)], []]);
  });

  test("a term is explained once, where it is first met", () => {
    const terms = reader
      .game(1)
      .flatMap(({ step }) => (step && !step.done && plain(step.terms)) || [])
      .join();
    expect(terms.match(/The dealer is Hal|To mix/g)?.sort()).toEqual(["The dealer is Hal", "To mix"]);
    expect(terms.match(/The attacker is/g)?.length).toBe(protocol === "quick" ? 1 : undefined);
  });

  test("the recap has each night and day with its news, end to end", () => {
    const screens = reader.game(1);
    const { parts } = screens.at(-1).recap;
    expect(parts.map(({ title }) => title).slice(0, 2)).toEqual(["The night · 1", "The day · 1"]);
    expect(parts[0].news).toMatch(/^\w+ \(seat \d\) dies\.$/);
    expect(parts.slice(1).map(({ from }) => from)).toEqual(parts.slice(0, -1).map(({ to }) => to));
    expect(
      screens.slice(parts[0].from, parts[0].from + 2).map(({ phase }) => phase === parts[0].title),
    ).toEqual([false, true]);
  });
});

test("the dead are named, and asked for their role, on the screen of the step that shows it", () => {
  const reader = readerFor({ ...BASIC, rules: { revealOnDeath: true } });
  const { news, step, answers } = reader.until(/What does the card/, [[/Which number/, [3]]]);
  expect([news, step?.done, answers.at(-1)]).toEqual([["Cy (seat 3) dies."], false, [3]]);
});

test("a game that the first release saved keeps its deaths, though pocket's steps have changed", () => {
  const reader = readerFor(BASIC);
  // Five steps, the victim, and the steps up to the vote; then the same again, with "it is not over".
  const saved = [1, 0, 0, 0, 0, 0, [3], 0, 1, 0, 0, 0, 0, 0, 0, [6], 0];
  const answers = realigned(reader.script, reader.newVillage, saved);
  expect(reader.at(answers).used).toBe(answers.length);
  expect(dead(reader.at(answers))).toEqual([1, 3, 6]);
});

test.each([
  ["pocket", true],
  ["pocket", false],
  ["quick", true],
])("under %s, pre-dealt %s, one game leads on to the next", (protocol, preDealt) => {
  const reader = readerFor({ ...PARTY, protocol, preDealt });
  const start = reader.at([]).question?.options.map(({ label }) => label);
  expect(start).toContain(preDealt ? "Hand out the bundles" : "Deal the roles");
  const answers = reader.answersOf(1);
  while (reader.at(answers).question?.kind !== "begin" && answers.length < 400) answers.push(0);
  const screens = reader.screens(answers);
  expect(screens.at(-1)).toMatchObject({ used: answers.length, question: { kind: "begin" } });
  expect(screens.filter(({ recap }) => recap)).toHaveLength(1);
});
