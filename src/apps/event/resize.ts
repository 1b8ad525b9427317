import { roleNames } from "../../games/werewolf/roles/spelling.js";
import { type Overrides, resolveRuleset } from "../../games/werewolf/ruleset/parse.js";
import type { RulesetInput } from "../../games/werewolf/ruleset/schema.js";
import { suggest } from "../../games/werewolf/ruleset/suggest.js";
import type { Role, Ruleset } from "../../games/werewolf/ruleset/types.js";

/** What a table plays. With neither `base` nor a count of wolves, each count starts from the setup suggested for it. */
export interface Order {
  counts: readonly number[];
  base?: Ruleset | undefined;
  /** Seats as they were typed. They replace the base's, role by role. */
  roles?: Partial<Record<Role, string | number>> | undefined;
  /** Settings as they were typed. */
  settings?: Partial<Record<keyof Overrides, string | boolean>>;
  /** The one house rule that a sheet may set. */
  openDawn?: boolean | undefined;
  overrides?: Overrides | undefined;
}

const NUMBERS = (
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen " +
  "sixteen seventeen eighteen nineteen twenty"
).split(" ");

export const isSuggested = ({ base, roles }: Omit<Order, "counts">): boolean =>
  !base && roles?.werewolf === undefined;

/** A ruleset for each count; villagers come and go. Throws the faults of the first count that has any. */
export function rulesetsFor({ counts, base, roles, settings, openDawn, overrides }: Order): Ruleset[] {
  const suggested = isSuggested({ base, roles });
  // One box has one deck, so the largest count chooses it.
  const deck = suggested ? suggest(Math.max(...counts)).deck : undefined;
  return counts.map((players) => {
    const start: RulesetInput = base
      ? resized(base, players)
      : suggested
        ? suggest(players)
        : { players, roles: {} };
    const rules = { ...start.rules, ...(openDawn !== undefined && { openDawn }) };
    return resolveRuleset(
      { deck, ...start, rules, roles: { ...start.roles, ...ownFirst(roles, base) }, ...settings },
      { overrides },
    );
  });
}

/** A column such as "Mafia" means the base's own role of that name, where it has one. */
function ownFirst(roles: Order["roles"] = {}, base?: Ruleset): Record<string, string | number> {
  const own = Object.keys(base?.customRoles ?? {});
  const meant = (role: string): string =>
    (!base?.roles[role] && own.find((id) => roleNames.find(id) === role)) || role;
  return Object.fromEntries(Object.entries(roles).map(([role, seats]) => [meant(role), seats]));
}

/** Names, and a title such as "Classic Werewolf for eight", are true only of the count they were written for. */
function resized(
  { names, title, roles: { villager, ...roles }, ...rest }: Ruleset,
  players: number,
): RulesetInput {
  if (players === rest.players) return { ...rest, title, roles, players: names ?? players };
  const counted = new RegExp(`\\b(${rest.players}|${NUMBERS[rest.players] ?? rest.players})\\b`, "i");
  return { ...rest, title: title && counted.test(title) ? undefined : title, roles, players };
}

/** What to tell the user when a ruleset's names are left out. */
export function namesLeftOut({ base, counts }: Order): string | undefined {
  if (!base?.names || counts.every((players) => players === base.players)) return undefined;
  return `the ruleset names ${base.players} players, so a kit for any other count has no names`;
}
