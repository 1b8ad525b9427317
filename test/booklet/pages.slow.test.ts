/** What holds for the pages of every booklet, and for those with a night on one page. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadRuleset } from "../../src/apps/cli/load.js";
import { span } from "../../src/base/lists.js";
import { cost } from "../../src/cards/cost/cost.js";
import { step, turnDown, turnUp } from "../../src/cards/script/build.js";
import { place } from "../../src/cards/script/expr.js";
import { compileAuction } from "../../src/games/auction/compile.js";
import { compileGenerals } from "../../src/games/generals/compile.js";
import { loadCombatTable } from "../../src/games/generals/files.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { compileWorksheet } from "../../src/games/werewolf/protocols/original/worksheets/index.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { allBlocks } from "../../src/print/booklet/outline.js";
import { renderKit } from "../../src/print/kit.js";
import { anyRuleset } from "../support/any-ruleset.js";
import { inkFromEnds, layoutFaults, readPdf, smallestType, structureOf } from "../support/pdf.js";
import { assets, outlineOf, toy, words } from "./toy.js";

const SLOW = { timeout: 60_000 };
const preset = (name, flags = {}) => compileWerewolf(loadRuleset(name, flags));
const pocket = (deck) =>
  compileWerewolf(resolveRuleset({ players: 8, roles: { werewolf: 2, seer: 1 }, deck }));
const squeezed = (text) => text.replace(/\s/g, "");

/** The booklet, once it is found legible, with no text on other text or in the margins. */
async function cleanBooklet(game, page = "letter") {
  const bytes = (await renderKit(game, assets, { page, only: ["booklet.pdf"] })).get("booklet.pdf");
  const { size, where } = await smallestType(bytes);
  expect(size, where).toBeGreaterThanOrEqual(8);
  const pdf = await readPdf(bytes);
  expect(layoutFaults(pdf, 40)).toEqual([]);
  return { ...pdf, bytes };
}

/** The steps of the chapter that has a page to itself, and the pages, from 1, that have their numbers beside their words. */
function night(game, pdf) {
  const { blocks } = outlineOf(game).chapters.find(({ layout }) => layout === "page");
  const steps = allBlocks(blocks).filter(({ block }) => block === "step");
  const leads = new Map(
    allBlocks(blocks).flatMap(({ runIn, lead, body }) => (runIn ? [[body[0].number, lead]] : [])),
  );
  const pages = steps.map(({ number, brief, text }) => {
    const [opening] = (leads.get(number) ?? brief ?? text)[0].spans;
    return 1 + pdf.pages.findIndex((page) => squeezed(page.text).includes(number + squeezed(opening.text)));
  });
  expect(pages).not.toContain(0);
  return { steps, pages: [...new Set(pages)] };
}

describe.each(["a4", "letter"])("on %s", SLOW, (page) => {
  test.each([
    ["classic-8", () => preset("classic-8", { deck: "standard" })],
    ["classic-8, printed", () => preset("classic-8", { deck: "printed" })],
  ])("%s has at most 6 pages, and one with the whole night in words and pictures", async (_, compile) => {
    const game = compile();
    const pdf = await cleanBooklet(game, page);
    expect(pdf.pages.length).toBeLessThanOrEqual(6);
    const { steps, pages } = night(game, pdf);
    expect(pages).toHaveLength(1);
    const tree = (await structureOf(pdf.bytes))[pages[0] - 1];
    expect(tree.match(/H2/g)).toHaveLength(1);
    const printed = squeezed(pdf.pages[pages[0] - 1].text);
    for (const { number, brief, text, description } of steps.filter((one) => one.brief)) {
      for (const span of [...brief, ...text].flatMap(({ spans }) => spans))
        expect(printed).toContain(squeezed(span.text));
      expect(tree, number).toContain(`Figure[${description}]`);
    }
    for (const at of span(1, pdf.pages.length))
      expect(await inkFromEnds(pdf.bytes, at)).toBeGreaterThanOrEqual(15);
  });
});

describe("larger nights", SLOW, () => {
  test.each(["first-game-5", "chinese-9", "millers-hollow", "chinese-12"])(
    "%s has its night on one page",
    async (name) => {
      const game = preset(name);
      const pdf = await cleanBooklet(game);
      const { pages } = night(game, pdf);
      expect(pages).toHaveLength(1);
      expect((await structureOf(pdf.bytes))[pages[0] - 1]).toContain("Figure[");
    },
  );

  const rulesets = fc.sample(anyRuleset(3, { everyRole: true }), { seed: 10, numRuns: 8 });
  test.each(rulesets.map((input) => [JSON.stringify(input.roles), input]))(
    "%s has one page, or two that face",
    async (_, input) => {
      const game = compileWerewolf(resolveRuleset(input));
      const { pages } = night(game, await cleanBooklet(game));
      if (pages.length > 1) expect([pages[0] % 2, pages]).toEqual([0, [pages[0], pages[0] + 1]]);
    },
  );

  test.each([0, 1])("two pages face each other after %i more pages", async (more) => {
    const steps = span(1, 60).map((at) =>
      step(
        words(`Step ${at}. ${"Pass it along. ".repeat(8)}`),
        "all",
        turnUp(place("row", 1)),
        turnDown(place("row", 1)),
      ),
    );
    const chapters = [
      ...(more ? [{ chapter: "procedure", procedure: "sub", layout: "page" }] : []),
      { chapter: "procedure", procedure: "main", layout: "page" },
    ];
    const { pages } = await cleanBooklet(toy(steps, { chapters, sub: [step(words("Wait."), "all")] }));
    const found = ["Step 1.", "Step 60."].map(
      (text) => 1 + pages.findIndex((page) => page.text.includes(text)),
    );
    expect(found).toEqual(more ? [4, 5] : [2, 3]);
  });
});

describe("the first page", SLOW, () => {
  test("gives the players and the estimated time, the table, and when envelopes are needed", async () => {
    const [quick, small] = [preset("classic-8"), pocket("standard")];
    const [{ text }, other] = await Promise.all(
      [quick, small].map(async (game) => (await cleanBooklet(game)).pages[0]),
    );
    const [, minutes] = /8 players · an estimated (\d+) minutes/.exec(text);
    expect(Math.abs(minutes - cost(quick.script).minutesPerGame)).toBeLessThan(5);
    expect(text).toMatch(/table of about \d+ × \d+ cm/);
    expect(text).toContain("9 envelopes");
    expect(text).not.toContain("only to set up");
    expect(other.text).toMatch(/8 envelopes.*only to set up/);
  });
});

test.each([
  ["the table protocol", () => preset("classic-8", { protocol: "table" })],
  ["every role under it", () => preset("every-role", { protocol: "table", deck: "printed" })],
  [
    "the paper's protocol",
    () =>
      compileWerewolf(
        resolveRuleset({
          players: 4,
          roles: { werewolf: 1, seer: 1 },
          protocol: "original",
          deck: "printed",
        }),
      ),
  ],
  ["an auction", () => compileAuction({ bidders: 6, maxBid: 63, outcome: "public" })],
  ["Generals", () => compileGenerals(loadCombatTable("game-of-the-generals"))],
  ["a worksheet", () => compileWorksheet("xor")],
])("%s is legible and clean", SLOW, async (_, compile) => {
  const { bytes } = await cleanBooklet(compile());
  expect((await structureOf(bytes)).join()).toMatch(/Figure\[[^\]]{15}/);
});
