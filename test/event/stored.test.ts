/** A sheet that an earlier release built is never refused, whatever has been given a meaning since. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { loadRuleset } from "../../src/apps/cli/load.js";
import { readEventSheet } from "../../src/apps/event/sheet.js";
import { plan } from "./support.js";

/** The first release left all of these out, as columns that it did not know. */
const OWN_TITLES = (
  "tokens,Seer?,Knight,Knigt,Angel,Angle,Sheriff,Town,Mafia,Lobo,Witch? (y/n),protocol,protocols,Language,Pre-dealt," +
  "Open dawn,Player 1,Player 9,Name,Student,Size,Tisch,Status,Group,Email,Cancelled"
).split(",");
const CELLS = [
  "",
  "",
  "1",
  "2",
  "40",
  "x",
  "no",
  "Ida",
  "Ida & Jo",
  "#N/A",
  "cancelled",
  "original",
  "French",
  "\u0007",
];

function faultsIn(rows) {
  return readEventSheet(rows.map((row) => row.join(";")).join("\n"), { loadRuleset }).faults;
}

const withColumns = (header, rows, titles, cells) =>
  fc
    .uniqueArray(fc.constantFrom(...titles), { minLength: 1, maxLength: 4 })
    .chain((own) =>
      fc
        .tuple(...rows.map(() => fc.tuple(...own.map(() => fc.constantFrom(...cells)))))
        .map((added) => [[...own, ...header], ...rows.map((row, i) => [...added[i], ...row])]),
    );

const neverRefused = (sheets) =>
  fc.assert(
    fc.property(sheets, (rows) => void expect(faultsIn(rows)).toEqual([])),
    { seed: 21, numRuns: 150 },
  );

test("a row a table, with any columns of its own", () => {
  const rows = [
    ["Oak", 5, 1, 4],
    ["Elm", "7 to 8", "", ""],
    ["", "", "", ""],
  ];
  neverRefused(withColumns(["table", "players", "wolves", "villagers"], rows, OWN_TITLES, CELLS));
}, 60_000);

test("a row a player, with any columns of its own", () => {
  const rows = ["Ann & Al", "Bo", "#REF!", "Bo", "Di", "Ed + 3"].map((name) => [name, 1, 5]);
  const titles = [
    "Status",
    "Group",
    "Email",
    "Cancelled",
    "Language",
    "Pre-dealt",
    "Witch? (y/n)",
    "Student",
    "tokens",
  ];
  const cells = ["", "1", "1", "2", "x", "no", "cancelled", "a@example.org", "French"];
  neverRefused(withColumns(["name", "wolves", "villagers"], rows, titles, cells));
}, 60_000);

test.each([
  [
    "table,players,protocol\nA,5-6,original",
    /made without "protocol", because of this: the original protocol/,
  ],
  ["table,players,wolves,Knight\nA,8,2,3", /made without "Knight", because of this: .*3 Knights/],
  ["table,players,Mafia,wolves\nA,8,1,2", /"Mafia" is left out, as "wolves" gives werewolf/],
  [
    "name,table\nIda,A\nJo,A\n#N/A,A",
    /made for 3, with 1 seat to fill, because of this: "A" has 2 signed up/,
  ],
  ["name,table,status\nIda,A,cancelled\nJo,A,cancelled\nKim,A,cancelled", /made for 3, with 3 seats to fill/],
  ["name,table,wolves,villagers\nIda,A,1,2\nJo,A\nKim & Max,A", /made for 3, with no seat for Max/],
  ["table,players,Knight\nA,8,1\n,,1", /line 3: this row is left out/],
  ["table,players,status\nA,5,cancelled", /every table is .* called off, so all of them are counted/],
])("what was given up is said: %j", (sheet, warning) => {
  expect(plan(sheet).warnings.join("\n")).toMatch(warning);
});

test("a nought under Villagers alone is a cell that nobody filled in", () => {
  expect(plan("table,players,villagers\nA,5,0").tables[0].origin.suggested).toBe(true);
});

test("a column of seats beside a name is still each table's count", () => {
  expect(plan("table,seat,name\nA,8,Ida\nB,7,Jo").rulesets.map(([{ players }]) => players)).toEqual([8, 7]);
});
