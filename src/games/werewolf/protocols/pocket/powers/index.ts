import type { NightPowerName } from "../../../roles/powers.js";
import type { Plan } from "../../pocket-and-quick/plan.js";
import type { PocketPart, PocketPower } from "../part.js";
import { attackPart } from "./attack.js";
import { autopsy } from "./autopsy.js";
import { check } from "./check.js";
import { guard } from "./guard.js";
import { kill } from "./kill.js";
import { match } from "./match.js";
import { potions } from "./potions.js";
import { seek } from "./seek.js";

/** Where several have a sentence in one step, they come in this order, after the attack's. */
export const POWERS: Record<NightPowerName, PocketPower> = {
  guard,
  potions,
  kill,
  check,
  seek,
  autopsy,
  match,
};

export const partsOf = (plan: Plan): PocketPart[] => [
  attackPart(plan),
  ...plan.inPlay(POWERS).map(([role, { part }]) => ({ role, ...part(plan, role) })),
];
