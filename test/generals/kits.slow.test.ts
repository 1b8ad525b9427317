/** What the auction and Generals have in common: their commands and their print. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import type { Game } from "../../src/cards/game.js";
import { compileAuction } from "../../src/games/auction/compile.js";
import { renderBoard } from "../../src/games/generals/board-sheet.js";
import { compileGenerals } from "../../src/games/generals/compile.js";
import { loadCombatTable } from "../../src/games/generals/files.js";
import { parseCombatTable } from "../../src/games/generals/parse.js";
import { loadAssets } from "../../src/print/files.js";
import { renderKit } from "../../src/print/kit.js";
import { sheetOf } from "../../src/print/pdf/page.js";
import { layoutFaults, readPdf } from "../support/pdf.js";

const assets = loadAssets();

const ODD_NAMES = `{ "title": "{{title}} *bold*", "pieces": [
  { "name": "<b>Łowca</b>", "attacks": "BW" }, { "name": "=1+1", "attacks": "LB" } ] }`;

it.each([
  [
    "a private auction",
    compileAuction({ bidders: 4, maxBid: 15, outcome: "private" }),
    "higher-numbered seat",
  ],
  [
    "a public auction with a limit",
    compileAuction({ bidders: 2, maxBid: 1000, outcome: "public" }),
    "Part 3",
  ],
  ["Game of the Generals", compileGenerals(loadCombatTable("game-of-the-generals")), "Five-star General"],
  ["Gunjin Shogi", compileGenerals(loadCombatTable("gunjin-shogi")), "An attack by Mine or Flag is a foul"],
  [
    "a table with odd names",
    compileGenerals(parseCombatTable(ODD_NAMES)),
    "{{title}} *bold* without a referee",
  ],
])("the booklet of %s is whole and inside its margins", async (_, game, phrase) => {
  const pdf = await readPdf(
    (await renderKit(game as Game, assets, { only: ["booklet.pdf"] })).get("booklet.pdf"),
  );
  const text = pdf.text.replace(/\s+/g, " ");
  expect(text).toContain(phrase);
  // Tags and type cards can be told apart when they are upside down.
  expect(text).toMatch(/same way up.*like a page.*top edge first/);
  expect(text).not.toMatch(/undefined|\[object|werewolf(?!”)/i);
  expect(layoutFaults(pdf)).toEqual([]);
});

it.each(["a4", "letter"] as const)("the board and counters fit on %s", async (paper) => {
  const pdf = await readPdf(await renderBoard(loadCombatTable("gunjin-shogi"), assets, sheetOf(paper)));
  expect(layoutFaults(pdf)).toEqual([]);
  expect(pdf.pages[1]?.words.filter(({ text }) => text === "23")).toHaveLength(4);
});

describe("the commands", () => {
  const nightdeck = (line: string, ...more: string[]) =>
    spawnSync(process.execPath, ["--import", "tsx", "src/apps/cli/main.ts", ...line.split(" "), ...more], {
      encoding: "utf8",
    });

  it("build a kit with its board", () => {
    const out = mkdtempSync(join(tmpdir(), "nightdeck-"));
    onTestFinished(() => rmSync(out, { recursive: true }));
    expect(nightdeck("generals build --table skirmish --out", out).status).toBe(0);
    expect(readdirSync(out)).toEqual(
      expect.arrayContaining(["booklet.pdf", "packing.pdf", "cards.pdf", "board.pdf"]),
    );
  });

  it("count, and verify, as JSON", () => {
    expect(JSON.parse(nightdeck("generals cost --json").stdout)).toMatchObject({
      cards: 328,
      shufflesPerClash: 4,
    });
    const { stdout } = nightdeck("auction verify --bidders 2 --max-bid 3 --outcome Public --quick --json");
    expect(JSON.parse(stdout)).toMatchObject({ ok: true, exhaustive: true });
  });

  it("tell a seat its own bid only", () => {
    const { stdout } = nightdeck("auction simulate --as 2");
    expect(stdout.match(/Seat \d bids/g)).toEqual(["Seat 2 bids"]);
  });

  it("exit 2 on bad terms", () => {
    const { status, stdout, stderr } = nightdeck("auction cost --bidders 1");
    expect([status, stdout, stderr]).toEqual([
      2,
      "",
      "the number of bidders must be a whole number from 2 to 20\n",
    ]);
  });
});
