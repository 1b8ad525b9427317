/** The house rules that limit the potions, each enforced by a row that rides along with the attack. */

import { foul, iff, move, step, swap, turnUp, when } from "../../../../../cards/script/build.js";
import { not, read } from "../../../../../cards/script/expr.js";
import type { Expr, Node } from "../../../../../cards/script/types.js";
import type { CastRole } from "../../../roles/traits.js";
import { deal, dealSeats, END_COLUMNS, marked, TWO, tags, toWash } from "../line.js";
import { at, BLANKS, WASH } from "../places.js";
import { type Plan, words } from "../plan.js";
import { NOBODY, ticketRow } from "./attack.js";
import { markedRow } from "./marked-row.js";

/** When guarding and healing cancel out, each column says what healing would give: Nobody, or its ticket if guarded. */
export const hasCureRow = (plan: Plan): boolean =>
  plan.has("potions") && plan.has("shield") && plan.ruleset.rules.guardAndHeal === "dies";

export const limitsHealing = (plan: Plan): boolean => plan.ruleset.rules.witchSelfHeal !== "always";

export const causeMatters = (plan: Plan): boolean =>
  plan.has("potions") && plan.has("lastShot") && !plan.ruleset.rules.poisonedHunterShoots;

/**
 * Poison aimed at the shown victim usually turns up the same ticket twice, or only wastes both potions. Where it
 * could do more, the victim's poison ticket is struck out during the attack.
 */
const strikesVictim = (plan: Plan): boolean =>
  hasCureRow(plan) || (causeMatters(plan) && plan.ruleset.rules.witchBothPotions);

/** A guarded victim is not shown, and so may be poisoned: guarding puts a ticket in the row that strikes. */
export const hasStrikeRow = (plan: Plan): boolean =>
  strikesVictim(plan) && plan.has("shield") && !hasCureRow(plan);

export function limitPotions(plan: Plan, role: CastRole): void {
  plan.refilled("stock.poison", plan.deck.numbers("ticket"), "numbers");
  plan.uses.blanks += 2;
  if (hasCureRow(plan)) cureRow(plan);
  if (strikesVictim(plan)) strikeVictim(plan);
  if (limitsHealing(plan)) checkRow(plan, role);
}

function cureRow(plan: Plan): void {
  ticketRow(plan, "shown");
  plan.attackRows.push({ area: "line.heal" });
  plan.uses.nobody += plan.players + 2;
  plan.add("attack.lay", () => [step(words("cure.lay"), "helper", deal(NOBODY, "line.heal", plan.columns))]);
  plan.add("attack.marked", () => [
    step(words("cure.take"), "helper", move(marked("line.heal"), at("table.cure"))),
  ]);
  plan.spent.push("table.cure");
}

function strikeVictim(plan: Plan): void {
  plan.use(tags);
  plan.attackRows.push({ area: "line.poison", kept: true });
  plan.add("attack.lay", () => [dealSeats(plan, "stock.poison", "line.poison")]);
  if (hasStrikeRow(plan)) {
    plan.attackRows.push({ area: "line.strike" });
    plan.uses.blanks += plan.players + 2;
    plan.add("attack.lay", () => [
      step(words("strike.lay"), "helper", deal(BLANKS, "line.strike", plan.columns)),
    ]);
    plan.add("attack.marked", () => [
      step(words("strike.swap"), "helper", swap(marked("line.poison"), marked("line.strike"))),
    ]);
  } else {
    plan.uses.blanks++;
    const strike = [move(marked("line.poison"), WASH), move(BLANKS, marked("line.poison"))];
    plan.add("attack.marked", () => [step(words("strike.blank"), "helper", ...strike)]);
  }
}

/** Lays the poison's tickets, unless they have come through the attack. */
export const poisonRow = (plan: Plan): Node[] =>
  strikesVictim(plan) ? [] : [dealSeats(plan, "stock.poison", "line.poison")];

export const alwaysPlaysPotions = (plan: Plan): boolean => strikesVictim(plan) || causeMatters(plan);

/** The healer's own seat is marked Foul, and the victim's card of that row is turned up if healing is asked for. */
function checkRow(plan: Plan, role: CastRole): void {
  const cards = plan.deck.assorted("clear", plan.players);
  markedRow(plan, {
    name: "check",
    cards,
    role,
    marker: "foul",
    shuffledFrom: "stock.startCheck",
    held: "table.nextCheck",
  });
  plan.attackRows.push({ area: "line.check" });
  plan.uses.blanks += 2;
  plan.spent.push("table.check", "table.spareCheck");
  if (plan.ruleset.rules.witchSelfHeal === "firstNight") plan.variables.firstNight = 1;
  plan.add("night.takeOut", () => [
    step(words("check.spare"), "helper", move(at("table.nextCheck"), at("table.spareCheck"))),
  ]);
  plan.add("attack.lay", () => [
    step(
      words("line.ends", { row: { area: "line.check" } }),
      "helper",
      deal(BLANKS, "line.check", END_COLUMNS),
    ),
  ]);
  plan.add("attack.marked", () => [
    step(words("check.take"), "helper", move(marked("line.check"), at("table.check"))),
  ]);
}

/** The steps before and after the healing gate is mixed. `asked` is the column that then shows the Heal card. */
export function checkHealing(plan: Plan, asked: Expr): { lay: Node[]; check: Node[] } {
  if (!limitsHealing(plan)) return { lay: [], check: [] };
  const card = at("healGate.check", asked);
  const selfHeal = iff(read(card, plan.deck.sign("foul")), [foul("the Witch tried to heal herself")]);
  const check = step(words("check.turn"), "helper", turnUp(card), selfHeal);
  const once = plan.ruleset.rules.witchSelfHeal === "firstNight";
  return {
    lay: [
      step(
        words("check.lay"),
        "helper",
        move(at("table.check"), at("healGate.check", 1)),
        move(at("table.spareCheck"), at("healGate.check", 2)),
      ),
    ],
    check: [
      once ? when(words("if.notFirstNight"), not("firstNight"), [check]) : check,
      step(
        words("line.clear", { rows: [{ area: "healGate.check" }] }),
        "helper",
        toWash("healGate.check", TWO),
      ),
    ],
  };
}
