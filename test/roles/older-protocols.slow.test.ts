/** The table protocol and the paper's play what needs no further step, and refuse the rest by name. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/base/errors.js";
import { seeded } from "../../src/base/random.js";
import { playRandom } from "../../src/cards/engine/play.js";
import { verify } from "../../src/cards/verify/verify.js";
import { preset } from "../../src/index.js";
import { loadTemplates } from "../../src/print/wording/files.js";
import { createWording } from "../../src/print/wording/wording.js";
import { faultsOf } from "../input/support.js";
import { anyRuleset, compile } from "../support/werewolf.js";

function agrees(game, seed) {
  for (const { state, move, outcome } of playRandom(game, seeded(seed))) {
    expect(game.referee.result(state, move, outcome)).toBe(game.referee.play(state, move).result);
  }
}

describe.each(["table", "original"])("%s", (protocol) => {
  const game = (input) => compile({ players: 6, deck: "printed", ...input, protocol });

  test("any ruleset is refused, or plays as the moderator does", () => {
    let played = 0;
    const property = fc.property(anyRuleset(2, { everyRole: true, seats: 6 }), fc.nat(), (input, seed) => {
      try {
        agrees(game({ ...input, ...(protocol === "original" && { deck: "printed" }) }), seed);
        played++;
      } catch (error) {
        if (!(error instanceof InputError && error.message.includes("cannot play"))) throw error;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
    expect(played).toBeGreaterThan(30);
  });

  test.each([
    [{ vigilante: 1 }, /cannot play the Vigilante/],
    [{ "wolf-king": 1 }, /cannot play the Wolf King/],
    [{ "fox-spirit": 1 }, /cannot play the Fox Spirit/],
    [{ seer: 1, lycan: 1 }, /cannot play the Lycan .* checks cannot be fooled/],
  ])("refuses %j by name", (roles, message) => {
    expect(faultsOf(() => game({ roles: { werewolf: 1, ...roles } }))).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test("plays Mafia, and says whom its steps mean", () => {
    const mafia = game({ ...preset("mafia-7"), deck: "printed" });
    agrees(mafia, 1);
    const { text } = createWording(loadTemplates(), mafia.script);
    expect(mafia.script.chapters.flatMap(({ body = [] }) => body.map(text)).join()).toContain(
      "the Seer it means the **Cop**",
    );
  });
});

test.each([
  ["table", { werewolf: 2, seer: 1 }, { wolvesMayAttackWolves: true }],
  ["table", { werewolf: 2, witch: 1, bodyguard: 1 }, { wolvesMayAttackWolves: true, guardSelf: true }],
  [
    "original",
    { werewolf: 1, witch: 1, bodyguard: 1 },
    { wolvesMayAttackWolves: true, guardAndHeal: "either" },
  ],
])("%s plays %j with %j, and leaks nothing", (protocol, roles, rules) => {
  const players = protocol === "table" ? 5 : 3;
  const game = compile({
    players,
    roles,
    rules: { ...rules, wolvesWin: "wipeOut" },
    protocol,
    deck: "printed",
  });
  for (let seed = 1; seed <= 30; seed++) agrees(game, seed);
  const referee = protocol === "table" ? game.referee : { ...game.referee, alternatives: undefined };
  expect(verify({ ...game, referee }, { effort: "quick" }).findings).toEqual([]);
});

test.each([{ wolvesMayAttackWolves: true }, { guardAndHeal: "either" }])(
  "table refuses %j by name",
  (rules) => {
    const input = { players: 6, roles: { werewolf: 1, bodyguard: 1, witch: 1 }, rules, protocol: "table" };
    expect(() => compile(input)).toThrow(`cannot play "${Object.keys(rules)}"`);
  },
);
