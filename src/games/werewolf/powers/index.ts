/** The table of night powers. docs/reference/contributing.md says how to add one. */
import type { Traits } from "../roles/traits.js";
import { attack } from "./attack.js";
import { autopsy } from "./autopsy.js";
import { check } from "./check.js";
import { guard } from "./guard.js";
import { kill } from "./kill.js";
import { match } from "./match.js";
import { potions } from "./potions.js";
import type { Choice, NightPower } from "./power.js";
import { seek } from "./seek.js";

/** By the value of the trait `night`, in the order that their choices are judged, which is after the attack. */
const TABLE = { check, seek, guard, kill, autopsy, potions, match };

export type NightPowerName = keyof typeof TABLE;

type Intersection<Union> = (Union extends unknown ? (all: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;
type Stated = typeof attack | (typeof TABLE)[NightPowerName];
type MoveOf<Power> = Power extends NightPower<infer Move, infer _> ? Move : never;
type ReportOf<Power> = Power extends NightPower<infer _, infer Report> ? Report & object : never;

/** The fields that the powers give a game file's night, and the result of `replay`. */
export type NightChoices = Intersection<MoveOf<Stated>>;
export type NightReports = Intersection<ReportOf<Stated>>;
export type Secret = keyof NightChoices;

/** Any one of the powers. */
export interface AnyPower extends Omit<NightPower<NightChoices, NightReports>, "choices"> {
  name: NightPowerName | "attack";
  choices: Partial<Record<Secret, Choice<NightChoices>>>;
  heldBy(role: Traits): boolean;
}

export const NIGHT_POWER_NAMES = Object.keys(TABLE) as NightPowerName[];

export const NIGHT_POWERS = [
  { ...attack, name: "attack", heldBy: ({ pack }: Traits) => pack },
  ...NIGHT_POWER_NAMES.map((name) => ({
    ...TABLE[name],
    name,
    heldBy: ({ night }: Traits) => night === name,
  })),
] as readonly AnyPower[];

/** A role has one at most. */
export const nightPowerOf = (role: Traits | undefined): AnyPower | undefined =>
  role && NIGHT_POWERS.find((power) => power.heldBy(role));

export interface NightChoice extends Choice<NightChoices> {
  field: Secret;
  power: AnyPower;
}

/** Every secret decision of a night, in the order that they are judged. */
export const NIGHT_CHOICES: readonly NightChoice[] = NIGHT_POWERS.flatMap((power) =>
  Object.entries(power.choices).map(([field, choice]) => ({ ...choice, field: field as Secret, power })),
);

const BY_FIELD = new Map<string, NightChoice>(NIGHT_CHOICES.map((choice) => [choice.field, choice]));

/** Nothing for a decision that is made aloud. */
export const nightChoice = (field: string): NightChoice | undefined => BY_FIELD.get(field);
