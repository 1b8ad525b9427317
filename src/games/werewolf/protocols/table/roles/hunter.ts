import { ask, foul, iff, step, turnUp, when } from "../../../../../cards/script/build.js";
import { indexOf, not } from "../../../../../cards/script/expr.js";
import { ASK } from "../../common/contract.js";
import { alsoDies } from "../effects/bond.js";
import { causeOfDeath, showPermit } from "../effects/cause.js";
import { causeMatters } from "../effects/potion-limits.js";
import { at } from "../places.js";
import { type RolePart, words } from "../plan.js";

/** He names his victim aloud, and shows his role card. */
export const hunter: RolePart = {
  brings: ["lastShot"],
  install(plan, role) {
    const permit = causeMatters(plan);
    if (permit) causeOfDeath(plan, role);
    plan.add("death.last", () => {
      const card = at("pouch.role", "dead");
      const impostor = not(plan.isRole(card, role));
      const proof = [
        turnUp(card),
        iff(impostor, [foul("someone who is not the Hunter shot")]),
        ...(permit ? [showPermit(plan)] : []),
      ];
      return [
        step(words("hunter.ask", { permit }), words("by.dead"), ask(ASK.shot, "shot", "dead")),
        when(words("if.shot"), indexOf("alive", "shot"), [
          step(words("hunter.shoot", { permit }), words("by.dead"), ...proof, ...alsoDies("shot")),
        ]),
      ];
    });
  },
};
