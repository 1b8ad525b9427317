import type { NightPowerName } from "../../../roles/powers.js";
import type { QuickPart, QuickPlan, QuickPower } from "../part.js";
import { attackProof } from "./attack-proof.js";
import { autopsy } from "./autopsy.js";
import { check } from "./check.js";
import { guard } from "./guard.js";
import { kill } from "./kill.js";
import { match } from "./match.js";
import { potions } from "./potions.js";
import { seek } from "./seek.js";
import { surviving } from "./surviving.js";

/** Where several have steps at one moment of the night, they come in this order. */
const POWERS: Record<NightPowerName | "attackProof" | "surviving", QuickPower> = {
  attackProof,
  guard,
  kill,
  potions,
  check,
  seek,
  autopsy,
  match,
  surviving,
};

export const partsOf = (plan: QuickPlan): QuickPart[] =>
  plan.inPlay(POWERS).map(([role, { part }]) => ({ role, ...part(plan, role) }));
