/** Flattens a script's procedures, loops and branches into one list of instructions. */
import { stepNumbers } from "../script/steps.js";
import type { Expr, Node, Op, Script, Step } from "../script/types.js";
import { asList, asNumber, compileExpr, compileNumber } from "./evaluate.js";
import { Layout, ScriptError } from "./layout.js";
import type { Machine } from "./machine.js";
import { compileOp, type Instruction } from "./operations.js";

export interface Loop {
  each: string;
  in: Expr;
}

/** Where an operation stands: its step, and the innermost loop of that step. */
export interface Within {
  node: Step;
  step: string;
  loop?: Loop;
}

/** For trying mistakes. Each gives a test to run just before a step or an operation, which is left out if it fails. */
export interface Hooks {
  beforeStep(node: Step, step: string): (m: Machine) => boolean;
  beforeOp(op: Op, layout: Layout, within?: Within): ((m: Machine) => boolean) | undefined;
}

export class Program {
  readonly layout: Layout;
  readonly code: Instruction[] = [];
  /** How many variables outlast a procedure. */
  readonly lasting: number;
  private readonly entries = new Map<string, number>();
  private readonly numbers: Map<Node, string>;

  constructor(
    script: Script,
    private readonly hooks?: Hooks,
  ) {
    this.layout = new Layout(script);
    this.lasting = Object.keys(script.variables).length;
    this.numbers = stepNumbers(script);
    for (const [name, { body }] of Object.entries(script.procedures)) {
      this.entries.set(name, this.code.length);
      this.nodes(body);
      this.code.push((m) => {
        const back = m.returns.pop();
        if (back === undefined) m.halt();
        else m.pc = back;
      });
    }
  }

  entry(procedure: string): number {
    const entry = this.entries.get(procedure);
    if (entry === undefined) throw new ScriptError(`there is no procedure called ${procedure}`);
    return entry;
  }

  private nodes(nodes: readonly Node[] = []): void {
    for (const node of nodes) this.node(node);
  }

  private node(node: Node): void {
    if (node.node === "step") {
      const number = this.numbers.get(node) as string;
      this.code.push((m) => m.table.beginStep(number));
      this.hooked(this.hooks?.beforeStep(node, number), () => this.ops(node.ops, { node, step: number }));
    } else if (node.node === "note") this.ops(node.ops);
    else if (node.node === "call") this.call(node.procedure, node.with ?? {});
    else if (node.node === "each") this.loop(node.each, node.in, () => this.nodes(node.do));
    else if (node.node === "when") {
      this.branch(
        node.test,
        () => this.nodes(node.yes),
        () => this.nodes(node.no),
      );
    } else if (node.node === "while") {
      const top = this.code.length;
      const leave = this.jumpUnless(compileNumber(node.test, this.layout, true));
      this.nodes(node.do);
      this.jumpBack(top);
      leave();
    }
  }

  private ops(ops: readonly Op[] = [], within?: Within): void {
    for (const op of ops) {
      if (op.op === "for")
        this.loop(op.each, op.in, () => this.ops(op.do, within && { ...within, loop: op }));
      else if (op.op === "if") {
        this.branch(
          op.test,
          () => this.ops(op.yes, within),
          () => this.ops(op.no, within),
        );
      } else {
        this.hooked(this.hooks?.beforeOp(op, this.layout, within), () =>
          this.code.push(compileOp(op, this.layout)),
        );
      }
    }
  }

  private hooked(test: ((m: Machine) => boolean) | undefined, body: () => void): void {
    const done = test && this.jumpUnless((m) => Number(test(m)));
    body();
    done?.();
  }

  /** Returns a function that makes the jump land on the next instruction to be added. */
  private jumpUnless(test: (m: Machine) => number): () => void {
    let target = 0;
    this.code.push((m) => {
      if (!test(m)) m.pc = target;
    });
    return () => {
      target = this.code.length;
    };
  }

  private jumpBack(target: number): void {
    this.code.push((m) => {
      m.pc = target;
    });
  }

  private branch(test: Expr, yes: () => void, no: () => void): void {
    const otherwise = this.jumpUnless(compileNumber(test, this.layout, true));
    yes();
    const done = this.jumpUnless(() => 0);
    otherwise();
    no();
    done();
  }

  private loop(name: string, list: Expr, body: () => void): void {
    const { layout, code } = this;
    const [slot, values] = [layout.slot(name), compileExpr(list, layout)];
    const hidden = (what: string): number => layout.slot(`#${what}${code.length}`);
    const [items, position, outer] = [hidden("items"), hidden("position"), hidden("outer")];
    code.push((m) => {
      m.values[items] = asList(values(m));
      m.values[position] = 0;
      m.values[outer] = m.values[slot];
    });
    const top = code.length;
    const leave = this.jumpUnless((m) => {
      const at = asNumber(m.values[position] ?? 0);
      const value = asList(m.values[items] ?? [])[at];
      if (value === undefined) {
        m.values[slot] = m.values[outer];
        m.values[items] = m.values[position] = m.values[outer] = undefined;
        return 0;
      }
      m.values[slot] = value;
      m.values[position] = at + 1;
      return 1;
    });
    body();
    this.jumpBack(top);
    leave();
  }

  private call(procedure: string, given: Record<string, Expr>): void {
    const { layout, code } = this;
    const args = Object.entries(given).map(([name, value]) => ({
      slot: layout.slot(name),
      outer: layout.slot(`#${name}${code.length}`),
      value: compileExpr(value, layout),
    }));
    code.push((m) => {
      const values = args.map(({ value }) => value(m));
      for (const [i, { slot, outer }] of args.entries()) {
        m.values[outer] = m.values[slot];
        m.values[slot] = values[i];
      }
      m.returns.push(m.pc + 1);
      m.pc = this.entry(procedure);
    });
    code.push((m) => {
      for (const { slot, outer } of args) {
        m.values[slot] = m.values[outer];
        m.values[outer] = undefined;
      }
    });
  }
}

const programs = new WeakMap<Script, Program>();

/** A script must not be changed after it has been run. */
export function programOf(script: Script): Program {
  const program = programs.get(script) ?? new Program(script);
  programs.set(script, program);
  return program;
}
