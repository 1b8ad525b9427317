import { sum } from "../../../base/lists.js";
import { isRecord } from "../../../input/tree.js";
import { countOf, ROLE_INFO } from "./catalogue.js";
import { type RulesetInput, rulesetSchema } from "./schema.js";
import { suggest } from "./suggest.js";
import { ROLES, type Role } from "./types.js";

type Complain = (path: (string | number)[], message: string) => void;
type Counts = Partial<Record<Role, number>>;

/**
 * Works out the seats of each role, and complains of a cast that cannot be played. The draft may have
 * other faults: whatever is sound in it is still checked, and the result is then undefined.
 */
export function cast(draft: unknown, complain: Complain): Record<Role, number> | undefined {
  if (!isRecord(draft)) return undefined;
  const listed = rulesetSchema.shape.players.safeParse(draft.players).data;
  const players = Array.isArray(listed) ? listed.length : listed;
  const { counts, complete } = statedCounts(draft, complain);

  for (const role of ROLES) {
    const message = unsupported(role, counts[role] ?? 0);
    if (message) complain(["roles", role], `${role}: ${message}`);
  }
  if (complete && !counts.werewolf) {
    const wolves = players === undefined ? 1 : suggest(players).roles.werewolf;
    complain(["roles", "werewolf"], `roles: a game needs at least one werewolf; try "werewolf": ${wolves}`);
  }
  if (players === undefined) return undefined;

  const taken = sum(ROLES.map((role) => (role === "villager" ? 0 : (counts[role] ?? 0))));
  const villager = players - taken;
  if (villager < 0) {
    complain(
      ["roles"],
      `roles: these need ${taken} seats, but there are ${players} players; drop a role or add players`,
    );
  } else if (counts.werewolf === players) {
    complain(
      ["roles", "werewolf"],
      `werewolf: all ${players} players would be wolves; try ${suggest(players).roles.werewolf}`,
    );
  } else if (complete && counts.villager !== undefined && counts.villager !== villager) {
    complain(
      ["roles", "villager"],
      `villager: the roles add up to ${taken + counts.villager}, but there are ${players} players; ` +
        `write ${villager}, or leave villagers out and they fill the other seats`,
    );
  }
  if (!complete || villager < 0 || !counts.werewolf) return undefined;
  return Object.fromEntries(ROLES.map((role) => [role, { ...counts, villager }[role] ?? 0])) as Record<
    Role,
    number
  >;
}

/** `roles` and `extensions` together; not `complete` when some part of them could not be read. */
function statedCounts(
  draft: Record<string, unknown>,
  complain: Complain,
): { counts: Counts; complete: boolean } {
  const { roles = {}, extensions = [] } = draft;
  const counts: Counts = {};
  let complete = isRecord(roles) && Array.isArray(extensions);
  for (const [role, count] of Object.entries(isRecord(roles) ? roles : {})) {
    const sound: RulesetInput["roles"] = rulesetSchema.shape.roles.safeParse({ [role]: count }).data;
    Object.assign(counts, sound);
    complete &&= sound !== undefined;
  }
  const added: unknown[] = Array.isArray(extensions) ? extensions : [];
  const seen = new Set<Role>();
  added.forEach((name, i) => {
    const role = ROLES.find((known) => known === name);
    if (role === undefined) {
      complete = false;
      return;
    }
    const seats = ROLE_INFO[role].paired ? 2 : 1;
    const stated = counts[role] ?? seats;
    const refuse = (why: string): void => complain(["extensions", i], `extensions: ${role} ${why}`);
    if (role === "villager") refuse("needs no listing, as villagers fill the other seats; leave it out");
    else if (seen.has(role)) refuse("is listed twice; list it once");
    else if (stated !== seats) refuse(`means ${seats} here, but "roles" says ${stated}; keep one of the two`);
    else counts[role] = seats;
    seen.add(role);
  });
  return { counts, complete };
}

function unsupported(role: Role, count: number): string | undefined {
  const { most, paired, plural } = ROLE_INFO[role];
  const allowed = paired ? (most ? "0 or 2" : "0, or 2 or more") : "0 or 1";
  if (paired && count === 1)
    return `1 is not supported, as it counts seats and ${plural} need each other; use ${allowed}`;
  if (most !== undefined && count > most) return `${countOf(role, count)} are not supported; use ${allowed}`;
  return undefined;
}
