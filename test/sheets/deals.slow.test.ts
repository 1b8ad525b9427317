/** Pre-dealt games: the host's lists, and what the players are left to do. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded, unforeseeable } from "../../src/base/random.js";
import { inventory } from "../../src/cards/cost/inventory.js";
import { hostDealer, listedPiles } from "../../src/cards/engine/host-deal.js";
import { playRandom } from "../../src/cards/engine/play.js";
import { Simulator } from "../../src/cards/engine/simulator.js";
import { parseScript } from "../../src/cards/script/read.js";
import { allOps } from "../../src/cards/script/steps.js";
import { verify } from "../../src/cards/verify/verify.js";
import { compile as compileRuleset, cost, parseRuleset, preset, render } from "../../src/index.js";
import { nightdeck, scratch } from "../cli/support.js";
import { anyFastRuleset } from "../pocket-and-quick/support.js";
import { layoutFaults, readPdf } from "../support/pdf.js";
import { compile, DECKS } from "../support/werewolf.js";

const POCKET = { players: 8, roles: { werewolf: 2, seer: 1 }, protocol: "pocket", preDealt: true };
const QUICK = { ...POCKET, roles: { werewolf: 2, seer: 1, bodyguard: 1 }, protocol: "quick" };
const LISTS = ["deals.pdf", "deals.csv"];

const kit = (input, options) => render(compileRuleset(parseRuleset(input)), options);
const records = (csv) => {
  const [head, ...rows] = csv
    .slice(1)
    .trimEnd()
    .split("\r\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(head.map((name, at) => [name, row[at]])));
};
function tally(items) {
  const counts = new Map();
  for (const key of items.map(String)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

describe.each([
  ["pocket", POCKET],
  ["quick", QUICK],
])("under %s", (_, input) => {
  test.each(DECKS)(
    "each deal gives out the cast, in equally thick bundles, from the box (%s)",
    async (deck) => {
      const files = await kit({ ...input, deck }, { only: [...LISTS, "packing.csv"] });
      const rows = records(files.get("deals.csv"));
      expect(Object.keys(rows[0])).toEqual(["deal", "seat", "pile", "position from top", "card", "face"]);
      const boxed = tally(records(files.get("packing.csv")).map(({ card, face }) => [card, face]));
      const deals = [...new Set(rows.map(({ deal }) => deal))].map((number) =>
        rows.filter(({ deal }) => deal === number),
      );
      expect(deals).toHaveLength(10);
      for (const deal of deals) {
        const roles = tally(deal.filter(({ pile }) => pile === "Role card").map(({ card }) => card));
        expect([roles.get("Werewolf"), roles.get("Seer")]).toEqual([2, 1]);
        expect([...tally(deal.map(({ seat }) => seat)).values()]).toEqual(Array(8).fill(deal.length / 8));
        for (const [card, count] of tally(deal.map(({ card, face }) => [card, face])))
          expect(count, card).toBeLessThanOrEqual(boxed.get(card));
      }
      expect(layoutFaults(await readPdf(files.get("deals.pdf")))).toEqual([]);
    },
  );

  test("the players mix nothing, and a wolf's calling card names the other wolf", () => {
    const { script } = compile(input);
    const [take, ...rest] = script.procedures.setup.body;
    expect(take.preDealt).toContain("hand");
    expect(allOps(rest.flatMap(({ ops }) => ops)).map(({ op }) => op)).not.toContain("mix");
    const { seats } = hostDealer(script)(seeded(3));
    const wolves = seats.filter(({ roleBundle }) => roleBundle.role === "werewolf").map(({ seat }) => seat);
    const shown = seats.map(({ piles }) => piles.find(({ area }) => area === "calling").cards[0]);
    const due = seats.map(({ seat }) =>
      wolves.includes(seat) ? wolves.find((other) => other !== seat) : seat,
    );
    expect(shown).toEqual(due.map((seat) => `calling.${seat}`));
  });

  test("a host goes from one game to the next in three minutes", () => {
    const { minutesToReset, minutesToPreDeal } = cost(compile(input).script);
    expect(minutesToPreDeal).toBeGreaterThan(1);
    expect(minutesToReset).toBeGreaterThan(minutesToPreDeal);
    expect(minutesToReset).toBeLessThanOrEqual(3);
  });

  test("a Villager's and a wolf's hand are never listed", () => {
    const { seats } = hostDealer(compile(input).script)(seeded(3));
    for (const seat of seats.filter(({ roleBundle }) => roleBundle.role !== "seer"))
      expect(listedPiles(seat).at(-1)).toBe("role bundle");
  });

  test.each([{}, { cupid: 1 }])("the verifier accepts it, with %o too", (more) => {
    const game = compile({ ...input, players: 6, roles: { ...input.roles, ...more } });
    const limits = { exhaustive: 0, families: 4, familySize: 6, phases: 2, tamperings: 0 };
    expect(verify(game, { limits }).findings).toEqual([]);
  });
});

test("any pre-dealt game plays as the moderator says, and its lists hold every card that lies at a seat", () => {
  const holds = (input, seed) => {
    const game = compile({ ...input, preDealt: true });
    const { script, referee } = game;
    for (const { state, move, outcome } of playRandom(game, seeded(seed), { phases: 3 }))
      expect(referee.result(state, move, outcome)).toBe(referee.play(state, move).result);

    const { seats, table, leftOver } = hostDealer(script)(seeded(seed));
    expect(table).toEqual([]);
    const [take] = script.procedures.setup.body;
    const alone = { ...script, procedures: { setup: { ...script.procedures.setup, body: [take] } } };
    const simulator = new Simulator(alone, seeded(seed));
    simulator.run({ answer: () => 0 });
    const atSeats = simulator
      .piles()
      .filter(({ area, at }) => script.areas[area].zone === "fast.seats" && at[0]);
    expect(seats.flatMap(({ piles }) => piles)).toHaveLength(atSeats.length);

    const count = (piles) => piles.flatMap(({ cards }) => cards).length;
    const stacks = seats.map(({ piles }) => count(piles));
    const supply = inventory({ ...script, bundles: script.bundles.filter(({ owner }) => owner !== "table") });
    const stock = new Set(
      script.bundles
        .flatMap(({ owner, piles }) => piles.flatMap(({ cards }) => cards.map(() => owner)))
        .flatMap((owner, id) => (owner === "table" ? id : [])),
    );
    const dealt = atSeats.flatMap(({ cards }) => cards).filter(({ id }) => !stock.has(id));
    expect(stacks).toEqual(stacks.map(() => stacks[0]));
    expect(dealt.length + leftOver).toBe(supply.cards);
  };
  fc.assert(fc.property(anyFastRuleset(), fc.nat(), holds), { seed: 7, numRuns: 40 });
});

test("the verifier accepts calling cards that are dealt in a shuffled order", () => {
  const game = compile({ players: 7, roles: { werewolf: 2, "wolf-king": 1 }, preDealt: true });
  const limits = { exhaustive: 0, families: 4, familySize: 6, phases: 1, tamperings: 0 };
  expect(game.script.procedures.setup.body[0].preDealt).toContain("allies");
  expect(verify(game, { limits }).findings).toEqual([]);
});

test("the box drops the envelopes and cards that only the deal needed", () => {
  const [hosted, own] = [true, false].map(
    (preDealt) => compile({ ...POCKET, roles: { werewolf: 2, seer: 1, medium: 1 }, preDealt }).script,
  );
  expect(inventory(own).envelopes).toBe(8);
  expect(inventory(hosted).envelopes).toBe(0);
  expect(inventory(hosted).cards).toBe(inventory(own).cards - 8);
  expect(cost(hosted).shufflesAtSetup).toBeLessThan(cost(own).shufflesAtSetup);
  expect(parseScript(JSON.stringify(hosted))).toEqual(hosted);
});

test("a rare round that mixes keeps its envelopes in the box", () => {
  expect(cost(compileRuleset({ ...preset("party-8"), preDealt: true }).script).envelopes).toBe(8);
});

test.each([
  [true, 12],
  [false, 20],
])(
  "party-8 with preDealt %s takes six sheets, and %i minutes to its first day, at most",
  async (preDealt, minutes) => {
    const game = compileRuleset({ ...preset("party-8"), preDealt });
    const { minutesToFirstDay, minutesToReset } = cost(game.script);
    expect(minutesToFirstDay).toBeGreaterThan(5);
    expect(minutesToFirstDay).toBeLessThanOrEqual(minutes);
    expect(minutesToReset).toBeLessThanOrEqual(3);
    for (const page of ["a4", "letter"]) {
      const files = await render(game, { only: ["print.pdf"], page });
      expect((await readPdf(files.get("print.pdf"))).pages.length).toBeLessThanOrEqual(2 * 6);
    }
  },
  60_000,
);

test("the host of party-8 is told what to count and to bring", async () => {
  const game = compileRuleset({ ...preset("party-8"), preDealt: true });
  const files = await render(game, { only: ["deals.pdf"], deals: 1 });
  const cover = (await readPdf(files.get("deals.pdf"))).pages[0].text.replace(/\s+/g, " ");
  for (const words of ["Each stack has 20 cards", "Cards left over: 8", "the envelopes and the bag"])
    expect(cover).toContain(words);
});

test("the Seer's book has the numbers of her hand in its order, red for the wolves", async () => {
  const files = await render(compileRuleset({ ...preset("party-8"), preDealt: true }), {
    only: ["deals.csv"],
  });
  const all = records(files.get("deals.csv"));
  for (const number of new Set(all.map(({ deal }) => deal))) {
    const rows = all.filter(({ deal }) => deal === number);
    const seatsOf = (role) =>
      rows.filter((row) => row.pile === "Role card" && row.card === role).map(({ seat }) => seat);
    const faces = (name) =>
      rows.filter((row) => row.seat === seatsOf("Seer")[0] && row.pile === name).map(({ face }) => face);
    const rank = (face) => face.slice(0, -1).replace("A", "1");
    expect(faces("Book").map(rank)).toEqual(faces("Hand").slice(0, 8).map(rank));
    expect(
      faces("Book")
        .filter((face) => /[♥♦]/.test(face))
        .map(rank)
        .sort(),
    ).toEqual(seatsOf("Werewolf"));
  }
});

describe("secrecy", () => {
  test("deals differ from build to build unless they have a seed, and no other file depends on them", async () => {
    const [first, second] = [await kit(POCKET), await kit(POCKET)];
    const differing = [...first.keys()].filter(
      (name) => Buffer.compare(Buffer.from(first.get(name)), Buffer.from(second.get(name))) !== 0,
    );
    expect(differing).toEqual(LISTS);
    const [cover, back, ...pages] = (await readPdf(first.get("deals.pdf"))).pages.map(({ text }) => text);
    expect(cover).toContain("Only a host who does not play may read");
    expect(cover + back).not.toContain("Deal 1");
    expect(pages[0]).toContain("Deal 1");
    expect(pages.length % 2, "the next box's cover is on a sheet of its own").toBe(0);
    expect(pages.join(" ")).toContain("Deal 10");

    const withSeed = async (seed) =>
      (await kit(POCKET, { only: ["deals.csv"], seed, deals: 2 })).get("deals.csv");
    expect(await withSeed(5)).toBe(await withSeed(5));
    expect(await withSeed(5)).not.toBe(await withSeed(6));
  });

  test("every table and every copy of an event has its own deals, even from one seed", async () => {
    const folder = scratch();
    writeFileSync(
      join(folder, "event.csv"),
      "table,players,ruleset,copies\nOne,8,basic-8,2\nTwo,8,basic-8,1\n",
    );
    const out = join(folder, "out");
    const flags = ["--pre-dealt", "--deals", "1", "--seed", "4", "--out", out];
    const { stdout, stderr } = await nightdeck("kit", join(folder, "event.csv"), ...flags);
    expect(stderr).toContain("are secret");
    expect(stdout + stderr).not.toContain("Deal 1");
    const [one, two] = ["One", "Two"].map((table) =>
      records(readFileSync(join(out, table, "deals.csv"), "utf8")),
    );
    const faces = (rows, number) => `${rows.filter(({ deal }) => deal === number).map(({ face }) => face)}`;
    expect(new Set([faces(one, "1"), faces(one, "2"), faces(two, "1"), ""]).size).toBe(4);
    for (const file of ["print.pdf", "One/print.pdf"])
      expect((await readPdf(readFileSync(join(out, file)))).text).not.toContain("Deal 1");
  }, 120_000);

  test("a simulated game shows a player nothing of the host's deal", async () => {
    const { stdout } = await nightdeck("simulate", "basic-8", "--pre-dealt", "--as", "3");
    expect(stdout).toMatch(/S1 +Take the bundle with your number\.\nS2/);
  });

  test("the Seer may sit anywhere", () => {
    const [deal, random] = [hostDealer(compile(POCKET).script), unforeseeable()];
    const seerOf = () => deal(random).seats.find(({ roleBundle }) => roleBundle.role === "seer").seat;
    // A fair deal misses a seat in fewer than one of 10^16 runs.
    expect(new Set(Array.from({ length: 300 }, seerOf)).size).toBe(8);
  });
});

test.each([
  [{ ...POCKET, protocol: "table" }, {}, /table protocol cannot be pre-dealt/],
  [{ ...POCKET, protocol: "original", deck: "printed" }, {}, /original protocol cannot be pre-dealt/],
  [POCKET, { deals: 0 }, /deals: give a whole number from 1 to 100/],
  [POCKET, { deals: 2.5 }, /deals: give a whole number/],
  [POCKET, { seed: -1 }, /seed: give a whole number/],
  [{ ...POCKET, preDealt: false }, { deals: 3 }, /only a pre-dealt game has deals/],
])("bad input is refused by name (%#)", async (input, options, message) => {
  await expect(async () => kit(input, options)).rejects.toThrow(message);
});
