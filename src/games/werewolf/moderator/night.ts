/** Adds up a night's choices, and says whom they kill. */

import { ascending } from "../../../base/lists.js";
import { NIGHT_CHOICES, type NightChoices } from "../powers/index.js";
import type { Effects, Night } from "../powers/power.js";
import { hasEffect } from "../roles/powers.js";
import { roleOf, type Village } from "./village.js";

export function effectsOf(move: NightChoices): Effects {
  const effects: Effects = { attack: 0, shield: 0, heal: false, poison: [], inspect: 0 };
  for (const { field, effect } of NIGHT_CHOICES) {
    if (!effect || !move[field]) continue;
    if (effect === "heal") effects.heal = true;
    else if (effect === "poison") effects.poison.push(Number(move[field]));
    else effects[effect] = Number(move[field]);
  }
  return effects;
}

/** The night as the rule of this seat's power sees it. */
export function nightFor(village: Village, move: NightChoices, seat: number): Night<NightChoices> {
  return {
    village,
    rules: village.ruleset.rules,
    move,
    effects: effectsOf(move),
    seat,
    name: roleOf(village, seat)?.name ?? "",
    role: (other) => roleOf(village, other),
    wields(other, effect) {
      const role = roleOf(village, other);
      return role !== undefined && hasEffect(role, effect);
    },
  };
}

/** The seat that the attack kills, or 0. */
function bitten(village: Village, { attack, shield, heal }: Effects): number {
  const shielded = attack === shield;
  const saved = village.ruleset.rules.guardAndHeal === "dies" ? shielded !== heal : shielded || heal;
  return saved || roleOf(village, attack)?.attackProof ? 0 : attack;
}

/** Poison outranks the attack as a cause of death. */
export const isPoisoned = (move: NightChoices, seat: number): boolean =>
  effectsOf(move).poison.includes(seat);

/** In seat order, and a seat once for each thing that kills it. */
export function struckAtNight(village: Village, effects: Effects): number[] {
  const checked = roleOf(village, effects.inspect)?.diesWhenChecked ? effects.inspect : 0;
  return ascending([bitten(village, effects), ...effects.poison, checked]).filter(Boolean);
}

/** `Village.carried` for the night after this one. */
export function carriedOn({ carried, ruleset }: Village, move: NightChoices): Village["carried"] {
  const next = { ...carried };
  for (const { field, carry } of NIGHT_CHOICES)
    if (carry) next[field] = carry(Number(move[field] ?? 0), carried[field] ?? 0, ruleset.rules);
  return next;
}
