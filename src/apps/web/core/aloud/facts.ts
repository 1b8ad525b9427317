import { compileExpr, type Scope, UnknownVariable } from "../../../../cards/engine/evaluate.js";
import type { Layout } from "../../../../cards/engine/layout.js";
import type { Machine } from "../../../../cards/engine/machine.js";
import { freeIn } from "../../../../cards/script/free-variables.js";
import type { Expr, Value } from "../../../../cards/script/types.js";

class CardNeeded {}

function noCard(): never {
  throw new CardNeeded();
}

export const mentions = (expr: Expr, name: string): boolean => freeIn(expr).includes(name);

/** The kinds of card that an expression tells apart. */
export function kindsRead(part: unknown): string[] {
  if (typeof part !== "object" || part === null) return [];
  return "among" in part ? (part.among as string[]) : Object.values(part).flatMap(kindsRead);
}

/** A machine's variables as far as they can be known without the cards. Undefined is unknown. */
export class Facts {
  private readonly layout: Layout;
  private readonly compiled = new Map<Expr, (scope: Scope) => Value>();
  /** Conditions that the table has answered, which hold until one of their variables changes. */
  private answered: { test: Expr; answer: number }[] = [];

  constructor(private readonly machine: Machine) {
    this.layout = machine.program.layout;
  }

  get(name: string): Value | undefined {
    return this.machine.values[this.layout.slot(name)];
  }

  set(name: string, value: Value | undefined): void {
    this.machine.values[this.layout.slot(name)] = value;
    this.forgetAnswers(name);
  }

  /** A variable to which the engine has given `UNKNOWN` has no value. */
  dropStandIns(): void {
    const { values } = this.machine;
    for (const [slot, value] of values.entries()) if (Number.isNaN(value)) values[slot] = undefined;
  }

  value(expr: Expr, read: Scope["read"] = noCard): Value | undefined {
    const run = this.compiled.get(expr) ?? compileExpr(expr, this.layout);
    this.compiled.set(expr, run);
    try {
      return run({ values: this.machine.values, read });
    } catch (error) {
      if (!(error instanceof UnknownVariable || error instanceof CardNeeded)) throw error;
      return this.answered.find(({ test }) => JSON.stringify(test) === JSON.stringify(expr))?.answer;
    }
  }

  /** The one seat whose cards an expression reads, if they are all that it lacks. */
  onlySeat(expr: Expr): number | undefined {
    const seats = new Set<number>();
    const value = this.value(expr, (cell) => {
      const [seat = 0, column] = this.layout.places[cell]?.at ?? [];
      seats.add(column === undefined ? seat : 0);
      return 0;
    });
    const [seat, another] = seats;
    return value === undefined || another !== undefined ? undefined : seat || undefined;
  }

  /** The value, when the cards that it reads are of these kinds. */
  valueWith(expr: Expr, kinds: readonly string[]): Value | undefined {
    const held = kinds.map((kind) => this.layout.face(kind));
    return this.value(expr, (_cell, _depth, faces) => faces.findIndex((face) => held.includes(face)) + 1);
  }

  /** A condition that reads a card is asked afresh each time. */
  remember(test: Expr, answer: number): void {
    if (!kindsRead(test).length) this.answered.push({ test, answer });
  }

  /** Those that depend on this variable, or all. */
  forgetAnswers(name?: string): void {
    this.answered = this.answered.filter(({ test }) => name && !mentions(test, name));
  }
}
