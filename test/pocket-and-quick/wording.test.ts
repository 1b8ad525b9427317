/** The words and the operations of a step stand side by side, so these tests hold them together. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { allOps } from "../../src/cards/script/steps.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { loadTemplates, templateFiles } from "../../src/print/wording/files.js";
import { createWording, plainText, splitTemplates } from "../../src/print/wording/wording.js";
import { says } from "../support/script.js";
import { compile } from "../support/werewolf.js";
import { anyFastRuleset, stepsOf } from "./support.js";

const templates = loadTemplates();
const FOX = { werewolf: 2, seer: 1, "fox-spirit": 1 };
const RARE = [
  { roles: { werewolf: 2, seer: 1 }, preDealt: true },
  { roles: { werewolf: 1, witch: 1, angel: 1, hunter: 1 }, rules: { poisonedHunterShoots: false } },
  { roles: { werewolf: 1, witch: 1, bodyguard: 1 }, rules: { guardAndHeal: "lives" } },
  { roles: { werewolf: 1, bodyguard: 1 }, rules: { wolvesMayPass: true } },
];
const scripts = [
  ...RARE.map((input) => compile({ players: 6, protocol: "quick", ...input }).script),
  compile({ players: 14, roles: { werewolf: 2 } }).script,
  ...fc.sample(anyFastRuleset(14), { seed: 5, numRuns: 150 }).map((input) => compile(input).script),
  compileWerewolf(...[7, 9].map((players) => resolveRuleset({ players, roles: FOX }))).script,
];

const briefOf = (say) => ({ ...say, key: `${say.key}.brief` });

test("every template is used by some script, and every sentence has its template", () => {
  const used = new Set(scripts.flatMap((script) => says(script).map(({ key }) => key)));
  for (const source of templates.values())
    for (const [, key] of source.matchAll(/say "((?:fast|pocket|quick)\.[\w.]+)"/g)) used.add(key);
  const current = [...templateFiles("en")].flatMap(([name, text]) =>
    name.startsWith("retired/") ? [] : text,
  );
  const written = [...splitTemplates(current).keys()].filter((key) => /^(fast|pocket|quick)\./.test(key));
  expect([...used].filter((key) => !templates.has(key))).toEqual([]);
  expect(written.filter((key) => !used.has(key.replace(/\.brief$/, "")))).toEqual([]);
});

test("no sentence has a hole where a value should be", () => {
  const holes = new Set();
  for (const script of scripts.slice(0, 60)) {
    const wording = createWording(templates, script);
    for (const say of [...says(script), ...stepsOf(script).map((step) => briefOf(step.say))]) {
      const text = plainText(wording.text(say));
      if (/undefined|\[object|\b(the|a|to|of|[Yy]our|each) ([.,:]|$)|the ’s| {2}|\(\)/.test(text))
        holes.add(text);
    }
  }
  expect([...holes]).toEqual([]);
});

test("each step has one short line to read aloud, and says so if it mixes, shuffles, looks or turns up", () => {
  const verbs = {
    mix: [/\*\*mix/i, ({ op }) => op === "mix"],
    shuffle: [/\*\*shuffle|(^|\*\*)wash/i, ({ op }) => op === "shuffle"],
    peek: [
      /(^|[.:] )look (secretly )?at your (?!hand)|look secretly at the card/i,
      ({ op }) => op === "peek",
    ],
    turn: [
      /turns? (\w+ |their role card )?up(?!\*)|show the top|cards up/i,
      ({ op, side }) => op === "turn" && side === "up",
    ],
  };
  const wrong = new Set();
  for (const script of scripts.slice(0, 60)) {
    const wording = createWording(templates, script);
    // The operations of a pre-dealt step are the host's.
    for (const { say, ops } of stepsOf(script).filter(({ preDealt }) => !preDealt)) {
      const [line, done] = [wording.text(briefOf(say)), allOps(ops)];
      if (line.split(" ").length > 16 && !say.args?.roles) wrong.add(`${say.key}: long`);
      for (const [name, [verb, test]] of Object.entries(verbs)) {
        if (verb.test(`${line} ${wording.text(say)}`) !== done.some(test)) wrong.add(`${say.key}: ${name}`);
      }
    }
  }
  expect([...wrong]).toEqual([]);
});

test.each(["pocket", "quick"])("a %s booklet speaks only of the roles that its ruleset has", (protocol) => {
  const { script } = compile({ players: 5, roles: { werewolf: 1 }, protocol });
  const wording = createWording(templates, script);
  const text = says([script.procedures, script.chapters]).map((say) => wording.text(say));
  expect(text.join(" ")).not.toMatch(/Seer|Bodyguard|Witch|Twin|Cupid|Lover|Hunter|Medium|Fox|side card/);
});
