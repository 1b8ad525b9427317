import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EVENT_COLUMNS } from "../../src/apps/event/columns.js";
import { folderNames } from "../../src/apps/event/folders.js";
import { EVENT_LIMITS } from "../../src/apps/event/limits.js";
import { playerCounts } from "../../src/apps/event/players.js";
import { parseRuleset, resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { suggest } from "../../src/games/werewolf/ruleset/suggest.js";
import { ROLES } from "../../src/games/werewolf/ruleset/types.js";
import { faultsOf, plan } from "./support.js";

describe("players", () => {
  test.each(["7-10", "7 – 10", "7 to 10", "7..10", "７～１０", "'7-10", '="7-10"'])(
    "%s is a range",
    (typed) => {
      expect(playerCounts(typed, "players")).toEqual([7, 8, 9, 10]);
    },
  );

  test.each(["8", "8.0", "08", "8-8"])("%s is one count", (typed) => {
    expect(playerCounts(typed, "players")).toEqual([8]);
  });

  const dates = [
    "10-Jul",
    "7-Oct",
    "Jul-10",
    "07. Okt",
    "07/10/2026",
    "2026-07-10",
    "07.10.26",
    "7/10",
    "07-10",
  ];
  test.each([...dates, "7月10日", "46213", "2026-07-10 00:00:00"])("%s is named as a date", (typed) => {
    expect(() => playerCounts(typed, "players")).toThrow(/looks like a date.*"7 to 10"/);
  });

  test.each([
    ["10-7", /runs backwards; write "7 to 10"/],
    ["2-5", /3 to 100/],
    ["101", /3 to 100/],
    ["5-30", /26 counts.*limit.*12/],
    ["7.10", /is not a count/],
    ["eight", /is not a count/],
  ])("%s is refused", (typed, message) => {
    expect(() => playerCounts(typed, "players")).toThrow(message);
  });
});

const PINNED = { overrides: { protocol: "table" } };

describe("a row", () => {
  test("with neither ruleset nor roles gets the suggested setup for each count", () => {
    const { rulesets } = plan("table,players,wolves,seer\nA,6-7,,\nB,6,,0", PINNED);
    expect(rulesets).toEqual(
      [[6, 7], [6]].map((counts) => counts.map((n) => resolveRuleset(suggest(n), PINNED))),
    );
  });

  test("takes roles under any of their names, over the ruleset's", () => {
    const { rulesets } = plan(
      "Table;Players;Preset;Wolves;Doctor;Hexe;Masons\nA;9;classic-8;;0;yes;yes\nB;6;;1;1;;",
    );
    expect(rulesets[0][0].roles).toMatchObject({
      werewolf: 2,
      seer: 1,
      bodyguard: 0,
      witch: 1,
      mason: 2,
      villager: 3,
    });
    expect(rulesets[1][0].roles).toMatchObject({ werewolf: 1, seer: 0, bodyguard: 1, villager: 4 });
  });

  test("keeps a ruleset's count, names and title only where they are true", () => {
    const own = '{ "title": "Friday", "players": ["A", "B", "C", "D", "E"], "roles": { "wolf": 1 } }';
    const named = plan("table,players,ruleset\nA,,own\nB,5-6,own", { loadRuleset: () => parseRuleset(own) });
    expect(named.rulesets.flat().map(({ title, players, names }) => [title, players, names?.length])).toEqual(
      [
        ["Friday", 5, 5],
        ["Friday", 5, 5],
        ["Friday", 6, undefined],
      ],
    );
    expect(named.warnings).toEqual([expect.stringMatching(/^line 3: .*no names/)]);
    const titles = plan("table,players,ruleset\nA,8-9,classic-8").rulesets[0].map(({ title }) => title);
    expect(titles).toEqual(["Classic Werewolf for eight", undefined]);
  });

  test("has one deck: the flag's, else its own, else one that serves its largest count", () => {
    const decks = (options) =>
      plan("table,players,deck\nA,6,\nB,6,Printed\nC,20-21,", options)
        .rulesets.flat()
        .map(({ deck }) => deck[0]);
    expect(decks({})).toEqual(["s", "p", "p", "p"]);
    expect(decks({ overrides: { deck: "printed" } })).toEqual(["p", "p", "p", "p"]);
  });

  test("shares its compiled game with an equal one, however it is spelt", () => {
    const { tables } = plan("table,players,wolf,seer,guard\nA,8,2,1,1\nB,8,,,\nC,8-9,,,\nD,8,1,1,1", PINNED);
    expect(tables[1].box).toBe(tables[0].box);
    expect(tables[2].box.sizes[0]).toBe(tables[0].box.sizes[0]);
    expect(tables[3].box).not.toBe(tables[0].box);
  });

  test("is warned of when it has no name, another's name, or a game that is won at the deal", () => {
    const { tables, warnings } = plan("table,players,wolf\nA,8,\n,8,\nA,8,\nB,6,3");
    expect(tables.map(({ name, folder }) => `${name}|${folder}`)).toEqual([
      "A|A",
      "Table 2|Table 2",
      "A|A-2",
      "B|B",
    ]);
    expect(warnings.join("\n")).toMatch(
      /^line 3: .*Table 2\nline 4: .*line 2.*A-2\nline 5: The wolves have won/,
    );
  });
});

describe("faults", () => {
  test("are all reported at once, each on its line", () => {
    const sheet = [
      "Friday night",
      "table,players,ruleset,copies,werewolf,wich,deck",
      "A,10-Jul,,0,two,,",
      "B,8,clasic-8,,,,",
      "",
      "C,8,,,2,2,",
      "D,25,,,4,,",
      "שלום,8,,,,,plastic",
      "E,,,1.5,,,",
    ].join("\r\n");
    expect(faultsOf(sheet, { file: "e.csv" })).toEqual(
      [
        /^e.csv:2: wich: did you mean witch/,
        /^e.csv:3: copies: .*1 to 100/,
        /^e.csv:3: players: .*date/,
        /^e.csv:3: werewolf: .*"two"/,
        /^e.csv:4: ruleset: clasic-8: .*did you mean classic-8/,
        /^e.csv:6: witch: 2 Witches/,
        /^e.csv:7: ordinary decks serve up to/,
        /^e.csv:8: deck: .*"plastic"/,
        /^e.csv:9: copies: /,
        /^e.csv:9: players: empty/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test.each([
    ["table,players\n", /no tables/],
    ["table,players\nA\u0007,8", /line 2: table: the control character/],
    [`table,players\n${"A".repeat(201)},8`, /line 2: table: give at most 200/],
    ["table,players,ruleset\nA,3-5,classic-8", /line 2: roles: these need 4 seats, but there are 3/],
    [`table,players\n${"A,8\n".repeat(501)}`, /line 502: 501 tables .* limit of 500/],
    [`table,players,copies\n${"A,8,100\n".repeat(12)}`, /line 12: .*1200 boxes, and the limit is 1000/],
    [
      `table,players,wolf\n${Array.from({ length: 45 }, (_, i) => `A,89-100,${i + 1}`).join("\n")}`,
      /line 43: .*540 different games/,
    ],
  ])("name their cause: %#", (sheet, message) => {
    expect(faultsOf(sheet)).toEqual([expect.stringMatching(message)]);
  });

  test("include a range under the original protocol", () => {
    const overrides = { protocol: "original", deck: "printed" };
    expect(faultsOf("table,players\nA,5-6", { overrides })).toEqual([
      expect.stringMatching(/original protocol/),
    ]);
  });
});

describe("folders", () => {
  test("keep a name where they can", () => {
    const names = [
      "../x",
      "x",
      "CON",
      "nul.txt",
      "Hall",
      "HALL",
      "..",
      "C:\\a",
      "Labels.PDF",
      "Été 2.",
      "Conan",
    ];
    expect(folderNames(names, ["labels.pdf"]).join("|")).toBe(
      "x-2|x|CON-table|nul-table.txt|Hall|HALL-2|table|C-a|Labels.PDF-2|Été 2|Conan",
    );
  });

  test("are safe and distinct for any names", () => {
    const piece = fc.constantFrom(
      ..."a A . .. / \\ - -2 con COM1 ß SS é e\u0301 : 𝒜 \0".split(" "),
      " ",
      "𝒜".repeat(60),
    );
    const name = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(""));
    const safe = (names) => {
      const folders = folderNames(names, []);
      expect(new Set(folders.map((folder) => folder.normalize().toUpperCase())).size).toBe(names.length);
      for (const folder of folders) {
        expect(folder).not.toMatch(/^$|^[-. ]|[. ]$|[/\\:\0]|^(con|com1) *(\.|$)/i);
        expect(Buffer.byteLength(folder)).toBeLessThan(256);
      }
    };
    fc.assert(fc.property(fc.array(name, { maxLength: 30 }), safe), { seed: 1, numRuns: 300 });
  });
});

test("the manual has every column and limit, and the example sheet", () => {
  const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
  const manual = read("docs/events.md");
  for (const column of EVENT_COLUMNS) if (!ROLES.includes(column)) expect(manual).toContain(`\`${column}\``);
  const limits = [
    ...read("docs/reference/input.md")
      .split("## Limits of an event")[1]
      .matchAll(/\| ([\d,]+) +\|$/gm),
  ];
  expect(limits.map(([, figure]) => Number(figure.replace(",", "")))).toEqual(Object.values(EVENT_LIMITS));
  expect(manual).toContain(read("examples/event.csv"));
  expect(plan(read("examples/event.csv")).warnings).toEqual([]);
});
