import type { Role } from "../../../ruleset/types.js";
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

/** The Madman and the Villager need nothing but a role card. */
export const ROLE_PARTS: Record<Role, RolePart> = {
  werewolf,
  seer,
  bodyguard,
  witch,
  twins,
  cupid,
  hunter,
  fanatic,
  medium,
  mason,
  madman: {},
  villager: {},
};
