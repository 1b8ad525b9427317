import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { span } from "../../src/base/lists.js";
import { loadPresets } from "../../src/games/werewolf/ruleset/files.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { findPreset } from "../../src/games/werewolf/ruleset/presets.js";
import type { Ruleset } from "../../src/games/werewolf/ruleset/types.js";
import { rulesets } from "../ruleset/arbitrary.js";
import { readerFor } from "./reader.js";
import { tableFor } from "./table.js";

const DAWN = /Who dies|Which number/;
const NAMES = ["Ann", "Bo", "Cy", "Di", "Ed", "Flo", "Gus", "Hal"];

function playsThrough(ruleset: Ruleset, games: number): void {
  const { play } = tableFor(ruleset);
  for (const seed of span(1, games)) expect(play(seed).at(-1)?.news.at(-1)).toMatchObject({ what: "winner" });
}

describe("the page takes the simulator's way through whole games, and offers every true answer", () => {
  test.each([...loadPresets().keys()])("%s", (name) =>
    playsThrough(findPreset(loadPresets(), name) as Ruleset, 8),
  );

  test.each([
    { roles: { werewolf: 1, seer: 1, bodyguard: 1 }, rules: { revealOnDeath: true, startWith: "day" } },
    { roles: { werewolf: 1, twins: 2, hunter: 1 } },
    { roles: { werewolf: 1, cupid: 1, witch: 1 }, rules: { loversWin: "lastTwo" } },
    {
      roles: { werewolf: 2, witch: 1, hunter: 1 },
      rules: { poisonedHunterShoots: false, wolvesWin: "eitherGroup" },
    },
    {
      roles: { werewolf: 2, hunter: 1 },
      rules: { revealOnDeath: true, wolvesMayPass: true, wolvesWin: "wipeOut" },
    },
  ])("each protocol: %j", (rules) => {
    for (const protocol of ["auto", "quick", "table", "original"])
      playsThrough(resolveRuleset({ players: 7, protocol, deck: "printed", ...rules }), 4);
  });
});

test("so it does with any mix of roles, house rules and roles of one's own", () => {
  fc.assert(
    fc.property(rulesets(12), (ruleset) => playsThrough({ ...ruleset, protocol: "auto" }, 3)),
    { seed: 1, numRuns: 40, endOnFailure: true },
  );
});

describe.each(["auto", "table"])("under %s, only possible answers are offered", (protocol) => {
  const of = (roles: object, rules = {}) => readerFor({ players: NAMES, protocol, roles, rules });
  const seats = (...numbers: number[]) => numbers.map((seat) => `${NAMES[seat - 1]} (seat ${seat})`);

  test("an attack that nothing stops kills one, or nobody where a slip can leave no number", () => {
    const game = of({ werewolf: 2, seer: 1 });
    const { labels, answers, question } = game.until(DAWN);
    const none = protocol === "table" ? [] : ["No number"];
    expect([labels, question?.several]).toEqual([[...seats(...span(1, 8)), ...none], undefined]);
    for (const odd of [[1, 2], [1, 2, 3], [9], 1])
      expect(game.at([...answers, odd]).used).toBe(answers.length);
  });

  test("a guard may save the victim, and poison adds one more", () => {
    expect(of({ werewolf: 2, bodyguard: 1 }).until(DAWN).labels.at(-1)).toMatch(/^Nobody/);
    expect(of({ werewolf: 2, witch: 1 }).until(DAWN).question?.several).toEqual({ least: 0, most: 2 });
  });

  test("the dead are named, and cannot be voted out", () => {
    const game = of({ werewolf: 2, seer: 1 });
    const { labels, answers } = game.until(/voted out/, [[DAWN, [3]]]);
    expect(labels).toEqual([...seats(1, 2, 4, 5, 6, 7, 8), "Nobody"]);
    const news = span(0, answers.length).flatMap((count) => game.at(answers.slice(0, count)).news);
    expect(news).toEqual(["Cy (seat 3) dies."]);
  });

  test("nobody is asked whether it is over while it cannot be", () => {
    const { seats } = of({ werewolf: 2 }).until(/over/);
    expect(seats.filter(({ alive }) => !alive)).toHaveLength(2);
  });

  test("a role that has been shown is not offered again, and only its card may shoot", () => {
    const game = of({ werewolf: 2, hunter: 1 }, { revealOnDeath: true });
    const first = game.until(/What does the card/);
    const hunter = first.question?.options.find(({ label }) => label === "Hunter")?.value;
    expect(game.until(/shoot/, [[/What does/, hunter]]).question?.text).toBe("Whom does Hal (seat 8) shoot?");
    expect(game.until(/What does/, [[/What does/, hunter]]).labels).toEqual(["Werewolf", "Villager"]);
    expect(game.until(/shoot|voted out/).question?.text).toBe("Who is voted out?");
  });
});

describe("a reading", () => {
  test.each(["auto", "table"])("under %s asks plainly, and never sends anyone to a part", (protocol) => {
    const game = readerFor({
      players: NAMES,
      protocol,
      roles: { werewolf: 2, seer: 1, hunter: 1, twins: 2 },
    });
    for (const { step, question, news } of game.game(3)) {
      expect(JSON.stringify([step?.text, step?.context, question, news])).not.toMatch(/\bpart \d|undefined/);
      expect(question?.text ?? "?").toMatch(/\?|^The game is over\.$/);
      expect(question?.text ?? "").not.toMatch(/first night|anyone is dead/);
    }
  });

  test("recalls, inside a routine, who was sent there and what for", () => {
    const game = readerFor({ players: 3, roles: { werewolf: 1 }, protocol: "original", deck: "printed" });
    const steps = span(1, 12).map((count) => game.at(new Array(count).fill(0)).step);
    expect(steps[0]?.context).toEqual([]);
    expect(steps.find((step) => step?.context.includes("Do COPY, making two pairs."))?.who).toMatch(
      /^Helper: seat \d$/,
    );
  });

  test("can start after the deal, and stops at the first saved answer that does not fit", () => {
    const { at } = readerFor({ players: 8, roles: { werewolf: 2, seer: 1 } });
    expect(at([1]).phase).toBe("The night · 1");
    expect(at([0, 0, 0])).toMatchObject({ used: 3, step: { number: "S3" } });
    for (const odd of [null, "yes", [1], 7, {}])
      expect(at([0, odd, 0])).toMatchObject({ used: 1, step: { number: "S1" } });
  });
});
