import type { Power } from "../../../roles/powers.js";
import type { Mechanism } from "../../common/mechanisms.js";
import type { RolePart } from "../plan.js";
import { bodyguard } from "./bodyguard.js";
import { cupid } from "./cupid.js";
import { fanatic } from "./fanatic.js";
import { hunter } from "./hunter.js";
import { mason } from "./mason.js";
import { medium } from "./medium.js";
import { seer } from "./seer.js";
import { twins } from "./twins.js";
import { werewolf } from "./werewolf.js";
import { witch } from "./witch.js";

/** A role without a mechanism needs nothing but a role card. */
export const ROLE_PARTS: Record<Exclude<Mechanism, Power>, RolePart> & Partial<Record<Power, RolePart>> = {
  pack: werewolf,
  check: seer,
  guard: bodyguard,
  potions: witch,
  bound: twins,
  match: cupid,
  shot: hunter,
  informed: fanatic,
  autopsy: medium,
  kin: mason,
};

export const PLAYED = Object.keys(ROLE_PARTS) as Mechanism[];
