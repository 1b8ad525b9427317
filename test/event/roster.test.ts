/** Who gets a seat, and what the organiser is told of the others. */
import { describe, expect, test } from "vitest";
import { fullName, peopleIn } from "../../src/apps/event/people.js";
import { renderEvent } from "../../src/apps/event/render.js";
import { isSurelyLater } from "../../src/apps/event/timestamps.js";
import { workbookGrids } from "../../src/input/xlsx/workbook.js";
import { sheet as tab, workbook } from "../input/workbook.js";
import { readPdf } from "../support/pdf.js";
import { assets, plan } from "./support.js";

/** Lines are parted by " / ". A table comes out as its name and its seats. */
function read(sheet) {
  const { tables, rulesets, leftOut, warnings } = plan(sheet.replaceAll?.(" / ", "\n") ?? sheet);
  const seats = rulesets.map(([{ names, players }]) => names?.join("|") ?? players);
  return {
    tables: tables.map(({ fullName: name }, i) => `${name}:${seats[i]}`).join(" "),
    out: leftOut.map(({ line, why }) => `${line} ${why}`).join(),
    warnings: warnings.join("\n"),
  };
}

const readTab = async (rows, { merges, hidden, ...options } = {}) =>
  read(await workbookGrids(workbook([tab(rows, merges, hidden)], options)));

const OAK = "Oak:Ida|Jo|Kim";
/** Three who are coming, each with `usual` under `title`, and then line 5. */
const withRow = (row, title = "Notes", usual = "") =>
  read(`Name,Table,${title} / Ida,Oak,${usual} / Jo,Oak,${usual} / Kim,Oak,${usual} / ${row}`);

describe("a row is left out, and named", () => {
  test.each([
    ...["#N/A", "#VALUE!", "#NAME?", "#DIV/0!", "#NV", "#BEZUG!", "#¡REF!", "#ЗНАЧ!", "Err:502"].map(
      (error) => [`${error},Oak`, "error"],
    ),
    ["0,Oak", "nobody"],
    ['"Student, Test",Oak', "nobody"],
    ["Max,#REF!", "no-table"],
    ["Max,Waiting list", "status"],
    ["Max (cancelled),Oak", "status"],
  ])("for %s", (row, why) => {
    expect(withRow(row)).toMatchObject({
      tables: OAK,
      out: `5 ${why}`,
      warnings: expect.stringMatching(/^line 5: .* is left out/),
    });
  });

  test.each([
    ["State", "Confirmed", "Refunded"],
    ["RSVP", "Accepted", "Declined"],
    ["Will you attend?", '"Yes, gladly"', '"Sorry, not this time"'],
    ["Coming?", "TRUE", "FALSE"],
    ["Cancelled?", "", "x"],
    ["Teilnahme", "ja", "nein"],
    ["出欠", "○", "×"],
    ["备注", "", "请假"],
  ])("for its answer under %s", (title, yes, no) => {
    const { tables, out, warnings } = withRow(`Max,Oak,${no}`, title, yes);
    expect([tables, out]).toEqual([OAK, "5 status"]);
    expect(warnings).toMatch(/^line 5: "Max" is left out[^\n]*$/);
  });

  test("if it is hidden or struck out", async () => {
    const struck = 's="1" t="inlineStr"><is><t>Ned</t></is>';
    const rows = [["Name", "Table"], ...["Ida", "Max", "Jo", struck, "Kim"].map((name) => [name, "Oak"])];
    expect(await readTab(rows, { hidden: [3] })).toMatchObject({ tables: OAK, out: "3 hidden,5 struck" });
  });

  test("if the same person answers again, wherever the later answer stands", () => {
    const header = "Sent,Mail,Name,Table";
    const rows = ["Max", "Ida", "Jo", "Kim"].map(
      (name, i) => `2027-02-01 10:0${i},${name}@example.org,${name},Oak`,
    );
    rows.push("2027-02-02 09:00,MAX@example.org,max,Cancelled");
    expect(read([header, ...rows].join("\n"))).toMatchObject({ tables: OAK, out: "2 replaced,6 status" });
    expect(read([header, ...rows.reverse()].join("\n")).out).toBe("2 status,6 replaced");
  });

  test("if it is a table that is called off, or a name in a table's row", () => {
    expect(read("table,players,status / Oak,5,confirmed / Elm,6,cancelled")).toMatchObject({
      tables: "Oak:5",
      out: "3 status",
    });
    expect(read("table,seat 1,seat 2,seat 3,seat 4 / Oak,Ida,Jo,Kim,#N/A")).toMatchObject({
      tables: OAK,
      out: "2 error",
    });
  });
});

