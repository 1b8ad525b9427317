/** Puts a seat to "the dead player" and the like, so that the page can call on them by name. */
import { allNodes } from "../../../../cards/script/steps.js";
import type { Script, Step } from "../../../../cards/script/types.js";

/** The first variable that stands alone for a seat or seats: in a place, in a question, or as what is gone through. */
function seatVariable(part: unknown): string | undefined {
  if (typeof part !== "object" || part === null) return undefined;
  const { area, at, who, about, each, in: list } = part as Record<string, unknown>;
  const inner = each ? [] : Object.values(part).map(seatVariable);
  const own = [area && Array.isArray(at) ? at[0] : undefined, who, about, list];
  return [...own, ...inner].find((name) => typeof name === "string");
}

/** Someone who also does steps that are about no seat, as a dealer does, is not the player whom a step is about. */
export function doersOf({ procedures }: Script): Map<Step, string> {
  const named = Object.values(procedures)
    .flatMap(({ body }) => allNodes(body))
    .flatMap((step) =>
      step.node === "step" && typeof step.by === "object"
        ? { step, by: step.by.key, name: seatVariable(step.ops) }
        : [],
    );
  const standing = new Set(named.flatMap(({ by, name }) => (name ? [] : by)));
  return new Map(named.flatMap(({ step, by, name }) => (name && !standing.has(by) ? [[step, name]] : [])));
}
