/** The rules of a game that pocket and quick leave to honour. `verify` fails on any cheat that is not one of these. */
import type { Script } from "../../../../cards/script/types.js";
import { causeRoles } from "./cause.js";
import { type Plan, words } from "./plan.js";

export function honourRules(plan: Plan): NonNullable<Script["honour"]> {
  const { rules, wolves } = plan;
  const [guard, witch] = [plan.find({ night: "guard" }), plan.find({ night: "potions" })];
  // With one number on the table, a night without an attack shows as a foul.
  const hiddenAttack = Boolean(witch || plan.find({ night: "kill" }) || plan.find({ attackProof: true }));
  // Any other illegal target is a foul or no move at all, but for poison at a guarded victim whom the Witch is shown.
  const aims = plan.cast.some(
    ({ night, attackProof }) => attackProof || ["check", "seek", "kill"].includes(night),
  );
  // A second attack is a foul, unless pocket's pile has room for its number.
  const room = plan.protocol === "pocket" && (rules.wolvesMayPass || plan.find({ night: "kill" }));
  // Pocket asks for some number, and the wolves could have chosen that victim themselves, unless it is one of them.
  const asIfAttacked = plan.protocol === "pocket" && rules.wolvesMayAttackWolves;
  // A choice made on a night when quick reads no wolf's hand stands on the next.
  const stands = plan.protocol === "quick";
  const applies = {
    order: true,
    targets: aims || room || (witch && guard && rules.guardAndHeal !== "lives"),
    attacker: wolves > 1 && room,
    spareWolves: !rules.wolvesMayAttackWolves,
    mustAttack: !rules.wolvesMayPass && hiddenAttack && !asIfAttacked,
    peacefulNight: !rules.firstNightAttack && (hiddenAttack || stands),
    guardSelf: guard && !rules.guardSelf,
    guardRepeat: guard && !rules.guardRepeat,
    potionsOnce: witch,
    selfHeal: witch && rules.witchSelfHeal !== "always",
    bothPotions: witch && !rules.witchBothPotions,
    cause: causeRoles(plan),
    speak: true,
    describe: plan.deck.standard,
  };
  const args = { ...plan.names, [plan.protocol]: true, firstNight: rules.witchSelfHeal === "firstNight" };
  return Object.entries(applies).flatMap(([rule, holds]) =>
    holds ? [{ rule, say: words(`honour.${rule}`, args) }] : [],
  );
}
