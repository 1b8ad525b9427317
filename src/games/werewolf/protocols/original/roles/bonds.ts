/** A Twin or a Lover follows the other in death: each survivor's pair is ANDed with the dead player's. */
import { asLongAs, iff, moveAll, note, set, step, turnUp } from "../../../../../cards/script/build.js";
import { and, at, concat, size, without } from "../../../../../cards/script/expr.js";
import type { Expr, Node, Op, Say } from "../../../../../cards/script/types.js";
import { discard, isHeart, movePair, words } from "../cards.js";
import { eachLiving, LIVING } from "../living.js";
import { total } from "../needs.js";
import { type ProtocolPart, part } from "../part.js";
import { A, B, RESERVE } from "../places.js";
import { run, runCopy } from "../primitives.js";
import { secret } from "../secrets.js";

export type Bond = "twin" | "lover";

/** Goes through `dying` and all who follow them. Its needs are those of a single death. */
export function followers(bonds: readonly Bond[], die: (seat: Expr) => Op[], reveal: boolean): ProtocolPart {
  const check = (bond: Bond, index: number): Node[] => {
    const say = (key: string): Say =>
      words(`bond.${key}`, { pile: { area: bond }, reveal, first: index === 0 });
    const follows = [...die("seat"), set("unchecked", concat("unchecked", "seat"))];
    return [
      step(say("take"), "helper", movePair(secret(bond, "dead"), A)),
      runCopy(LIVING, words("copies.living")),
      step(say("reserve"), "helper", moveAll(A, RESERVE)),
      eachLiving([
        step(say("pair"), "helper", movePair(RESERVE, A), movePair(secret(bond), B)),
        run("and"),
        step(say("open"), "helper", turnUp(A), iff(isHeart(A), follows), discard(A)),
      ]),
    ];
  };
  const nodes = [
    note(set("unchecked", "dying")),
    asLongAs(words("bond.while"), and(size("unchecked"), LIVING), [
      note(set("dead", at("unchecked", 1)), set("unchecked", without("unchecked", "dead"))),
      ...bonds.flatMap(check),
    ]),
  ];
  return part(nodes, (living) => total(...bonds.map((bond) => ({ pairs: 2 * (living - 1), [bond]: 1 }))));
}
