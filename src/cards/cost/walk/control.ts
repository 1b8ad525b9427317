/** Takes a walk through a script's steps, branches, loops and calls. */

import { item } from "../../../base/lists.js";
import { type Layout, ScriptError } from "../../engine/layout.js";
import { isReadAloud, landmarksOf } from "../../script/landmarks.js";
import type { Expr, Node, Op, Procedure, Step } from "../../script/types.js";
import { TIME_MODEL } from "../time-model.js";
import { compileBounded, compileGuess, compileTest } from "./guess.js";
import { compileHandling } from "./handling.js";
import { batches, numbered, partOfSecret, sideBySide, untimed } from "./hands.js";
import { dearest } from "./ledger.js";
import { doneByHost } from "./pre-dealt.js";
import { remembered } from "./remember.js";
import type { Run, Walk } from "./state.js";

/** The list of living seats. Costs are for a table at which nobody has died, so it never changes. */
export const ALIVE = "alive";

/** A loop on public facts alone that goes round more often than this will never stop. */
const MAX_ROUNDS = 1_000_000;

const idle: Run = () => {};

function inTurn(runs: Run[]): Run {
  return (walk) => {
    for (const run of runs) {
      run(walk);
      if (walk.ended) return;
    }
  };
}

function noteDeath(walk: Walk): void {
  if (walk.beforeDeath) walk.dearestDeath = dearest(walk.dearestDeath, walk.since(walk.beforeDeath));
}

function endGame(walk: Walk): void {
  noteDeath(walk);
  if ((walk.ledger?.shuffles ?? 0) > (walk.ending?.shuffles ?? 0)) walk.ending = walk.ledger;
  walk.ended = true;
}

export class Route {
  /** The longest that each step has taken, once its line has been read. */
  readonly stepSeconds = new Map<Step, number>();
  private readonly bodies = new Map<string, Run>();
  private readonly calls = new Map<string, Run>();

  constructor(private readonly layout: Layout) {}

  procedure(name: string): Procedure {
    const procedure = this.layout.script.procedures[name];
    if (!procedure) throw new ScriptError(`there is no procedure called ${name}`);
    return procedure;
  }

  body(name: string): Run {
    const body = this.bodies.get(name) ?? this.nodes(this.procedure(name).body);
    this.bodies.set(name, body);
    return body;
  }

  private called(name: string): Run {
    const run = this.calls.get(name) ?? remembered(name, this.body(name), this.layout);
    this.calls.set(name, run);
    return run;
  }

  /** A heading holds until the next one, or the end of the list that it stands in. */
  private nodes(nodes: readonly Node[] = []): Run {
    const run = inTurn(nodes.map((node) => this.node(node)));
    return (walk) => {
      const { section } = walk;
      run(walk);
      walk.section = section;
    };
  }

  private node(node: Node): Run {
    switch (node.node) {
      case "step":
        return this.step(node);
      case "note":
        return this.ops(node.ops);
      case "call":
        return inTurn([numbered(idle, 1), this.call(node.procedure, node.with ?? {})]);
      case "when":
        if (node.rare) return this.rarely(this.nodes(node.yes), this.nodes(node.no));
        return this.branch(node.test, this.nodes(node.yes), this.nodes(node.no));
      case "each":
        return this.loop(node.each, node.in, this.nodes(node.do), node.atMost);
      case "while":
        return this.repeat(node.test, this.nodes(node.do), node.atMost ?? 1);
      case "heading":
        return (walk) => {
          walk.section = walk.section.enter("heading", node.say.key, node.say);
          walk.book();
        };
    }
  }

  private step(step: Step): Run {
    const { by, hands, ops } = step;
    const players = by === "all" || by === "living" ? this.layout.script.seats : 1;
    const line = isReadAloud(this.layout.script) ? TIME_MODEL.line : 0;
    const work = step.preDealt ? doneByHost(this.ops(ops), step.preDealt.length, this.layout) : this.ops(ops);
    const run = numbered(work, Math.max(1, hands ?? players), line);
    return (walk) => {
      const start = walk.seconds + line;
      run(walk);
      this.stepSeconds.set(step, Math.max(this.stepSeconds.get(step) ?? 0, walk.seconds - start));
    };
  }

