/**
 * Follows a script through real games, with no cards. It works out what it can, such as which night it is, and
 * asks the table for the rest. A script branches only on public facts, so no question can touch a secret.
 */
import { asList } from "../../../../cards/engine/evaluate.js";
import type { Node, Script } from "../../../../cards/script/types.js";
import { matters } from "../../../../print/booklet/signposts.js";
import { Bookkeeper, GameOver } from "./bookkeeper.js";
import type { Facts } from "./facts.js";
import { opsUnder } from "./fates.js";
import type { Call, Lap, Walking } from "./prompts.js";

/** The procedure, outside the flow, that readies a used kit for another game. */
export const RESET = "reset";

export class Walk {
  laps: Lap[] = [];
  /** The calls that the walk is in, outermost first. */
  calls: Call[] = [];
  procedure = "";
  round = 0;
  private keeper: Bookkeeper;

  constructor(private readonly script: Script) {
    this.keeper = new Bookkeeper(script);
  }

  get facts(): Facts {
    return this.keeper.facts;
  }

  *prompts(): Walking<never> {
    for (;;) {
      const { foul } = yield* this.until(this.game((yield { prompt: "begin" }) === 1));
      yield { prompt: "over", foul };
      yield* this.until(this.phase(RESET));
      [this.keeper, this.procedure, this.round] = [new Bookkeeper(this.script), "", 0];
    }
  }

  private *until(walking: Walking): Walking<GameOver> {
    try {
      yield* walking;
      return new GameOver();
    } catch (thrown) {
      if (!(thrown instanceof GameOver)) throw thrown;
      [this.laps, this.calls] = [[], []];
      this.facts.endProcedure();
      return thrown;
    }
  }

  private *game(dealt: boolean): Walking {
    const { first, repeat } = this.script.flow;
    for (const name of first) {
      const phase = this.phase(name);
      if (!dealt) yield* phase;
      else while (!phase.next(0).done);
    }
    while (repeat.length) {
      this.round++;
      for (const name of repeat) yield* this.phase(name);
    }
  }

  private *phase(procedure: string): Walking {
    this.procedure = procedure;
    yield* this.nodes(this.script.procedures[procedure]?.body);
    this.facts.endProcedure();
    yield { prompt: "done", procedure };
  }

  private *holds(node: Extract<Node, { node: "when" | "while" }>): Walking<boolean> {
    const { test, say } = node;
    const known = yield* this.keeper.known(test);
    if (known !== undefined) return known !== 0;
    const ends = node.node === "when" && this.endsGame(node.yes);
    const answer = Number((yield { prompt: "whether", say, ends }) !== 0);
    this.facts.remember(test, answer);
    return answer === 1;
  }

  private *nodes(nodes: readonly Node[] = []): Walking {
    for (const node of nodes) {
      if (node.node === "step") yield { prompt: "step", node };
      if (node.node === "step" || node.node === "note") yield* this.keeper.ops(node.ops);
      else if (node.node === "call") yield* this.call(node);
      else if (node.node === "heading") continue;
      else if (this.isIdle(node)) this.keeper.forget(opsUnder([node]));
      else if (node.node === "when") yield* this.nodes((yield* this.holds(node)) ? node.yes : node.no);
      else if (node.node === "each") yield* this.each(node);
      else for (let lap = 1; yield* this.holds(node); lap++) yield* this.lap({ node, lap });
    }
  }

  private endsGame(nodes: readonly Node[] = []): boolean {
    return nodes.some((node) => {
      if (node.node === "call") return this.endsGame(this.script.procedures[node.procedure]?.body);
      return "ops" in node && node.ops.some(({ op }) => op === "end" || op === "foul");
    });
  }

  /** Not worth a question: it hangs on the cards, and gives nobody anything to do or hear. */
  private isIdle(node: Extract<Node, { node: "when" | "each" | "while" }>): boolean {
    if (matters(node) || opsUnder([node]).some(({ op }) => op === "announce")) return false;
    return this.facts.value(node.node === "each" ? node.in : node.test) === undefined;
  }

  private *lap(lap: Lap): Walking {
    const outer = this.laps;
    this.laps = [...outer, lap];
    yield* this.nodes(lap.node.do);
    this.laps = outer;
  }

  private *each(node: Extract<Node, { node: "each" }>): Walking {
    const [known, outer] = [yield* this.keeper.known(node.in), this.facts.get(node.each)];
    const values = known === undefined ? undefined : asList(known);
    // Where a role's cards lie is up to chance, but how many there are is not.
    const laps = values?.length ?? (this.keeper.readsRoles(node.in) ? node.atMost : undefined);
    for (let at = 0; laps !== undefined ? at < laps : yield { prompt: "another", say: node.say }; at++) {
      this.facts.set(node.each, values?.[at]);
      yield* this.lap({ node, lap: at + 1, laps, value: values?.[at] });
    }
    this.facts.set(node.each, outer);
  }

  private *call(node: Call): Walking {
    const { facts, calls } = this;
    const args = Object.entries(node.with ?? {}).map(([name, given]) => ({
      name,
      outer: facts.get(name),
      value: facts.value(given),
    }));
    for (const { name, value } of args) facts.set(name, value);
    this.calls = [...calls, node];
    yield* this.nodes(this.script.procedures[node.procedure]?.body);
    this.calls = calls;
    for (const { name, outer } of args) facts.set(name, outer);
  }
}
