/**
 * Follows a script through a real game, with no cards. It works out what it can, such as which night it is, and
 * asks the table for the rest. A script branches only on public facts, so no question can touch a secret.
 */
import { asList } from "../../../cards/engine/evaluate.js";
import { allNodes, allOps } from "../../../cards/script/steps.js";
import type { Expr, Node, Op, Say, Script, Value } from "../../../cards/script/types.js";
import { NEWS } from "../../../games/werewolf/protocols/common/contract.js";
import { matters } from "../../../print/booklet/signposts.js";
import { Facts, mentions } from "./facts.js";

/** The variables that hold seats. The table is asked for these, so that the walk knows who lives. */
export const SEAT_FACTS = { out: "one", shot: "one", partner: "one", dying: "many", alive: "many" } as const;
export type SeatFact = keyof typeof SEAT_FACTS;

export type Prompt =
  /** A step or a call. Any answer goes on. */
  | { prompt: "step"; node: Node }
  /** These three are answered with 1 or 0. "another" is a loop over a list that only the cards show. */
  | { prompt: "whether" | "another"; say: Say }
  | { prompt: "dies"; seat: number }
  | { prompt: "seats"; fact: SeatFact }
  | { prompt: "over" };

/** A loop that the walk is in. */
export interface Lap {
  node: Extract<Node, { node: "each" | "while" }>;
  lap: number;
  laps?: number;
}

type Call = Extract<Node, { node: "call" }>;
type Walking<Result = void> = Generator<Prompt, Result, Value>;

const isSeatFact = (name: string): name is SeatFact => Object.hasOwn(SEAT_FACTS, name);
const KEPT: readonly Op["op"][] = ["set", "ask", "announce"];

export class Walk {
  readonly facts: Facts;
  readonly laps: Lap[] = [];
  /** The calls that the walk is in, outermost first. */
  readonly calls: Call[] = [];
  procedure = "";
  round = 0;

  constructor(private readonly script: Script) {
    this.facts = new Facts(script);
  }

  *prompts(): Walking {
    const { first, repeat } = this.script.flow;
    for (const name of first) yield* this.phase(name);
    while (repeat.length) {
      this.round++;
      for (const name of repeat) yield* this.phase(name);
    }
    yield* this.over();
  }

  private *over(): Walking<never> {
    for (;;) yield { prompt: "over" };
  }

  private *phase(name: string): Walking {
    this.procedure = name;
    yield* this.nodes(this.script.procedures[name]?.body);
    this.facts.endProcedure();
  }

  /** Asks for the seats that an expression lacks. */
  private *known(expr: Expr): Walking<Value | undefined> {
    for (const fact of Object.keys(SEAT_FACTS).filter(isSeatFact)) {
      const lacking = this.facts.value(expr) === undefined && this.facts.get(fact) === undefined;
      if (lacking && mentions(expr, fact)) this.facts.set(fact, yield { prompt: "seats", fact });
    }
    return this.facts.value(expr);
  }

  private *holds({ test, say }: { test: Expr; say: Say }): Walking<boolean> {
    const known = yield* this.known(test);
    if (known !== undefined) return known !== 0;
    const answer = Number((yield { prompt: "whether", say }) !== 0);
    this.facts.remember(test, answer);
    return answer === 1;
  }

  private *nodes(nodes: readonly Node[] = []): Walking {
    for (const node of nodes) {
      if (node.node === "step" || node.node === "call") yield { prompt: "step", node };
      if (node.node === "step" || node.node === "note") yield* this.ops(node.ops);
      else if (node.node === "call") yield* this.call(node);
      else if (node.node === "heading") continue;
      else if (!matters(node) && this.facts.value(node.node === "each" ? node.in : node.test) === undefined) {
        this.forget(allNodes([node]).flatMap((inner) => (inner.node === "note" ? inner.ops : [])));
      } else if (node.node === "when") yield* this.nodes((yield* this.holds(node)) ? node.yes : node.no);
      else if (node.node === "each") yield* this.each(node);
      else for (let lap = 1; yield* this.holds(node); lap++) yield* this.lap({ node, lap });
    }
  }

  private *lap(lap: Lap): Walking {
    this.laps.push(lap);
    yield* this.nodes(lap.node.do);
    this.laps.pop();
  }

  private *each(node: Extract<Node, { node: "each" }>): Walking {
    const [known, outer] = [yield* this.known(node.in), this.facts.get(node.each)];
    const values = known === undefined ? undefined : asList(known);
    for (let at = 0; values ? at < values.length : yield { prompt: "another", say: node.say }; at++) {
      this.facts.set(node.each, values?.[at]);
      yield* this.lap({ node, lap: at + 1, laps: values?.length });
    }
    this.facts.set(node.each, outer);
  }

  private *call(node: Call): Walking {
    const { facts } = this;
    const args = Object.entries(node.with ?? {}).map(([name, given]) => ({
      name,
      outer: facts.get(name),
      value: facts.value(given),
    }));
    for (const { name, value } of args) facts.set(name, value);
    this.calls.push(node);
    yield* this.nodes(this.script.procedures[node.procedure]?.body);
    this.calls.pop();
    for (const { name, outer } of args) facts.set(name, outer);
  }

  private *ops(ops: readonly Op[] = []): Walking {
    const { facts } = this;
    for (const op of ops) {
      if (op.op === "end" || op.op === "foul") yield* this.over();
      else if (op.op === "set") {
        // The list of the dying is built up over several steps, and asked for only once it is used.
        facts.set(op.name, op.name === "dying" ? facts.value(op.to) : yield* this.known(op.to));
      } else if (op.op === "ask") {
        facts.set(op.into, isSeatFact(op.into) ? yield { prompt: "seats", fact: op.into } : undefined);
      } else if (op.op === "if" || op.op === "for") {
        if (allOps([op]).some((inner) => KEPT.includes(inner.op))) yield* this.branch(op);
      }
    }
  }

  private *branch(op: Extract<Op, { op: "if" | "for" }>): Walking {
    const { facts } = this;
    let value = yield* this.known(op.op === "if" ? op.test : op.in);
    if (value === undefined && op.op === "if") {
      const death = op.yes.find((inner) => inner.op === "announce" && inner.what === NEWS.death);
      const seat = death?.op === "announce" ? facts.value(death.value) : undefined;
      if (typeof seat === "number") value = yield { prompt: "dies", seat };
    }
    if (value === undefined) return this.forget([op]);
    if (op.op === "if") return yield* this.ops(value ? op.yes : op.no);
    const outer = facts.get(op.each);
    for (const one of asList(value)) {
      facts.set(op.each, one);
      yield* this.ops(op.do);
    }
    facts.set(op.each, outer);
  }

  /** These may or may not have been done. */
  private forget(ops: readonly Op[]): void {
    for (const op of allOps(ops)) {
      if (op.op === "set" || op.op === "ask") this.facts.set(op.op === "set" ? op.name : op.into, undefined);
    }
  }
}
