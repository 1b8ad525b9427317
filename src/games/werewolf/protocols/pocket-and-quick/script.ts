import { item } from "../../../../base/lists.js";
import { inTheBox } from "../../../../cards/cost/inventory.js";
import { areasIn } from "../../../../cards/script/steps.js";
import {
  type Chapter,
  type Node,
  type Procedure,
  SCRIPT_VERSION,
  type Script,
} from "../../../../cards/script/types.js";
import type { Ruleset } from "../../ruleset/types.js";
import { scriptHeading } from "../common/chapters.js";
import { CLAIMANT } from "../common/ending.js";
import { packBonds } from "./bonds.js";
import { chapters } from "./booklet.js";
import { dayProcedure } from "./day.js";
import { daybreak, deathsProcedure, ending } from "./deaths.js";
import { type Honour, honourRules } from "./honour.js";
import { callingCards, packCallingCards } from "./introductions.js";
import { bundlesInPlay, packBundles, resetProcedure } from "./packing.js";
import { AREA_NAMES, areaOf } from "./places.js";
import { type Casting, Plan, words } from "./plan.js";
import type { PowerPart } from "./power-part.js";
import { type SetupParts, setupProcedure } from "./setup.js";
import { packSides, sidesOf } from "./sides.js";
import { packTally } from "./tally.js";

export interface Protocol<Part extends PowerPart = PowerPart> extends Casting<Part> {
  /** The rules of the attack that its cards cannot enforce. */
  honour(plan: Plan<Part>): Honour;
  /** The booklet's parts, where they are not those of booklet.ts. */
  chapters?(plan: Plan<Part>, honour: NonNullable<Script["honour"]>): Chapter[];
  /** Adds its cards to the plan. The night leaves the seats hit in "struck", once for each hit, and without repeats in "dying". */
  write(plan: Plan<Part>): SetupParts & { night: Node[]; judge?: Node[] };
}

function write<Part extends PowerPart>(
  protocol: Protocol<Part>,
  ruleset: Ruleset,
  box?: Ruleset,
): { plan: Plan<Part>; procedures: Record<string, Procedure> } {
  const plan = new Plan(protocol, ruleset, box);
  const seats = plan.deck.numbers("seat");
  plan.seatItems.push({ area: "seat", cards: (seat) => [item(seats, seat - 1)] });
  for (const pack of [packSides, packCallingCards, packBonds, packTally]) pack(plan);
  if (plan.cast.some(({ wins }) => wins === "votedOut" || wins === "firstToFall"))
    plan.variables[CLAIMANT] = 0;
  const parts = protocol.write(plan);
  const night = { title: words("night.title"), prefix: "N", body: [...parts.night, ...daybreak(plan)] };
  const procedures = {
    setup: setupProcedure(plan, parts),
    night,
    ...plan.procedures,
    day: dayProcedure(plan),
    deaths: deathsProcedure(plan, parts.judge ?? []),
    ending: ending(plan),
  };
  return { plan, procedures };
}

/** A box may be packed for a larger game. Its faces are kept, but only this game's roles are listed, with this game's words. */
function cardsInPlay(plan: Plan, whole: Plan, cards: Script["cards"]): Script["cards"] {
  const unused = new Set(whole.cardsOf(whole.cast));
  const own = plan.cardsOf(plan.cast);
  for (const kind of own) unused.delete(kind);
  return Object.fromEntries(
    Object.entries(cards).flatMap(([kind, card]) =>
      unused.has(kind)
        ? []
        : [[kind, own.includes(kind) ? { ...plan.deck.kind(kind), face: card.face } : card]],
    ),
  );
}

/** `box` is the largest game of a range of players. This game then uses some of its bundles, so one box serves both. */
export function assembleScript<Part extends PowerPart>(
  protocol: Protocol<Part>,
  ruleset: Ruleset,
  box?: Ruleset,
): Script {
  const { plan, procedures: played } = write(protocol, ruleset, box);
  const whole = box ? write(protocol, box, box).plan : plan;
  const packed = packBundles(whole);
  const bundles = bundlesInPlay(plan, packed);
  const areasOf = (parts: unknown): typeof AREA_NAMES => {
    const named = areasIn(parts);
    return AREA_NAMES.filter((name) => named.has(name));
  };
  const procedures = { ...played, reset: resetProcedure(plan, bundles, areasOf([played, bundles])) };
  const honour = honourRules(plan, protocol.honour(plan));
  const parts = protocol.chapters?.(plan, honour) ?? chapters(plan, procedures, honour);
  const areas = areasOf([procedures, bundles]);
  const several = {
    sides: sidesOf(plan).length > 1,
    strips: areas.includes("strip.2"),
    copies: callingCards(plan),
    talkers: plan.wolves - 1,
  };
  return {
    format: "nightdeck-script",
    version: SCRIPT_VERSION,
    protocol: protocol.name,
    ...scriptHeading(ruleset),
    cards: cardsInPlay(plan, whole, whole.deck.cards(packed.map(inTheBox))),
    areas: Object.fromEntries(areas.map((name) => [name, areaOf(name, { ...several, ...plan.names })])),
    bundles,
    variables: plan.variables,
    procedures,
    chapters: parts,
    honour,
  };
}
