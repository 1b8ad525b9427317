/** The figures in the docs. Run with -u to write them afresh. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadRuleset } from "../../src/apps/cli/load.js";
import { InputError } from "../../src/base/errors.js";
import { capital, figure } from "../../src/base/text.js";
import { cost, findParts } from "../../src/cards/cost/cost.js";
import { TIME_MODEL } from "../../src/cards/cost/time-model.js";
import { compileAuction } from "../../src/games/auction/compile.js";
import { compileGenerals } from "../../src/games/generals/compile.js";
import { loadCombatTable } from "../../src/games/generals/files.js";
import { compare } from "../../src/games/werewolf/compare.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { ROLE_INFO, ROLES } from "../../src/games/werewolf/roles/declarations.js";
import { holds as hasPower, seatLimits } from "../../src/games/werewolf/roles/powers.js";
import { RULE_INFO } from "../../src/games/werewolf/ruleset/catalogue.js";
import { loadPresets } from "../../src/games/werewolf/ruleset/files.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { ASSUMPTIONS, duration } from "../../src/print/wording/cost-text.js";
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

/** Nothing for a game that its protocol refuses. */
function costOf(ruleset) {
  try {
    const { script } = compileWerewolf(ruleset());
    return cost(script, wordCounter(createWording(loadTemplates(), script)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

const minutes = (value) => (value < 10 ? value.toFixed(1) : Math.round(value));

function presets() {
  const games = [...loadPresets().keys()].map((name) => ({
    name,
    costs: [{}, { protocol: "table" }].map((flags) => costOf(() => loadRuleset(name, flags))),
  }));
  games.sort((a, b) => a.costs[0].players - b.costs[0].players || a.name.localeCompare(b.name));
  const rows = games.flatMap(({ name, costs }) =>
    costs.flatMap((c, at) => {
      if (!c) return [];
      const counts = [c.cards, c.decks ?? "printed", c.shufflesPerNight, c.stepsPerNight, c.wordsPerNight];
      const times = [
        c.minutesPerNight,
        c.minutesFirstNight,
        c.minutesPerDay,
        c.minutesToPack,
        c.minutesToSetUp,
        c.minutesToReset,
        c.minutesPerGame,
      ];
      return [[at ? "" : `\`${name}\``, c.protocol, at ? "" : c.players, ...counts, ...times.map(minutes)]];
    }),
  );
  const head =
    "Preset,Protocol,Players,Cards,Decks,Shuffles,Steps,Words,Night,First night,Day,Pack,Set up,Reset,Game";
  return table(2, head.split(","), rows);
}

function additions() {
  const protocols = ["pocket", "quick"];
  const base = { werewolf: 3, seer: 1 };
  const seats = (roles) =>
    Object.fromEntries(roles.map((role) => [role, seatLimits(ROLE_INFO[role]).paired ? 2 : 1]));
  const added = (before, after) =>
    protocols.map((protocol) => {
      const [a, b] = [before, after].map(
        (game) =>
          costOf(() => resolveRuleset({ players: 12, deck: "printed", protocol, ...game }))?.procedures.night
            .seconds,
      );
      return a === undefined || b === undefined ? "–" : b - a;
    });
  const roles = ROLES.filter((role) => role !== "werewolf" && role !== "villager").map((role) => [
    ROLE_INFO[role].name,
    "",
    ...added({ roles: { ...base, [role]: 0 } }, { roles: { ...base, ...seats([role]) } }),
  ]);
  const rules = Object.entries(RULE_INFO).flatMap(([rule, { values, needs = [] }]) =>
    values.slice(1).map((value) => {
      const needed = needs.map(([power]) => ROLES.find((role) => hasPower(ROLE_INFO[role], power)));
      const game = { roles: { ...base, ...seats(needed) } };
      const names = needed.map((role) => ROLE_INFO[role].name).join(", ");
      return [
        `\`${rule}: ${JSON.stringify(value)}\``,
        names,
        ...added(game, { ...game, rules: { [rule]: value } }),
      ];
    }),
  );
  // Whatever costs the same shares a row.
  const rows = new Map();
  for (const [name, ...cells] of [...roles, ...rules]) {
    const known = rows.get(cells.join());
    rows.set(cells.join(), [known ? `${known[0]}, ${name}` : name, ...cells]);
  }
  return table(2, ["Role or rule", "With", ...protocols.map((name) => `\`${name}\``)], [...rows.values()]);
}

function sizes() {
  const players = [5, 8, 12, 20, 100];
  const [recycled, packed] = ["recycled", "packed"].map((supply) => compare(players, undefined, supply));
  const cell = (c) =>
    `${duration(c.procedures.night.seconds)}, ${figure(c.shufflesPerNight)}, ${figure(c.cards)}`;
  const rows = recycled.map((size, at) => [
    size.players,
    ...[size.quick, size.table, size.original, packed[at].original].map(cell),
  ]);
  return table(0, ["Players", "`quick`", "`table`", "`original`, recycled", "`original`, packed"], rows);
}

function model() {
  const rows = Object.entries(ASSUMPTIONS).map(([kind, words]) => [capital(words), TIME_MODEL[kind]]);
  const novice = `A new group takes ${TIME_MODEL.unpractised} times as long, and reads ${TIME_MODEL.wordsPerMinute} words a minute`;
  return table(1, ["A practised group", "Seconds"], [...rows, [novice, ""]]);
}

test("the README", () => {
  const classic = (flags) => () => loadRuleset("classic-8", flags);
  const witch = { players: 12, roles: { werewolf: 3, seer: 1, bodyguard: 1, witch: 1 } };
  const rows = [
    ["`basic-8`: 2 wolves, Seer", () => loadRuleset("basic-8", {})],
    ["`classic-8`: 2 wolves, Seer, Bodyguard", classic({})],
    ["`classic-12`: 3 wolves, Seer, Bodyguard", () => loadRuleset("classic-12", {})],
    ["`classic-12` with a Witch", () => resolveRuleset(witch)],
    ["`classic-8`, strictly", classic({ protocol: "table" })],
    ["`classic-8`, as in the paper", classic({ protocol: "original", deck: "printed" })],
  ].map(([name, ruleset]) => {
    const c = costOf(ruleset);
    const times = [c.procedures.night.seconds, c.minutesFirstNight * 60].map(duration);
    return [name, `\`${c.protocol}\``, c.decks ?? "printed", c.shufflesPerNight, c.stepsPerNight, ...times];
  });
  const head = "Game,Protocol,Decks,Shuffles,Steps,Practised group,First night";
  return holds("README", withTables([table(2, head.split(","), rows)]));
});

test("the costs page", () =>
  holds("docs/reference/costs", withTables([presets(), additions(), sizes(), model()])));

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
