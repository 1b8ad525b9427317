import { repeated, span } from "../../../../base/lists.js";
import { areasIn } from "../../../../cards/script/steps.js";
import {
  type Bundle,
  type CardKind,
  type Procedure,
  SCRIPT_VERSION,
  type Script,
} from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import { castOf, hasPower } from "../../ruleset/cast.js";
import type { Ruleset } from "../../ruleset/types.js";
import { roleRule, scriptHeading } from "../common/chapters.js";
import { dayProcedure } from "../common/day.js";
import { endingProcedure, oneRoleCard } from "../common/ending.js";
import { mechanismOf, refuseUnplayable } from "../common/mechanisms.js";
import { chapters } from "./booklet.js";
import { deathsProcedure } from "./deaths.js";
import { introductions } from "./effects/introductions.js";
import { tally } from "./effects/tally.js";
import { aimWords, nightProcedure } from "./night.js";
import { packBundles } from "./packing.js";
import { AREA_NAMES, areaOf, at } from "./places.js";
import { EVERY_ROUND, Plan, type RolePart, words } from "./plan.js";
import { PLAYED, ROLE_PARTS } from "./roles/index.js";
import { setupProcedure } from "./setup.js";
import { sharedStock } from "./stock.js";

function planFor(ruleset: Ruleset): Plan {
  const { players, rules } = ruleset;
  const parts = castOf(ruleset).map((role): [CastRole, RolePart] => {
    const mechanism = mechanismOf(role);
    return [role, (mechanism && ROLE_PARTS[mechanism]) ?? {}];
  });
  const plan = new Plan(ruleset, new Map(parts));
  plan.variables.alive = span(1, players);
  if (rules.revealOnDeath) plan.variables.shown = repeated(0, players);
  plan.pouch.push(
    { area: "pouch.role", size: 1, rounds: EVERY_ROUND },
    { area: "pouch.seat", size: 1, rounds: EVERY_ROUND },
    { area: "pouch.ballot", size: players + 2, rounds: EVERY_ROUND },
  );
  for (const [role, part] of parts) part.install?.(plan, role);
  if (rules.wolvesWin === "eitherGroup" && !rules.revealOnDeath) tally(plan);
  introductions(plan);
  if (plan.notes.length) {
    plan.pouch.push({ area: "pouch.note", size: 1, rounds: ["night", "late"] });
    plan.uses.blanks += players;
  }
  sharedStock(plan);
  return plan;
}

/** A role card also says what its role does, and how its player makes the secret move. */
function cardsOf(plan: Plan, bundles: readonly Bundle[]): Script["cards"] {
  const cards = plan.deck.cards(bundles);
  for (const { card, role } of plan.roleCards) {
    const move = words(`move.${plan.parts.get(role)?.label ?? "none"}`, aimWords(plan));
    cards[card] = { ...(cards[card] as CardKind), rule: roleRule(plan.ruleset, role), move };
  }
  return cards;
}

export function tableScript(ruleset: Ruleset): Script {
  const { wolvesMayAttackWolves, guardAndHeal, guardSelf } = ruleset.rules;
  const guarded = hasPower(ruleset, "guard");
  const barred = {
    // What keeps the guard off his own seat keeps every ballot off its owner's.
    wolvesMayAttackWolves: wolvesMayAttackWolves && guarded && !guardSelf,
    guardAndHeal: guardAndHeal === "either" && guarded && hasPower(ruleset, "potions"),
  };
  refuseUnplayable(ruleset, { played: PLAYED, barred }, "table");
  const plan = planFor(ruleset);
  const procedures: Record<string, Procedure> = {
    setup: setupProcedure(plan),
    night: nightProcedure(plan),
    ...Object.fromEntries(Object.entries(plan.procedures).map(([name, write]) => [name, write()])),
    day: dayProcedure(plan.afterVote, plan.deck.standard),
    deaths: deathsProcedure(plan),
    ending: endingProcedure(ruleset, {
      ...oneRoleCard(plan.roleCards, (seat) => at("pouch.role", seat)),
      love: plan.love,
    }),
  };
  const [bundles, parts] = [packBundles(plan), chapters(plan)];
  const named = areasIn(procedures);
  const used = AREA_NAMES.filter((name) => named.has(name));
  return {
    format: "nightdeck-script",
    version: SCRIPT_VERSION,
    protocol: "table",
    ...scriptHeading(ruleset),
    cards: cardsOf(plan, bundles),
    areas: Object.fromEntries(used.map((name) => [name, areaOf(name)])),
    bundles,
    variables: plan.variables,
    procedures,
    chapters: parts,
  };
}
