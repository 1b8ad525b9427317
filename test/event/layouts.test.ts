/** Sheets as organisers lay them out. */
import { describe, expect, test } from "vitest";
import { loadRuleset } from "../../src/apps/cli/load.js";
import { understood } from "../../src/apps/event/plan.js";
import { readEventSheet } from "../../src/apps/event/sheet.js";
import { formatFault } from "../../src/base/errors.js";
import { SETTING_INFO } from "../../src/games/werewolf/ruleset/catalogue.js";
import { createWording } from "../../src/print/wording/wording.js";
import { assets, plan } from "./support.js";

/** Lines are parted by " / ". */
function read(sheet) {
  const warnings = [];
  const warn = (warning) => warnings.push(formatFault(warning));
  const { rows, faults } = readEventSheet(sheet.replaceAll(" / ", "\n"), {
    loadRuleset: (name) => loadRuleset(name),
    warn,
  });
  const games = rows.map(({ rulesets }) => rulesets.at(-1));
  const tables = rows.map(({ name }, i) => `${name}:${games[i]?.players}`).join(" ");
  return { tables, games, warnings, faults: faults.map(formatFault) };
}

const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

describe("a sum", () => {
  test.each([
    "table,players,notes / Oak,6, / Elm,9, / TOTAL:,15, / ,,bring snacks",
    "table,players / Total players,15 / Oak,6 / Elm,9",
    "table,players / Oak,6 / Subtotal,6 / Elm,9 / Subtotal,9 / Grand total,15",
    "day,table,players / Fri,Oak,6 / Fri,Elm,9 / Total,,15",
    "day,table,players / Fri,Oak,6 / Fri,Elm,9 / Total,2,15",
    "table,players,notes / Oak,6, / Elm,9, / ,15,total",
    "table,players / Oak,6 / Elm,9 / ,15",
    "table,players / Oak,6 / Elm,9 / Friday total,15",
    "table,players / All tables,15 / Oak,6 / Elm,9",
    "table,players,copies / Oak,6,2 / Elm,9, / ,21,3",
    "Mesa;Jugadores / Oak;6 / Elm;9 / Suma;15",
    "Tisch;Spieler / Oak;6 / Elm;9 / Gesamt;15",
    "table,players / Oak,6 / Итого,6 / Elm,9 / 總計,15",
  ])("is no table: %s", (sheet) => {
    const { tables, faults, warnings } = read(sheet);
    expect([tables, faults]).toEqual(["Oak:6 Elm:9", []]);
    expect(warnings.join()).toContain("row of totals");
  });

  test.each([
    ["table,players / Total Eclipse,7 / Summer,7 / Elm,9", "Total Eclipse:7 Summer:7 Elm:9", []],
    ["table,players / Soma,6 / Elm,9", "Soma:6 Elm:9", [/"Soma" is read as a table/]],
    ["name,table / Sum,1 / Suma,1 / Jo,1", "1:3", []],
    ["table,players / Oak,8 / ,8", "Oak:8 :8", []],
    [
      "table,players / Oak,5 / Elm,5 / Hall,10",
      "Oak:5 Elm:5 Hall:10",
      [/^line 4: "Hall" is read as a table/],
    ],
    ["table,players / Oak,5 / Elm,5 / Rough total,12", "Oak:5 Elm:5 Rough total:12", [/is read as a table/]],
  ])("is told from a table that resembles one: %s", (sheet, tables, warnings) => {
    expect(read(sheet)).toMatchObject({ tables, faults: [], warnings: matching(...warnings) });
  });
});

