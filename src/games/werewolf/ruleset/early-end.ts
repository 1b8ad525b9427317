/** Whether a game can end before anyone has voted. This works on counts alone; a test holds it to the moderator. */
import { sum } from "../../../base/lists.js";
import { type CastRole, isPlain, isSpecial, type Traits } from "../roles/traits.js";
import { castOf, hasPower } from "./cast.js";
import type { Ruleset } from "./types.js";

/** Each can kill once in a night. */
const CAUSES = ["attack", "poison", "kill", "check", "shot", "packShot", "love"] as const;
type Cause = (typeof CAUSES)[number];

/** Roles that died, each with its cause; `bond` follows from another death and needs no choice. */
export type Deaths = readonly { role: CastRole; cause: Cause | "bond" }[];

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
    role.night === "kill",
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
  const has = {
    attack: rules.firstNightAttack,
    poison: hasPower(ruleset, "potions"),
    kill: hasPower(ruleset, "kill"),
    check: hasPower(ruleset, "check"),
    shot: hasPower(ruleset, "shot"),
    packShot: hasPower(ruleset, "packShot"),
    love: hasPower(ruleset, "match"),
  };
  const mayShoot = ({ role, cause }: Deaths[number]): boolean =>
    role.onDeath === "shoot" && (rules.poisonedHunterShoots || (cause !== "poison" && cause !== "kill"));
  const kills = (cause: Cause, role: CastRole, deaths: Deaths): boolean => {
    if (cause === "attack") return !role.attackProof && (!role.pack || rules.wolvesMayAttackWolves);
    if (cause === "kill") return role.night !== "kill";
    if (cause === "check") return role.diesWhenChecked;
    if (cause === "love") return deaths.length > 0;
    return (
      cause === "poison" ||
      deaths.some((death) => mayShoot(death) && death.role.pack === (cause === "packShot"))
    );
  };

  const martyr = has.attack && cast.find((role) => role.wins === "firstToFall" && kills("attack", role, []));
  const queue: Deaths[] = [[]];
  const seen = new Set<string>();
  for (const deaths of queue) {
    const left = CAUSES.filter((cause) => has[cause] && deaths.every((death) => death.cause !== cause));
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
        const key = [...fallen.sort(), ...left.filter((other) => other !== cause)].join();
        if (!seen.has(key)) queue.push(next);
        seen.add(key);
      }
    }
  }
  return martyr ? [{ role: martyr, cause: "attack" }] : undefined;
}
