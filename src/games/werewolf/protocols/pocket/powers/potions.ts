/**
 * The Witch's power. Her healing potion is one card, which she picks every night and throws when she likes. Poison is
 * a seat's number, in a later round, so that she can use both in one night.
 */
import { announce, iff, say, set } from "../../../../../cards/script/build.js";
import { and, not, size } from "../../../../../cards/script/expr.js";
import type { Op } from "../../../../../cards/script/types.js";
import { hasEffect } from "../../../roles/powers.js";
import { roleName } from "../../common/chapters.js";
import { NEWS, SHOWN } from "../../common/contract.js";
import { foulIf } from "../../pocket-and-quick/plan.js";
import { markOf, POISON, poisonThrow, VICTIM } from "../numbers.js";
import type { PocketPower } from "../part.js";

export const potions: PocketPower = {
  needsOpenDawn: "who can stop the attack",
  needsSuit: true,
  part(plan, role) {
    const { witchBothPotions, witchSelfHeal } = plan.rules;
    // Where another role poisons too, nobody can tell whose a number is, or count hers.
    const alone = !plan.cast.some((other) => other !== role && hasEffect(other, "poison"));
    const potion = (): string => plan.deck.single("potion", say("pocket.card.potion"), "+", "heal", "K♥");
    const args = {
      role: roleName(role),
      potion: say("pocket.mark.potion", { standard: plan.ruleset.deck === "standard" }),
    };
    const spend = (flag: string, shown: string): Op => {
      plan.variables[flag] = 0;
      return iff(size(shown), [set(flag, 1)]);
    };
    const both = and(size(SHOWN.healed), size(SHOWN.poisoned));
    return {
      move: say("pocket.potions.move", args),
      suits: markOf(plan, POISON).suits,
      hand: () => [potion(), ...poisonThrow(plan).cards],
      legend: say("pocket.potions.legend", args),
      poisonsOpenly: true,
      honour: {
        targets: true,
        selfHeal: witchSelfHeal !== "always",
        potionsOnce: !alone,
        bothPotions: !alone && !witchBothPotions,
      },
      throws: () => [
        {
          round: "rescue",
          cards: [potion()],
          shown: SHOWN.healed,
          allowed: not("healSpent"),
          picks: say("pocket.potions.picks", args),
          throws: say("pocket.potions.throws", args),
          means: say("pocket.potions.means", args),
        },
        {
          ...poisonThrow(plan),
          ...(alone ? { allowed: not("poisonSpent") } : {}),
          picks: say("pocket.poison.picks", args),
          throws: say("pocket.poison.throws", args),
        },
      ],
      settle: () => [
        ...(alone && !witchBothPotions ? [foulIf(both, "bothPotions")] : []),
        iff(size(SHOWN.healed), [foulIf(not(VICTIM), "nobodyToHeal"), announce(NEWS.healed, VICTIM)]),
        spend("healSpent", SHOWN.healed),
        ...(alone ? [spend("poisonSpent", SHOWN.poisoned)] : []),
      ],
    };
  },
};
