/** What the table protocol and the paper's have steps for. They play any role that needs no others. */
import { type Fault, InputError } from "../../../../base/errors.js";
import { say } from "../../../../cards/script/build.js";
import type { Say } from "../../../../cards/script/types.js";
import { listed } from "../../../../input/spelling.js";
import { ROLE_INFO } from "../../roles/declarations.js";
import { POWERS, type Power, powersOf, powersWith } from "../../roles/powers.js";
import { type CastRole, isDisguised, type Traits } from "../../roles/traits.js";
import { castOf, hasPower } from "../../ruleset/cast.js";
import type { Rules, Ruleset } from "../../ruleset/types.js";
import { roleName } from "./role-words.js";

/** "informed" is shown the pack without being of it. */
export type Mechanism = Power | "pack" | "informed" | "kin" | "bound";

function needsOf(role: Traits): Mechanism[] {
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
export const mechanismOf = (role: Traits): Mechanism | undefined => needsOf(role)[0];

/** What one of these protocols can play. */
interface Repertoire {
  /** It refuses a role with any power that is not among these. */
  played: readonly Mechanism[];
  /** The mechanisms that several roles may have. */
  shared?: readonly Mechanism[];
  /** The house rules whose value in this game it cannot play. */
  barred?: Partial<Record<keyof Rules, boolean>>;
}

function whyNot(role: CastRole, ruleset: Ruleset, { played, shared = [] }: Repertoire): string | undefined {
  const power = powersOf(role).find((one) => !played.includes(one));
  if (power) return `it has no steps for a role to ${POWERS[power].does}`;
  if (isDisguised(role) && hasPower(ruleset, ...powersWith("inspect"))) return "its checks cannot be fooled";
  if (needsOf(role).length > 1) return "it gives a role one ability at most";
  const mechanism = mechanismOf(role);
  if (!mechanism || shared.includes(mechanism)) return undefined;
  if (mechanism === "informed" && role.count > 1) return "it shows the pack to one outsider at most";
  const first = castOf(ruleset).find((other) => mechanismOf(other) === mechanism) as CastRole;
  return first.id === role.id ? undefined : `its steps cannot serve both that role and the ${first.name}`;
}

export function refuseUnplayable(ruleset: Ruleset, repertoire: Repertoire, protocol: string): void {
  const { barred = {} } = repertoire;
  const cannotPlay = (what: string): string =>
    `the ${protocol} protocol cannot play ${what}; use protocol "auto" (--protocol auto)`;
  const faults = castOf(ruleset).flatMap((role): Fault[] => {
    const reason = whyNot(role, ruleset, repertoire);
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
