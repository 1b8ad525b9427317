/** Loops over the survivors, and the hand of pairs with which one of them points at another. */
import { choose, each, forEach } from "../../../../cards/script/build.js";
import { add, concat, cond, indexOf, mul, range, size } from "../../../../cards/script/expr.js";
import type { Expr, Node, Op } from "../../../../cards/script/types.js";
import { words } from "./cards.js";
import { hand } from "./places.js";

/** How many players live: the paper's n′. */
export const LIVING = size("alive");

/** Both loops name the player `seat`. */
export const forLiving = (...ops: Op[]): Op => forEach("seat", "alive", ...ops);
export const eachLiving = (body: Node[]): Node => each(words("living.each"), "seat", "alive", body);

/**
 * The player's Hand has a pair for each living seat, and starts with their own secret pair on top. They slide
 * that to the place of `target`. Their own place means nobody, unless `self` lets them choose it: then one
 * more pair, at the bottom, does.
 */
export function point(question: string, target: Expr = "choice", self = false): Op {
  const pairs = self ? add(LIVING, 1) : LIVING;
  const chosen = indexOf("alive", target);
  const last = mul(2, cond(chosen, chosen, self ? pairs : indexOf("alive", "seat")));
  const order = concat(range(3, last), 1, 2, range(add(last, 1), mul(2, pairs)));
  return forLiving(choose("seat", hand("seat"), question, order));
}
