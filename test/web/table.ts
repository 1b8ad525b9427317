/** A table that plays a simulated game, and tells the page truly whatever it asks. */
import { expect } from "vitest";
import { fatesOf } from "../../src/apps/web/core/aloud/fates.js";
import { shownBy } from "../../src/apps/web/core/aloud/piles.js";
import type { Asking } from "../../src/apps/web/core/aloud/prompts.js";
import { fits, foregone, type Turn, turns } from "../../src/apps/web/core/aloud/turns.js";
import { Village } from "../../src/apps/web/core/aloud/village.js";
import { Walk } from "../../src/apps/web/core/aloud/walk.js";
import { ascending } from "../../src/base/lists.js";
import { seeded } from "../../src/base/random.js";
import { playRandom } from "../../src/cards/engine/play.js";
import { announce, note } from "../../src/cards/script/build.js";
import { stepNumbers } from "../../src/cards/script/steps.js";
import type { Node, Note, Op, Script, Value } from "../../src/cards/script/types.js";
import { compileWerewolf } from "../../src/games/werewolf/compile.js";
import { castOf } from "../../src/games/werewolf/ruleset/cast.js";
import type { Ruleset } from "../../src/games/werewolf/ruleset/types.js";

/** The script, announcing every step, branch, answer and doomed seat. */
function talkative(script: Script): Script {
  const [numbers, fates] = [stepNumbers(script), fatesOf(script)];
  const ops = (list: readonly Op[] = []): Op[] =>
    list.flatMap((op): Op[] => {
      if (op.op === "if") return [{ ...op, yes: ops(op.yes), no: ops(op.no) }];
      if (op.op === "for") return [{ ...op, do: ops(op.do) }];
      if (op.op === "ask") return [op, announce(`#ask ${op.question}`, op.into)];
      if (op.op === "set" && shownBy(op)) return [op, announce(`#shown ${shownBy(op)}`, op.name)];
      return op.op === "set" && fates.has(op.name) ? [op, announce(`#${fates.get(op.name)}`, op.name)] : [op];
    });
  const nodes = (list: readonly Node[] = []): Node[] =>
    list.flatMap((node): Node[] => {
      if (node.node === "heading" || node.node === "call") return [node];
      if (node.node === "note") return [note(...(ops(node.ops) as Note[]))];
      if (node.node === "step")
        return [note(announce(`#step ${numbers.get(node)}`, 0)), { ...node, ops: ops(node.ops) }];
      const [yes, no] = [1, 0].map((value) => note(announce(`#test ${node.say.key}`, value)));
      if (node.node !== "when") return [{ ...node, do: [yes, ...nodes(node.do)] }, no];
      return [{ ...node, yes: [yes, ...nodes(node.yes)], no: [no, ...nodes(node.no)] }];
    });
  const procedures = Object.entries(script.procedures).map(([name, p]) => [
    name,
    { ...p, body: nodes(p.body) },
  ]);
  return { ...script, procedures: Object.fromEntries(procedures) };
}

export function tableFor(ruleset: Ruleset) {
  const game = compileWerewolf(ruleset);
  const [told, numbers] = [talkative(game.script), stepNumbers(game.script)];
  const newVillage = () => new Village(ruleset, castOf(ruleset));

  /** Fails at the first step that is not the simulator's, and at the first true answer that is not on offer. */
  function answersOf(seed: number) {
    const played = playRandom({ ...game, script: told }, seeded(seed));
    const log = played.flatMap(({ outcome }) => outcome.announced);
    const isStep = ({ what }) => what.startsWith("#step");
    const starts = [...log.keys()].filter((at) => isStep(log[at]));
    const [prompts, village] = [new Walk(game.script).prompts(), newVillage()];
    const [answers, heard] = [[] as Value[], [] as string[]];
    let [steps, since] = [0, [] as typeof log];

    function truth(prompt: Asking): Value {
      const take = (what: string) =>
        since.splice(
          since.findIndex((one) => one.what === what),
          1,
        )[0].value;
      const latest = (what: string) =>
        log.slice(0, starts[steps]).findLast((one) => one.what === what)?.value;
      if (prompt.prompt === "ask") return take(`#ask ${prompt.question}`);
      if (prompt.prompt === "whether" || prompt.prompt === "another") return take(`#test ${prompt.say.key}`);
      if (prompt.prompt === "shown") {
        const cards = [...new Set([latest(`#shown ${prompt.what}`)].flat())];
        if (prompt.what === "attacked")
          return ascending(cards.map((number) => village.numbers.indexOf(number) + 1));
        return prompt.what === "poisoned" ? ascending(cards) : cards.length;
      }
      if (prompt.prompt === "victims") return ascending([latest("#many") ?? []].flat());
      if (prompt.prompt === "either") return [latest("#many") ?? []].flat()[0];
      if (prompt.prompt === "follower") return village.alive.find((seat) => seat === latest("#one")) ?? 0;
      if (prompt.prompt === "dies")
        return Number(since.some(({ what, value }) => what === "death" && value === prompt.seat));
      if (prompt.prompt === "role")
        return prompt.roles.indexOf(played[1].state.village.seats[prompt.seat - 1].id) + 1;
      return prompt.prompt === "winner" ? take("winner") : 0;
    }

    for (let answer: Value = 0; ; ) {
      const prompt = prompts.next(answer).value;
      answer = 0;
      if (prompt.prompt === "over") break;
      if (prompt.prompt === "step") {
        const [read, done] = [`#step ${numbers.get(prompt.node)}`, log[starts[steps]]?.what];
        if (read !== done) throw new Error(`seed ${seed}: read ${read}, but the table is at ${done}`);
        since = log.slice(starts[steps] + 1, starts[++steps]);
      } else if (prompt.prompt === "news") heard.push(`${prompt.what} ${prompt.value}`);
      else if (prompt.prompt !== "done" && prompt.prompt !== "numbers") {
        const choices = village.choices(prompt);
        // A tie that can kill nobody is not asked about.
        const idle = prompt.prompt === "ask" && prompt.question === "tie" && choices.values.length === 1;
        answer = idle ? 0 : truth(prompt);
        if (!fits({ question: { prompt, ...choices } } as Turn, answer))
          throw new Error(`seed ${seed}: ${JSON.stringify({ prompt, choices })} leaves out ${answer}`);
        if (foregone(prompt, choices) === undefined) answers.push(answer);
      }
      village.hear(prompt, answer);
    }
    const news = log.flatMap(({ what, value }) => (what.startsWith("#") ? [] : `${what} ${value}`));
    expect([steps, heard.filter((one) => !one.startsWith("#")).toSorted()]).toEqual([
      starts.length,
      news.toSorted(),
    ]);
    return answers;
  }

  /** Each screen of a whole game, up to "over", with what the table answers. */
  function play(seed: number): (Turn & { answer: Value })[] {
    const answers = answersOf(seed);
    const screens = turns(game.script, newVillage);
    const seen: (Turn & { answer: Value })[] = [];
    while (seen.at(-1)?.question?.prompt.prompt !== "over") {
      const turn = screens.next(seen.at(-1)?.answer ?? 0).value;
      seen.push({ ...turn, answer: turn.question ? (answers.shift() ?? 1) : 0 });
    }
    expect(answers).toEqual([]);
    return seen;
  }

  return { game, newVillage, play };
}
