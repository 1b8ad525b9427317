import { isRecord } from "../../../input/tree.js";
import { FILLER, type Role, USUAL_WOLF } from "../roles/declarations.js";
import { ONLY_ONE } from "../roles/names.js";
import type { RoleDeclaration } from "../roles/traits.js";
import { castOf, countOf, declarationsOf, seatsIn } from "./cast.js";
import { type Complain, checkTogether, soundRoles } from "./custom-check.js";
import { rulesetSchema, seatCount } from "./schema.js";
import { suggest } from "./suggest.js";
import type { Ruleset } from "./types.js";

type Counts = Record<string, number>;

/**
 * Works out the seats of each role, and complains of a cast that cannot be played. The draft may have
 * other faults: whatever is sound in it is still checked, and the result is then undefined. Unless `allKnown`, a
 * role has had its fault, and the counts are not to be trusted.
 */
export function cast(draft: unknown, complain: Complain, allKnown: boolean): Ruleset["roles"] | undefined {
  if (!isRecord(draft)) return undefined;
  const listed = rulesetSchema.shape.players.safeParse(draft.players).data;
  const players = Array.isArray(listed) ? listed.length : listed;
  const customRoles = soundRoles(draft.customRoles, complain);
  const declared = declarationsOf({ customRoles });
  const { counts, read } = statedCounts(draft, declared, complain);
  const complete = read && allKnown;
  const seated = castOf({ roles: counts, customRoles });

  for (const role of seated) {
    const message = unsupported(role, role.count);
    const args = { role: role.name, reason: message ?? "" };
    if (message) complain(["roles", role.id], `${role.id}: ${message}`, { code: "roleConflict", args });
  }
  checkTogether(castOf({ roles: { [FILLER]: 1, ...counts }, customRoles }), complain);
  const wolves = seatsIn(seated.filter(({ pack }) => pack));
  const usual = players === undefined ? 1 : suggest(players).roles[USUAL_WOLF];
  if (complete && !wolves) {
    complain(
      ["roles", USUAL_WOLF],
      `roles: a game needs at least one werewolf; try "${USUAL_WOLF}": ${usual}`,
      { code: "noWolf", args: { usual } },
    );
  }
  if (players === undefined) return undefined;

  const taken = seatsIn(seated.filter(({ id }) => id !== FILLER));
  const [left, stated] = [players - taken, counts[FILLER]];
  if (left < 0) {
    complain(
      ["roles"],
      `roles: these need ${taken} seats, but there are ${players} players; drop a role or add players`,
      { code: "tooFewSeats", args: { taken, players } },
    );
  } else if (wolves === players) {
    const id = seated[0]?.id ?? USUAL_WOLF;
    complain(["roles", id], `${id}: all ${players} players would be wolves; try ${usual}`, {
      code: "allWolves",
      args: { players, usual },
    });
  } else if (complete && stated !== undefined && stated !== left) {
    complain(
      ["roles", FILLER],
      `${FILLER}: the roles add up to ${taken + stated}, but there are ${players} players; ` +
        `write ${left}, or leave villagers out and they fill the other seats`,
    );
  }
  if (!complete || left < 0 || !wolves) return undefined;
  counts[FILLER] = left;
  return Object.fromEntries(declared.map(({ id }) => [id, counts[id] ?? 0])) as Ruleset["roles"];
}

/** `roles` and `extensions` together; not `read` when some part of them could not be. */
function statedCounts(
  draft: Record<string, unknown>,
  declared: readonly RoleDeclaration[],
  complain: Complain,
): { counts: Counts; read: boolean } {
  const { roles = {}, extensions = [] } = draft;
  const named = (name: unknown): RoleDeclaration | undefined => declared.find(({ id }) => id === name);
  const counts: Counts = {};
  let read = isRecord(roles) && Array.isArray(extensions);
  for (const [id, count] of Object.entries(isRecord(roles) ? roles : {})) {
    const sound = seatCount.safeParse(count).data;
    if (named(id) && sound !== undefined) counts[id] = sound;
    else read = false;
  }
  const added: unknown[] = Array.isArray(extensions) ? extensions : [];
  added.forEach((name, i) => {
    const role = named(name);
    if (!role) {
      read = false;
      return;
    }
    const seats = role.paired ? 2 : 1;
    const stated = counts[role.id] ?? seats;
    const refuse = (why: string): void => complain(["extensions", i], `extensions: ${role.id} ${why}`);
    if (role.id === FILLER) refuse("needs no listing, as villagers fill the other seats; leave it out");
    else if (added.indexOf(name) < i) refuse("is listed twice; list it once");
    else if (stated !== seats) refuse(`means ${seats} here, but "roles" says ${stated}; keep one of the two`);
    else counts[role.id] = seats;
  });
  return { counts, read };
}

function unsupported(role: RoleDeclaration, count: number): string | undefined {
  const { most, paired, plural } = role;
  const allowed = paired ? (most ? "0 or 2" : "0, or 2 or more") : "0 or 1";
  if (paired && count === 1)
    return `1 is not supported, as it counts seats and ${plural} need each other; use ${allowed}`;
  if (most === undefined || count <= most) return undefined;
  const kind = ONLY_ONE[role.id as Role];
  return `${countOf(role, count)} are not supported; use ${allowed}${kind ? `, as a game has one ${kind}` : ""}`;
}
