/** Random rulesets for property tests. A newly declared role or house rule joins them by itself. */
import fc from "fast-check";
import { InputError } from "../../src/base/errors.js";
import { sum } from "../../src/base/lists.js";
import { conflicts } from "../../src/games/werewolf/roles/conflicts.js";
import { ROLE_INFO, ROLES } from "../../src/games/werewolf/roles/declarations.js";
import { PLAIN } from "../../src/games/werewolf/roles/traits.js";
import { declarationsOf } from "../../src/games/werewolf/ruleset/cast.js";
import { RULE_INFO } from "../../src/games/werewolf/ruleset/catalogue.js";
import { customRoleSchema } from "../../src/games/werewolf/ruleset/custom-schema.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { wordsOf } from "../../src/input/shapes.js";

const deck = fc.constantFrom("standard", "printed");
const some = (count) => fc.constantFrom(0, count);

const RULES = {
  ...Object.fromEntries(
    Object.entries(RULE_INFO).map(([name, { values }]) => [name, fc.constantFrom(...values)]),
  ),
  wolfTalk: fc.constantFrom(0, 0, 1, 2),
};

const seated = (input, villagers, wolves) => ({
  ...input,
  players: Math.max(3, wolves + 1, sum(Object.values(input.roles)) + villagers),
});

const tableRuleset = (wolves) =>
  fc
    .record({
      roles: fc.record({
        werewolf: fc.integer({ min: 1, max: wolves }),
        ...Object.fromEntries(
          ["seer", "bodyguard", "witch", "cupid", "hunter", "fanatic", "medium", "madman"].map((role) => [
            role,
            some(1),
          ]),
        ),
        twins: some(2),
        mason: fc.constantFrom(0, 0, 2, 3),
      }),
      villagers: fc.integer({ min: 0, max: 3 }),
      deck,
      rules: fc.record({
        ...RULES,
        wolvesMayAttackWolves: fc.constant(false),
        guardAndHeal: fc.constantFrom("lives", "dies"),
      }),
    })
    .map(({ villagers, ...input }) =>
      seated({ ...input, protocol: "table" }, villagers, input.roles.werewolf),
    );

const traitChange = fc.oneof(
  ...Object.entries(PLAIN).map(([trait, usual]) => {
    const values = typeof usual === "boolean" ? [true, false] : wordsOf(customRoleSchema.shape[trait]);
    return fc.constantFrom(...values).map((value) => ({ [trait]: value }));
  }),
);

const declared = (stated) => declarationsOf({ customRoles: { own: stated } }).find(({ own }) => own);

/** A built-in role with up to four traits changed, in any way that is allowed. */
export const anyCustomRole = fc
  .tuple(fc.constantFrom(...ROLES), fc.array(traitChange, { maxLength: 4, size: "max" }))
  .map(([like, changes]) => Object.assign({ like }, ...changes))
  .filter((stated) => conflicts(declared(stated)).length === 0);

function isValid(input) {
  try {
    return Boolean(resolveRuleset(input));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Seats each wish in turn, unless it cannot play with those before it or there is no room. */
function castFrom(wishes, wolves, most) {
  let cast = { roles: {}, customRoles: {} };
  let pack = 0;
  for (const [wish, more] of wishes) {
    const own = typeof wish === "string" ? undefined : `own-${Object.keys(cast.customRoles).length + 1}`;
    const role = own ? declared(wish) : ROLE_INFO[wish];
    const count = Math.min((role.paired ? 2 : 1) + more, role.most ?? most, role.pack ? wolves - pack : most);
    const next = {
      roles: { ...cast.roles, [own ?? wish]: count },
      customRoles: { ...cast.customRoles, ...(own && { [own]: wish }) },
    };
    const fits = count > 0 && !cast.roles[own ?? wish] && sum(Object.values(next.roles)) <= most;
    if (!fits || !isValid({ ...next, players: 100 })) continue;
    cast = next;
    if (role.pack) pack += count;
  }
  return { cast, pack };
}

function everyRoleRuleset(wolves, seats) {
  const builtIn = fc.constantFrom(...ROLES.filter((role) => role !== "villager"));
  const more = fc.constantFrom(0, 0, 1);
  const wolf = fc.oneof(
    { arbitrary: fc.constant("werewolf"), weight: 3 },
    { arbitrary: fc.constantFrom(...ROLES.filter((role) => ROLE_INFO[role].pack)), weight: 1 },
    {
      arbitrary: anyCustomRole.filter((stated) => declared(stated).pack && !declared(stated).paired),
      weight: 1,
    },
  );
  const other = fc.oneof({ arbitrary: builtIn, weight: 3 }, { arbitrary: anyCustomRole, weight: 1 });
  return fc
    .record({
      first: fc.tuple(wolf, more),
      others: fc.array(fc.tuple(other, more), { maxLength: seats, size: "max" }),
      villagers: fc.integer({ min: 0, max: 3 }),
      deck,
      rules: fc.record(RULES),
    })
    .map(({ first, others, villagers, ...input }) => {
      const { cast, pack } = castFrom([first, ...others], Math.min(wolves, seats - 1), seats);
      const room = seats - sum(Object.values(cast.roles));
      return seated({ ...input, ...cast }, Math.min(villagers, room), pack);
    });
}

/**
 * Any mix of the roles and house rules that the table protocol was written for, with up to `wolves` wolves. With
 * `everyRole`, any mix of all roles, custom roles and house rules, for up to `seats` players and naming no protocol.
 */
export const anyRuleset = (wolves = 3, { everyRole = false, seats = 12 } = {}) =>
  everyRole ? everyRoleRuleset(wolves, seats) : tableRuleset(wolves);
