import { expect, it } from "vitest";
import { allNodes } from "../../src/cards/script/steps.js";
import { verifyOriginal } from "../../src/games/werewolf/protocols/original/verify.js";
import { nightdeck } from "../cli/support.js";
import { BASE, gameOf } from "./support.js";

/** At parity the first death would end a game of three, and show every role. */
const WIPE_OUT = { wolvesWin: "wipeOut" };

it("covers every three-player game with a Seer, and reports a cheat without failing", () => {
  const game = gameOf({ players: 3, roles: { werewolf: 1, seer: 1 }, rules: WIPE_OUT });
  const { verdict, remarks } = verifyOriginal(game, { limits: { families: 0 } });
  expect(verdict).toMatchObject({ ok: true, exhaustive: true, onYourHonour: [{ property: "fair" }] });
  expect(remarks).toEqual([expect.stringContaining("On your honour")]);
}, 60_000);

it.each([
  [3, { bodyguard: 1, witch: 1 }, { guardAndHeal: "dies", wolvesMayPass: true, ...WIPE_OUT }],
  [3, { witch: 1, hunter: 1 }, { poisonedHunterShoots: false, ...WIPE_OUT }],
  [3, { cupid: 1, fanatic: 1 }, { loversWin: "lastTwo", ...WIPE_OUT }],
  [4, { twins: 2, medium: 1 }, { startWith: "day", ...WIPE_OUT }],
  [4, { werewolf: 2, hunter: 1 }, { wolfTalk: 1, wolvesWin: "eitherGroup" }],
])(
  "finds no fault in sampled games of %i with %j and %j",
  (players, roles, rules) => {
    const game = gameOf({ players, roles: { werewolf: 1, ...roles }, rules });
    const limits = { exhaustive: 0, families: 1, familySize: 4, phases: 4, tamperings: 0 };
    const { verdict } = verifyOriginal(game, { limits });
    expect(verdict.findings).toEqual([]);
    expect(verdict.comparisons).toBeGreaterThan(0);
  },
  60_000,
);

it.each([
  ["act", "original.act.scramble"],
  ["share", "original.share.scramble"],
  ["judge", "original.judge.shift"],
])("finds the leak when %s goes without %s", (procedure, key) => {
  const game = gameOf({ players: 3, roles: BASE, rules: WIPE_OUT });
  for (const node of allNodes(game.script.procedures[procedure]?.body ?? [])) {
    if (node.node === "step" && node.say.key === key) node.ops = [];
  }
  const { verdict } = verifyOriginal(game, { effort: "quick", limits: { exhaustive: 0, tamperings: 0 } });
  expect(verdict).toMatchObject({ ok: false, findings: [{ property: "private" }] });
});

it("refuses a table too large for exact probabilities", async () => {
  const { status, stderr } = await nightdeck(
    "verify",
    "classic-8",
    "--protocol",
    "original",
    "--deck",
    "printed",
  );
  expect(status).toBe(2);
  expect(stderr).toContain("at most 5 players, not 8");
});
