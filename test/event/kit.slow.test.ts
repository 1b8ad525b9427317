import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { renderEvent } from "../../src/apps/event/render.js";
import { cardCount, inventory } from "../../src/cards/cost/inventory.js";
import { parseScript } from "../../src/cards/script/read.js";
import { reread } from "../../src/print/pdf/reread.js";
import { contents, nightdeck, scratch } from "../cli/support.js";
import { layoutFaults, readPdf } from "../support/pdf.js";
import { assets, plan } from "./support.js";

const TYPED = ["=1+1", "{{title}}", "<b>**x**", "../x", "- CON", `${"Long name ".repeat(19)}ends`];

describe("an event's files", () => {
  const sheet = [
    "table,players,copies,deck",
    "Plain,5,3,",
    "Printed,5-6,2,printed",
    ...TYPED.map((name) => `${name},5,,`),
    ...Array.from({ length: 45 }, (_, i) => `T${i},5,,`),
  ].join("\n");
  const heard = [];
  let files = new Map();
  let rows = [];
  const stock = (path) => inventory(parseScript(files.get(`${path}/script.json`)));
  beforeAll(async () => {
    ({ files } = await renderEvent(plan(sheet, { overrides: { protocol: "table" } }), assets, {}, (...step) =>
      heard.push(step.join("/")),
    ));
    rows = Papa.parse(files.get("shopping.csv").slice(1), {
      header: true,
      dynamicTyping: true,
      skipEmptyLines: true,
    }).data;
  }, 120_000);

  test("equal tables are rendered once, and held once", () => {
    expect(heard).toEqual(["1/3", "2/3", "3/3"]);
    expect(files.get("T44/booklet.pdf")).toBeInstanceOf(Uint8Array);
    expect(files.get("T44/booklet.pdf")).toBe(files.get("Plain/booklet.pdf"));
  });

  test("the shopping list counts every copy, from the scripts and the PDFs", async () => {
    const pages = async (path) => (await readPdf(files.get(path))).pages.length;
    let paper = 0;
    for (const name of ["booklet", "packing", "pack-away"])
      paper += Math.ceil((await pages(`Plain/${name}.pdf`)) / 2);
    for (const name of ["mat", "tents", "reference"]) paper += await pages(`Plain/${name}.pdf`);
    const { decks, envelopes } = stock("Plain");
    expect(rows[0]).toMatchObject({
      boxes: 3,
      decks: 3 * decks,
      envelopes: 3 * envelopes,
      sleeves: 0,
      bands: 21,
    });
    expect(rows[0]["sheets of paper"]).toBe(3 * paper);

    const cards = cardCount(plan(sheet, { overrides: { protocol: "table" } }).tables[1].box.contents);
    expect(cards).toBeGreaterThanOrEqual(stock("Printed/6-players").cards);
    expect(rows[1]).toMatchObject({ players: "5 to 6", decks: 0, sleeves: 2 * cards });
    expect(rows[1]["sheets of card"]).toBe(2 * Math.ceil(cards / 8));
    expect(await pages("Printed/cards.pdf")).toBe(2 * Math.ceil(cards / 8));
    expect(reread(files.get("labels.pdf")).pages.length).toBe(await pages("labels.pdf"));

    const total = rows.at(-1);
    for (const item of Object.keys(total).slice(3)) {
      expect(total[item]).toBe(rows.slice(0, -1).reduce((sum, row) => sum + row[item], 0));
    }
    const { text } = await readPdf(files.get("shopping.pdf"));
    expect(text).toContain(`${total.decks} decks of ordinary`);
    expect(text).toContain(`${total["sheets of paper"]} sheets of paper`);
  });

  test("the shopping list shows each table's cast", async () => {
    const { text } = await readPdf(files.get("shopping.pdf"));
    expect(text).toContain("Plain 5 players: 1 Werewolf, 1 Seer, 3 Villagers. The suggested cast. 3 boxes.");
    expect(text).toContain("Printed 5 to 6 players: 1 Werewolf, 1 Seer, the rest Villagers.");
  });

  test("names print as typed and are no formula, and nothing overflows", async () => {
    for (const file of ["shopping.pdf", "labels.pdf", "pack-away.pdf"]) {
      const pdf = await readPdf(files.get(file));
      for (const name of TYPED) expect(pdf.text).toContain(name);
      expect(layoutFaults(pdf)).toEqual([]);
    }
    expect(layoutFaults(await readPdf(files.get("Printed/pack-away.pdf")))).toEqual([]);
    expect(rows[2]).toMatchObject({ table: "'=1+1", folder: "'=1+1" });
  });

  test("a table that goes on over a page has its headings on each", async () => {
    const { pages } = await readPdf(files.get("pack-away.pdf"));
    expect(pages.length).toBeGreaterThan(1);
    for (const { text } of pages) expect(text.match(/Box Table Cards/g)).toHaveLength(1);
  });

  test("there is a label for each box and band, and none that names a role's envelope", async () => {
    const { pages, text } = await readPdf(files.get("labels.pdf"));
    expect(text.match(/Folder: /g)).toHaveLength(rows.at(-1).boxes);
    const small = pages
      .filter((page) => !page.text.includes("Folder: "))
      .map((page) => page.text)
      .join(" ");
    expect(small.match(/Box \d+/g)).toHaveLength(rows.at(-1).bands);
    expect(small.match(/Role envelopes/g)).toHaveLength(rows.at(-1).boxes);
    expect(small).not.toMatch(/Werewolf|Seer|Villager/);
    for (const page of pages) expect(page.text).toContain("Never put a label or a mark on an envelope");
  });
});

