/** The words and the operations of a step stand side by side, so these tests hold them together. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { allNodes, allOps } from "../../src/cards/script/steps.js";
import { loadTemplates } from "../../src/print/wording/files.js";
import { createWording, plainText } from "../../src/print/wording/wording.js";
import { says } from "../support/script.js";
import { anyRuleset, compileTable as compile } from "../support/werewolf.js";

const templates = loadTemplates();
const scripts = fc.sample(anyRuleset(), { seed: 5, numRuns: 120 }).map((input) => compile(input).script);

const stepsOf = (script) =>
  Object.values(script.procedures).flatMap(({ body }) =>
    allNodes(body).filter(({ node }) => node === "step"),
  );

test("every template of the protocol is used by some script, and every sentence has its template", () => {
  const used = new Set(scripts.flatMap((script) => says(script).map(({ key }) => key)));
  const written = [...templates.keys()].filter((key) => key.startsWith("table."));
  expect([...used].filter((key) => !templates.has(key))).toEqual([]);
  expect(written.filter((key) => !used.has(key.replace(/\.(brief|why)$/, "")))).toEqual([]);
});

test("no sentence has a hole where a value should be", () => {
  for (const script of scripts.slice(0, 25)) {
    const wording = createWording(templates, script);
    for (const say of says(script))
      expect(plainText(wording.text(say))).not.toMatch(/undefined|\[object|\b(the|a|to|of) [.,]| {2}|\(\)/);
  }
});

test("a step that mixes, looks or turns up says so, and no other does", () => {
  const verbs = { mix: /\*\*mix/i, shuffle: /\*\*shuffle/i, peek: /^look at/i };
  const wrong = new Set();
  for (const script of scripts.slice(0, 40)) {
    const wording = createWording(templates, script);
    for (const { say, ops } of stepsOf(script)) {
      const [text, done] = [wording.text(say), allOps(ops)];
      for (const [name, verb] of Object.entries(verbs)) {
        if (verb.test(text) !== done.some(({ op }) => op === name)) wrong.add(`${say.key}: ${name}`);
      }
      const turns = done.some(({ op, side }) => op === "turn" && side === "up");
      if (turns !== /turns? up|turns? (your|their).* face up/i.test(text)) wrong.add(`${say.key}: turn`);
    }
  }
  expect([...wrong]).toEqual([]);
});

test("a booklet speaks only of the roles that its ruleset has", () => {
  const { script } = compile({ players: 5, roles: { werewolf: 1 } });
  const wording = createWording(templates, script);
  const text = says([script.procedures, script.chapters]).map((say) => wording.text(say));
  expect(text.join(" ")).not.toMatch(
    /Seer|Bodyguard|Witch|Twin|Cupid|Lover|Hunter|Fanatic|Medium|Mason|Madman/,
  );
});

test("the day forbids describing one's cards only where Villagers' cards differ", () => {
  const forbids = (deck) => {
    const { script } = compile({ players: 5, roles: { werewolf: 1 }, deck });
    return createWording(templates, script).text(script.procedures.day.intro).includes("never describe");
  };
  expect([forbids("standard"), forbids("printed")]).toEqual([true, false]);
});
