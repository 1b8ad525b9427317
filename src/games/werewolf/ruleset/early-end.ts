import { sum } from "../../../base/lists.js";
import { ROLES, type Role, type Ruleset } from "./types.js";

type Cast = Ruleset["roles"];
type Cause = "attack" | "poison" | "shot" | "love";

/** Roles that died, each with its cause; `twin` follows from another death and needs no choice. */
export type Deaths = readonly { role: Role; cause: Cause | "twin" }[];

const WOLF_SIDE: readonly Role[] = ["werewolf", "fanatic", "madman"];
const SPECIAL = ROLES.filter((role) => role !== "villager" && !WOLF_SIDE.includes(role));

const total = (cast: Cast, roles: readonly Role[] = ROLES): number => sum(roles.map((role) => cast[role]));

/** The groups whose loss wins an `eitherGroup` game for the wolves. */
export function villageGroups(roles: Cast): (readonly Role[])[] {
  return [["villager"] as const, SPECIAL].filter((group) => total(roles, group) > 0);
}

/** Whether these survivors end the game. This works on counts alone; a test holds it to the moderator. */
export function isOver({ roles, rules }: Ruleset, alive: Cast): boolean {
  const others = total(alive) - alive.werewolf;
  if (alive.werewolf === 0 || others === 0) return true;
  if (rules.wolvesWin === "parity") return alive.werewolf >= others;
  return rules.wolvesWin === "eitherGroup" && villageGroups(roles).some((group) => total(alive, group) === 0);
}

/** The shortest chain of first-night deaths that ends the game before anyone has voted, if there is one. */
export function earlyEnd(ruleset: Ruleset): Deaths | undefined {
  const { roles, rules } = ruleset;
  if (rules.startWith === "day") return undefined;
  const queue: { alive: Cast; deaths: Deaths }[] = [{ alive: roles, deaths: [] }];
  for (const { alive, deaths } of queue) {
    const used = (cause: Cause): boolean => deaths.some((death) => death.cause === cause);
    const hunter = deaths.find(({ role }) => role === "hunter");
    const lastTwo = roles.cupid > 0 && rules.loversWin === "lastTwo" && total(alive) === 2 && !used("love");
    if (deaths.length > 0 && (lastTwo || isOver(ruleset, alive))) return deaths;

    const possible: Record<Cause, boolean> = {
      attack: rules.firstNightAttack && deaths.length === 0,
      poison: roles.witch > 0 && deaths.every(({ cause }) => cause === "attack" || cause === "twin"),
      shot: hunter !== undefined && (hunter.cause !== "poison" || rules.poisonedHunterShoots),
      love: roles.cupid > 0 && deaths.length > 0,
    };
    for (const cause of Object.keys(possible) as Cause[]) {
      if (!possible[cause] || used(cause)) continue;
      for (const role of ROLES) {
        if (alive[role] === 0 || (cause === "attack" && role === "werewolf")) continue;
        const fallen: Deaths =
          role === "twins"
            ? [
                { role, cause },
                { role, cause: "twin" },
              ]
            : [{ role, cause }];
        queue.push({
          alive: { ...alive, [role]: alive[role] - fallen.length },
          deaths: [...deaths, ...fallen],
        });
      }
    }
  }
  return undefined;
}
