import { allNodes, allOps } from "../../script/steps.js";
import type { Node, Op, Script } from "../../script/types.js";

/** Bodies, by the name of their procedure. */
type Bodies = Map<string, Node[]>;

/** A procedure and all that it calls, however indirectly. Those already in `found` are not entered. */
export function reach(script: Script, name: string, found: Bodies = new Map()): Bodies {
  const body = script.procedures[name]?.body ?? [];
  found.set(name, body);
  for (const node of allNodes(body)) {
    if (node.node === "call" && !found.has(node.procedure)) reach(script, node.procedure, found);
  }
  return found;
}

export const opsOf = (bodies: Bodies): Op[] =>
  allOps(allNodes([...bodies.values()].flat()).flatMap((node) => ("ops" in node ? node.ops : [])));
