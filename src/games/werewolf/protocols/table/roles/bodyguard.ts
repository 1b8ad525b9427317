import { heading, move, moveAll, step, swap } from "../../../../../cards/script/build.js";
import type { Node } from "../../../../../cards/script/types.js";
import { attackAreas, NOBODY } from "../effects/attack.js";
import { checkRepeat, noRepeat } from "../effects/no-repeat.js";
import { hasCureRow, hasStrikeRow } from "../effects/potion-limits.js";
import { ballotOf, dealBallot, lookUp, marked, rebuildBallot } from "../line.js";
import { WASH } from "../places.js";
import { type Plan, type RolePart, words } from "../plan.js";

/** His lookup runs over the attack's columns, and takes the ticket out of the one that he guards. */
export const bodyguard: RolePart = {
  brings: ["shield"],
  label: "bodyguard",
  aims: ["night"],
  install(plan, role) {
    const { guardRepeat } = plan.ruleset.rules;
    if (!guardRepeat) plan.use(noRepeat);
    if (!hasCureRow(plan)) plan.uses.nobody++;
    plan.add("attack.shield", () => {
      const ballot = ballotOf(plan, role);
      const steps = [
        dealBallot(plan, ballot),
        ...lookUp(plan, ballot, ["line.attack", ...attackAreas(plan)]),
        ...(guardRepeat ? [] : checkRepeat(plan)),
        guard(plan),
        rebuildBallot(plan, ballot),
      ];
      return [heading(words("heading.bodyguard")), ...(guardRepeat ? plan.whileInPlay(role, steps) : steps)];
    });
  },
};

function guard(plan: Plan): Node {
  const [ticket, strike] = [marked("line.ticket"), marked("line.strike")];
  if (hasCureRow(plan)) return step(words("bodyguard.cure"), "helper", swap(ticket, marked("line.heal")));
  const remove = hasStrikeRow(plan) ? [moveAll(strike, WASH), move(ticket, strike)] : [move(ticket, WASH)];
  return step(
    words("bodyguard.guard", { strike: hasStrikeRow(plan) }),
    "helper",
    ...remove,
    move(NOBODY, ticket),
  );
}
