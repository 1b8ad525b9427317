import Papa from "papaparse";
import { expect, test } from "vitest";
import { formatFault } from "../../src/base/errors.js";
import { csvGrids } from "../../src/input/csv.js";
import { writeCsv } from "../../src/input/csv-write.js";
import { readTable } from "../../src/input/table.js";
import { faultsOf } from "./support.js";

function read(text: string) {
  const { rows, faults, unknown } = readTable(csvGrids(text, {}), {
    file: "e.csv",
    columns: ["table", "players", "werewolf"],
    required: [["table", "players"]],
    aliases: { werewolf: ["wolves"] },
  });
  return { rows, faults: faults.map(formatFault), unknown: unknown.flatMap(({ title }) => title || []) };
}

test.each([
  ["commas", 'table,players,werewolf\n"A, left",8,2\nB,5,\n'],
  ["semicolons", "table;players;werewolf\r\nA, left;8;2\r\nB;5;"],
  ["tabs", "table\tplayers\twerewolf\nA, left\t8\t2\nB\t5"],
  ["Excel's sep line", "sep=;\ntable;players;werewolf\nA, left;8;2\nB;5;"],
  ["a title", "Players, tables and wolves\n\nTable;Players;Wolves\nA, left;8;2\nB;5;"],
  ["empty rows and columns", ',,,,\n,table,player,werewolf,\n,,,,\n,"A, left",8,2,\n\n,B,5,,\n,,,,'],
  ["a repeated header", "table;players;werewolf\nA, left;8;2\ntable;players;werewolf\nB;5"],
  ["spaces and another order", '\uFEFF WOLVES ; "Table" ; Players\n2 ; "A, left" ; 8 \n ; B ; 5'],
])("reads a sheet with %s", (_, text) => {
  const { rows, ...rest } = read(text);
  expect(rows.map(({ cells }) => cells)).toEqual([
    { table: "A, left", players: "8", werewolf: "2" },
    { table: "B", players: "5" },
  ]);
  expect(rest).toEqual({ faults: [], unknown: [] });
});

test("rows know their lines, past titles and cells of several lines", () => {
  expect(read('Title\n\ntable,players\n"A\nB",8\n\nC,5').rows.map(({ line }) => line)).toEqual([4, 7]);
});

test("every fault is listed, and a column of notes is none", () => {
  const { faults, unknown } = read('table,playres,wolves,werewolf,notes\nA,8,1,1,hi\nB,5,1,1,x,y\n"C,5');
  expect(faults).toEqual([
    "e.csv:1: playres: did you mean players?",
    "e.csv:1: werewolf: columns 3 and 4 both give werewolf; keep one of the two",
    expect.stringMatching(/^e.csv:3: "y" is past the last column/),
    expect.stringMatching(/^e.csv:4: a quote is not closed/),
  ]);
  expect(unknown).toEqual(["notes"]);
});

test.each([
  [`table,players${",x".repeat(199)}`, "e.csv:1: more columns than the limit of 200"],
  ["\n", "e.csv: the file is empty"],
  ["A,8\nB,5", "e.csv:1: no header row; add one that names table and players"],
  ["Friday\ntable,seats\nA,8", "e.csv:2: the header has no column called players"],
  [`table,players\n${"A,8\n".repeat(10_001)}`, "e.csv: more rows than the limit of 10000"],
])("refusal %#", (text, fault) => expect(faultsOf(() => read(text))).toEqual([fault]));

test("written text is never a formula, and otherwise comes back as typed", () => {
  const cells = ["=1+1", " @x", "-2", "+a", -2, 'say "hi", Zoë', "a;=1+1", "two\nlines", "{{title}}"];
  const csv = writeCsv([cells]);
  expect(Papa.parse(csv, { delimiter: "," }).data[0]).toEqual([
    "'=1+1",
    "' @x",
    "'-2",
    "'+a",
    "-2",
    ...cells.slice(5),
  ]);
  expect(csv).toContain('"a;=1+1"');
});

test("written text is never retyped as a date, a number or a truth value", () => {
  const written = (cells: string[]) => Papa.parse(writeCsv([cells]), { delimiter: "," }).data[0];
  const retyped = [
    "4-5",
    "042",
    "1/2",
    "1.10",
    "2e3",
    "19:30",
    "7 pm",
    "50%",
    "$5",
    "(1)",
    "May 4",
    "4-May",
    "3月4日",
  ];
  retyped.push("TRUE", "Falsch", "123456789012345678");
  expect(written(retyped)).toEqual(retyped.map((cell) => `'${cell}`));
  const safe = ["12", "7 to 10", "Table 1-2", "May", "Market 2", "2nd floor", "No", "10♠"];
  expect(written(safe)).toEqual(safe);
});
