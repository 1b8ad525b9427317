/** Who is struck in the night. */
import { ascending } from "../../../base/lists.js";
import { type Decisions, roleOf, type Village } from "./village.js";

/** The victim that the holder of the potions is shown, or 0. */
export function shownVictim(village: Village, { attack = 0, guard }: Decisions): number {
  const shielded = attack === guard || roleOf(village, attack)?.attackProof;
  return shielded && village.ruleset.rules.guardAndHeal === "lives" ? 0 : attack;
}

/** The seat that the attack kills, or 0. */
function bitten(village: Village, { attack = 0, guard, heal = false }: Decisions): number {
  const guarded = attack === guard;
  const saved = village.ruleset.rules.guardAndHeal === "dies" ? guarded !== heal : guarded || heal;
  return saved || roleOf(village, attack)?.attackProof ? 0 : attack;
}

/** A lone killer's kill counts as poison, and poison outranks the attack as a cause. */
export const isPoisoned = ({ poison, vigilante }: Decisions, seat: number): boolean =>
  seat === poison || seat === vigilante;

/** In seat order, and a seat once for each thing that kills it. */
export function struckAtNight(village: Village, move: Decisions): number[] {
  const checked = roleOf(village, move.seer)?.diesWhenChecked ? move.seer : 0;
  return ascending([bitten(village, move), move.poison ?? 0, move.vigilante ?? 0, checked ?? 0]).filter(
    Boolean,
  );
}
