/** The rules of a game that pocket and quick leave to honour. `verify` fails on any cheat that is not one of these. */
import type { Script } from "../../../../cards/script/types.js";
import { causeRoles } from "./cause.js";
import { type Plan, words } from "./plan.js";

/** In the booklet's order. Each has a template `fast.honour.RULE`. */
const RULES = [
  "order",
  "targets",
  "attacker",
  "spareWolves",
  "mustAttack",
  "peacefulNight",
  "guardSelf",
  "guardRepeat",
  "withhold",
  "potionsOnce",
  "selfHeal",
  "bothPotions",
  "cause",
  "speak",
  "describe",
] as const;

/** True for each rule that is left to honour. */
export type Honour = Partial<Record<(typeof RULES)[number], boolean>>;

/** The rules that every game leaves, those of the protocol's attack, and those of each power. */
export function honourRules(plan: Plan, ofAttack: Honour): NonNullable<Script["honour"]> {
  const { rules } = plan;
  const always: Honour = {
    order: true,
    spareWolves: !rules.wolvesMayAttackWolves,
    cause: causeRoles(plan) !== undefined,
    speak:
      !rules.revealOnDeath ||
      plan.cast.some(({ votedOut, onTie }) => votedOut === "spared" || onTie === "dies"),
    describe: plan.deck.standard,
  };
  const sources = [always, ofAttack, ...plan.parts.map(({ honour = {} }) => honour)];
  const args = { ...plan.names, [plan.protocol]: true, firstNight: rules.witchSelfHeal === "firstNight" };
  const listed = RULES.filter((rule) => sources.some((source) => source[rule]));
  // The verifier knows these by names such as "saves:fox-spirit".
  const overreach = plan.parts
    .flatMap((part) => part.overreach?.() ?? [])
    .map(({ effect, role, say }) => ({ rule: `${effect}:${role.id}`, say }));
  return [...listed.map((rule) => ({ rule, say: words(`honour.${rule}`, args) })), ...overreach];
}
