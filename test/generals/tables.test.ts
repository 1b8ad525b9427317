import { describe, expect, it } from "vitest";
import { type Fault, InputError } from "../../src/base/errors.js";
import { loadCombatTable } from "../../src/games/generals/files.js";
import { parseCombatTable } from "../../src/games/generals/parse.js";

const GOOD = `title: Duel
flag: Banner
pieces:
  - { name: Bomb, count: 2, attacks: never }
  - { name: Knight, attacks: B B W W }
  - { name: Scout, count: 3, attacks: W L B W }
  - { name: Banner, attacks: L L L W }
`;

const DUEL = {
  title: "Duel",
  types: [
    { name: "Knight", count: 1 },
    { name: "Scout", count: 3 },
    { name: "Banner", count: 1 },
    { name: "Bomb", count: 2 },
  ],
  results: [[..."BWWB"], [..."LBWW"], [..."LLWL"]],
  flag: 3,
};

function refusal(text: string): string {
  try {
    parseCombatTable(text, { file: "t.yaml" });
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return "accepted";
}

describe("a combat table of one's own", () => {
  it("puts the types that never attack last, with their columns", () => {
    expect(parseCombatTable(GOOD)).toEqual(DUEL);
  });

  it("reads the same as JSON in UTF-16, in any letter case and spacing", () => {
    const json = `\uFEFF{ "Title": "Duel", "flag": "banner", "pieces": [ // comment
      { "name": "Bomb", "count": "2", "attacks": "Never" }, { "name": "Knight", "attacks": "bbww" },
      { "name": "Scout", "count": 3, "attacks": "W, L, B, W" }, { "name": "Banner", "attacks": "LL LW" }, ] }`;
    expect(parseCombatTable(new Uint8Array(Buffer.from(json, "utf16le")))).toEqual(DUEL);
  });

  it.each([
    ["B B W W", "B B W", "t.yaml:5: Knight: attacks has 3 results; give 4"],
    ["W L B W", "W L X W", 't.yaml:6: Scout: result 3 is "X"'],
    [", attacks: never", "", "t.yaml:4: attacks: missing"],
    ["Scout", "knight", "t.yaml:6: knight: two pieces have this name"],
    ["flag: Banner", "flag: Baner", 't.yaml:2: flag: no piece is called "Baner"; did you mean Banner?'],
    ["flag: Banner", "flag: Scout", "t.yaml:2: flag: an army has one flag, but its count is 3"],
    ["count: 3", "count: 0", "t.yaml:6: count: expected a whole number from 1 to 60"],
    ["count: 3", "count: 59", "an army of 63 is over the limit of 60"],
    ["Duel", '"Du\\eel"', "t.yaml:1: title: has a control character"],
    ["count: 3", "cuont: 3", "did you mean count?"],
    [
      "flag: Banner",
      "flag: Banner\nboard: skirmish",
      "t.yaml:3: board: skirmish has 4 squares for each side",
    ],
    ["flag: Banner", "board: gunjin-shogi", "need a flag"],
  ])("is refused when %s becomes %s", (from, to, message) => {
    const said = refusal(GOOD.replace(from, to));
    expect(said).toContain(message);
    expect(said.split("\n")).toHaveLength(1);
  });

  it("offers a doubled name once when the flag is not found", () => {
    const said = refusal(GOOD.replace("Scout", "Knight").replace("flag: Banner", "flag: Zzz"));
    expect(
      said
        .split("\n")
        .find((line) => line.includes("Zzz"))
        ?.match(/Knight/g),
    ).toHaveLength(1);
  });

  it("is refused when an attack would give the attacker away", () => {
    expect(refusal(GOOD.replace(/[BW] [LB] [BW] W/g, "never"))).toContain("at least two types must attack");
  });

  it("has all its faults reported at once", () => {
    const text = GOOD.replace("B B W W", "B")
      .replace("count: 3", "count: many")
      .replace(": Banner", ": Flag");
    expect(refusal(text).match(/^t\.yaml:\d/gm)).toEqual(["t.yaml:2", "t.yaml:5", "t.yaml:6"]);
  });

  it("gets a warning where the result depends on who attacks", () => {
    const warnings: Fault[] = [];
    parseCombatTable(GOOD.replace("W L B W", "W W B W"), { warn: (warning) => warnings.push(warning) });
    expect(warnings).toMatchObject([
      { line: 6, message: expect.stringContaining("Scout attacking Knight is W") },
    ]);
  });
});

describe("the tables that ship", () => {
  it.each(["game-of-the-generals", "Gunjin Shogi", "skirmish"])("%s loads with no warning", (name) => {
    const warnings: Fault[] = [];
    expect(loadCombatTable(name, { warn: (warning) => warnings.push(warning) }).flag).toBeGreaterThan(0);
    expect(warnings).toEqual([]);
  });

  it("are suggested for a misspelt name", () => {
    expect(() => loadCombatTable("gunjin-shougi")).toThrow("did you mean gunjin-shogi?");
  });
});
