/** Settles the deaths of a night or a day, which come in the list `dying`, and then judges victory. */

import {
  announce,
  ask,
  call,
  each,
  forEach,
  note,
  set,
  step,
  turnUp,
  when,
} from "../../../../cards/script/build.js";
import { indexOf, list, without } from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Procedure } from "../../../../cards/script/types.js";
import type { Ruleset } from "../../ruleset/types.js";
import { ASK, NEWS } from "../common/contract.js";
import { words } from "./cards.js";
import { type Needs, times, total } from "./needs.js";
import { join, part } from "./part.js";
import { procedure } from "./primitives.js";
import { type Bond, followers } from "./roles/bonds.js";
import { holders, roleCard } from "./secrets.js";
import { victory } from "./victory.js";

export interface Deaths {
  procedures: Record<string, Procedure>;
  /** The most that the deaths of this many phases can draw, starting from a table of `living`. */
  needs(living: number, phases: number): Needs;
}

export function deaths(ruleset: Ruleset): Deaths {
  const { rules } = ruleset;
  const seats = holders(ruleset);
  const reveal = rules.revealOnDeath;
  const bonds: Bond[] = [
    ...(seats.twin ? (["twin"] as const) : []),
    ...(seats.cupid ? (["lover"] as const) : []),
  ];
  const die = (seat: Expr): Op[] => [
    announce(NEWS.death, seat),
    set("alive", without("alive", seat)),
    ...(reveal ? [turnUp(roleCard(seat))] : []),
  ];
  const fall = join(
    part([step(words("fall.out", { reveal }), words("fall.who"), forEach("seat", "dying", ...die("seat")))]),
    bonds.length ? followers(bonds, die, reveal) : join(),
  );
  const verdict = victory(ruleset);
  const chain = seats.hunter ? hunter(ruleset) : fall.nodes;
  const extraDeaths = bonds.length + seats.hunter + seats.witch;
  return {
    procedures: {
      deaths: procedure("deaths", "V", [...chain, ...verdict.nodes]),
      ...(seats.hunter ? { fall: procedure("fall", "F", fall.nodes) } : {}),
    },
    needs: (living, phases) =>
      total(
        times(Math.min(living, phases + extraDeaths), fall.needs(living)),
        times(phases, verdict.needs(living)),
      ),
  };
}

/** The Hunter needs no hidden step: he shows his card and names a seat. */
function hunter(ruleset: Ruleset): Node[] {
  const { rules } = ruleset;
  const seats = holders(ruleset);
  const silenced = seats.witch > 0 && !rules.poisonedHunterShoots;
  const shoot = [
    step(words("hunter.show"), words("hunter.who"), turnUp(roleCard("fallen")), set("dying", list("shot"))),
    call("fall", words("fall.shot")),
  ];
  return [
    note(set("before", "alive")),
    call("fall", words("fall.call")),
    each(words("hunter.each"), "fallen", without("before", "alive"), [
      step(words("hunter.ask", { silenced }), words("hunter.asked"), ask(ASK.shot, "shot", "fallen")),
      when(words("hunter.if"), indexOf("alive", "shot"), shoot),
    ]),
  ];
}
