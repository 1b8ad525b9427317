import type { Plan } from "../../pocket-and-quick/plan.js";
import type { PocketPart } from "../part.js";
import { attackPart } from "./attack.js";
import { autopsy } from "./autopsy.js";
import { check } from "./check.js";
import { guard } from "./guard.js";
import { kill } from "./kill.js";
import { match } from "./match.js";
import { potions } from "./potions.js";
import { seek } from "./seek.js";

/** Where several have a sentence in one step, they come in this order, after the attack's. */
export const POWERS = [guard, potions, kill, check, seek, autopsy, match];

export const partsOf = (plan: Plan): PocketPart[] => [
  attackPart(plan),
  ...POWERS.flatMap(({ traits, part }) => plan.all(traits).map((role) => ({ role, ...part(plan, role) }))),
];
