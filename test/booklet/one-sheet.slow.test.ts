/** Pocket's booklets: a pre-dealt game for eight is one sheet, and every night is on one page. */
import { expect, test } from "vitest";
import { loadRuleset } from "../../src/apps/cli/load.js";
import { LANGUAGES } from "../../src/base/languages.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { buildOutline } from "../../src/print/booklet/chapters.js";
import { allBlocks } from "../../src/print/booklet/outline.js";
import { createDrawingKit } from "../../src/print/diagram/drawing-kit.js";
import { renderKit } from "../../src/print/kit.js";
import { layoutFaults, readPdf, smallestType, structureOf } from "../support/pdf.js";
import { assets } from "./toy.js";

const SLOW = { timeout: 120_000 };
const squeezed = (text) => text.replace(/\s/g, "");
const stepsOf = ({ blocks }) => allBlocks(blocks).filter(({ block }) => block === "step");

/** Checks what holds for every pocket booklet. `night` is the structure of the page that has the night. */
async function booklet(ruleset, page, given = assets) {
  const game = compileWerewolf(ruleset);
  expect(game.script.protocol).toBe("pocket");
  const bytes = (await renderKit(game, given, { page, only: ["booklet.pdf"] })).get("booklet.pdf");
  const outline = buildOutline(game, createDrawingKit(game.script, given));
  const [pdf, { size, where }] = [await readPdf(bytes), await smallestType(bytes)];
  expect(size, where).toBeGreaterThanOrEqual(8);
  expect(layoutFaults(pdf, 40)).toEqual([]);
  expect(outline.contents).toBeUndefined();

  const pageOf = ({ number, brief }) =>
    pdf.pages.findIndex(({ text }) => squeezed(text).includes(number + squeezed(brief[0].spans[0].text)));
  const spoken = (chapter) => stepsOf(chapter).filter(({ brief }) => brief);
  expect(outline.chapters.flatMap(spoken).map(pageOf)).not.toContain(-1);
  const steps = spoken(outline.chapters.find(({ layout }) => layout === "page"));
  const pages = [...new Set(steps.map(pageOf))];
  expect(pages).toHaveLength(1);
  return { pdf, steps, night: (await structureOf(bytes))[pages[0]] };
}

const printings = LANGUAGES.flatMap((language) =>
  ["a4", "letter"].flatMap((page) => ["standard", "printed"].map((deck) => [language, page, deck])),
);

test.each(printings)("a pre-dealt party-8 is two pages: %s, %s, %s", SLOW, async (language, page, deck) => {
  const { pdf, steps, night } = await booklet(
    loadRuleset("party-8", { preDealt: true, language, deck }),
    page,
  );
  expect(pdf.pages.length).toBeLessThanOrEqual(2);
  // The book, the pick, the throw and the wash.
  for (const { description } of steps.slice(0, 4)) expect(night).toContain(`Figure[${description}]`);
});

/** Doubles every `nth` lower-case letter outside the templates' braces, as a wordier language would. */
function stretched(nth) {
  let letters = 0;
  const longer = (source) =>
    source.replace(/\{\{.*?\}\}|[a-z]/gs, (one) => (one.length > 1 || ++letters % nth ? one : one + one));
  const templates = [...assets.templates].map(([key, source]) => [
    key,
    /^grammar|articles$/.test(key) ? source : longer(source),
  ]);
  return { ...assets, templates: new Map(templates) };
}

test.each(["standard", "printed"])(
  "the sheet has room for a quarter more letters: %s",
  SLOW,
  async (deck) => {
    const { pdf } = await booklet(loadRuleset("party-8", { preDealt: true, deck }), "letter", stretched(4));
    expect(pdf.pages.length).toBeLessThanOrEqual(2);
  },
);

test.each([
  ["party-8", 4],
  ["party-12", 4],
  ["basic-8", 4],
])("%s, dealt at the table, has at most %i pages", SLOW, async (name, most) => {
  for (const deck of ["standard", "printed"]) {
    const { pdf } = await booklet(loadRuleset(name, { deck }), "letter");
    expect(pdf.pages.length).toBeLessThanOrEqual(most);
  }
});

test("the longest night of pocket is on one page, with its pictures", SLOW, async () => {
  const roles = { werewolf: 3, seer: 1, bodyguard: 1, witch: 1, medium: 1, vigilante: 1, hunter: 1 };
  const ruleset = resolveRuleset({ players: 12, roles, protocol: "pocket", rules: { openDawn: true } });
  const { steps, night } = await booklet(ruleset, "letter");
  expect(night.match(/Figure\[/g).length).toBeGreaterThanOrEqual(steps.length / 2);
});
