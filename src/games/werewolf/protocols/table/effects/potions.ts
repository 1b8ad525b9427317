/**
 * The second round of a night, in which potions are used. A potion is a face-down pair: Yes on top while it
 * is full. A first gate trades it for an empty pair if it is asked for, and what comes out (the dose) steers
 * a second gate between two tickets. Both second gates are one mix, which hides the cause of each death.
 */

import {
  choose,
  forEach,
  heading,
  mix,
  move,
  note,
  set,
  step,
  swap,
  turnUp,
} from "../../../../../cards/script/build.js";
import { filter, at as nth, range, read } from "../../../../../cards/script/expr.js";
import type { Expr, Node, Place } from "../../../../../cards/script/types.js";
import type { CastRole } from "../../../roles/traits.js";
import { ASK } from "../../common/contract.js";
import { columnsOf, names, toWash } from "../line.js";
import { at, row } from "../places.js";
import { EVERY_ROUND, type Plan, words } from "../plan.js";
import { checkIdle, idleIn, openPouches, pointBallots, returnPouches, yesOrNo } from "../pouches.js";
import { NOBODY, VICTIM } from "./attack.js";
import { askPair, firstGates, type Potion } from "./potion-gates.js";
import { hasCureRow } from "./potion-limits.js";

const DOSE_COLUMNS = range(1, 4);

export function potions(plan: Plan, role: CastRole): void {
  const [yes, no] = [plan.deck.sign("yes"), plan.deck.sign("no")];
  for (const potion of ["heal", "poison"] as const) {
    const pair = (): string[] => askPair(plan, potion);
    plan.pouch.push({ area: `pouch.${potion}`, size: 2, rounds: EVERY_ROUND });
    plan.roleItems.push({
      area: `pouch.${potion}`,
      cards: (owner) => (owner === role ? pair() : plan.deck.standIn(pair, 2)),
    });
    plan.stock.push({ area: `table.${potion}Potion`, cards: [yes, no] });
    plan.legend.push({ cards: pair().reverse(), say: words(`legend.${potion}`) });
  }
  plan.legend.push({ cards: [yes, no], say: words("legend.potion") });
  plan.refilled("stock.empty", [no, yes, no, yes], "empty");
  if (!plan.ruleset.rules.witchBothPotions) plan.refilled("stock.noPoison", askPair(plan, "poison"), "pair");
  plan.uses.nobody += hasCureRow(plan) ? 1 : 2;
  plan.doseRows.push("doseGate.choice", "doseGate.ticket");
}

/** The dose gate's columns that show Yes. */
export const dosed = (plan: Plan, which: number): Expr =>
  nth(filter("c", DOSE_COLUMNS, read(at("doseGate.choice", "c"), plan.deck.sign("yes"))), which);

function secondGate(plan: Plan, role: CastRole): Node[] {
  const cured = hasCureRow(plan);
  const fetch = cured
    ? []
    : [step(words("gate.fetchVictim"), "helper", swap(at("pouch.note", plan.pouchOf(role)), VICTIM))];
  const ticket = (column: Expr): Place => at("doseGate.ticket", column);
  return [
    ...fetch,
    step(
      words("gate.healTickets", { cured }),
      "helper",
      move(cured ? at("table.cure") : NOBODY, ticket(1)),
      move(VICTIM, ticket(2)),
    ),
    ...plan.steps("late.dose"),
    step(
      words("gate.mix", { gate: words("zone.doseGate") }),
      "helper",
      mix("scramble", columnsOf(DOSE_COLUMNS, plan.doseRows)),
    ),
    step(
      words("gate.open", { gate: words("zone.doseGate") }),
      "helper",
      turnUp(row("doseGate.choice", DOSE_COLUMNS)),
    ),
    step(
      words("gate.takeTickets", { yes: plan.named("yes") }),
      "helper",
      ...[1, 2].map((k) => move(ticket(dosed(plan, k)), at("dawn.ticket", k))),
    ),
    ...plan.steps("late.dosed"),
    step(
      words("gate.clear", { rows: names(plan.doseRows) }),
      "helper",
      ...plan.doseRows.map((area) => toWash(area, DOSE_COLUMNS)),
    ),
    note(set("tickets", 2)),
  ];
}

export function potionRound(plan: Plan, role: CastRole): Node[] {
  const { witchSelfHeal, witchBothPotions } = plan.ruleset.rules;
  const limits = {
    never: witchSelfHeal === "never",
    once: witchSelfHeal === "firstNight",
    both: witchBothPotions,
  };
  const pair = (potion: Potion, question: string): Node =>
    step(
      words(`potion.${potion}`, { ...limits, asking: plan.named(potion) }),
      "living",
      forEach("s", "alive", choose("s", at(`pouch.${potion}`, "s"), question, yesOrNo)),
    );
  return [
    heading(words("heading.potions")),
    pair("heal", ASK.heal),
    pair("poison", ASK.poison),
    ...pointBallots(plan, words("potion.aim"), ASK.poison),
    ...openPouches(plan, "late"),
    ...checkIdle(plan, idleIn(plan, "late")),
    heading(words("heading.gates")),
    ...firstGates(plan, role),
    heading(words("heading.dose")),
    ...secondGate(plan, role),
    ...returnPouches(plan, "late"),
  ];
}
