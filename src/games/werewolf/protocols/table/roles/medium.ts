import { move, note, set, step, swap, when } from "../../../../../cards/script/build.js";
import { factOf } from "../../../roles/powers.js";
import { isFang, sideCards } from "../effects/sides.js";
import { at } from "../places.js";
import { type RolePart, words } from "../plan.js";

const WAITING = at("table.medium");

/** The side card of the seat that was voted out becomes her note. */
export const medium: RolePart = {
  brings: ["sight"],
  install(plan, role) {
    plan.use(sideCards);
    plan.variables.executed = 0;
    plan.spent.push("table.medium");
    plan.notes.push({
      fact: factOf("autopsy"),
      value: (card) => isFang(plan, card),
      say: words("medium.note"),
    });
    plan.afterVote.push(set("executed", "out"));
    plan.add("night.give", () => [
      when(words("if.executed"), "executed", [
        step(words("medium.take"), "helper", move(at("line.side", "executed"), WAITING)),
      ]),
    ]);
    plan.add("night.mark", () => [
      when(words("if.executed"), "executed", [
        step(words("medium.give"), "helper", swap(WAITING, at("pouch.note", plan.pouchOf(role)))),
      ]),
      note(set("executed", 0)),
    ]);
  },
};
