/**
 * Follows real games on the engine, with no cards. It works out what it can, such as which night it is, and asks
 * the table for the rest. A script branches only on public facts, so no question can touch a secret.
 */
import { item, repeated } from "../../../../base/lists.js";
import { seeded } from "../../../../base/random.js";
import { asList } from "../../../../cards/engine/evaluate.js";
import { HALTED, Machine } from "../../../../cards/engine/machine.js";
import { Program } from "../../../../cards/engine/program.js";
import { RealTable } from "../../../../cards/engine/real-table.js";
import type { Question } from "../../../../cards/engine/types.js";
import { landmarksOf } from "../../../../cards/script/landmarks.js";
import type { Node, Script, Value } from "../../../../cards/script/types.js";
import { matters } from "../../../../print/booklet/signposts.js";
import { Bookkeeper } from "./bookkeeper.js";
import { cardless, type NodeOf, type Stop, UNKNOWN } from "./cardless.js";
import { Facts } from "./facts.js";
import { opsUnder } from "./fates.js";
import { practiceOf, proceduresBeforePractice } from "./practice.js";
import { BEGIN, type Call, type Lap, type Walking } from "./prompts.js";

/** Thrown out of the engine at a stop. A question changes nothing until it is answered, so the run can go on from it. */
class Stopped {
  constructor(readonly stop: Stop) {}
}

/** The procedure by which the players pack for another game. Where a host does that, the booklet lacks it. */
export function tableReset(script: Script): string | undefined {
  const { reset } = landmarksOf(script);
  return script.chapters.some((one) => "procedure" in one && one.procedure === reset) ? reset : undefined;
}

export class Walk {
  laps: Lap[] = [];
  /** The calls that the walk is in, outermost first. */
  calls: Call[] = [];
  procedure = "";
  round = 0;
  readonly facts: Facts;
  private readonly keeper: Bookkeeper;
  private readonly machine: Machine;
  private readonly stops: Stop[];

  constructor(private readonly script: Script) {
    const rewritten = cardless(script);
    const program = new Program(rewritten.script);
    this.stops = rewritten.stops;
    this.machine = new Machine(program, new RealTable(program.layout, seeded(1), () => false));
    this.facts = new Facts(this.machine);
    this.keeper = new Bookkeeper(script, this.facts);
  }

  *prompts(): Walking<never> {
    const reset = tableReset(this.script);
    for (;;) {
      const start = yield { prompt: "begin", practice: practiceOf(this.script) !== undefined };
      yield* this.game(start);
      yield { prompt: "over", foul: this.machine.outcome.foul };
      if (reset) yield* this.phase(reset);
      [this.machine.values, this.procedure, this.round] = [Object.values(this.script.variables), "", 0];
      this.keeper.newGame();
    }
  }

  private *game(start: Value): Walking {
    const { flow, seats } = this.script;
    const phases = flow.first.map((name) => this.phase(name));
    if (start === BEGIN.practise) {
      for (const phase of phases.splice(0, proceduresBeforePractice(this.script))) yield* phase;
      yield { prompt: "practice" };
    }
    for (const phase of phases) {
      if (start !== BEGIN.dealt) yield* phase;
      else while (!phase.next(0).done);
    }
    for (this.round = 1; flow.repeat.length; this.round++) {
      for (const name of flow.repeat) {
        yield* this.phase(name);
        // A table can answer its way past every test of victory.
        if (this.machine.outcome.ended || this.keeper.dead.size === seats) return;
      }
    }
  }

  private *phase(procedure: string): Walking {
    const { machine } = this;
    let reply: Value | undefined;
    const answer = ({ name }: Question): Value => {
      const given = reply;
      reply = undefined;
      if (given === undefined) throw new Stopped(item(this.stops, Number(name)));
      return given;
    };
    this.procedure = procedure;
    machine.begin(procedure, { answer });
    while (machine.pc !== HALTED) {
      try {
        machine.run();
      } catch (thrown) {
        if (!(thrown instanceof Stopped)) throw thrown;
        reply = (yield* this.replyTo(thrown.stop)) ?? UNKNOWN;
      }
    }
    [this.laps, this.calls] = [[], []];
    this.facts.forgetAnswers();
    if (!machine.outcome.ended) yield { prompt: "done", procedure };
  }

  private *replyTo(stop: Stop): Walking<Value | undefined> {
    const { keeper, facts } = this;
    facts.dropStandIns();
    switch (stop.stop) {
      case "step":
        return yield { prompt: "step", node: stop.node };
      case "bookkeeping":
        return yield* keeper.keep(stop.op);
      case "if":
        return yield* keeper.holds(stop.op, stop.rest);
      case "for":
        return yield* keeper.listOf(stop.op);
      case "test":
        return yield* this.test(stop.node);
      case "each":
        return yield* this.each(stop.node);
      case "lap":
        return yield* this.lap(stop.node);
      case "argument":
        return facts.value(stop.value);
      default: {
        const { node } = stop;
        if (node.node !== "call") this.laps = this.laps.filter((lap) => lap.node !== node);
        else {
          this.calls = stop.stop === "call" ? [...this.calls, node] : this.calls.slice(0, -1);
          for (const name of Object.keys(node.with ?? {})) facts.forgetAnswers(name);
        }
        return 0;
      }
    }
  }

  private *test(node: NodeOf<"when" | "while">): Walking<number | undefined> {
    const { test, say } = node;
    if (this.skips(node)) return undefined;
    const known = yield* this.keeper.known(test);
    if (known !== undefined) return Number(known !== 0);
    const ends = node.node === "when" && this.endsGame(node.yes);
    const answer = Number((yield { prompt: "whether", say, ends }) !== 0);
    this.facts.remember(test, answer);
    return answer;
  }

  private endsGame(nodes: readonly Node[] = []): boolean {
    return nodes.some((node) => {
      if (node.node === "call") return this.endsGame(this.script.procedures[node.procedure]?.body);
      return "ops" in node && node.ops.some(({ op }) => op === "end" || op === "foul");
    });
  }

  /** Passes over what is not worth a question: it hangs on the cards, and gives nobody anything to do or hear. */
  private skips(node: NodeOf<"when" | "each" | "while">): boolean {
    const ops = opsUnder([node]);
    if (matters(node) || ops.some(({ op }) => op === "announce")) return false;
    if (this.facts.value(node.node === "each" ? node.in : node.test) !== undefined) return false;
    this.keeper.forget(ops);
    return true;
  }

  private *each(node: NodeOf<"each">): Walking<Value> {
    if (this.skips(node)) return [];
    const known = yield* this.keeper.known(node.in);
    // Where a role's cards lie is up to chance, but how many there are is not.
    const byRoles = this.keeper.readsRoles(node.in) ? node.atMost : undefined;
    const laps = known === undefined ? byRoles : asList(known).length;
    this.laps = [...this.laps, { node, lap: 0, laps }];
    return known ?? repeated(UNKNOWN, laps ?? Math.max(node.atMost ?? 0, this.script.seats));
  }

  /** A loop of unknown length goes on for as long as the table says. */
  private *lap(node: NodeOf<"each">): Walking<number> {
    const last = this.laps.at(-1);
    if (last?.node !== node) return 0;
    const goesOn = last.laps !== undefined || (yield { prompt: "another", say: node.say }) !== 0;
    const lap = { ...last, lap: last.lap + 1, value: this.facts.get(node.each) as number | undefined };
    this.laps = [...this.laps.slice(0, -1), ...(goesOn ? [lap] : [])];
    this.facts.forgetAnswers(node.each);
    return Number(goesOn);
  }
}