describe("a row keeps its seat", () => {
  test.each([
    ["Max,Oak,Maybe", "Status", "Going", /"Max" is counted, though column "Status" says "Maybe"/],
    ["Max,Oak,", "Attending", "yes", /"Max" is counted, though column "Attending" is empty/],
    ["Max,Oak,may have to cancel", "Notes", "", /"Max" is counted, though column "Notes"/],
    ["Max,Oak,2", "Guests", "0", /"Max" has one seat, though column "Guests" says "2"/],
    ["IDA,Oak,", "Notes", "", /"IDA" is also on line 2/],
    ['"Max, Ned",Oak,', "Notes", "", /has one seat; if it is two people/],
    ["TBD,Oak,", "Notes", "", /"TBD" is no name, so this seat has a line/],
    ["Max\u0007,Oak,", "Notes", "", /is no name, so this seat has a line/],
    ["=B9,Oak,", "Notes", "", /"=B9" is no name/],
  ])("and is questioned: %s", (row, title, usual, warning) => {
    const { tables, out, warnings } = withRow(row, title, usual);
    expect([tables.split("|").length, out]).toEqual([4, ""]);
    expect(warnings).toMatch(new RegExp(`^line 5: .*${warning.source}`, "m"));
  });

  test.each([
    ["Have you attended before?", "yes", "no"],
    ["Photo consent", "Accepted", "Declined"],
    ["Paid", "yes", "no"],
  ])("whatever it says under %s", (title, yes, no) => {
    expect(withRow(`Max,Oak,${no}`, title, yes)).toMatchObject({ tables: `${OAK}|Max`, out: "" });
  });

  test("when one address signs up a family, or one order has several tickets", () => {
    const rows = ["Ida", "Jo", "Jo"].map((name) => `1/2/2027 10:00,ek@example.org,${name},Oak`);
    expect(read(["Sent,Mail,Name,Table", ...rows].join("\n"))).toMatchObject({
      tables: "Oak:Ida|Jo|Jo",
      out: "",
    });
  });
});

test.each([
  ["Ida, Jo, and Kim", "Ida|Jo|Kim"],
  ["Ida & Jo +2", "Ida|Jo||"],
  ["Max (plus one)", "Max|"],
  ["美玲、志明", "美玲|志明"],
  ["Ek, Ida", "Ek, Ida"],
  ["Ek, Ida, Jr.", "Ek, Ida, Jr."],
  ["Sandy Anderson", "Sandy Anderson"],
])("the people in %s", (cell, people) => expect(peopleIn(cell).join("|")).toBe(people));

test.each([
  ["Ida", "Ek", "Ida Ek"],
  ["Ida Ek", "Ek", "Ida Ek"],
  ["Ida", "Ek, Ida", "Ek, Ida"],
  ["花子", "山田", "山田 花子"],
])("%s and %s make one name", (given, surname, name) => expect(fullName(given, surname)).toBe(name));

test.each([
  ["1/9/2027 09:00", "1/8/2027 10:00", true],
  ["1/8/2027 1:00 PM", "1/8/2027 11:00 AM", true],
  ["02.03.2027 09:00", "27.02.2027 09:00", true],
  ["2/1/2027 09:00", "1/2/2027 09:00", false],
  ["1/2/2027 09:00", "2/1/2027 09:00", false],
])("%s is surely later than %s: %s", (one, other, later) => expect(isSurelyLater(one, other)).toBe(later));

