/** The wolves' attack: the attacker throws the victim's number. Every wolf has the same hand, so no card tells which one threw. */
import { item } from "../../../../../base/lists.js";
import { say } from "../../../../../cards/script/build.js";
import { not } from "../../../../../cards/script/expr.js";
import { SHOWN } from "../../common/contract.js";
import type { Plan } from "../../pocket-and-quick/plan.js";
import { ATTACK, attackCards, isRenumbered, markOf, numberOfChoice } from "../numbers.js";
import type { PocketPart } from "../part.js";

export function attackPart(plan: Plan): PocketPart {
  const { wolvesMayPass: mayPass, firstNightAttack } = plan.rules;
  const mark = markOf(plan, ATTACK);
  const several = plan.wolves > 1;
  return {
    role: item(plan.pack, 0),
    move: say("pocket.attack.move", { several }),
    suits: mark.suits,
    hand: () => attackCards(plan),
    legend: say("pocket.attack.legend", { role: plan.names.wolf ?? "" }),
    // A night without a number is no foul, since playing it again would give every looker a second answer.
    honour: { mustAttack: !mayPass, attacker: several && mayPass, targets: true },
    throws: () => [
      {
        round: "attack",
        cards: attackCards(plan),
        shown: SHOWN.attacked,
        wanted: numberOfChoice(plan),
        restocked: isRenumbered(plan),
        ...(firstNightAttack ? {} : { allowed: not(plan.first("Night")) }),
        picks: say("pocket.attack.picks", { several, wolf: plan.names.wolf ?? "" }),
        throws: say("pocket.attack.throws", { mayPass, peaceful: !firstNightAttack }),
        means: say(isRenumbered(plan) ? "pocket.attack.names" : "pocket.attack.kills", { mark: mark.name }),
      },
    ],
  };
}
