/** The Bodyguard's power: he picks a number before the victim is named, and throws it only if it is the victim's. */
import { announce, iff, say } from "../../../../../cards/script/build.js";
import { size, without } from "../../../../../cards/script/expr.js";
import { roleName } from "../../common/chapters.js";
import { NEWS, SHOWN } from "../../common/contract.js";
import { foulIf } from "../../pocket-and-quick/plan.js";
import { highestNumber, markOf, numberCards, numberOfChoice, type Use, VICTIM } from "../numbers.js";
import type { PocketPower } from "../part.js";

const GUARD: Use = { name: "guard", suit: "clubs", icon: "shield" };

export const guard: PocketPower = {
  needsOpenDawn: "who can stop the attack",
  needsSuit: true,
  part(plan, role) {
    const mark = markOf(plan, GUARD);
    const cards = (): string[] => numberCards(plan, GUARD, highestNumber(plan));
    const args = { role: roleName(role), mark: mark.name };
    return {
      move: say("pocket.guard.move"),
      suits: mark.suits,
      hand: cards,
      legend: say("pocket.guard.legend", args),
      honour: { guardSelf: !plan.rules.guardSelf, guardRepeat: !plan.rules.guardRepeat, withhold: true },
      throws: () => [
        {
          round: "rescue",
          cards: cards(),
          shown: SHOWN.guarded,
          wanted: numberOfChoice(plan),
          restocked: true,
          picks: say("pocket.guard.picks", args),
          throws: say("pocket.guard.throws", args),
          means: say("pocket.guard.means", args),
        },
      ],
      settle: () => [
        foulIf(size(without(SHOWN.guarded, SHOWN.attacked)), "notTheVictim"),
        iff(size(SHOWN.guarded), [announce(NEWS.guarded, VICTIM)]),
      ],
    };
  },
};
