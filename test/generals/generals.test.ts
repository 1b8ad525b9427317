import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { span } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { cost, findParts } from "../../src/cards/cost/cost.js";
import { playRandom } from "../../src/cards/engine/play.js";
import { Simulator } from "../../src/cards/engine/simulator.js";
import type { Players } from "../../src/cards/engine/types.js";
import type { Script } from "../../src/cards/script/types.js";
import { type CombatTable, fullArmy, RESULTS } from "../../src/games/generals/combat.js";
import { compileGenerals } from "../../src/games/generals/compile.js";
import { loadCombatTable } from "../../src/games/generals/files.js";

const GENERALS = loadCombatTable("game-of-the-generals");
const GUNJIN = loadCombatTable("gunjin-shogi");

/** Both sides field the army in the table's order. Clashes are named by types, and fallen pieces may fight on. */
function battle(table: CombatTable, script: Script = compileGenerals(table).script) {
  const army = fullArmy(table);
  const start = () => {
    const simulator = new Simulator(script, seeded(3));
    simulator.run({ answer: () => army });
    return simulator;
  };
  return {
    audit: () => start().run({ answer: () => 0 }),
    /** `stated` is where the attacker and the defender put their Marks. */
    clash(side: number, attacker: number, defender: number, stated = [attacker, defender]) {
      const aloud: Record<string, number> = {
        attackingSide: side,
        attackingPiece: army.indexOf(attacker) + 1,
        defendingPiece: army.indexOf(defender) + 1,
      };
      const players: Players = {
        answer: ({ name }) => aloud[name] ?? 1,
        tamper: ({ seat }, size) => span(2, size).toSpliced(Number(stated[seat === side ? 0 : 1]) - 1, 0, 1),
      };
      const simulator = start();
      const faces = () =>
        simulator.piles().map(({ cards, ...at }) => [at, cards.map(({ kind, up }) => [kind, up])]);
      const before = faces();
      return { ...simulator.run(players), before, after: faces() };
    },
  };
}

type Winner = "attacker" | "defender" | "neither";

function byRules(beats: (one: string, other: string) => boolean, attacker: string, defender: string): Winner {
  if (defender === "Flag" || beats(attacker, defender)) return "attacker";
  return beats(defender, attacker) ? "defender" : "neither";
}

/** The rules as they are told, not as the tables list them. */
function generalsBeats(one: string, other: string): boolean {
  const stars = ["Five", "Four", "Three", "Two", "One"].map((count) => `${count}-star General`);
  const ladder = [
    ...["Spy", ...stars, "Colonel", "Lieutenant Colonel", "Major", "Captain"],
    ...["First Lieutenant", "Second Lieutenant", "Sergeant", "Private", "Flag"],
  ];
  if ([one, other].sort().join() === "Private,Spy") return one === "Private";
  return ladder.indexOf(one) < ladder.indexOf(other);
}

function gunjinBeats(one: string, other: string): boolean {
  const ladder = [
    ...[
      "General",
      "Lieutenant General",
      "Major General",
      "Aeroplane",
      "Tank",
      "Colonel",
      "Lieutenant Colonel",
    ],
    ...["Major", "Captain", "First Lieutenant", "Second Lieutenant", "Cavalry", "Engineer", "Spy"],
  ];
  const upsets = ["Spy General", "Engineer Tank", "Engineer Mine", "Aeroplane Mine"];
  if (upsets.includes(`${one} ${other}`)) return true;
  if (upsets.includes(`${other} ${one}`) || one === "Mine" || other === "Mine") return false;
  return ladder.indexOf(one) < ladder.indexOf(other);
}

