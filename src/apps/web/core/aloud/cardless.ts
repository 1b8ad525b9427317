/**
 * Rewrites a script so that the engine can run it with no cards. Card operations are dropped. Each step, and each
 * value that might need a card, becomes a numbered question (a "stop"), which the walk answers.
 */
import { ask, forEach, iff, say, step, when } from "../../../../cards/script/build.js";
import { eq } from "../../../../cards/script/expr.js";
import { allOps } from "../../../../cards/script/steps.js";
import type { Expr, Node, Op, Script, Step } from "../../../../cards/script/types.js";
import type { Call } from "./prompts.js";

export type OpOf<Name extends Op["op"]> = Extract<Op, { op: Name }>;
export type NodeOf<Name extends Node["node"]> = Extract<Node, { node: Name }>;

export type Stop =
  | { stop: "step"; node: Step }
  | { stop: "bookkeeping"; op: OpOf<"set" | "ask" | "announce"> }
  /** Answered with 1, 0 or `UNKNOWN`. `rest` are the operations from this one on. */
  | { stop: "if"; op: OpOf<"if">; rest: readonly Op[] }
  | { stop: "test"; node: NodeOf<"when" | "while"> }
  /** Answered with the list to go through. */
  | { stop: "for"; op: OpOf<"for"> }
  | { stop: "each"; node: NodeOf<"each"> }
  /** Answered with whether to do this round of the loop. */
  | { stop: "lap"; node: NodeOf<"each"> }
  | { stop: "argument"; value: Expr }
  | { stop: "call"; node: Call }
  /** A call has returned, or a loop has ended. */
  | { stop: "leave"; node: NodeOf<"call" | "each"> };

/** Stands in for a value that only the cards know. It equals nothing, so a branch on it goes neither way. */
export const UNKNOWN = Number.NaN;

const ANSWER = "#answer";
const SILENT = say("");
const KEPT: readonly Op["op"][] = ["set", "ask", "announce", "end"];

/** A question's name is the position of its stop in `stops`. */
export function cardless(script: Script): { script: Script; stops: Stop[] } {
  const stops: Stop[] = [];
  const stopAt = (stop: Stop, into = ANSWER): Op => ask(`${stops.push(stop) - 1}`, into);
  const doing = (...ops: Op[]): Node => step(SILENT, "all", ...ops);
  const [yes, no] = [eq(ANSWER, 1), eq(ANSWER, 0)];

  function ops(list: readonly Op[] = []): Op[] {
    return list.flatMap((op, at): Op[] => {
      if (op.op === "end" || op.op === "foul") return [op];
      if (!allOps([op]).some((inner) => KEPT.includes(inner.op))) return [];
      if (op.op === "for") return [stopAt({ stop: "for", op }), forEach(op.each, ANSWER, ...ops(op.do))];
      if (op.op !== "if")
        return [stopAt({ stop: "bookkeeping", op: op as OpOf<"set" | "ask" | "announce"> })];
      return [stopAt({ stop: "if", op, rest: list.slice(at) }), iff(yes, ops(op.yes), [iff(no, ops(op.no))])];
    });
  }

  function called(node: Call): Node[] {
    const given = Object.entries(node.with ?? {});
    const values = given.map(([name, value]) => stopAt({ stop: "argument", value }, `#given ${name}`));
    return [
      doing(stopAt({ stop: "call", node }), ...values),
      { ...node, with: Object.fromEntries(given.map(([name]) => [name, `#given ${name}`])) },
      doing(stopAt({ stop: "leave", node })),
    ];
  }

  function nodes(list: readonly Node[] = []): Node[] {
    return list.flatMap((node): Node[] => {
      switch (node.node) {
        case "step":
          return [doing(stopAt({ stop: "step", node }), ...ops(node.ops))];
        case "note":
          return [doing(...ops(node.ops))];
        case "call":
          return called(node);
        case "when": {
          const test = doing(stopAt({ stop: "test", node }));
          return [test, when(SILENT, yes, nodes(node.yes), [when(SILENT, no, nodes(node.no))])];
        }
        case "while": {
          const test = (): Node => doing(stopAt({ stop: "test", node }));
          return [test(), { ...node, test: yes, do: [...nodes(node.do), test()] }];
        }
        case "each": {
          const lap = [doing(stopAt({ stop: "lap", node })), when(SILENT, yes, nodes(node.do))];
          const loop = { ...node, in: ANSWER, do: lap };
          return [doing(stopAt({ stop: "each", node })), loop, doing(stopAt({ stop: "leave", node }))];
        }
        default:
          return [];
      }
    });
  }

  const procedures = Object.entries(script.procedures).map(([name, one]) => [
    name,
    { ...one, body: nodes(one.body) },
  ]);
  return { script: { ...script, bundles: [], procedures: Object.fromEntries(procedures) }, stops };
}
