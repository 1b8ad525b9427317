/**
 * The Fox Spirit's power: it chooses its own seat every night, which stops the attack there. If a check kills it, its
 * number sinks into a layer of Kings on the checker's side cards, and the checker's hand picks one card of that layer.
 */

import { move, say, step } from "../../../../../cards/script/build.js";
import { hasEffect } from "../../../roles/powers.js";
import type { CastRole } from "../../../roles/traits.js";
import { roleName } from "../../common/chapters.js";
import { dealOn } from "../../pocket-and-quick/gestures.js";
import { at } from "../../pocket-and-quick/places.js";
import { DEALER } from "../../pocket-and-quick/plan.js";
import { type Looker, lookersOf } from "../../pocket-and-quick/sides.js";
import { dealOnTop, handOf, noteDepth, resolve } from "../hands.js";
import type { Base } from "../layers.js";
import { admit } from "../overreach.js";
import type { QuickPlan, QuickPower } from "../part.js";
import { throwAndDiscard } from "../stacked.js";

export const attackProof: QuickPower = {
  part: (plan, role) => ({
    move: "proof",
    design: "proof",
    mayRepeat: role.diesWhenChecked,
    hidesAttack: true,
    needsLayers: true,
    honour: { targets: true },
    // Nothing compares the seat that it chooses with its own.
    overreach: () => [
      admit("saves", role, "shield"),
      admit("kills", role, deadlyChecker(plan, role) ? "curse" : "exposed"),
    ],
    stack() {
      const checker = deadlyChecker(plan, role);
      const base = checker && curse(plan, checker);
      return { base, act: (layers) => ({ hand: handOf(plan, role), ...layers.stop(base?.layer) }) };
    },
  }),
};

/** The looker whose check kills this role. */
const deadlyChecker = (plan: QuickPlan, { diesWhenChecked }: CastRole): Looker | undefined =>
  diesWhenChecked ? lookersOf(plan).find(({ role }) => hasEffect(role, "inspect")) : undefined;

function curse(plan: QuickPlan, looker: Looker): Base {
  const area = looker.side.row;
  const middle = at(area, 0);
  return {
    layer: { holds: "kings" },
    looker,
    lay() {
      const hand = handOf(plan, looker.role);
      return [
        step(
          say("quick.stacked.curse", { hand: hand.name, side: { area }, players: plan.players }),
          DEALER,
          move(hand.place, middle, { skip: noteDepth(plan) }),
          dealOn(plan, at("kings"), { area, from: 0 }),
        ),
        dealOnTop(plan, hand, area),
      ];
    },
    finish() {
      const hand = handOf(plan, looker.role);
      return [
        ...resolve(plan, hand, { area, from: 0, cards: 3 }),
        throwAndDiscard(plan, area, 0, 1),
        step(
          say("quick.stacked.note", { role: roleName(looker.role) }),
          DEALER,
          move(middle, hand.place, { depth: "bottom" }),
        ),
      ];
    },
  };
}