describe.each([
  { table: GENERALS, beats: generalsBeats, pieces: 21, cards: 328, pairs: 15 * 15 },
  { table: GUNJIN, beats: gunjinBeats, pieces: 23, cards: 331, pairs: 14 * 16 },
])("$table.title", ({ table, beats, pieces, cards, pairs }) => {
  const { script } = compileGenerals(table);
  const { clash } = battle(table, script);
  const names = table.types.map(({ name }) => name);

  it("settles every ordered pair by the rules, and puts every face back where it was", () => {
    let fought = 0;
    for (const a of span(1, table.results.length)) {
      for (const d of span(1, names.length)) {
        const [attacker, defender, side] = [String(names[a - 1]), String(names[d - 1]), 1 + (fought++ % 2)];
        const winner = byRules(beats, attacker, defender);
        const { announced, foul, before, after } = clash(side, a, d);
        const expected = [
          winner !== "attacker" && { what: "attackerFalls", value: fullArmy(table).indexOf(a) + 1 },
          winner !== "defender" && { what: "defenderFalls", value: fullArmy(table).indexOf(d) + 1 },
          attacker === "Flag" && winner !== "attacker" && { what: "flagFalls", value: side },
          defender === "Flag" && { what: "flagFalls", value: 3 - side },
        ];
        expect({ attacker, defender, announced, foul }).toEqual({
          attacker,
          defender,
          announced: expected.filter(Boolean),
        });
        expect(JSON.stringify(after)).toBe(JSON.stringify(before));
      }
    }
    expect(fought).toBe(pairs);
  });

  it("catches every misstatement of every type in the same clash, and names who made it", () => {
    const caught = (side: number) => ({
      foul: "misstatedPiece",
      announced: [{ what: "cheat", value: side }],
    });
    for (const type of span(1, names.length)) {
      for (const lie of span(1, names.length).filter((other) => other !== type)) {
        expect(clash(1, 5, type, [5, lie])).toMatchObject(caught(2));
        if (lie <= table.results.length) expect(clash(1, type, 5, [lie, 5])).toMatchObject(caught(1));
      }
    }
  });

  it(`takes ${cards} cards for ${pieces} pieces a side, and four shuffles a clash`, () => {
    const counted = cost(script);
    expect([counted.cards, fullArmy(table).length, counted.shufflesAtSetup]).toEqual([cards, pieces, 0]);
    const clashes = Object.values(counted.procedures).flatMap((part) => findParts(part, "clash"));
    expect(clashes.map(({ shuffles }) => shuffles)).toEqual([4]);
  });
});

it("lets the Flag that attacks a Flag win, for either side", () => {
  for (const side of [1, 2]) {
    expect(battle(GENERALS).clash(side, 15, 15).announced).toEqual([
      { what: "defenderFalls", value: 21 },
      { what: "flagFalls", value: 3 - side },
    ]);
  }
});

describe("the audit", () => {
  it("passes two legal armies, and ends the game", () => {
    const army = { what: "army", value: fullArmy(GENERALS) };
    expect(battle(GENERALS).audit()).toEqual({ announced: [army, army], learned: [], ended: true });
  });

  it.each([1, 2])("catches side %i with a second Five-star General in place of any other piece", (side) => {
    for (const piece of span(2, 21)) {
      const script = structuredClone(compileGenerals(GENERALS).script);
      script.bundles[side - 1]?.piles[0]?.cards.splice(piece - 1, 1, "type1");
      const { foul, announced } = battle(GENERALS, script).audit();
      expect([foul, announced.at(-1)]).toEqual(["illegalArmy", { what: "cheat", value: side }]);
    }
  });
});

it("plays whole games of any table as a referee would", () => {
  const exactly = <T>(one: fc.Arbitrary<T>, length: number) =>
    fc.array(one, { minLength: length, maxLength: length });
  const tables = fc.tuple(fc.integer({ min: 2, max: 6 }), fc.nat(2)).chain(([attackers, still]) =>
    fc.record({
      counts: exactly(fc.integer({ min: 1, max: 3 }), attackers + still),
      results: exactly(exactly(fc.constantFrom(...RESULTS), attackers + still), attackers),
      flag: fc.nat(attackers + still),
    }),
  );
  fc.assert(
    fc.property(tables, fc.nat(), ({ counts, results, flag }, seed) => {
      const types = counts.map((count, i) => ({ name: `Type ${i}`, count: i + 1 === flag ? 1 : count }));
      const game = compileGenerals({ title: "Any", types, results, flag });
      const phases = playRandom(game, seeded(seed));
      for (const { state, move, outcome } of phases) {
        expect(game.referee.result(state, move, outcome)).toBe(game.referee.play(state, move).result);
      }
      expect(phases.at(-1)?.outcome.ended).toBe(true);
    }),
    { seed: 6, numRuns: 150 },
  );
});
