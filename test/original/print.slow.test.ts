import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { allNodes } from "../../src/cards/script/steps.js";
import type { Say } from "../../src/cards/script/types.js";
import { compileWorksheet } from "../../src/games/werewolf/protocols/original/worksheets/index.js";
import { TOPICS } from "../../src/games/werewolf/protocols/original/worksheets/topics.js";
import { loadAssets } from "../../src/print/files.js";
import { renderKit } from "../../src/print/kit.js";
import { loadTemplates } from "../../src/print/wording/files.js";
import { createWording } from "../../src/print/wording/wording.js";
import { nightdeck, scratch } from "../cli/support.js";
import { classicRulesets as rulesets } from "../ruleset/arbitrary.js";
import { layoutFaults, readPdf } from "../support/pdf.js";
import { says } from "../support/script.js";
import { BASE, gameOf } from "./support.js";

it("has words for everything that a script says, and no words that none says", () => {
  const games = fc
    .sample(rulesets, { seed: 1, numRuns: 150 })
    .map(({ players, roles, rules }, i) =>
      gameOf({ players, roles, rules, supply: i % 2 ? "packed" : "recycled" }),
    );
  const said = new Set<string>();
  for (const { script } of [...games, ...TOPICS.map((topic) => compileWorksheet(topic))]) {
    const wording = createWording(loadTemplates(), script);
    for (const words of says(script)) {
      said.add(words.key);
      if (/\*\*\*\*|undefined|\[object|^$/.test(wording.text(words))) expect.fail(wording.text(words));
    }
  }
  const written = [...loadTemplates().keys()].filter((key) => key.startsWith("original."));
  expect(written.filter((key) => !said.has(key.replace(/\.why$/, "")) && !said.has(key))).toEqual([]);
}, 30_000);

it("has as many steps for 100 players as for 5", () => {
  const steps = (players: number) =>
    Object.values(gameOf({ players, roles: BASE }).script.procedures).flatMap(({ body }) => allNodes(body))
      .length;
  expect(steps(100)).toBe(steps(5));
});

it("prints a five-player booklet with each routine once, every operation and the honour rules", async () => {
  const game = gameOf({ players: 5, roles: BASE, rules: { guardRepeat: false } });
  const pdf = await readPdf(
    (await renderKit(game, loadAssets({}), { only: ["booklet.pdf"] })).get("booklet.pdf"),
  );
  expect(layoutFaults(pdf)).toEqual([]);
  expect(pdf.text.match(/Bisect: cards 1 to 3/g)).toHaveLength(1);
  for (const operation of ["Swap", "Cut", "Bisect", "Scramble", "Shift", "Turn up", "Discard", "Look"]) {
    expect(pdf.text).toContain(`${operation}. `);
  }
  expect(pdf.text).toContain("on your honour");
  expect(pdf.text).toContain("two nights running");
}, 60_000);

it.each(TOPICS)("the %s worksheet says how to pack an envelope, and to keep any number upright", (topic) => {
  const { script } = compileWorksheet(topic);
  const wording = createWording(loadTemplates(), script);
  const text = says(script)
    .map((words) => wording.text(words))
    .join(" ");
  expect(text).toContain("backs towards the flap");
  expect(text.includes("same way up")).toBe(["multi-and", "share", "act"].includes(topic));
});

it("explains only the options of ACT that the game uses", () => {
  const intro = (roles: object) => {
    const { script } = gameOf({ players: 5, roles });
    return createWording(loadTemplates(), script).text(script.procedures.act.intro as Say);
  };
  expect(intro({ werewolf: 1 }).match(/COUNT|RETURN/g)).toEqual(["COUNT"]);
  expect(intro(BASE).match(/COUNT|RETURN/g)).toEqual(["COUNT", "RETURN"]);
});

it("explain writes a worksheet with its cards", async () => {
  const out = scratch();
  const { status, stdout } = await nightdeck("explain", "copy", "--size", "3", "--out", out);
  expect(status).toBe(0);
  expect(stdout).toContain("cards.pdf");
  expect(readFileSync(join(out, "booklet.md"), "utf8")).toContain("making 3 pairs");
}, 30_000);

it.each([[["nand"]], [["xor", "--size", "3"]]])("explain %j is refused", async (args) => {
  expect(await nightdeck("explain", ...args, "--out", scratch())).toMatchObject({ status: 2, stdout: "" });
});