describe("columns are sorted by what they hold", () => {
  test.each([
    ["Name,Your name,Table / ,Ida,Oak / ,Jo,Oak / ,Kim,Oak", OAK],
    ["Name,Table / O&#39;Neil,A / Jo&nbsp;Li,A / Ida &amp; Kim,A", "A:O'Neil|Jo Li|Ida|Kim"],
    ["Sent;Your name / 1;Ida / 2;Jo / 3;Kim", "Table 1:Ida|Jo|Kim"],
    ["Student,Name,Table / yes,Ida,Oak / no,Jo,Oak / yes,Kim,Oak", OAK],
    ["Wer bist du?,Table / Ida,Oak / Jo,Oak / Kim,Oak", OAK],
    ["Name,Table,Which table? / Ida,,Oak / Jo,,Oak / Kim,,Oak", OAK],
    ["Nom,Prénom,Table / Ek,Ida,A / Li,Jo,A / Oz,Kim,A", "A:Ida Ek|Jo Li|Kim Oz"],
    ["Name,Class,Gruppe / A,7b,1 / B,7b,2 / C,7b,1 / D,7b,2 / E,7b,1 / F,7b,2", "1:A|C|E 2:B|D|F"],
    ["Name,Group / A,Ek / B,Ek / C,Li / D,Oz", "Table 1:A|B|C|D"],
    ['Name,Table / A,1 / B,1 / C,2 / D,2 / E,1;2 / F,"2, 1"', "1:A|B|E|F 2:C|D|E|F"],
    ['Name,Table / A,"Hall, left" / B,"Hall, left" / C,"Hall, left"', "Hall, left:A|B|C"],
  ])("%s", (sheet, tables) => expect(read(sheet).tables).toBe(tables));
});

describe("a workbook", () => {
  test("has one table for cells that are merged over several rows", async () => {
    const rows = [
      ["table", "players", "ruleset"],
      ["Oak", 5],
      ["", "", "first-game-5"],
      ["Elm", 6],
      ["", 7],
    ];
    expect((await readTab(rows, { merges: ["A2:A3", "B2:B3", "A4:A5"] })).tables).toBe("Oak:5 Elm:6 Elm:7");
  });

  test("fills a block of merged cells downwards, and seats a tall name once", async () => {
    const rows = [["table", "", "name"], [], ["Oak", "", "Ida"], ["", "", "Jo"], [], ["", "", "Kim"]];
    expect(await readTab(rows, { merges: ["A1:B2", "A3:B6", "C4:C5"] })).toEqual({
      tables: OAK,
      out: "",
      warnings: "",
    });
  });

  test("is warned of a formula's 0 only if its program calculates nothing", async () => {
    const rows = [
      ["table", "players", "witch"],
      ["Oak", 9, "><f>B2/9</f><v>0</v>"],
    ];
    expect((await readTab(rows, { uncalculated: true })).warnings).toMatch(
      /^line 2: witch: the formula.*read as 0/,
    );
    expect((await readTab(rows)).warnings).toBe("");
  });

  test("is questioned on a name that is partly struck out", async () => {
    const edited = 't="inlineStr"><is><r><rPr><strike/></rPr><t>K</t></r><r><t>im</t></r></is>';
    const rows = [["Name", "Table"], ...["Ida", "Jo", edited].map((name) => [name, "Oak"])];
    expect(await readTab(rows)).toMatchObject({
      tables: OAK,
      warnings: expect.stringMatching(/^line 4: .*struck out/),
    });
  });
});

test("shopping.pdf has the roster, and who was left out and why", async () => {
  const sheet = "name,table,status\nIda,Oak,going\nJo,Oak,going\n**Max**,Oak,cancelled\nKim,Oak,going";
  const { files } = await renderEvent(plan(sheet), assets);
  expect((await readPdf(files.get("shopping.pdf"))).text.replace(/\s+/g, " ")).toMatch(
    /Oak 1 Ida 2 Jo 3 Kim .*Left out.* 4 \*\*Max\*\* The column .status. says .cancelled/,
  );
}, 60_000);

test("a pre-dealt table's sheets send the host to deals.pdf", async () => {
  const { files } = await renderEvent(plan("table,players,pre-dealt\nOak,5,yes"), assets);
  for (const file of ["shopping.pdf", "Oak/pack-away.pdf"])
    expect((await readPdf(files.get(file))).text).toContain("deals.pdf");
}, 60_000);
