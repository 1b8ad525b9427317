/**
 * A poisoned Hunter may not shoot, so he must learn how he died, and nobody else may. A cause card travels
 * with each ticket, and the dead player's pair (turned round at set-up for the Hunter alone) gates it.
 */

import { item, repeated } from "../../../../../base/lists.js";
import {
  each,
  forEach,
  foul,
  iff,
  mix,
  move,
  moveAll,
  note,
  peek,
  set,
  step,
  turnDown,
  turnUp,
} from "../../../../../cards/script/build.js";
import { eq, first, indexOf, list, not, read } from "../../../../../cards/script/expr.js";
import type { Node, Op } from "../../../../../cards/script/types.js";
import type { CastRole } from "../../../roles/traits.js";
import { FACT } from "../../common/contract.js";
import { columnsOf, deal, TWO, toWash } from "../line.js";
import { at, row, WASH } from "../places.js";
import { type Plan, words } from "../plan.js";
import { dosed } from "./potions.js";

export function causeOfDeath(plan: Plan, role: CastRole): void {
  const { deck } = plan;
  const [yes, no] = [deck.seatSigns("yes"), deck.seatSigns("no")];
  plan.pouch.push({ area: "pouch.hunter", size: 2, rounds: ["setup"] });
  plan.seatItems.push({ area: "pouch.hunter", cards: (seat) => [item(no, seat - 1), item(yes, seat - 1)] });
  plan.refilled("stock.shoot", repeated(deck.sign("shoot"), 2), "same");
  plan.refilled("stock.holdFire", repeated(deck.sign("holdFire"), 4), "same");
  plan.legend.push({ cards: ["shoot", "holdFire"], say: words("legend.shoot") });
  plan.doseRows.push("doseGate.cause");
  plan.variables.permits = [];

  plan.add("setup.open", () => {
    const pair = at("pouch.hunter", plan.pouchOf(role));
    return [step(words("cause.turnPair"), "helper", move(pair, pair, { depth: "bottom" }))];
  });
  plan.add("late.dose", () => [
    step(
      words("cause.lay"),
      "helper",
      deal(at("stock.shoot"), "doseGate.cause", TWO),
      deal(at("stock.holdFire"), "doseGate.cause", list(3, 4)),
    ),
  ]);
  plan.add("late.dosed", () => [
    step(
      words("cause.take"),
      "helper",
      ...[1, 2].map((k) => move(at("doseGate.cause", dosed(plan, k)), at("dawn.cause", k))),
    ),
  ]);
  plan.add("night.dawn", () => [
    note(set("permits", "dying")),
    each(words("each.struck"), "dead", "dying", givePermit(plan, yes), 2),
  ]);
  plan.add("night.end", () => [
    step(
      words("cause.clear"),
      "helper",
      toWash("dawn.cause", TWO),
      forEach("s", "permits", turnDown(at("seat.shot", "s")), moveAll(at("seat.shot", "s"), WASH)),
    ),
    note(set("permits", list())),
  ]);
}

function givePermit(plan: Plan, yes: string[]): Node[] {
  const ticket = first("k", TWO, eq("dead", read(at("dawn.ticket", "k"), plan.deck.numbers("ticket"))));
  const chosen = first("c", TWO, read(at("shotGate.choice", "c"), [...new Set(yes)]));
  const permit = at("seat.shot", "dead");
  const gate = { gate: words("zone.shotGate") };
  return [
    step(words("cause.pair"), "helper", deal(at("pouch.hunter", "dead"), "shotGate.choice", TWO)),
    step(
      words("cause.gate"),
      "helper",
      move(at("dawn.cause", ticket), at("shotGate.cause", 1)),
      move(at("stock.holdFire"), at("shotGate.cause", 2)),
    ),
    step(
      words("gate.mix", gate),
      "helper",
      mix("scramble", columnsOf(TWO, ["shotGate.choice", "shotGate.cause"])),
    ),
    step(words("gate.open", gate), "helper", turnUp(row("shotGate.choice", TWO))),
    step(
      words("cause.give", plan.deckWords),
      "helper",
      move(at("shotGate.cause", chosen), permit),
      toWash("shotGate.cause", TWO),
      forEach("c", TWO, moveAll(at("shotGate.choice", "c"), at("table.box"))),
    ),
    step(
      words("cause.read"),
      words("by.dead"),
      peek("dead", [permit], { [FACT.mayShoot]: read(permit, "shoot") }),
    ),
  ];
}

/** Someone who died by a ticket has to show that he may shoot. */
export function showPermit(plan: Plan): Op {
  const permit = at("seat.shot", "dead");
  const poisoned = iff(not(read(permit, plan.deck.sign("shoot"))), [foul("a poisoned Hunter shot")]);
  return iff(indexOf("permits", "dead"), [turnUp(permit), poisoned]);
}
