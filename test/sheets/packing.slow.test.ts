import { describe, expect, test } from "vitest";
import { loadRuleset } from "../../src/apps/cli/load.js";
import { sum } from "../../src/base/lists.js";
import { seeded, shuffled } from "../../src/base/random.js";
import { cardCount } from "../../src/cards/cost/inventory.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { werewolfReferee } from "../../src/games/werewolf/referee/referee.js";
import { verifyWerewolf } from "../../src/games/werewolf/verify.js";
import { loadAssets } from "../../src/print/files.js";
import { renderKit } from "../../src/print/kit.js";
import { tableSize } from "../../src/print/sheets/table-size.js";
import { readPdf } from "../support/pdf.js";
import { compile } from "../support/werewolf.js";

const assets = loadAssets({ folders: [] });
const textOf = async (game, file) =>
  (await readPdf((await renderKit(game, assets, { only: [file] })).get(file))).text;

describe.each([
  ["pocket", "first-game-5"],
  ["quick", "classic-8"],
  ["table", "first-game-5"],
])("%s with ordinary decks", (protocol, preset) => {
  const ruleset = loadRuleset(preset, { protocol, deck: "standard" });
  const game = compileWerewolf(ruleset);
  const odd = Object.entries(game.script.cards).filter(([, card]) => card.odd);

  test("the packing list parts the cards that matter from the odd ones, and says to print the reference", async () => {
    const text = await textOf(game, "packing.pdf");
    const pulled = [...text.matchAll(/Decks? (\d+)(?: (?:and|to) (\d+))?: (\d+) card/g)].map(
      ([, first, last = first, cards]) => (last - first + 1) * cards,
    );
    expect(text).toContain(`Filler: ${odd.length} card`);
    expect(sum(pulled) + odd.length).toBe(cardCount(game.script));
    expect(text).toContain("a list of the roles");
    expect(text).not.toContain(".pdf");
    expect(text.includes("as the deal decides")).toBe(protocol !== "table");
  });

  test("the odd cards may be packed in any order", () => {
    const faces = shuffled(
      odd.map(([, { face }]) => face),
      seeded(5),
    );
    const cards = {
      ...game.script.cards,
      ...Object.fromEntries(odd.map(([kind, card], i) => [kind, { ...card, face: faces[i] }])),
    };
    const script = { ...game.script, cards };
    const { verdict } = verifyWerewolf(
      ruleset,
      { script, referee: werewolfReferee(ruleset, script) },
      { effort: "quick", seed: 1 },
    );
    expect(verdict.findings).toEqual([]);
  });

  test("the mat's picture is the booklet's, or shows the table ready for play", async () => {
    const [plan] = (await readPdf((await renderKit(game, assets, { only: ["mat.pdf"] })).get("mat.pdf")))
      .pages;
    const [, picture] = /((?:In front of each seat|Pouches) .{60})/.exec(plan.text);
    if (game.script.style === "sheet") expect(picture).toMatch(/seat card role card hand.* book/);
    else expect(await textOf(game, "booklet.pdf")).toContain(picture.replace(/ (First|Classic).*/, ""));
  });

  test("the booklet, the packing list and the mat state one table", async () => {
    const { length, width } = tableSize(game.script);
    for (const file of ["booklet.pdf", "packing.pdf", "mat.pdf"])
      expect(await textOf(game, file), file).toContain(`${length} × ${width} cm`);
  });
});

test("a table seats everyone, and is smaller with small cards", () => {
  const script = (preset, protocol) =>
    compileWerewolf(loadRuleset(preset, { protocol, deck: "printed" })).script;
  expect(tableSize(script("classic-8", "quick")).length).toBe(170);
  const busy = script("every-role", "table");
  expect(tableSize(busy, "mini").width).toBeLessThan(tableSize(busy).width);
});

test("the table has room for every book, in two rows beyond eight seats", () => {
  const sizeFor = (roles) =>
    tableSize(compile({ players: 12, roles, protocol: "pocket", preDealt: true }).script);
  // Five seats of 55 cm a side, and each end's 31 cm: a row of piles, and two of the book.
  expect(sizeFor({ werewolf: 3, seer: 1 })).toEqual({ length: 340, width: 80 });
  expect(sizeFor({ werewolf: 3, seer: 1, medium: 1 })).toEqual({ length: 380, width: 120 });
});

test("a pre-dealt list has the tools, rows for the host, and no card that words can stand for", async () => {
  const game = compileWerewolf(loadRuleset("party-8", { preDealt: true }));
  const text = (await textOf(game, "packing.pdf")).replace(/\s+/g, " ");
  for (const words of [
    "Scissors",
    "16 rubber bands",
    "game’s box",
    "Make each row one pile",
    "Dots stand for",
  ])
    expect(text).toContain(words);
  expect(text).toMatch(/Deck 2: \d+ cards ♠ A–/);
  const large = await textOf(compileWerewolf(loadRuleset("party-12")), "packing.pdf");
  expect(large).toMatch(/Deck 1: \d+ cards\s+Take every card/);
});
