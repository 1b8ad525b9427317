import { describe, expect, it } from "vitest";
import { peek, swap } from "../../src/cards/script/build.js";
import { place } from "../../src/cards/script/expr.js";
import type { Op } from "../../src/cards/script/types.js";
import { verify } from "../../src/cards/verify/verify.js";
import type { CombatTable } from "../../src/games/generals/combat.js";
import { compileGenerals } from "../../src/games/generals/compile.js";
import { loadCombatTable } from "../../src/games/generals/files.js";
import { broken } from "../auction/support.js";

const SKIRMISH = loadCombatTable("skirmish");
const TINY: CombatTable = { ...SKIRMISH, types: SKIRMISH.types.map(({ name }) => ({ name, count: 1 })) };
const SAMPLED = { effort: "quick", limits: { exhaustive: 0 } } as const;

it("every game of three pieces a side tells each player only the outcomes", () => {
  const verdict = verify(compileGenerals(TINY), { limits: { families: 2, tamperings: 80 } });
  expect(verdict).toMatchObject({ ok: true, exhaustive: true, tamperings: 80 });
});

it.each(["game-of-the-generals", "gunjin-shogi"])(
  "sampled runs of clashes in %s tell only the outcomes",
  (name) => {
    const verdict = verify(compileGenerals(loadCombatTable(name)), { effort: "quick" });
    expect(verdict).toMatchObject({ ok: true, exhaustive: false, tamperings: 80 });
    expect(verdict.comparisons).toBeGreaterThan(50);
  },
);

describe.each([
  ["a small army", SKIRMISH],
  ["the full army", loadCombatTable("game-of-the-generals")],
])("with %s, the verifier catches a clash that", (_, table) => {
  const skip = (): Op[] => [];
  const looksAtRack = (ops: Op[]): Op[] => [...ops, peek("side", [place("rack", 2, 1)])];
  const mispacked = (ops: Op[]): Op[] => [
    ...ops,
    swap(place("rowsResults", 1), place("rowsResults", table.flag)),
  ];

  it.each([
    ["opens a pointer unmixed", "clash.mix", skip, "private"],
    ["lets the attacker see a rack card", "clash.look", looksAtRack, "private"],
    ["takes a player's word for the type", "clash.prove", skip, "fair"],
    ["has two rows under the wrong labels", "setup.rows", mispacked, "correct"],
  ] as const)("%s", (_, key, change, property) => {
    const { findings } = verify(broken(compileGenerals(table), `generals.${key}`, change), SAMPLED);
    expect(findings.map((finding) => finding.property)).toEqual([property]);
  });
});

it("the verifier catches labels that are opened without a second mix", () => {
  const { findings } = verify(
    broken(compileGenerals(SKIRMISH), "generals.clash.remix", () => []),
    SAMPLED,
  );
  expect(findings.map(({ property }) => property)).toEqual(["private"]);
});
