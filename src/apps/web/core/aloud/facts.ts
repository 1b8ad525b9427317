import { compileExpr, type Scope, UnknownVariable } from "../../../../cards/engine/evaluate.js";
import { Layout } from "../../../../cards/engine/layout.js";
import type { Expr, Script, Value } from "../../../../cards/script/types.js";

class CardNeeded extends Error {}

export const mentions = (expr: Expr, name: string): boolean => JSON.stringify(expr).includes(`"${name}"`);

/** The kinds of card that an expression tells apart. */
export function kindsRead(part: unknown): string[] {
  if (typeof part !== "object" || part === null) return [];
  return "among" in part ? (part.among as string[]) : Object.values(part).flatMap(kindsRead);
}

/** A script's variables as far as they can be known without the cards. Undefined is unknown. */
export class Facts {
  private readonly layout: Layout;
  private readonly scope: Scope;
  private readonly compiled = new Map<Expr, (scope: Scope) => Value>();
  /** Conditions that the table has answered, which hold until one of their variables changes. */
  private readonly answered = new Map<string, number>();

  constructor(private readonly script: Script) {
    this.layout = new Layout(script);
    this.scope = {
      values: Object.values(script.variables),
      read() {
        throw new CardNeeded();
      },
    };
  }

  get(name: string): Value | undefined {
    return this.scope.values[this.layout.slot(name)];
  }

  set(name: string, value: Value | undefined): void {
    this.scope.values[this.layout.slot(name)] = value;
    for (const test of this.answered.keys()) if (test.includes(`"${name}"`)) this.answered.delete(test);
  }

  value(expr: Expr, read = this.scope.read): Value | undefined {
    const run = this.compiled.get(expr) ?? compileExpr(expr, this.layout);
    this.compiled.set(expr, run);
    try {
      return run({ values: this.scope.values, read });
    } catch (error) {
      if (!(error instanceof UnknownVariable || error instanceof CardNeeded)) throw error;
      return this.answered.get(JSON.stringify(expr));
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
    if (!mentions(test, "read")) this.answered.set(JSON.stringify(test), answer);
  }

  /** Only the script's own variables outlast a procedure of the flow. */
  endProcedure(): void {
    this.scope.values.length = Object.keys(this.script.variables).length;
    this.answered.clear();
  }
}
