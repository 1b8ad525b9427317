/** A bond card shows its own seat's number unless it has been swapped. It is turned up at death. */
import { announce, forEach, iff, peek, set, step, turnUp } from "../../../../../cards/script/build.js";
import { concat, indexOf, read, without } from "../../../../../cards/script/expr.js";
import type { Expr, Op } from "../../../../../cards/script/types.js";
import { NEWS } from "../../common/contract.js";
import { type AreaName, at } from "../places.js";
import { type Plan, words } from "../plan.js";

/** One more player dies, and waits in "dying" to be dealt with. */
export function alsoDies(seat: Expr): Op[] {
  return [
    announce(NEWS.death, seat),
    set("alive", without("alive", seat)),
    set("dying", concat("dying", seat)),
  ];
}

export function bond(plan: Plan, name: "twin" | "love", area: AreaName, fact: string): void {
  const numbers = plan.deck.numbers(name);
  plan.legend.push({ cards: numbers.slice(0, 2), say: words(`legend.${name}`, plan.deckWords) });
  plan.add("setup.read", () => {
    const own = at(area, "s");
    return [
      step(
        words(`${name}.read`),
        "all",
        forEach("s", plan.seats, peek("s", [own], { [fact]: read(own, numbers) })),
      ),
    ];
  });
  plan.add("death.each", () => {
    const card = at(area, "dead");
    const follow = iff(indexOf("alive", "partner"), alsoDies("partner"));
    return [
      step(
        words("bond.follow", { pile: { area } }),
        words("by.dead"),
        turnUp(card),
        set("partner", read(card, numbers)),
        follow,
      ),
    ];
  });
}
