/** The first gates, which spend a potion that is asked for and give its dose, and the lookup that aims the poison. */

import { repeated } from "../../../../../base/lists.js";
import { mix, move, moveAll, sort, step, turnUp } from "../../../../../cards/script/build.js";
import { first, list, not, read } from "../../../../../cards/script/expr.js";
import type { Expr, Node, Op, Place } from "../../../../../cards/script/types.js";
import type { CastRole } from "../../../roles/traits.js";
import {
  ballotOf,
  clearLine,
  columnsOf,
  deal,
  dealBallot,
  findMark,
  marked,
  rebuildBallot,
  TWO,
  toWash,
} from "../line.js";
import { type AreaName, at, row } from "../places.js";
import { type Plan, words } from "../plan.js";
import { NOBODY } from "./attack.js";
import { checkHealing, limitsHealing, poisonRow } from "./potion-limits.js";

export type Potion = "heal" | "poison";

/** The pair with which a potion is asked for, "no" on top. */
export const askPair = (plan: Plan, potion: Potion): [string, string] => [
  plan.deck.sign(potion === "heal" ? "noHeal" : "noPoison"),
  plan.deck.sign(potion),
];

/** The column of a first gate that shows the asking card, or the other one. */
function gateColumn(plan: Plan, potion: Potion, asked: boolean): Expr {
  const shows = read(at(`${potion}Gate.choice`, "c"), plan.deck.sign(potion));
  return first("c", TWO, asked ? shows : not(shows));
}

function layGate(potion: Potion, pair: Place): Node[] {
  const gate = `${potion}Gate` as const;
  const args = {
    potion: { area: `table.${potion}Potion` },
    gate: words(`zone.${gate}`),
    pile: { area: `pouch.${potion}` },
  };
  return [
    step(words("gate.choice", args), "helper", deal(pair, `${gate}.choice`, TWO)),
    step(
      words("gate.potion", args),
      "helper",
      moveAll(at(`table.${potion}Potion`), at(`${gate}.potion`, 1)),
      move(at("stock.empty"), at(`${gate}.potion`, 2), { count: 2 }),
    ),
  ];
}

function takeDose(plan: Plan, potion: Potion, pair: Place): Node[] {
  const gate = `${potion}Gate` as const;
  const [columns, args] = [
    potion === "heal" ? [1, 2] : [3, 4],
    { gate: words(`zone.${gate}`), asking: plan.named(potion), potion: { area: `table.${potion}Potion` } },
  ];
  const dose = at(`${gate}.potion`, gateColumn(plan, potion, true));
  const home = { place: pair, cards: askPair(plan, potion) };
  return [
    step(words("gate.dose", { ...args, columns }), "helper", deal(dose, "doseGate.choice", list(...columns))),
    step(
      words("gate.keep", args),
      "helper",
      moveAll(at(`${gate}.potion`, gateColumn(plan, potion, false)), at(`table.${potion}Potion`)),
    ),
    step(
      words("gate.rebuild", { ...args, pile: { area: `pouch.${potion}` } }),
      "helper",
      sort([row(`${gate}.choice`, TWO)], home),
    ),
  ];
}

/** Both first gates and the poison's lookup. With one potion a night, the healing gate goes first and can cancel the poison. */
export function firstGates(plan: Plan, role: CastRole): Node[] {
  const pouch = plan.pouchOf(role);
  const [healPair, poisonPair] = [at("pouch.heal", pouch), at("pouch.poison", pouch)];
  const ballot = ballotOf(plan, role);
  const signs = Object.fromEntries(
    ["heal", "noHeal", "poison", "noPoison"].map((kind) => [kind, plan.named(kind)]),
  );
  const single = !plan.ruleset.rules.witchBothPotions;
  const healRows: AreaName[] = [
    "healGate.choice",
    "healGate.potion",
    ...repeated("healGate.check" as const, Number(limitsHealing(plan))),
    ...repeated("healGate.both" as const, Number(single)),
  ];
  const [healGate, poisonGate] = [
    columnsOf(TWO, healRows),
    columnsOf(TWO, ["poisonGate.choice", "poisonGate.potion"]),
  ];
  const healing = checkHealing(plan, gateColumn(plan, "heal", true));
  const openHeal = turnUp(row("healGate.choice", TWO));
  const cancel: Op[] = [
    moveAll(at("healGate.both", gateColumn(plan, "heal", true)), poisonPair),
    toWash("healGate.both", TWO),
  ];
  const healDone = [...healing.check, ...takeDose(plan, "heal", healPair)];
  return [
    ...layGate("heal", healPair),
    ...healing.lay,
    ...(single
      ? [
          step(
            words("gate.layBoth"),
            "helper",
            moveAll(at("stock.noPoison"), at("healGate.both", 1)),
            moveAll(poisonPair, at("healGate.both", 2)),
          ),
          step(words("gate.mix", { gate: words("zone.healGate") }), "helper", mix("scramble", healGate)),
          step(words("gate.open", { gate: words("zone.healGate") }), "helper", openHeal),
          step(words("gate.takeBoth", signs), "helper", ...cancel),
          ...healDone,
        ]
      : []),
    ...layGate("poison", poisonPair),
    ...poisonRow(plan),
    dealBallot(plan, ballot),
    step(
      words("gate.mixAll", { single }),
      "helper",
      mix(
        "scramble",
        ...(single ? [] : [healGate]),
        poisonGate,
        columnsOf(plan.columns, ["line.ballot", "line.poison"]),
      ),
    ),
    step(
      words("gate.openAll", { single, ...signs }),
      "helper",
      ...findMark(plan, ballot),
      ...(single ? [] : [openHeal]),
      turnUp(row("poisonGate.choice", TWO)),
    ),
    ...(single ? [] : healDone),
    ...takeDose(plan, "poison", poisonPair),
    step(
      words("gate.poisonTickets"),
      "helper",
      move(marked("line.poison"), at("doseGate.ticket", 3)),
      move(NOBODY, at("doseGate.ticket", 4)),
    ),
    rebuildBallot(plan, ballot),
    clearLine(plan, ["line.poison"]),
  ];
}
