/** Mistakes planted in a script's flow and in its reset. */
import { expect, test } from "vitest";
import * as op from "../../src/cards/script/build.js";
import { place } from "../../src/cards/script/expr.js";
import { verify } from "../../src/cards/verify/verify.js";
import { compile, mutant } from "../support/werewolf.js";

const GAME = { protocol: "quick", players: 5, roles: { werewolf: 1, seer: 1 } };
const limits = { exhaustive: 0, families: 9, familySize: 6, phases: 1, tamperings: 0 };
const faultOf = (change) => verify(mutant(GAME, change), { limits }).findings[0];
const afterReset =
  (...ops) =>
  ({ procedures }) =>
    procedures.reset.body.push(op.step({ key: "planted" }, "all", ...ops));

test.each(["pocket", "quick"])("under %s, the reset and second games are checked and counted", (protocol) => {
  const verdict = verify(compile({ ...GAME, protocol }), { limits });
  expect(verdict).toMatchObject({ ok: true, wholeGames: 9, resets: 9 });
  expect(verdict.secondGames).toBeGreaterThan(2);
});

test("a script with no reset reports none", () => {
  const verdict = verify(compile({ ...GAME, protocol: "table" }), { limits: { ...limits, families: 2 } });
  expect(verdict).toMatchObject({ ok: true, wholeGames: 2, resets: 0, secondGames: 0 });
});

test.each([
  [{ first: ["setup"], repeat: ["day", "night"] }, 'goes on to "day", but the rules to "night"'],
  [{ first: [], repeat: ["night", "day"] }, 'goes on to "night", but the rules to "setup"'],
  [{ first: ["setup", "night", "day"], repeat: [] }, 'goes on to the end, but the rules to "night"'],
])("the flow %j is a fault", (flow, words) => {
  expect(faultOf((script) => Object.assign(script, { flow }))).toMatchObject({
    property: "correct",
    message: expect.stringContaining(words),
  });
});

test.each([
  ["sorts nothing", ({ procedures }) => procedures.reset.body.at(-1).ops.splice(0), "face up"],
  ["swaps two hands", afterReset(op.swap(place("hand", 1), place("hand", 2))), "unlike the packing list"],
  ["swaps two seat cards", afterReset(op.swap(place("seat", 1), place("seat", 2))), "seat[1], seat[2]"],
  ["cuts a hand", afterReset(op.move(place("hand", 3), place("hand", 3), { depth: "bottom" })), "hand[3]"],
  ["leaves a card aside", afterReset(op.move(place("seat", 1), place("seat", 9))), "seat[9]"],
])("a reset that %s is a fault", (_, change, words) => {
  expect(faultOf(change)).toMatchObject({
    property: "correct",
    step: expect.stringMatching(/^R/),
    message: expect.stringContaining(words),
  });
});

test("a deal that counts on the packed order of the bundles fails in the second game", () => {
  // Unless the wolf's bundle is the first, two role cards change places.
  const first = place("role", 1);
  const found = faultOf(({ procedures, bundles }) => {
    const test = { read: first, among: [bundles[0].piles[0].cards[0]] };
    const hint = { op: "if", test, yes: [], no: [op.swap(first, place("role", 2))] };
    procedures.setup.body.unshift(
      op.step({ key: "planted" }, "all", op.turnUp(first), hint, op.turnDown(first)),
    );
  });
  expect(found.message).toMatch(/^in a second game/);
});
