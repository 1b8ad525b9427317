/** Who does each step of a worksheet. A class has no helper and no dead, so every step names its pupils. */
import { allOps } from "../../../../../cards/script/steps.js";
import type { Node, Procedure, Step } from "../../../../../cards/script/types.js";
import { words } from "../cards.js";

/** The players take turns at the handling. A lone player has a partner for it. */
export function withDoers(procedures: Record<string, Procedure>, seats: number): Record<string, Procedure> {
  let turns = 0;

  function doer({ by, ops }: Step): Step["by"] {
    if (by === "all" || by === "living") return words("lesson.by.each", { seats });
    if (by !== "helper") return by;
    // One person alone could keep track of a mix.
    if (allOps(ops).some(({ op }) => op === "mix" || op === "shuffle"))
      return words("lesson.by.two", { seats });
    return words("lesson.by.one", { seats, seat: (turns++ % seats) + 1 });
  }

  function named(node: Node): Node {
    if (node.node === "step") return { ...node, by: doer(node) };
    if (node.node === "when")
      return { ...node, yes: node.yes.map(named), ...(node.no && { no: node.no.map(named) }) };
    return node.node === "each" || node.node === "while" ? { ...node, do: node.do.map(named) } : node;
  }

  return Object.fromEntries(
    Object.entries(procedures).map(([name, procedure]) => [
      name,
      { ...procedure, body: procedure.body.map(named) },
    ]),
  );
}