describe("role columns", () => {
  const witches = (...cells) => {
    const { games, faults, warnings } = read(
      `table,players,witch / ${cells.map((cell, i) => `T${i},9,${cell}`).join(" / ")}`,
    );
    expect(faults).toEqual([]);
    return { seats: games.map(({ roles }) => roles.witch), warnings };
  };

  test("take ticks, dashes and any language's true and false", () => {
    expect(witches("x", "Ｘ", "✔️", "☑", "VRAI", "ja", "–", "☐", "ЛОЖЬ", "n/a")).toEqual({
      seats: [1, 1, 1, 1, 1, 1, 0, 0, 0, 0],
      warnings: [],
    });
  });

  test.each([
    [["✗", "-"], [1, 0], /"✗" is read as yes/],
    [["✓", "✗"], [1, 0], /"✗" is read as no/],
    [["○", "×"], [1, 0], /"×" is read as no/],
    [["O", "X"], [1, 0], /"X" is read as no/],
  ])("read a cross by what stands beside it, and say so: %j", (cells, seats, warning) => {
    expect(witches(...cells)).toEqual({ seats, warnings: matching(warning) });
  });

  test("change the suggested cast when they give no wolves", () => {
    const { games } = read("table,players,hunter,seer / A,8,yes, / B,8,,no");
    expect(games[0].roles).toMatchObject({ werewolf: 2, seer: 1, hunter: 1 });
    expect(games[1].roles).toMatchObject({ werewolf: 2, seer: 0, hunter: 0 });
  });

  test("may be filled down with unticked boxes, and other cells with dashes", () => {
    const sheet =
      "table;players;ruleset;copies;wolves;hexe / Oak;7;-;-;1;WAHR / ;;;;;FALSCH / ;0;;;0;FALSCH / -;-;-;-;-;-";
    expect(read(sheet)).toMatchObject({ tables: "Oak:7", faults: [], warnings: [] });
    expect(read("table,players,witch / Oak,7,TRUE / ,,TRUE").faults).toEqual(
      matching(/^line 3: players: empty/),
    );
  });

  test("draw a warning when they are not known", () => {
    const { faults, warnings } = read("table,players,Ihmissusi,Noita,Knigt / Oak,9,2,1,1 / Elm,12,3,,");
    expect(faults).toEqual([]);
    expect(warnings).toEqual(
      matching(
        /"Ihmissusi".*look like a role's/,
        /"Noita".*look like a role's/,
        /"Knigt".*did you mean knight/,
      ),
    );
  });

  test("may be titled with a question", () => {
    const { games, warnings } = read(
      "table,players,Hunter?,Witch (yes/no)?,Guard y/n,Town (home) / A,9,y,y,n,",
    );
    expect([games[0].roles, warnings]).toMatchObject([{ hunter: 1, witch: 1, bodyguard: 0 }, []]);
  });

  test("are told from an organiser's own columns", () => {
    const { tables, faults, warnings } = read(
      "Pos,table,players,Room,#Prizes,Size,Minutes,Status,Town / 1,A,6,2,1,big,45,Jo,Hull / 2,B,6,1,2,big,60,Lu,Hull / 3,C,6,1,1,big,60,Lu,Ely",
    );
    expect([tables, faults]).toEqual(["A:6 B:6 C:6", []]);
    expect(warnings.map((warning) => /"(.*?)"/.exec(warning)[1])).toEqual([
      "Pos",
      "Room",
      "Size",
      "Minutes",
      "Status",
      "Town",
    ]);
  });
});

describe("a cast", () => {
  test("that is suggested under one that is given, as a merged cell leaves it, draws a warning", () => {
    const { warnings } = read("table,players,ruleset / A,9, / B,9,chinese-9 / C,9, / D,9, / E,9,Suggested");
    expect(warnings).toEqual(matching(/^line 4: .*suggested cast, not that of line 3/, /^line 5: .*line 3/));
  });

  test("is told as it was understood", () => {
    const sheet =
      "table,players,ruleset,wolves,witch,deck,seat 1\nA,6-8,,,,,\nB,8,classic-8,,x,,\nC,5,,1,,printed,Ida\nD,6,,,x,,";
    const { text } = createWording(assets.templates);
    expect(
      plan(sheet).tables.map((table) =>
        understood(table)
          .map((fact) => text(fact))
          .join(" "),
      ),
    ).toEqual(
      matching(
        /^6 players: 1 Werewolf, 1 Seer, 4 Villagers\. 7 to 8 players: 2 Werewolves, .*, the rest Villagers\. The suggested cast\.$/,
        /^8 players: 2 Werewolves, .*1 Witch.* From classic-8 and the role columns\.$/,
        /^5 players: 1 Werewolf, 4 Villagers\. From the role columns\. 1 seat named\. Printed cards\.$/,
        /1 Witch, 3 Villagers\. The suggested cast, with the role columns\.$/,
      ),
    );
  });

  test("takes every protocol that a ruleset does", () => {
    const { values } = SETTING_INFO.protocol;
    const { games } = read(
      `table,players,protocol / ${values.map((value) => `${value},6,${value}`).join(" / ")}`,
    );
    expect(games.map(({ protocol }) => protocol)).toEqual(values);
  });
});

describe("settings", () => {
  const settings = ({ games }) =>
    games.map(({ language, preDealt, rules }) => [language, preDealt, rules.openDawn]);

  test("are read for each table, however they are spelt", () => {
    const sheet =
      "table,players,Language,Pre-dealt?,open_dawn / A,6,French,x,no / B,6,日本語,0,✓ / C,6,zh-CN,TRUE,1 / D,6,,,";
    expect(settings(read(sheet))).toEqual([
      ["fr", true, false],
      ["ja", false, true],
      ["zh", true, true],
      ["en", false, false],
    ]);
  });

  test("give way to the flags, and leave a ruleset's other rules alone", () => {
    const sheet = "table,players,ruleset,language,open dawn\nA,5,first-game-5,fr,no";
    const [[ruleset]] = plan(sheet, { openDawn: true, overrides: { language: "en" } }).rulesets;
    expect(ruleset).toMatchObject({ language: "en", rules: { openDawn: true, revealOnDeath: true } });
  });

  test("that cannot be read are left out with a warning", () => {
    const got = read("table,players,language,predealt / A,6,Klingon,by Jo");
    expect(settings(got)).toEqual([["en", false, false]]);
    expect(got.warnings).toEqual(matching(/"Klingon" is not known/, /"by Jo" is not known/));
  });
});

