import { forEach, heading, move, moveAll, step, swap, when } from "../../../../../cards/script/build.js";
import { size, without } from "../../../../../cards/script/expr.js";
import { factOf } from "../../../roles/powers.js";
import { isFang, sideCards } from "../effects/sides.js";
import { ballotOf, deal, dealBallot, END_COLUMNS, lookUp, marked, rebuildBallot } from "../line.js";
import { at, BLANKS, WASH } from "../places.js";
import { type RolePart, words } from "../plan.js";

export const seer: RolePart = {
  brings: ["sight"],
  label: "seer",
  aims: ["night"],
  install(plan, role) {
    plan.use(sideCards);
    // The two end columns, and every seat but the two that a night needs.
    plan.uses.blanks += plan.players;
    plan.notes.push({ fact: factOf("check"), value: (note) => isFang(plan, note), say: words("seer.note") });
    plan.add("night.look", () => {
      const ballot = ballotOf(plan, role);
      const [dead, side] = [without(plan.seats, "alive"), at("line.side", "s")];
      const hideDead = step(
        words("seer.hideDead", { gap: "executed" in plan.variables }),
        "helper",
        forEach("s", dead, moveAll(side, WASH), move(BLANKS, side)),
      );
      return [
        heading(words("heading.seer")),
        ...plan.whileInPlay(role, [
          when(words("if.anyDead"), size(dead), [hideDead]),
          step(
            words("line.ends", { row: { area: "line.side" } }),
            "helper",
            deal(BLANKS, "line.side", END_COLUMNS),
          ),
          dealBallot(plan, ballot),
          ...lookUp(plan, ballot, ["line.side"]),
          step(
            words("seer.answer"),
            "helper",
            swap(marked("line.side"), at("pouch.note", plan.pouchOf(role))),
          ),
          rebuildBallot(plan, ballot),
        ]),
      ];
    });
  },
};
