/** Evaluates a script's expressions without its cards, and tells a public fact from a guess. */
import { asNumber, compileExpr } from "../../engine/evaluate.js";
import { type Layout, ScriptError } from "../../engine/layout.js";
import type { Expr, Value } from "../../script/types.js";
import type { Walk } from "./state.js";
import { slotsIn } from "./variables.js";

export interface Guess {
  value: Value;
  guessed: boolean;
}

export function compileGuess(expr: Expr, layout: Layout): (walk: Walk) => Guess {
  const evaluate = compileExpr(expr, layout);
  const slots = slotsIn([expr], layout);
  return (walk) => {
    const shaky = slots.some((slot) => walk.guessed[slot]);
    walk.readCard = false;
    try {
      const value = evaluate(walk);
      return { value, guessed: shaky || walk.readCard };
    } catch (error) {
      // The guess at an answer given aloud is a number, where the script may expect a list.
      if (shaky && error instanceof ScriptError) return { value: 1, guessed: true };
      throw error;
    }
  };
}

/** Undefined when it could go either way. One known part can settle an "and" or an "or". */
export function compileTest(expr: Expr, layout: Layout): (walk: Walk) => boolean | undefined {
  if (typeof expr === "object" && "fn" in expr && (expr.fn === "and" || expr.fn === "or")) {
    const parts = expr.args.map((arg) => compileTest(arg, layout));
    const settles = expr.fn === "or";
    return (walk) => {
      let result: boolean | undefined = !settles;
      for (const part of parts) {
        const holds = part(walk);
        if (holds === settles) return settles;
        if (holds === undefined) result = undefined;
      }
      return result;
    };
  }
  const guess = compileGuess(expr, layout);
  return (walk) => {
    const { value, guessed } = guess(walk);
    return guessed ? undefined : asNumber(value) !== 0;
  };
}

/** Whether the guessed list is at least as long as the real one, whatever the cards are. */
export function compileBounded(expr: Expr, layout: Layout): (walk: Walk) => boolean {
  if (typeof expr === "object") {
    if ("map" in expr) return compileBounded(expr.in, layout);
    if ("fn" in expr && expr.fn === "list") return () => true;
    if ("fn" in expr && expr.fn === "without") return compileBounded(expr.args[0] ?? 0, layout);
  }
  const guess = compileGuess(expr, layout);
  return (walk) => !guess(walk).guessed;
}
