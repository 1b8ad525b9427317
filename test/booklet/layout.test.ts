import { expect, test } from "vitest";
import { loadRuleset } from "../../src/apps/cli/load.js";
import type { Game } from "../../src/cards/game.js";
import { iff, move, step, turnUp } from "../../src/cards/script/build.js";
import { place, read } from "../../src/cards/script/expr.js";
import { compileGenerals } from "../../src/games/generals/compile.js";
import { loadCombatTable } from "../../src/games/generals/files.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { allBlocks, outlineSteps } from "../../src/print/booklet/outline.js";
import type { Shape } from "../../src/print/picture.js";
import { createSheetContext } from "../../src/print/sheets/context.js";
import { sheetOptions } from "../../src/print/sheets/options.js";
import { zonesOf } from "../../src/print/sheets/zones.js";
import { assets, outlineOf, textsOf, toy, words } from "./toy.js";

const figures = (game: Game) =>
  outlineOf(game)
    .chapters.flatMap(({ blocks }) => allBlocks(blocks))
    .flatMap((block) => (block.block === "figure" ? block.picture : []));

test("a large table is drawn in figures that a page need not shrink, titled as on the mat", () => {
  const game = compileWerewolf(loadRuleset("chinese-12", { protocol: "table" })) as Game;
  const drawn = figures(game);
  expect(drawn.length).toBeGreaterThan(1);
  for (const { width, height } of drawn) expect([width <= 510, height <= 495]).toEqual([true, true]);
  const names = zonesOf(createSheetContext(game.script, assets, sheetOptions())).middle.map(
    ({ zone }) => zone,
  );
  expect(names).toEqual(expect.arrayContaining(["Line", "Healing gate", "Tally"]));
  expect(drawn.flatMap(textsOf)).toEqual(expect.arrayContaining([...new Set(names), "Pouches", "Stock"]));
});

test("a small table has one seat's piles in the order of the mat, and none that is empty between nights", () => {
  const game = compileWerewolf(loadRuleset("classic-8")) as Game;
  const [figure, ...more] = figures(game);
  expect([more, figure.height < 120]).toEqual([[], true]);
  const { atSeats } = zonesOf(createSheetContext(game.script, assets, sheetOptions()));
  const names = atSeats.map((name) => name.toLowerCase());
  const drawn = textsOf(figure).filter((text) => names.includes(text));
  expect(drawn).toEqual(names.filter((name) => drawn.includes(name)));
  expect(drawn).toEqual(expect.arrayContaining(["seat card", "role card", "hand", "side card"]));
  expect([names.includes("stack"), drawn.includes("stack")]).toEqual([true, false]);
});

test("the table's picture has a whole row of places, though the example game used only one", () => {
  const aside = iff(read(place("hand"), "mark"), [move(place("hand"), place("spare", 2))]);
  const chapters = [{ chapter: "layout", title: words("Table"), when: "packed" } as const];
  const empty = (shape: Shape): number =>
    shape.shape === "group"
      ? shape.shapes.reduce((total, one) => total + empty(one), 0)
      : Number(shape.shape === "rect" && Boolean(shape.dash));
  const [{ shapes }] = figures(
    toy([step(words("Do it."), "all", turnUp(place("hand")), aside)], { chapters }),
  );
  expect(empty({ shape: "group", x: 0, y: 0, shapes })).toBe(4);
});

test("a game without a helper never names one", () => {
  const outline = outlineOf(compileGenerals(loadCombatTable("skirmish")) as Game);
  expect(outlineSteps(outline).size).toBeGreaterThan(5);
  expect(
    JSON.stringify(outline.chapters, (key, value) => (key === "picture" ? undefined : value)),
  ).not.toMatch(/helper/i);
});

test("a long account of an example's choice does not widen its picture", () => {
  const steps = outlineSteps(outlineOf(compileGenerals(loadCombatTable("game-of-the-generals")) as Game));
  const hands = [...steps.values()].filter(({ description }) => description?.includes("chooses"));
  expect(hands.length).toBeGreaterThan(0);
  for (const { picture } of hands) expect(picture?.width).toBeLessThan(320);
});
