/**
 * The Vigilante's power. Under a silent dawn he holds a wolf's hand, so that nobody can tell his kill from the attack.
 * Under an open one he holds the poison's numbers, and throws when the Witch does, if there is one.
 */
import { say } from "../../../../../cards/script/build.js";
import { hasEffect } from "../../../roles/powers.js";
import { roleName } from "../../common/chapters.js";
import { SHOWN } from "../../common/contract.js";
import { attackCards, markOf, POISON, poisonThrow } from "../numbers.js";
import type { PocketPower, Throw } from "../part.js";

export const kill: PocketPower = {
  needsSuit: true,
  part(plan, role) {
    const args = { role: roleName(role) };
    const words = { picks: say("pocket.kill.picks", args), throws: say("pocket.kill.throws", args) };
    const common = {
      move: say("pocket.kill.move"),
      legend: say("pocket.kill.legend", args),
      mayRepeat: true,
    };
    if (plan.rules.openDawn) {
      const round = plan.cast.some((other) => hasEffect(other, "heal")) ? "poison" : "attack";
      return {
        ...common,
        suits: markOf(plan, POISON).suits,
        hand: () => poisonThrow(plan).cards,
        poisonsOpenly: true,
        honour: { targets: true },
        throws: () => [{ ...poisonThrow(plan), ...words, round }],
      };
    }
    const asAttack = (): Throw => ({
      round: "attack",
      cards: attackCards(plan),
      shown: SHOWN.attacked,
      wanted: "choice",
      means: say("pocket.kill.means", args),
      ...words,
    });
    return {
      ...common,
      hand: () => attackCards(plan),
      poisons: true,
      // His number leaves room in the pile for one that a wolf should not have thrown.
      honour: { targets: true, attacker: plan.wolves > 1, peacefulNight: !plan.rules.firstNightAttack },
      throws: () => [asAttack()],
    };
  },
};