describe("names", () => {
  const namesOf = (sheet) => {
    const { games, faults } = read(sheet);
    expect(faults).toEqual([]);
    return games.map(({ names }) => names?.join("|"));
  };

  test.each([
    "Submitted,Full name,Which table would you like? / 1,Ida,Oak / 2,Max,Elm / 3,Jo,oak / 4,Kim,Oak / 5,Ned,Elm / 6,Oz,Elm",
    "Player,Table / Ida,Oak / Jo,Oak / Kim,Oak / Max,Elm / Ned,Elm / Oz,Elm / Total,6",
    "Table,Seat,Name / Oak,3,Kim / Oak,,Jo / Oak,1,Ida / Elm,,Ned / Elm,,Oz / Elm,1,Max",
    "Mesa;Nombre;Invitados / Oak;Ida;1 / Oak;Jo;2 / Oak;Kim;1 / Elm;Max;1 / Elm;Ned;1 / Elm;Oz;1",
    "Table,Player 1,Player 2,Player 3,Player 4 / Oak,Ida,Jo,Kim, / Elm,Max,Ned,Oz,-",
    'Table,Players / Oak,"Ida, Jo, Kim" / Elm,Max、Ned、Oz',
  ])("are seated from %s", (sheet) => expect(namesOf(sheet)).toEqual(["Ida|Jo|Kim", "Max|Ned|Oz"]));

  test("without a table column are one table, and a surname joins its name", () => {
    expect(namesOf("First name,Last name / Ida,Ek / Jo,Li / Kim,")).toEqual(["Ida Ek|Jo Li|Kim"]);
  });

  test("in slots leave the other seats unnamed, at every count of a range", () => {
    const sheet =
      "table,players,ruleset,Seat 1,Seat 2,Seat 3 / A,4-5,,Ida,,Kim / B,,first-game-5,,Jo, / C,4,,,,";
    expect(namesOf(sheet)).toEqual(["Ida||Kim||", "|Jo|||", undefined]);
  });

  test("on a sign-up sheet set the count, and any of a table's rows gives its game", () => {
    const { games } = read(
      "name,table,ruleset / A,Oak, / B,Oak,first-game-5 / C,Oak, / D,Oak, / E,Oak, / F,Oak,",
    );
    expect(games).toMatchObject([{ players: 6, rules: loadRuleset("first-game-5").rules }]);
  });

  test("beside a count are not players", () => {
    const { tables, warnings } = read("table,players,name / Oak,6,Ida / Elm,7,Jo");
    expect([tables, warnings]).toEqual([
      "Oak:6 Elm:7",
      matching(/"name" is left out, as each row is a table/),
    ]);
    expect(read("name,players / Oak,6 / Elm,7").tables).toBe("Oak:6 Elm:7");
  });

  test.each([
    ["name,table / Ida,Oak / Jo,Oak", /^line 2: "Oak" has 2 signed up/],
    ["name,table / A,Oak / B,Oak / C,Oak / Jo,", /^line 5: table: empty; write the table of Jo/],
    [
      "name,table,deck / A,Oak,printed / B,Oak, / C,Oak,standard",
      /^line 4: deck: "standard" here, but "printed"/,
    ],
  ])("have their faults named: %s", (sheet, fault) => expect(read(sheet).faults).toEqual(matching(fault)));

  test.each([
    ["name,table,seat / A,Oak,1 / B,Oak,1 / C,Oak,", /^line 3: seat: 1 is also given on line 2/],
    ["name,table,seat / A,Oak,1 / B,Oak,7 / C,Oak,", /^line 3: seat: this table has seats 1 to 3/],
    ["table,players,player 4 / Oak,3,Ida", /^line 2: this table is made without names.*seat 4 has a name/],
  ])("that cannot have their seat draw a warning: %s", (sheet, warning) => {
    expect(read(sheet)).toMatchObject({ tables: "Oak:3", faults: [], warnings: matching(warning) });
  });

  test("are not made of counts that are spelt out", () => {
    expect(read("table,players / A,six / B,seven / C,eight").faults).toEqual(
      new Array(3).fill(expect.stringContaining("is not a count")),
    );
  });
});
