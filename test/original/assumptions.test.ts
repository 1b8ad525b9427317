/** What the verifier finds when the protocol's two assumptions, identical faces and honest handling, fail. */
import { describe, expect, it } from "vitest";
import { span } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { Simulator } from "../../src/cards/engine/simulator.js";
import type { Script } from "../../src/cards/script/types.js";
import { verify } from "../../src/cards/verify/verify.js";
import { compileWorksheet } from "../../src/games/werewolf/protocols/original/worksheets/index.js";
import { readNews } from "../../src/games/werewolf/referee/referee.js";
import { BASE, gameOf } from "./support.js";

/** The same script on playing cards: clubs and hearts take `ranks` ranks in turn, and are read by suit alone. */
function withRanks(script: Script, ranks: number): Script {
  const kinds = (suit: string) => span(1, ranks).map((rank) => `${suit}${rank}`);
  const ranked: Script = JSON.parse(JSON.stringify(script), (_, value) =>
    value?.among?.[0] === "heart" ? { fn: "lt", args: [0, { ...value, among: kinds("heart") }] } : value,
  );
  for (const suit of ["club", "heart"] as const) {
    for (const [index, kind] of kinds(suit).entries()) {
      ranked.cards[kind] = {
        face: { type: "playing", suit: `${suit}s`, rank: index + 1 },
        name: { key: kind },
      };
    }
    let dealt = 0;
    for (const pile of ranked.bundles.flatMap(({ piles }) => piles)) {
      const cards = span(1, pile.times ?? 1).flatMap(() => pile.cards);
      pile.cards = cards.map((card) => (card === suit ? `${suit}${1 + (dealt++ % ranks)}` : card));
      pile.times = 1;
    }
  }
  return ranked;
}

describe("real ranks", () => {
  it.each([
    ["and", "L4"],
    ["share", "H9"],
  ] as const)("leak to the public from %s at step %s, and one rank throughout does not", (topic, step) => {
    const { script, referee } = compileWorksheet(topic, 2);
    expect(verify({ script: withRanks(script, 1), referee }).ok).toBe(true);
    expect(verify({ script: withRanks(script, 13), referee }).findings).toMatchObject([
      { property: "private", observer: "the public", step },
    ]);
  });

  it("give the wolf away before the first night", () => {
    const { script, referee } = gameOf({ players: 3, roles: BASE, supply: "packed" });
    const limits = { exhaustive: 0, phases: 1 };
    expect(verify({ script: withRanks(script, 13), referee }, { limits }).findings).toMatchObject([
      { property: "private", observer: "the public" },
    ]);
  });

  it("are refused, with the reason", () => {
    expect(() => gameOf({ players: 5, roles: BASE, deck: "standard" })).toThrow(
      /cannot use deck "standard".*ranks.*--deck printed/,
    );
  });
});

describe("a pair that is turned round", () => {
  const game = gameOf({ players: 4, roles: BASE });

  /** Seat 1 is the wolf and attacks seat 2; seat 4, a villager, turns round the pair that stands for seat 2. */
  function forge(question: string) {
    const { script, referee } = game;
    const simulator = new Simulator(script, seeded(1));
    const deal = { deal: [1, 2, 3, 4] };
    simulator.run(referee.players(null, deal));
    return simulator.run({
      ...referee.players(referee.play(null, deal).state, { attack: 2 }),
      tamper: ({ name, seat }) => (name === question && seat === 4 ? [1, 2, 4, 3, 5, 6, 7, 8] : undefined),
    });
  }

  it("lets a villager guard, unnoticed", () => {
    expect(readNews(forge("none"), []).deaths).toEqual([2]);
    const outcome = forge("guard");
    expect(readNews(outcome, []).deaths).toEqual([]);
    expect(outcome.foul).toBeUndefined();
  });

  it("is caught by the count check when it adds a second attack", () => {
    expect(forge("attack").foul).toBe("exactly one player chooses");
  });

  it("lets the Suspect fool the Judge", () => {
    const { script, referee } = compileWorksheet("judge");
    script.bundles
      .find(({ role }) => role === "marked")
      ?.piles.filter(({ area }) => area === "values")
      .forEach((pile) => {
        pile.cards = pile.cards.toReversed();
      });
    expect(verify({ script, referee }).findings).toMatchObject([{ property: "correct" }]);
  });

  it("is found by the fairness check", () => {
    const { findings } = verify(game, { effort: "quick", limits: { exhaustive: 0, families: 0 } });
    expect(findings).toMatchObject([
      { property: "fair", message: expect.stringContaining("as no legal move") },
    ]);
  });
});
