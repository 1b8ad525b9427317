/** What can be wrong with a ruleset's own roles, and with a cast once they are in it. */
import type { Coded } from "../../../base/errors.js";
import { excerpt, fold, listed } from "../../../input/spelling.js";
import { isRecord } from "../../../input/tree.js";
import { conflicts } from "../roles/conflicts.js";
import { ROLES, SPARE_CARDS } from "../roles/declarations.js";
import { holds, POWERS, type Power } from "../roles/powers.js";
import type { CastRole } from "../roles/traits.js";
import { declarationsOf } from "./cast.js";
import { customRoleSchema, LONGEST } from "./custom-schema.js";
import { WINNERS } from "./record.js";
import type { CustomRole } from "./types.js";

export type Complain = (path: (string | number)[], message: string, coded?: Coded) => void;

function keyFault(key: string, earlier: readonly string[]): string | undefined {
  const same = (words: readonly string[]): string | undefined =>
    words.find((word) => fold(word) === fold(key));
  if (same(ROLES)) return `is a built-in role; give yours another key, with "like": "${same(ROLES)}"`;
  if (same(WINNERS) || key in {}) return "is a reserved word; give the role another key";
  if (same(earlier)) return `is too like "${same(earlier)}"; give the role another key`;
  if (key.length > LONGEST.name || !/^\p{L}[\p{L}\p{M}\p{N} '’_-]*$/u.test(key)) {
    return `cannot be a key: start with a letter, use up to ${LONGEST.name} letters, digits and dashes, and put the rest in "name"`;
  }
  return undefined;
}

/** The roles of `customRoles` that have no fault. */
export function soundRoles(stated: unknown, complain: Complain): Record<string, CustomRole> {
  const sound: Record<string, CustomRole> = {};
  const entries = Object.entries(isRecord(stated) ? stated : {});
  if (entries.length > SPARE_CARDS.length) {
    complain(["customRoles"], `customRoles: there are ${entries.length}; give at most ${SPARE_CARDS.length}`);
    return sound;
  }
  for (const [i, [key, value]] of entries.entries()) {
    const fault = keyFault(
      key,
      entries.slice(0, i).map(([other]) => other),
    );
    const role = customRoleSchema.safeParse(value).data;
    if (fault) complain(["customRoles", key], `customRoles: "${excerpt(key)}" ${fault}`);
    if (fault || !role) continue;
    const reasons = declarationsOf({ customRoles: { [key]: role } }).flatMap((one) =>
      one.own ? conflicts(one) : [],
    );
    for (const reason of reasons) {
      const args = { role: role.name ?? key, reason };
      complain(["customRoles", key], `${key}: ${reason}`, { code: "roleConflict", args });
    }
    if (reasons.length === 0) sound[key] = role;
  }
  return sound;
}

/** Complains of roles that cannot be in one game. */
export function checkTogether(cast: readonly CastRole[], complain: Complain): void {
  const atMostOne = (roles: readonly CastRole[], why: string, { code, args }: Coded): void => {
    const ids = roles.map(({ id }) => id);
    if (ids.length < 2) return;
    const coded = { code, args: { ...args, roles: roles.map(({ name }) => name) } };
    complain(["roles", ids.at(-1) as string], `roles: ${listed(ids, "and")} ${why}`, coded);
  };
  for (const power of Object.keys(POWERS) as Power[]) {
    atMostOne(
      cast.filter((role) => holds(role, power)),
      `cannot play together, as only one seat may ${POWERS[power].does}; keep one`,
      { code: "samePower", args: { does: POWERS[power].does } },
    );
  }
  atMostOne(
    cast.filter(({ bound }) => bound),
    "cannot play together, as only one role may be bound; keep one",
    { code: "bothBound" },
  );
  const looks = {
    name: ({ name }: CastRole) => fold(name),
    "card index": ({ card }: CastRole) => card.index,
    "playing card": ({ card }: CastRole) => card.playing,
  };
  for (const [what, look] of Object.entries(looks)) {
    for (const value of new Set(cast.map(look).filter(Boolean))) {
      atMostOne(
        cast.filter((role) => look(role) === value),
        `have the same ${what}; change it under customRoles`,
        { code: "sameLook", args: { what } },
      );
    }
  }
  if (cast.some(({ card }) => !card.playing)) {
    complain(
      ["roles"],
      `roles: a game has cards for ${SPARE_CARDS.length} roles besides villagers; drop some`,
      { code: "tooManyRoles", args: { most: SPARE_CARDS.length } },
    );
  }
}
