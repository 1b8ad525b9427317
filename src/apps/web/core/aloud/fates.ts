/** Works back from a script's announcements of death to the variables that they take their seats from. */
import { allNodes, allOps } from "../../../../cards/script/steps.js";
import type { Expr, Node, Op, Script } from "../../../../cards/script/types.js";
import { NEWS } from "../../../../games/werewolf/protocols/common/contract.js";

/** Whether a variable holds one doomed seat (or 0), or a list of them. */
export type Fate = "one" | "many";

export const opsUnder = (nodes: readonly Node[]): Op[] =>
  allOps(allNodes(nodes).flatMap((node) => ("ops" in node ? node.ops : [])));

export const announces = (op: Op, what: string): op is Extract<Op, { op: "announce" }> =>
  op.op === "announce" && op.what === what;

/** The variables whose seats an expression passes on. */
function sources(expr: Expr, fate: Fate): [string, Fate][] {
  if (typeof expr === "string") return [[expr, fate]];
  if (typeof expr === "number" || !("fn" in expr)) return [];
  const from = (args: Expr[], as: Fate): [string, Fate][] => args.flatMap((arg) => sources(arg, as));
  if (expr.fn === "list") return from(expr.args, "one");
  if (expr.fn === "cond") return from(expr.args.slice(1), fate);
  return expr.fn === "at" || expr.fn === "without" ? from(expr.args.slice(0, 1), "many") : [];
}

export function fatesOf({ procedures }: Script): Map<string, Fate> {
  const ops = opsUnder(Object.values(procedures).flatMap(({ body }) => body));
  const fates = new Map<string, Fate>();
  for (const loop of ops) {
    if (loop.op !== "for") continue;
    const tolls = allOps(loop.do).some((op) => announces(op, NEWS.death) && op.value === loop.each);
    if (tolls) for (const [name, fate] of sources(loop.in, "many")) fates.set(name, fate);
  }
  const counters = new Set(ops.flatMap((op) => (op.op === "for" ? op.each : [])));
  for (const op of ops) {
    if (announces(op, NEWS.death) && typeof op.value === "string" && !counters.has(op.value))
      fates.set(op.value, "one");
  }
  // A map's iterator goes on to what is added during the loop.
  for (const [name, fate] of fates) {
    for (const op of ops) {
      if (op.op !== "set" || op.name !== name) continue;
      for (const [source, as] of sources(op.to, fate)) if (!fates.has(source)) fates.set(source, as);
    }
  }
  return fates;
}
