import { NIGHT_CHOICES, NIGHT_POWERS, type NightPowerName, nightPowerOf } from "../powers/index.js";
import type { Effect, RuleSlot } from "../powers/power.js";
import type { Traits } from "./traits.js";

const AT_NIGHT = Object.fromEntries(
  NIGHT_POWERS.flatMap(({ name, does }) =>
    name === "attack" ? [] : [[name, { traits: { night: name }, does }]],
  ),
) as Record<NightPowerName, { traits: Partial<Traits>; does: string }>;

/** The powers that belong to at most one seat of a cast: the traits that give each, and what its holder does. */
export const POWERS = {
  ...AT_NIGHT,
  duel: { traits: { day: "duel" }, does: "duel" },
  blast: { traits: { day: "blast" }, does: "die in place of the vote" },
  tie: { traits: { onTie: "dies" }, does: "die of a tie" },
  spared: { traits: { votedOut: "spared" }, does: "survive a vote" },
  attackProof: { traits: { attackProof: true }, does: "survive the attack" },
  shot: { traits: { onDeath: "shoot", pack: false }, does: "shoot from outside the pack" },
  packShot: { traits: { onDeath: "shoot", pack: true }, does: "shoot from inside the pack" },
  votedOut: { traits: { wins: "votedOut" }, does: "win by being voted out" },
  firstToFall: { traits: { wins: "firstToFall" }, does: "win by falling first" },
  surviving: { traits: { wins: "surviving" }, does: "win by surviving" },
} as const satisfies Record<string, { traits: Partial<Traits>; does: string }>;

export type { Effect, NightPowerName };
export type Power = keyof typeof POWERS;

export function holds(role: Traits, power: Power): boolean {
  const traits: Partial<Traits> = POWERS[power].traits;
  for (const trait in traits) if (role[trait as keyof Traits] !== traits[trait as keyof Traits]) return false;
  return true;
}

export const powersOf = (role: Traits): Power[] =>
  (Object.keys(POWERS) as Power[]).filter((power) => holds(role, power));

/** The night powers, the pack's aside, that have any of these effects. */
export function powersWith(...effects: Effect[]): NightPowerName[] {
  const names = NIGHT_CHOICES.flatMap(({ effect, power }) =>
    effect && effects.includes(effect) ? power.name : [],
  );
  return [...new Set(names)].filter((name) => name !== "attack");
}

/** Whether the role's night power has any of these effects. */
export const hasEffect = (role: Traits, ...effects: Effect[]): boolean =>
  NIGHT_CHOICES.some(({ effect, power }) => effect && effects.includes(effect) && power.heldBy(role));

/** The power that chooses the Lovers, at the deal. */
export const MATCHMAKING = NIGHT_POWERS.flatMap(({ name, pairsLovers }) =>
  pairsLovers && name !== "attack" ? name : [],
);

export const pairsLovers = (role: Traits): boolean => MATCHMAKING.some((power) => holds(role, power));

/** The name by which a script tells the power's holder their private answer. */
export function factOf(power: NightPowerName): string {
  const fact = NIGHT_POWERS.find(({ name }) => name === power)?.learns?.fact;
  if (!fact) throw new Error(`the power "${power}" learns nothing`);
  return fact;
}

/** The name of the question that a script asks for this power alone. */
export function questionOf(power: NightPowerName): string {
  const question = NIGHT_POWERS.find(({ name }) => name === power)?.ownQuestion;
  if (!question) throw new Error(`the power "${power}" has no question of its own`);
  return question.name;
}

/** What the sentence of the role's night power depends on. */
export const ruleSlotsOf = (role: Traits): readonly RuleSlot[] => nightPowerOf(role)?.slots ?? [];

/** How many seats these traits allow. */
export function seatLimits(role: Traits): { most?: number; paired: boolean } {
  const most = powersOf(role).length ? 1 : role.bound ? 2 : 0;
  return { ...(most ? { most } : {}), paired: role.bound || role.meets === "kin" };
}
