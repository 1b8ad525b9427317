/** A role's name and rule, as players read them. */
import { expect, test } from "vitest";
import { roleNames, roleRule } from "../../src/games/werewolf/protocols/common/role-words.js";
import { ROLE_INFO, ROLES } from "../../src/games/werewolf/roles/declarations.js";
import { castOf } from "../../src/games/werewolf/ruleset/cast.js";
import { resolveRuleset } from "../../src/games/werewolf/ruleset/parse.js";
import { loadAssets } from "../../src/print/files.js";
import { createWording } from "../../src/print/wording/wording.js";

const { text } = createWording(loadAssets().templates);

function rule(id, roles, rules = {}) {
  const ruleset = resolveRuleset({ players: 9, roles: { werewolf: 2, [id]: 1, ...roles }, rules });
  return text(
    roleRule(
      ruleset,
      castOf(ruleset).find((role) => role.id === id),
    ),
  );
}

test("the templates give each role the name and plural that messages use", () => {
  for (const id of ROLES) {
    const role = ROLE_INFO[id];
    expect([1, 2].map((count) => text(roleNames(role, count)))).toEqual([role.name, role.plural]);
  }
});

test.each(ROLES.filter((id) => !ROLE_INFO[id].paired && id !== "villager"))(
  "the rule of %s is one paragraph of sentences",
  (id) => {
    expect(rule(id, { seer: 1, bodyguard: 1, witch: 1 })).toMatch(/^[A-Z][^\n]*\.$/);
  },
);

test("the Witch is told what she sees of a guarded victim", () => {
  const witch = (rules) => rule("witch", { bodyguard: 1 }, rules);
  expect(witch({})).toContain("unless the victim is guarded.");
  expect(witch({ openDawn: true })).toMatch(/has been named\..*both guarded and healed lives\.$/);
  expect(witch({ openDawn: true, guardAndHeal: "dies" })).toMatch(/both guarded and healed dies\.$/);
});

test("the Hunter is told what stops his shot", () => {
  const hunter = (roles) => rule("hunter", roles, { poisonedHunterShoots: false });
  expect(hunter({})).toMatch(/shoot one player\.$/);
  expect(hunter({ witch: 1 })).toMatch(/unless you were poisoned\.$/);
  expect(hunter({ vigilante: 1 })).toMatch(/a lone killer struck you\.$/);
});
