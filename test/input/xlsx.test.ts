import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { LIMITS } from "../../src/input/limits.js";
import { readTable } from "../../src/input/table.js";
import { workbookGrids } from "../../src/input/xlsx/workbook.js";
import { nightdeck, scratch } from "../cli/support.js";
import { sheet, workbook } from "./workbook.js";

const cellsOf = async (bytes) =>
  (await workbookGrids(bytes))[0].rows(100).map(({ line, cells }) => [line, ...cells]);

test("every kind of cell comes out as text, on its row's number", async () => {
  const rows = [
    ['t="s"><v>0</v>', 8, 0.30000000000000004, 't="b"><v>1</v>', " A &amp; B\u200e "],
    [],
    [
      "><f>4+5</f><v>9</v>",
      't="str"><f>""</f><v></v>',
      't="e"><v>#REF!</v>',
      "><f>B1</f><v></v>",
      't="d"><v>2026-07-10</v>',
    ],
  ];
  expect(await cellsOf(workbook([sheet(rows)], { shared: "大廳" }))).toEqual([
    [1, "大廳", "8", "0.3", "TRUE", "A & B"],
    [3, "9", "", "#REF!", "=B1", "2026-07-10"],
  ]);
});

test("a cell that is merged downwards holds for each row, and a title merged across stands once", async () => {
  const rows = [["Title"], ["a", "x"], ["b"], ["c"], ["d"]];
  expect(await cellsOf(workbook([sheet(rows, ["A1:B1", "B2:B4"])]))).toEqual([
    [1, "Title"],
    [2, "a", "x"],
    [3, "b", "x"],
    [4, "c", "x"],
    [5, "d"],
  ]);
});

test.each([
  [{ open: 0 }, "Tab 2"],
  [{ open: 2 }, "Tab 3"],
  [{ open: 0, hidden: 1 }, "Tab 3"],
])("the open tab is read, or else the first that shows and has a header: %j", async (view, tab) => {
  const tabs = [sheet([["Read me"]]), ...["Tab 2", "Tab 3"].map((name) => sheet([["table"], [name]]))];
  const warnings = [];
  const options = {
    columns: ["table"],
    required: [["table"]],
    warn: ({ message }) => warnings.push(message),
  };
  expect(readTable(await workbookGrids(workbook(tabs, view)), options).rows[0].cells.table).toBe(tab);
  expect(warnings).toEqual([expect.stringContaining(`only the tab "${tab}"`)]);
});

const alone = (row) => workbook([`<worksheet><sheetData>${row}</sheetData></worksheet>`]);
const wide = '<worksheet><sheetData><row r="1"><c r="XFD1"><v>1</v></c></row></sheetData></worksheet>';

test.each([
  [0, /only the tab "Tab 1"/],
  [1, /"Tab 2" has more columns.*passed over/],
])("a tab that is too large is no fault if another has a header: open %i", async (open, warning) => {
  const warnings = [];
  const options = {
    columns: ["table"],
    required: [["table"]],
    warn: ({ message }) => warnings.push(message),
  };
  const grids = await workbookGrids(workbook([sheet([["table"], ["Oak"]]), wide], { open }));
  expect(readTable(grids, options).rows).toMatchObject([{ cells: { table: "Oak" } }]);
  expect(warnings[0]).toMatch(warning);
  const headless = await workbookGrids(workbook([sheet([["Read me"]]), wide], { open }));
  expect(() => readTable(headless, options)).toThrow(/"Tab 2" has more columns/);
});

const long = "x".repeat(50_000);

test.each([
  ["too many bytes once unpacked", () => alone(" ".repeat(LIMITS.unpackedBytes)), /unpacked.*limit of 8 MB/],
  ["a far row", () => alone('<row r="900000"><c r="A900000"><v>1</v></c></row>'), /"Tab 1" has more rows/],
  ["a far column", () => alone('<row r="1"><c r="XFD1"><v>1</v></c></row>'), /more columns/],
  ["a row that no sheet has", () => alone('<row r="4000000000"/>'), /cannot be read/],
  ["a cell with no address", () => alone("<row><c><v>1</v></c></row>"), /no proper address.*CSV/],
  [
    "one text shared by many cells",
    () => workbook([sheet(new Array(30).fill(['t="s"><v>0</v>']))], { shared: long }),
    /more text/,
  ],
  [
    "one text merged over many rows",
    () => workbook([sheet([[long], ...new Array(30).fill(["", 1])], ["A1:A31"])]),
    /more text/,
  ],
  ["another kind of zip file", () => zipSync({ "content.xml": strToU8("<a/>") }), /no \.xlsx workbook/],
  ["half a file", () => alone("").slice(0, 150), /cannot be read/],
])("refuses %s", async (_, make, message) => {
  await expect(workbookGrids(make(), "e.xlsx")).rejects.toMatchObject({
    faults: [{ file: "e.xlsx", message: expect.stringMatching(message) }],
  });
});

test("kit reads a workbook", async () => {
  const file = join(scratch(), "friday.xlsx");
  const rows = [
    ["Table", "Players", "Ruleset"],
    ["Oak", 5, "first-game-5"],
    ["Elm", 5],
  ];
  writeFileSync(file, workbook([sheet(rows, ["C2:C3"])]));
  const { status, stderr } = await nightdeck("kit", file, "--out", scratch());
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /^Oak: 5 players: .* From first-game-5\.\nElm: 5 players: .* From first-game-5\.\n2 boxes/,
  );
});
