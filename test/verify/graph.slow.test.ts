/** The short cuts of covering every game, against the long way. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { isPlainlyTight, search } from "../../src/cards/verify/doubts.js";
import { checkEveryGame } from "../../src/cards/verify/exhaustive.js";
import { Runner } from "../../src/cards/verify/runner.js";
import { verify } from "../../src/cards/verify/verify.js";
import { compile, DECKS } from "../support/werewolf.js";

const upTo = (max, min = 0) => fc.integer({ min, max });
const anyEdge = fc.record({
  from: upTo(4),
  to: upTo(4, -1),
  told: upTo(2),
  seen: fc.constantFrom(0, 0, 0, 1),
});

/** Follows every two games that are told alike. */
function leaks(edges) {
  const pairs = new Map([["0,0", [0, 0]]]);
  for (const [p, q] of pairs.values()) {
    for (const a of edges.filter(({ from }) => from === p)) {
      for (const b of edges.filter(({ from, told }) => from === q && told === a.told)) {
        if (a.seen !== b.seen) return true;
        pairs.set(`${[a.to, b.to]}`, [a.to, b.to]);
      }
    }
  }
  return false;
}

test("joining positions passes no graph that leaks, and the search decides the rest", () => {
  const tally = { leaking: 0, plain: 0, searched: 0 };
  const agrees = (edges) => {
    const graph = {
      positions: 5,
      from: edges.map(({ from }) => from),
      to: edges.map(({ to }) => to),
      told: (edge) => edges[edge].told,
      seen: (edge) => edges[edge].seen,
    };
    const [leaking, plain] = [leaks(edges), isPlainlyTight(graph, { comparisons: 0 })];
    tally[leaking ? "leaking" : plain ? "plain" : "searched"]++;
    expect(leaking && plain).toBe(false);
    expect(search(graph, { comparisons: 0 }, Infinity) !== undefined).toBe(leaking);
  };
  fc.assert(fc.property(fc.array(anyEdge, { minLength: 6, maxLength: 14 }), agrees), {
    seed: 1,
    numRuns: 3000,
  });
  expect(Math.min(...Object.values(tally))).toBeGreaterThan(100);
});

test("a large game is given up after a few of its moves", () => {
  const { script, referee } = compile({ players: 8, roles: { werewolf: 2, seer: 1, bodyguard: 1 } });
  let played = 0;
  const play = (state, move) => ++played && referee.play(state, move);
  const runner = new Runner({ script, referee: { ...referee, play } });
  expect(checkEveryGame(runner, { exhaustive: 60_000, work: 1e9 })).toBeUndefined();
  expect(played).toBeLessThan(300);
});

test.each([
  ["pocket", 5, { werewolf: 1, seer: 1 }],
  ["pocket", 4, { werewolf: 1, vigilante: 1 }],
  ["quick", 4, { werewolf: 1, seer: 1, bodyguard: 1 }],
])("under %s, every game of %i with %j is covered on both decks", (protocol, players, roles) => {
  for (const deck of DECKS) {
    const game = compile({ protocol, players, deck, roles, rules: { wolvesMayPass: players === 4 } });
    expect(verify(game, { limits: { families: 0, tamperings: 0 } })).toMatchObject({
      ok: true,
      exhaustive: true,
    });
  }
});
