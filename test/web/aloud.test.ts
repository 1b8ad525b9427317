import { describe, expect, test } from "vitest";
import { readingAfter } from "../../src/apps/web/core/aloud.js";
import { Book } from "../../src/apps/web/core/book.js";
import { type Prompt, SEAT_FACTS, Walk } from "../../src/apps/web/core/walk.js";
import { seeded } from "../../src/base/random.js";
import { playRandom } from "../../src/cards/engine/play.js";
import type { Game } from "../../src/cards/game.js";
import { announce, note } from "../../src/cards/script/build.js";
import { stepNumbers } from "../../src/cards/script/steps.js";
import type { Node, Op, Script, Value } from "../../src/cards/script/types.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { loadPresets } from "../../src/games/werewolf/ruleset/files.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { findPreset } from "../../src/games/werewolf/ruleset/presets.js";
import type { Ruleset } from "../../src/games/werewolf/ruleset/types.js";
import { loadAssets } from "../../src/print/files.js";

/** The script, announcing every step, every branch taken and every change to a list of seats. */
function talkative(script: Script): Script {
  const numbers = stepNumbers(script);
  const ops = (list: readonly Op[] = []): Op[] =>
    list.flatMap((op): Op[] => {
      if (op.op === "if") return [{ ...op, yes: ops(op.yes), no: ops(op.no) }];
      if (op.op === "for") return [{ ...op, do: ops(op.do) }];
      const name = op.op === "set" ? op.name : op.op === "ask" ? op.into : "";
      return name in SEAT_FACTS ? [op, announce(`fact ${name}`, name)] : [op];
    });
  const nodes = (list: readonly Node[] = []): Node[] =>
    list.flatMap((node): Node[] => {
      if (node.node === "heading" || node.node === "note") return [node];
      if (node.node === "step" || node.node === "call") {
        const told = node.node === "step" ? { ...node, ops: ops(node.ops) } : node;
        return [note(announce(`step ${numbers.get(node)}`, 0)), told];
      }
      const [yes, no] = [1, 0].map((value) => note(announce(`test ${node.say.key}`, value)));
      if (node.node !== "when") return [{ ...node, do: [yes, ...nodes(node.do)] }, no];
      return [{ ...node, yes: [yes, ...nodes(node.yes)], no: [no, ...nodes(node.no)] }];
    });
  const procedures = Object.entries(script.procedures).map(([name, p]) => [
    name,
    { ...p, body: nodes(p.body) },
  ]);
  return { ...script, procedures: Object.fromEntries(procedures) };
}

/** Walks a simulated game, answering as its table would, and fails at the first step that differs. */
function follow(game: Game, told: Script, seed: number): Prompt[] {
  const numbers = stepNumbers(game.script);
  const played = playRandom({ ...game, script: told }, seeded(seed));
  const log = played.flatMap(({ outcome }) => outcome.announced);
  const walk = new Walk(game.script);
  const prompts = walk.prompts();
  const questions: Prompt[] = [];
  let [at, answer]: [number, Value] = [-1, 0];
  const nextStep = () => {
    let index = at + 1;
    while (log[index] && !log[index].what.startsWith("step ")) index++;
    return index;
  };
  for (;;) {
    const prompt = prompts.next(answer).value as Prompt;
    if (prompt.prompt === "over") break;
    const since = log.slice(at + 1, nextStep());
    if (prompt.prompt === "step") {
      at = nextStep();
      if (log[at]?.what !== `step ${numbers.get(prompt.node)}`) {
        throw new Error(
          `seed ${seed}: read ${numbers.get(prompt.node)}, but the table is at ${log[at]?.what}`,
        );
      }
      answer = 0;
      continue;
    }
    questions.push(prompt);
    if (prompt.prompt === "seats") {
      const said = log.slice(0, nextStep()).findLast(({ what }) => what === `fact ${prompt.fact}`);
      answer = said?.value ?? [];
    } else if (prompt.prompt === "dies") {
      answer = Number(since.some(({ what, value }) => what === "death" && value === prompt.seat));
    } else answer = since.find(({ what }) => what === `test ${prompt.say.key}`)?.value as number;
  }
  expect(log[nextStep()]).toBeUndefined();
  const dead = log.filter(({ what }) => what === "death").map(({ value }) => value);
  expect(walk.facts.get("alive")).toEqual(
    (game.script.variables.alive as number[]).filter((seat) => !dead.includes(seat)),
  );
  return questions;
}

function questionsOf(ruleset: Ruleset, games: number): Prompt[] {
  const game = compileWerewolf(ruleset) as Game;
  const told = talkative(game.script);
  return Array.from({ length: games }, (_, seed) => follow(game, told, seed + 1)).flat();
}

const preset = (name: string) => findPreset(loadPresets(), name) as Ruleset;

describe("the walk takes the simulator's way through whole games", () => {
  test.each([...loadPresets().keys()])("%s", (name) => {
    expect(questionsOf(preset(name), 8).length).toBeGreaterThan(8);
  });

  test.each([
    { roles: { werewolf: 1, seer: 1, bodyguard: 1 }, rules: { revealOnDeath: true, startWith: "day" } },
    { roles: { werewolf: 1, twins: 2, hunter: 1 } },
    { roles: { werewolf: 1, cupid: 1, witch: 1 }, rules: { loversWin: "lastTwo" } },
  ])("both protocols: %j", (rules) => {
    for (const protocol of ["table", "original"]) {
      const questions = questionsOf(resolveRuleset({ players: 6, protocol, deck: "printed", ...rules }), 4);
      expect(questions).not.toContainEqual({ prompt: "seats", fact: "alive" });
    }
  });
});

describe("a reading", () => {
  const book = new Book(compileWerewolf(preset("aiwolf-5")) as Game, loadAssets());

  test("never asks which night it is, or whether anyone is dead", () => {
    const asked = questionsOf(preset("aiwolf-5"), 8).flatMap((one) =>
      one.prompt === "whether" ? book.drawingKit.plain(one.say) : [],
    );
    expect(asked.length).toBeGreaterThan(0);
    expect(asked.filter((words) => /first night|anyone is dead|voted out/.test(words))).toEqual([]);
  });

  test("recalls, inside a routine, who sent the reader there and what for", () => {
    const input = { players: 3, roles: { werewolf: 1 }, protocol: "original", deck: "printed" };
    const original = new Book(compileWerewolf(resolveRuleset(input)) as Game, loadAssets());
    const senderAt = (key: string) => {
      const answers = [];
      for (const prompt of new Walk(original.game.script).prompts()) {
        if (prompt.prompt === "step" && prompt.node.node === "step" && prompt.node.say.key === key) break;
        answers.push(0);
      }
      return readingAfter(original, answers).laps[0];
    };
    expect(senderAt("original.deal.look")).toBeUndefined();
    expect(senderAt("original.copy.lay")).toBe(
      "Sent here by H4 (Helper: seat 2). Do COPY, making two pairs.",
    );
    expect(senderAt("original.act.do")).toMatch(
      /^Sent here by N\d+ \(Helper: seat \d\)\. .*action.*turn it up/,
    );
  });

  test("stops at the first saved answer that does not fit", () => {
    expect(readingAfter(book, [0, 0, 0])).toMatchObject({ used: 3, step: { number: "S4" } });
    for (const odd of [null, "yes", [1], 7, {}]) {
      expect(readingAfter(book, [0, odd, 0])).toMatchObject({ used: 1, step: { number: "S2" } });
    }
  });
});
