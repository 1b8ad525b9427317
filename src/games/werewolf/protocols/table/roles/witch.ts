import { step, swap } from "../../../../../cards/script/build.js";
import { read } from "../../../../../cards/script/expr.js";
import type { Node } from "../../../../../cards/script/types.js";
import { FACT } from "../../common/contract.js";
import { VICTIM } from "../effects/attack.js";
import { alwaysPlaysPotions, hasCureRow, limitPotions } from "../effects/potion-limits.js";
import { potionRound, potions } from "../effects/potions.js";
import { marked } from "../line.js";
import { at } from "../places.js";
import { type RolePart, words } from "../plan.js";

/** The victim's ticket becomes her note, and a second round follows for her potions. */
export const witch: RolePart = {
  brings: ["potions"],
  label: "witch",
  aims: ["late"],
  install(plan, role) {
    potions(plan, role);
    limitPotions(plan, role);
    const tickets = plan.deck.numbers("ticket");
    plan.notes.push({ fact: FACT.victim, value: (note) => read(note, tickets), say: words("witch.note") });
    const inPlay = (steps: Node[]): Node[] =>
      alwaysPlaysPotions(plan) ? steps : plan.whileInPlay(role, steps);
    plan.add("attack.marked", () => {
      const [cured, note] = [hasCureRow(plan), at("pouch.note", plan.pouchOf(role))];
      return inPlay([
        step(words("witch.show", { cured }), "helper", swap(cured ? marked("line.shown") : VICTIM, note)),
      ]);
    });
    plan.add("night.late", () => inPlay(potionRound(plan, role)));
  },
};
