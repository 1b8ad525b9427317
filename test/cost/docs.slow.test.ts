/** The figures in the docs. Run with -u to write them afresh. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadRuleset } from "../../src/apps/cli/load.js";
import { figure } from "../../src/base/text.js";
import { cost, findParts } from "../../src/cards/cost/cost.js";
import { compileAuction } from "../../src/games/auction/compile.js";
import { compileGenerals } from "../../src/games/generals/compile.js";
import { loadCombatTable } from "../../src/games/generals/files.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { duration } from "../../src/print/wording/cost-text.js";
import { loadTemplates } from "../../src/print/wording/files.js";
import { wordCounter } from "../../src/print/wording/word-count.js";
import { createWording } from "../../src/print/wording/wording.js";

const line = (cells) =>
  `| ${cells.map((cell) => (typeof cell === "number" ? figure(cell) : cell)).join(" | ")} |\n`;

/** The first `left` columns are set to the left. */
const table = (left, head, rows) =>
  `${line(head)}|${head.map((_, at) => (at < left ? "---" : "--:")).join("|")}|\n${rows.map(line).join("")}`;

/** `edit` is given the page's text, and returns it with today's figures. */
async function holds(page, edit) {
  const url = new URL(`../../${page}.md`, import.meta.url);
  await expect(edit(readFileSync(url, "utf8"))).toMatchFileSnapshot(`../../${page}.md`);
}

/** Each table takes the place of the one with the same first heading. */
const withTables = (tables) => (text) =>
  tables.reduce((page, fresh) => {
    const old = new RegExp(`^\\| ${fresh.split(" | ")[0].slice(2)} \\|.*\n(\\|.*\n)+`, "m");
    expect(page).toMatch(old);
    return page.replace(old, () => fresh);
  }, text);

function costOf(ruleset) {
  const { script } = compileWerewolf(ruleset());
  return cost(script, wordCounter(createWording(loadTemplates(), script)));
}

test("the README", () => {
  const classic = (flags) => () => loadRuleset("classic-8", flags);
  const rows = [
    ["`basic-8`: 2 wolves, Seer", () => loadRuleset("basic-8", {})],
    ["`party-8`: 2 wolves, Seer, Bodyguard", () => loadRuleset("party-8", {})],
    ["`party-8`, pre-dealt", () => loadRuleset("party-8", { preDealt: true })],
    ["`party-12`: 3 wolves, Seer, Bodyguard, Witch, Hunter", () => loadRuleset("party-12", {})],
    ["`classic-8`: as party-8, with a silent dawn", classic({})],
    ["`classic-8`, strictly", classic({ protocol: "table" })],
    ["`classic-8`, as in the paper", classic({ protocol: "original", deck: "printed" })],
  ].map(([name, ruleset]) => {
    const c = costOf(ruleset);
    const times = [c.procedures.night.seconds, c.minutesToFirstDay * 60].map(duration);
    return [
      name,
      `\`${c.protocol}\``,
      c.cards,
      c.decks ?? "printed",
      c.shufflesPerNight,
      c.stepsPerNight,
      ...times,
    ];
  });
  const head = "Game,Protocol,Cards,Decks,Shuffles,Steps,Practised night,New group to its first day";
  return holds("README", withTables([table(2, head.split(","), rows)]));
});

test("the auction's page", () => {
  const rows = [
    [3, 3],
    [4, 15],
    [8, 255],
    [12, 1023],
  ].map(([bidders, maxBid]) => {
    const { cards, procedures } = cost(compileAuction({ bidders, maxBid, outcome: "private" }).script);
    return [bidders, maxBid, cards, procedures.auction.shuffles, duration(procedures.auction.seconds)];
  });
  return holds(
    "docs/reference/auction",
    withTables([table(0, ["Bidders", "Highest bid", "Cards", "Shuffles", "Estimate"], rows)]),
  );
});

test("the page of Generals", () =>
  holds("docs/reference/generals", (text) =>
    ["game-of-the-generals", "gunjin-shogi", "skirmish"].reduce((page, name) => {
      const [clash] = findParts(cost(compileGenerals(loadCombatTable(name)).script).procedures.turn, "clash");
      const lastCell = new RegExp(`^(\\| \`${name}\`.*\\| )[^|]+ \\|$`, "m");
      expect(page).toMatch(lastCell);
      return page.replace(lastCell, (_, before) => `${before}${duration(clash.seconds)} |`);
    }, text),
  ));
