/** What the table protocol and the paper's have steps for. They play any role that needs no others. */
import { type Fault, InputError } from "../../../../base/errors.js";
import { say } from "../../../../cards/script/build.js";
import type { Say } from "../../../../cards/script/types.js";
import { listed } from "../../../../input/spelling.js";
import { ROLE_INFO } from "../../roles/declarations.js";
import { POWERS, type Power, powersOf } from "../../roles/powers.js";
import { type CastRole, isDisguised, type Traits } from "../../roles/traits.js";
import { castOf, hasPower } from "../../ruleset/cast.js";
import type { Rules, Ruleset } from "../../ruleset/types.js";
import { roleName } from "./role-words.js";

const PLAYED = ["check", "guard", "potions", "autopsy", "match", "shot"] as const satisfies Power[];

/** "informed" is shown the pack without being of it. */
export type Mechanism = (typeof PLAYED)[number] | "pack" | "informed" | "kin" | "bound";

function needsOf(role: Traits): (Mechanism | Power)[] {
  const meeting = role.pack
    ? "pack"
    : ({ pack: "informed", kin: "kin", nobody: undefined } as const)[role.meets];
  return [
    ...(meeting ? [meeting] : []),
    ...(role.bound ? ["bound" as const] : []),
    ...powersOf(role),
  ] as Mechanism[];
}

/** Of a role that `refuseUnplayable` lets through. Some need none. */
export const mechanismOf = (role: Traits): Mechanism | undefined => needsOf(role)[0] as Mechanism | undefined;

function whyNot(role: CastRole, ruleset: Ruleset, shared: readonly Mechanism[]): string | undefined {
  const power = powersOf(role).find((one) => !(PLAYED as readonly Power[]).includes(one));
  if (power) return `it has no steps for a role to ${POWERS[power].does}`;
  if (isDisguised(role) && hasPower(ruleset, "check")) return "its checks cannot be fooled";
  if (needsOf(role).length > 1) return "it gives a role one ability at most";
  const mechanism = mechanismOf(role);
  if (!mechanism || shared.includes(mechanism)) return undefined;
  if (mechanism === "informed" && role.count > 1) return "it shows the pack to one outsider at most";
  const first = castOf(ruleset).find((other) => mechanismOf(other) === mechanism) as CastRole;
  return first.id === role.id ? undefined : `its steps cannot serve both that role and the ${first.name}`;
}

/** `shared` are the mechanisms that several roles may have, and `barred` the house rules whose value it cannot play. */
export function refuseUnplayable(
  ruleset: Ruleset,
  {
    shared = [],
    barred = {},
  }: { shared?: readonly Mechanism[]; barred?: Partial<Record<keyof Rules, boolean>> },
  protocol: string,
): void {
  const cannotPlay = (what: string): string =>
    `the ${protocol} protocol cannot play ${what}; use protocol "auto" (--protocol auto)`;
  const faults = castOf(ruleset).flatMap((role): Fault[] => {
    const reason = whyNot(role, ruleset, shared);
    if (!reason) return [];
    const message = cannotPlay(`the ${role.name} ("${role.id}"), as ${reason}`);
    return [{ message, code: "roleUnplayable", args: { protocol, role: role.name, reason } }];
  });
  const options = (Object.keys(barred) as (keyof Rules)[]).filter((name) => barred[name]);
  if (options.length) {
    const rules = options.map((name) => `"${name}": ${JSON.stringify(ruleset.rules[name])}`);
    faults.push({
      message: cannotPlay(listed(rules, "or")),
      code: "rulesUnplayable",
      args: { protocol, options },
    });
  }
  if (faults.length) throw new InputError(faults);
}

/** The steps of these protocols are worded for the built-in roles, so the booklet says who stands in for whom. */
export function standIns(ruleset: Ruleset): Say[] {
  const lines = castOf(ruleset).flatMap((role) => {
    const mechanism = role.own && mechanismOf(role);
    const usual = mechanism && Object.values(ROLE_INFO).find((one) => mechanismOf(one) === mechanism);
    return usual ? [say("werewolf.standIn", { role: roleName(role), usual: roleName(usual) })] : [];
  });
  return lines.length ? [say("werewolf.standIns", { lines })] : [];
}