  private ops(ops: readonly Op[] = []): Run {
    const included = partOfSecret(ops);
    return inTurn(
      batches(ops).map((batch): Run => {
        const runs = batch.map((op) => (included.has(op) ? untimed(this.op(op)) : this.op(op)));
        if (runs.length === 1) return item(runs, 0);
        return (walk) => sideBySide(walk, runs.length, (job) => item(runs, job)(walk));
      }),
    );
  }

  private op(op: Op): Run {
    switch (op.op) {
      case "if":
        return this.branch(op.test, this.ops(op.yes), this.ops(op.no));
      case "for":
        return this.loop(op.each, op.in, this.ops(op.do), op.atMost);
      case "set":
        return op.name === ALIVE ? idle : this.set(op.name, op.to);
      case "ask": {
        const slot = this.layout.slot(op.into);
        return (walk) => walk.assign(slot, 1, true);
      }
      case "announce":
        return idle;
      case "foul":
      case "end":
        return endGame;
      default:
        return compileHandling(op, this.layout);
    }
  }

  private set(name: string, to: Expr): Run {
    const [slot, guess] = [this.layout.slot(name), compileGuess(to, this.layout)];
    return (walk) => {
      const { value, guessed } = guess(walk);
      walk.assign(slot, value, guessed);
    };
  }

  private branch(test: Expr, yes: Run, no: Run): Run {
    const holds = compileTest(test, this.layout);
    return (walk) => {
      const known = holds(walk);
      if (known === undefined) walk.fork(yes, no);
      else (known ? yes : no)(walk);
    };
  }

  /** A rare branch is in no figure, but the box needs its envelopes and the table its places. */
  private rarely(rare: Run, usual: Run): Run {
    return (walk) => {
      walk.rehearse(rare);
      usual(walk);
    };
  }

  private repeat(test: Expr, body: Run, atMost: number): Run {
    const holds = compileTest(test, this.layout);
    return (walk) => {
      for (let round = 0; !walk.ended; round++) {
        if (round > MAX_ROUNDS) throw new ScriptError("a loop never ends");
        const known = holds(walk);
        if (known) body(walk);
        else if (known === undefined && round < atMost) walk.fork(body, idle);
        else return;
      }
    };
  }

  /** In a step that several players share, each takes a round of the loop. */
  private loop(name: string, list: Expr, body: Run, atMost: number | undefined): Run {
    const slot = this.layout.slot(name);
    const [guess, bounded] = [compileGuess(list, this.layout), compileBounded(list, this.layout)];
    return (walk) => {
      const { value, guessed } = guess(walk);
      const items = typeof value === "number" ? [] : value;
      const rounds = guessed ? (atMost ?? (bounded(walk) ? items.length : 1)) : items.length;
      const outer = walk.variable(slot);
      sideBySide(walk, rounds, (round) => {
        walk.assign(slot, items[round] ?? round + 1, guessed);
        if (guessed) walk.fork(body, idle);
        else body(walk);
      });
      walk.assign(slot, outer.value, outer.guessed);
    };
  }

  private call(name: string, given: Record<string, Expr>): Run {
    const { title } = this.procedure(name);
    const eliminates = name === landmarksOf(this.layout.script).elimination;
    const args = Object.entries(given).map(([arg, value]) => ({
      slot: this.layout.slot(arg),
      guess: compileGuess(value, this.layout),
    }));
    return (walk) => {
      const { section, beforeDeath } = walk;
      const passed = args.map(({ slot, guess }) => ({
        slot,
        inner: guess(walk),
        outer: walk.variable(slot),
      }));
      for (const { slot, inner } of passed) walk.assign(slot, inner.value, inner.guessed);
      walk.section = section.enter("procedure", name, title, eliminates);
      walk.book();
      if (eliminates) walk.beforeDeath ??= walk.spent;
      this.called(name)(walk);
      noteDeath(walk);
      walk.beforeDeath = beforeDeath;
      walk.section = section;
      for (const { slot, outer } of passed) walk.assign(slot, outer.value, outer.guessed);
    };
  }
}