describe("the command", () => {
  function sheetIn(folder, text) {
    writeFileSync(join(folder, "event.csv"), text);
    return join(folder, "event.csv");
  }

  test("keeps tables inside the folder, finds rulesets beside the sheet, and fails without harm", async () => {
    const folder = scratch();
    const out = join(folder, "out");
    mkdirSync(join(folder, "rules"));
    writeFileSync(
      join(folder, "rules/own.yaml"),
      "players: 4\nroles: { wolf: 1 }\nrules: { startWith: day }",
    );
    const good = "table,players,ruleset\n../x,4,rules/own.yaml\nshopping.csv,4,rules\\own.yaml\n";
    const run = await nightdeck("kit", sheetIn(folder, good), "--out", out);
    expect(run).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(
        /^\.\.\/x: 4 players: 1 Werewolf, 3 Villagers\. From rules\/own.yaml\.\n.*\n2 boxes: .*\nPrint .*print\.pdf at actual size.*\n- Pages 1 to \d+: \d+ sheets of A4 paper\n$/,
      ),
    });
    expect(readdirSync(folder).sort()).toEqual(["event.csv", "out", "rules"]);
    expect(readdirSync(out).sort().join(" ")).toBe(
      ".nightdeck.json labels.pdf pack-away.pdf print.pdf shopping.csv shopping.csv-2 shopping.pdf x",
    );

    writeFileSync(join(out, "blocked"), "mine");
    writeFileSync(join(folder, "rules/bad.yaml"), "players: 4\nroles: { wolf: 1, sear: 1 }");
    const before = contents(out);
    for (const [row, message] of [
      ["y,4,rules/bad.yaml", /event.csv:4: ruleset: .*bad.yaml:2: sear: did you mean seer/],
      ["blocked,4,rules/own.yaml", /blocked: this is a file/],
    ]) {
      const failed = await nightdeck("kit", sheetIn(folder, good + row), "--out", out);
      expect(failed).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
      expect(contents(out)).toEqual(before);
    }
  });

  test("shows progress on a terminal, and clears it", async () => {
    const { isTTY } = process.stderr;
    vi.stubEnv("TERM", "xterm");
    process.stderr.isTTY = true;
    onTestFinished(() => {
      process.stderr.isTTY = isTTY;
      vi.unstubAllEnvs();
    });
    const folder = scratch();
    const { stdout, stderr } = await nightdeck(
      "kit",
      sheetIn(folder, "table,players\nA,4"),
      "-o",
      join(folder, "o"),
    );
    expect(stderr).toContain("Making kit 1 of 1...\r\x1b[K1 box");
    expect(stdout).not.toContain("Making");
  });

  test("build --players makes one table-protocol box for a range, with the plain kit's booklet for each count", async () => {
    const [range, single] = [scratch(), scratch()];
    const table = ["--protocol", "table"];
    expect((await nightdeck("build", "first-game-5", "--players", "5-6", ...table, "-o", range)).status).toBe(
      0,
    );
    expect((await nightdeck("build", "first-game-5", "--players", "6", ...table, "-o", single)).status).toBe(
      0,
    );
    expect(readdirSync(range).sort().join(" ")).toBe(
      ".nightdeck.json 5-players 6-players pack-away.pdf print.pdf tents.pdf walk-ins.pdf",
    );
    const booklet = readFileSync(join(single, "booklet.pdf"));
    expect((await readPdf(new Uint8Array(booklet))).text).toContain("Werewolf for 6");
    expect(readFileSync(join(range, "6-players/booklet.pdf")).equals(booklet)).toBe(true);
    expect(await nightdeck("build", "classic-8", "--players", "20-21", "-o", range)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^classic-8: ordinary decks/),
    });
  });
});
