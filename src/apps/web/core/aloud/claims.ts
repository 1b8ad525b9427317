import { ASK } from "../../../../games/werewolf/protocols/common/contract.js";
import type { Traits } from "../../../../games/werewolf/roles/traits.js";

export type Trait = (role: Traits) => boolean;

/** The questions to which only a player with some trait may say yes, and only once. */
export const CLAIMS: Readonly<Record<string, Trait>> = {
  [ASK.shot]: ({ onDeath }) => onDeath === "shoot",
  [ASK.duellist]: ({ day }) => day === "duel",
  [ASK.blaster]: ({ day }) => day === "blast",
  [ASK.scapegoat]: ({ onTie }) => onTie === "dies",
  [ASK.reprieve]: ({ votedOut, wins }) =>
    votedOut === "spared" || wins === "votedOut" || wins === "firstToFall",
  [ASK.martyr]: ({ wins }) => wins === "firstToFall",
};
/** In these the claimant is the seat that the question is about. In the others it is the answer. */
export const ABOUT_CLAIMANT: readonly string[] = [ASK.shot, ASK.reprieve];
