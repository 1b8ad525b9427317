import type { Node, Op, Script } from "./types.js";

function children(node: Node): Node[] {
  if (node.node === "when") return [...node.yes, ...(node.no ?? [])];
  return node.node === "each" || node.node === "while" ? node.do : [];
}

/** Every node under `body`, in reading order. */
export function allNodes(body: readonly Node[]): Node[] {
  return body.flatMap((node) => [node, ...allNodes(children(node))]);
}

/** Every operation under `ops`, in reading order. */
export function allOps(ops: readonly Op[]): Op[] {
  return ops.flatMap((op) => {
    if (op.op === "if") return [op, ...allOps(op.yes), ...allOps(op.no ?? [])];
    return op.op === "for" ? [op, ...allOps(op.do)] : [op];
  });
}

/** The booklet's number of each step and call, such as "N4". A node must stand in a script only once. */
export function stepNumbers(script: Script): Map<Node, string> {
  const numbers = new Map<Node, string>();
  for (const { prefix, body } of Object.values(script.procedures)) {
    const numbered = allNodes(body).filter((node) => node.node === "step" || node.node === "call");
    for (const [index, node] of numbered.entries()) {
      if (numbers.has(node)) throw new Error(`step ${prefix}${index + 1} is also ${numbers.get(node)}`);
      numbers.set(node, `${prefix}${index + 1}`);
    }
  }
  return numbers;
}

/** Every operation in the steps and notes of these procedures. */
export function opsIn(procedures: Script["procedures"]): Op[] {
  const nodes = Object.values(procedures).flatMap(({ body }) => allNodes(body));
  return nodes.flatMap((node) => ("ops" in node ? allOps(node.ops) : []));
}

/** Whether any object within a part of a script, such as an operation or an expression, passes the test. */
function someWithin(part: unknown, test: (object: object) => boolean): boolean {
  if (typeof part !== "object" || part === null) return false;
  return test(part) || Object.values(part).some((inner) => someWithin(inner, test));
}

/** Whether a part of a script depends on the face of a card. */
export const readsCards = (part: unknown): boolean => someWithin(part, (object) => "read" in object);

/** The areas that a part of a script names, in its places, its piles or its words. */
export function areasIn(part: unknown): Set<string> {
  const areas = new Set<string>();
  someWithin(part, (object) => {
    if ("area" in object && typeof object.area === "string") areas.add(object.area);
    return false;
  });
  return areas;
}
