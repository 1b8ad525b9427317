/** Whether a game can end before anyone has voted. This works on counts alone; a test holds it to the moderator. */
import { sum } from "../../../base/lists.js";
import { NIGHT_CHOICES, type NightChoice, nightPowerOf } from "../powers/index.js";
import { type CastRole, isPlain, isSpecial, type Traits } from "../roles/traits.js";
import { castOf, hasPower } from "./cast.js";
import type { Ruleset } from "./types.js";

/** The night's choices that can kill, the pack's aside. Poison is tried first, as it makes the plainer story. */
const DEADLY = NIGHT_CHOICES.filter(({ effect }) => effect === "poison" || effect === "inspect").toReversed();

/** Each can kill once in a night. */
type Cause = "attack" | NightChoice | "shot" | "packShot" | "love";

/** Roles that died, each with its cause; `bond` follows from another death and needs no choice. */
export type Deaths = readonly { role: CastRole; cause: Cause | "bond" }[];

const isPoison = (cause: Cause | "bond"): boolean => typeof cause === "object" && cause.effect === "poison";

const isSafeFrom = ({ othersOnly, power }: NightChoice, role: Traits): boolean =>
  othersOnly === true && power.heldBy(role);

/** The fewest further deaths after which a side has won. */
function deathsToEnd({ rules }: Ruleset, cast: readonly CastRole[], deaths: Deaths): number {
  const living = (test: (role: Traits) => boolean): number =>
    sum(cast.filter(test).map(({ count }) => count)) - deaths.filter(({ role }) => test(role)).length;
  const wolves = living(({ pack }) => pack);
  const others = living(({ wins }) => wins !== "surviving") - wolves;
  const groups =
    rules.wolvesWin === "eitherGroup" ? [isPlain, isSpecial].filter((group) => cast.some(group)) : [];
  return Math.min(wolves, rules.wolvesWin === "parity" ? others - wolves : others, ...groups.map(living));
}

export const isWonAtDeal = (ruleset: Ruleset): boolean => deathsToEnd(ruleset, castOf(ruleset), []) <= 0;

/** Roles that agree in all this are alike to the first night. */
const kindOf = (role: Traits): string =>
  [
    role.pack,
    isPlain(role),
    isSpecial(role),
    role.bound,
    DEADLY.map((choice) => isPoison(choice) && isSafeFrom(choice, role)),
    role.onDeath,
    role.attackProof,
    role.diesWhenChecked,
    role.wins,
  ].join();

/** The shortest chain of first-night deaths that ends the game, if there is one. */
export function earlyEnd(ruleset: Ruleset): Deaths | undefined {
  const { players, rules } = ruleset;
  if (rules.startWith === "day") return undefined;
  const cast = castOf(ruleset);
  const kinds = new Map(
    cast.map((role) => [role, cast.findIndex((other) => kindOf(other) === kindOf(role))]),
  );
  const causes: Cause[] = [
    ...(rules.firstNightAttack ? (["attack"] as const) : []),
    ...DEADLY.filter(({ power }) => cast.some(power.heldBy)),
    ...(["shot", "packShot"] as const).filter((power) => hasPower(ruleset, power)),
    ...(cast.some((role) => nightPowerOf(role)?.pairsLovers) ? (["love"] as const) : []),
  ];
  const mayShoot = ({ role, cause }: Deaths[number]): boolean =>
    role.onDeath === "shoot" && (rules.poisonedHunterShoots || !isPoison(cause));
  const kills = (cause: Cause, role: CastRole, deaths: Deaths): boolean => {
    if (typeof cause === "object") return isPoison(cause) ? !isSafeFrom(cause, role) : role.diesWhenChecked;
    if (cause === "attack") return !role.attackProof && (!role.pack || rules.wolvesMayAttackWolves);
    if (cause === "love") return deaths.length > 0;
    return deaths.some((death) => mayShoot(death) && death.role.pack === (cause === "packShot"));
  };

  const martyr =
    rules.firstNightAttack && cast.find((role) => role.wins === "firstToFall" && kills("attack", role, []));
  const queue: Deaths[] = [[]];
  const seen = new Set<string>();
  for (const deaths of queue) {
    const left = causes.filter((cause) => deaths.every((death) => death.cause !== cause));
    const toLastTwo =
      left.includes("love") && rules.loversWin === "lastTwo" ? players - deaths.length - 2 : players;
    const needed = Math.min(deathsToEnd(ruleset, cast, deaths), toLastTwo);
    if (deaths.length > 0 && needed <= 0) return deaths;
    // One more may follow a bound partner.
    if (needed > left.length + 1) continue;
    for (const cause of left) {
      for (const role of cast) {
        if (
          deaths.filter((death) => death.role === role).length === role.count ||
          !kills(cause, role, deaths)
        )
          continue;
        const next: Deaths = [
          ...deaths,
          { role, cause },
          ...(role.bound ? [{ role, cause: "bond" as const }] : []),
        ];
        const fallen = next.map((death) => `${kinds.get(death.role)}${mayShoot(death) ? "!" : ""}`);
        const unused = left.filter((other) => other !== cause).map((other) => causes.indexOf(other));
        const key = `${fallen.sort()} ${unused}`;
        if (!seen.has(key)) queue.push(next);
        seen.add(key);
      }
    }
  }
  return martyr ? [{ role: martyr, cause: "attack" }] : undefined;
}
