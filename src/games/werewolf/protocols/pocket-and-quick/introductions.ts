/** How allies meet. Each seat has "calling cards", copies of its number, which are traded while the role cards are face up. */
import { item, repeated } from "../../../../base/lists.js";
import { iff, move, step } from "../../../../cards/script/build.js";
import { eq, not } from "../../../../cards/script/expr.js";
import type { Node } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import { castOf, seatsIn } from "../../ruleset/cast.js";
import { roleName } from "../common/chapters.js";
import { at } from "./places.js";
import { DEALER, type Plan, words } from "./plan.js";

/** Those who are shown the wolves without being one. */
const admirers = (cast: readonly CastRole[]): CastRole[] =>
  cast.filter(({ meets, pack }) => meets === "pack" && !pack);

/** Groups whose members all meet. */
function circles(cast: readonly CastRole[]): CastRole[][] {
  const kin = cast.filter(({ meets, bound }) => meets === "kin" && !bound);
  return [cast.filter(({ pack }) => pack), ...kin.map((role) => [role])];
}

/** How many calling cards each seat has. */
export function callingCards({ box }: Plan): number {
  const cast = castOf(box);
  return Math.max(
    ...circles(cast).map((circle, i) => seatsIn(circle) - 1 + (i ? 0 : seatsIn(admirers(cast)))),
  );
}

export function packCallingCards(plan: Plan): void {
  const copies = callingCards(plan);
  if (!copies) return;
  const numbers = plan.deck.numbers("calling");
  plan.seatItems.push({ area: "calling", cards: (seat) => repeated(item(numbers, seat - 1), copies) });
  const given = plan.wolves * seatsIn(admirers(plan.cast));
  if (given) plan.stock.push({ area: "spare.calling", cards: plan.deck.assorted("king", "calling", given) });
}

const [GIVER, TAKER] = [at("calling", "giver"), at("calling", "taker")];
const GIVE = move(GIVER, TAKER, { depth: "bottom" });

export function introduce(plan: Plan): Node[] {
  const meetings = circles(plan.cast)
    .filter((circle) => seatsIn(circle) > 1)
    .map((circle) => {
      const toOthers = plan.forHolders("taker", circle, iff(not(eq("taker", "giver")), [GIVE]));
      const args = { roles: circle.map(roleName), count: seatsIn(circle), swap: callingCards(plan) === 1 };
      return step(words("setup.meet", args), DEALER, plan.forHolders("giver", circle, toOthers));
    });
  // Each wolf gets a King in return, so that it learns nothing and its pile stays as thick as the others.
  const oneWay = [move(TAKER, at("box")), GIVE, move(at("spare.calling"), GIVER, { depth: "bottom" })];
  const showings = admirers(plan.cast).map((role) =>
    step(
      words("setup.tell", { to: roleName(role), roles: plan.pack.map(roleName) }),
      DEALER,
      plan.forHolders("taker", [role], plan.forHolders("giver", plan.pack, ...oneWay)),
    ),
  );
  return [...meetings, ...showings];
}
