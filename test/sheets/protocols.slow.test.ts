/** The walk and the sheets, held against the games that ship. */
import { describe, expect, test } from "vitest";
import { loadRuleset } from "../../src/apps/cli/load.js";
import { span } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { cost } from "../../src/cards/cost/cost.js";
import { allPlaces } from "../../src/cards/cost/places.js";
import { playRandom } from "../../src/cards/engine/play.js";
import { compileAuction } from "../../src/games/auction/compile.js";
import { compileGenerals } from "../../src/games/generals/compile.js";
import { loadCombatTable } from "../../src/games/generals/files.js";
import { compare, formatComparison } from "../../src/games/werewolf/compare.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { loadAssets } from "../../src/print/files.js";
import { pileLabel } from "../../src/print/sheets/bundle-groups.js";
import { createSheetContext } from "../../src/print/sheets/context.js";
import { sheetOptions } from "../../src/print/sheets/options.js";
import { renderSheets } from "../../src/print/sheets/sheets.js";
import { zonesOf } from "../../src/print/sheets/zones.js";
import { layoutFaults, readPdf } from "../support/pdf.js";
import { compile } from "../support/werewolf.js";
import { meter } from "./meter.js";

const assets = loadAssets({ folders: [] });
const werewolf = (preset: string, flags = {}) => compileWerewolf(loadRuleset(preset, flags));

const GAMES = {
  "classic-8": () => werewolf("classic-8", { deck: "standard" }),
  "chinese-9": () => werewolf("chinese-9"),
  "every-role": () => werewolf("every-role", { deck: "printed" }),
  pocket: () => compile({ players: 8, roles: { werewolf: 2, seer: 1 }, protocol: "pocket" }),
  table: () => werewolf("chinese-9", { protocol: "table" }),
  original: () => werewolf("first-game-5", { protocol: "original", deck: "printed", supply: "recycled" }),
  auction: () => compileAuction({ bidders: 4, maxBid: 15, outcome: "private" }),
  generals: () => compileGenerals(loadCombatTable("skirmish")),
};

describe.each(Object.entries(GAMES))("%s", (_, make) => {
  test("the walk finds the simulator's most shuffles, and about its most cards handled", () => {
    const game = make();
    const played = span(1, 8).flatMap((seed) => meter(game, seed));
    for (const [name, counted] of Object.entries(cost(game.script).procedures)) {
      const most = (what: string) =>
        Math.max(...played.filter((p) => p.procedure === name).map((p) => p[what]));
      expect(counted.shuffles, name).toBe(most("shuffles"));
      expect(counted.cardsHandled, name).toBeGreaterThanOrEqual(0.9 * most("cardsHandled"));
      expect(counted.cardsHandled, name).toBeLessThanOrEqual(1.6 * most("cardsHandled"));
    }
  });

  test("the mat has every place on which the simulator leaves a card", () => {
    const game = make();
    const context = createSheetContext(game.script, assets, sheetOptions());
    const { atSeats, middle } = zonesOf(context);
    const onMat = new Set([...atSeats, ...middle.map(({ text }) => text)]);
    const planned = new Set(allPlaces(game.script).map(({ area, at }) => `${area} ${at}`));
    const frames = playRandom(game, seeded(3), { record: () => true, phases: 3 }).flatMap(
      (phase) => phase.frames,
    );
    const places = new Map(
      frames.flatMap(({ after }) => after.map((pile) => [`${pile.area} ${pile.at}`, pile])),
    );
    expect([...places.keys()].filter((place) => !planned.has(place))).toEqual([]);
    const used = [...places.values()].map(({ area, at }) =>
      pileLabel(context, area, at.slice(0, -1).map(String)),
    );
    expect(used.length).toBeGreaterThan(5);
    expect(used.filter((place) => !onMat.has(place))).toEqual([]);
  });

  test("nothing on its sheets overlaps or strays into a margin", async () => {
    const files = await renderSheets(make().script, assets, {}, (name) =>
      /^(packing|mat|reference)\.pdf/.test(name),
    );
    expect(files.size).toBeGreaterThan(1);
    for (const [name, bytes] of files) expect(layoutFaults(await readPdf(bytes)), name).toEqual([]);
  });
});

test("a pouch lies in front of its player, and the line in the middle", () => {
  const { script } = werewolf("classic-8", { protocol: "table" });
  const { atSeats, middle } = zonesOf(createSheetContext(script, assets, sheetOptions()));
  expect(atSeats).toContain("Ballot");
  expect([...new Set(middle.map(({ zone }) => zone))]).toEqual(["Line", "Dawn place", "Stock"]);
});

test("the comparison holds the paper's protocol to its formulas, also where only one round is walked", () => {
  const rows = compare([5, 8, 30], undefined, "packed");
  for (const { players: n, table, original } of rows) {
    expect(original).toMatchObject({ shufflesPerNight: 5 * n * n + 3 * n + 6, shufflesPerDeath: n - 1 });
    expect(table.shufflesPerNight).toBeLessThanOrEqual(7);
  }
  expect(formatComparison(rows)).toMatch(/^ +8 players .* 350$/m);
});

test("a table too small for the roles is said to be so, and the other sizes are still counted", () => {
  const [small, large] = compare([3, 9], loadRuleset("classic-8"));
  expect(formatComparison([small, large])).toMatch(/^3 players, table: \w/m);
  expect(large.table).toMatchObject({ players: 9 });
});
