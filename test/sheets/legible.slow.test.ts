/** What holds on every sheet, and for every card. */
import { describe, expect, test } from "vitest";
import { loadRuleset } from "../../src/apps/cli/load.js";
import { span } from "../../src/base/lists.js";
import { compileAuction } from "../../src/games/auction/compile.js";
import { compileGenerals } from "../../src/games/generals/compile.js";
import { loadCombatTable } from "../../src/games/generals/files.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { ICONS } from "../../src/print/art/look.js";
import { ROLE_ICONS } from "../../src/print/art/role-icons.js";
import { cardGrid } from "../../src/print/sheets/cards.js";
import { sheetOptions } from "../../src/print/sheets/options.js";
import { renderSheets } from "../../src/print/sheets/sheets.js";
import { inkFromEnds, layoutFaults, rasterise, readPdf, smallestType } from "../support/pdf.js";
import { fixture, assets as toyAssets, words } from "./fixture.js";

const assets = toyAssets;
const werewolf = (preset, flags = {}) => compileWerewolf(loadRuleset(preset, flags)).script;

function wordy(length) {
  const script = fixture();
  script.title = words("A long title ".repeat(30));
  script.cards.wolf = {
    face: {
      type: "printed",
      index: "Gr",
      icon: "witch",
      title: words("Grand Inquisitor of the Northern Marches ".repeat(2)),
    },
    name: words("Inquisitor"),
    rule: words("Rule ".repeat(length)),
    move: words("Move ".repeat(length)),
  };
  return script;
}

const KITS = {
  pocket: [() => werewolf("first-game-5", { protocol: "pocket", deck: "printed" }), { page: "letter" }],
  quick: [
    () => werewolf("chinese-12", { protocol: "quick", deck: "standard" }),
    { page: "letter", margin: 20 },
  ],
  "quick, printed": [
    () => werewolf("chinese-9", { protocol: "quick", deck: "printed" }),
    { cardSize: "mini" },
  ],
  table: [
    () => werewolf("every-role", { protocol: "table", deck: "printed" }),
    { cardSize: "40x55", page: "a3" },
  ],
  auction: [
    () => compileAuction({ bidders: 3, maxBid: 7, outcome: "private" }).script,
    { cardSize: "mini", bleed: 3 },
  ],
  generals: [
    () => compileGenerals(loadCombatTable("skirmish")).script,
    { cardSize: "90x130", page: "letter", bleed: 5 },
  ],
  "long texts": [() => wordy(300), {}],
};

test.each(Object.entries(KITS))(
  "%s: no type is under 8 pt, and no ink is near the ends",
  async (_, [script, options]) => {
    const files = await renderSheets(script(), assets, options, (name) => name.endsWith(".pdf"));
    for (const [name, bytes] of files) {
      const { size, where } = await smallestType(bytes);
      expect.soft(size, `${name}: ${where}`).toBeGreaterThanOrEqual(8);
      const pdf = await readPdf(bytes);
      expect.soft(layoutFaults(pdf, 14), name).toEqual([]);
      for (const page of span(1, Math.min(2, pdf.pages.length)))
        expect
          .soft(await inkFromEnds(bytes, page), `${name} ${page}`)
          .toBeGreaterThanOrEqual(options.margin ?? 15);
    }
  },
);

test.each(["pocket", "quick", "quick, printed", "table", "auction", "generals"])(
  "%s: each kind of card has its own shape",
  (kit) => {
    const icons = new Set(Object.values(KITS[kit][0]().cards).flatMap(({ face }) => face.icon ?? []));
    expect([...icons].filter((icon) => !ICONS.has(icon))).toEqual([]);
    const emblems = [...icons].flatMap((icon) => ICONS.get(icon).emblem ?? []);
    expect(new Set(emblems).size).toBe(emblems.length);
  },
);

test("no two roles share a colour", () => {
  expect(new Set(Object.values(ROLE_ICONS).map(({ colour }) => colour)).size).toBe(
    Object.keys(ROLE_ICONS).length,
  );
});

describe("a role card", () => {
  const printed = async (length, file = "cards.pdf") => {
    const { text } = await readPdf(
      (await renderSheets(wordy(length), assets, {}, (name) => name === file)).get(file),
    );
    return ["Rule", "Move", "See the role reference"].map((word) => text.split(word).length - 1);
  };

  test("has its rule and its move", async () => expect(await printed(20)).toEqual([20, 20, 0]));
  test("gives up its rule before its move", async () => expect(await printed(70)).toEqual([0, 70, 0]));
  test("never has half a move, which the reference has whole", async () => {
    expect(await printed(300)).toEqual([0, 0, 1]);
    expect(await printed(300, "reference.pdf")).toEqual([0, 5 * 300, 0]);
  });
});

test.each([
  [{}, 8],
  [{ margin: 7 }, 9],
  [{ page: "letter" }, 6],
  [{ page: "letter", margin: 7 }, 8],
  [{ page: "a3" }, 16],
  [{ page: "a3", cardSize: "bridge" }, 18],
  [{ page: "a3", cardSize: "mini" }, 32],
  [{ cardSize: "bridge" }, 8],
  [{ cardSize: "bridge", page: "letter" }, 8],
  [{ cardSize: "mini" }, 16],
  [{ cardSize: "mini", page: "letter" }, 15],
])("a sheet with %j holds %i cards", (options, cards) => {
  expect(cardGrid(sheetOptions(options)).cells).toHaveLength(cards);
});

test("a card's size may be written in several ways, within limits", () => {
  for (const cardSize of ["63.5x88", "88 × 63,5 mm"])
    expect(sheetOptions({ cardSize }).cardSize).toBe("63.5x88");
  for (const cardSize of ["30x40", "100x200", "63", "6e1x88", "constructor"])
    expect(() => sheetOptions({ cardSize })).toThrow(/millimetres from 40x55 to 90x130/);
});

test("a light back takes under a third of the ink", async () => {
  const ink = async (backTone) => {
    const files = await renderSheets(fixture(), assets, { backTone }, (name) => name === "cards.pdf");
    return (await rasterise(files.get("cards.pdf"), 2, 0.2)).grey.reduce((sum, tone) => sum + 255 - tone, 0);
  };
  expect((await ink("light")) / (await ink("dark"))).toBeLessThan(1 / 3);
});
