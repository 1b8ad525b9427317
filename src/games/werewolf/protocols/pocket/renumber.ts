/**
 * A victim who is saved needs a number that every hand still holds: the spare, or a dead player's that was never thrown.
 * It is given after the vote, whose death mostly frees one. When there is none, the hands that go by numbers are put back as they were packed.
 */
import { item, span } from "../../../../base/lists.js";
import {
  call,
  iff,
  move,
  moveAll,
  say,
  set,
  shuffle,
  sort,
  step,
  turnUp,
  turnUpTop,
  when,
} from "../../../../cards/script/build.js";
import {
  add,
  and,
  cond,
  eq,
  first,
  map,
  not,
  at as nth,
  or,
  without,
} from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Procedure } from "../../../../cards/script/types.js";
import { roleName } from "../common/chapters.js";
import { mixByRole, mixHome } from "../pocket-and-quick/gestures.js";
import { at } from "../pocket-and-quick/places.js";
import { words } from "../pocket-and-quick/plan.js";
import { highestNumber, NUMBERS } from "./numbers.js";
import { type PocketPlan, partOf } from "./part.js";
import { type Pile, startPiles } from "./pile.js";

const SPARE = at("spare.number");

/** The steps that end the day. */
export function renumber(plan: PocketPlan, piles: readonly Pile[]): Node[] {
  const spare = plan.deck.spareNumber();
  plan.stock.push({ area: "spare.number", cards: [spare] });
  Object.assign(plan.variables, { [NUMBERS]: span(1, plan.players), spareLeft: 1 });
  plan.procedures.restock = restock(plan, piles, spare);

  const saved = first("s", "alive", not(nth(NUMBERS, "s")));
  const donor = first("s", without(plan.seats, "alive"), nth(NUMBERS, "s"));
  const own = at("seat", "saved");
  const numberOf = (seat: Expr): Expr =>
    cond(eq(seat, "saved"), "number", cond(eq(seat, "donor"), 0, nth(NUMBERS, seat)));
  const take: Op[] = [
    set("saved", saved),
    set("donor", cond("spareLeft", 0, donor)),
    set("number", cond("donor", nth(NUMBERS, "donor"), highestNumber(plan))),
    iff("donor", [move(at("seat", "donor"), own)], [move(SPARE, own), turnUpTop(own)]),
    set(NUMBERS, map("t", plan.seats, numberOf("t"))),
    set("spareLeft", 0),
  ];
  const taking = step(
    say("pocket.renumber", { spare: highestNumber(plan) }),
    say("pocket.by.saved"),
    ...take,
  );
  return [
    when(say("pocket.if.saved"), and(saved, or("spareLeft", donor)), [taking]),
    { node: "when", say: say("pocket.if.noNumber"), test: saved, yes: [call("restock")], rare: true },
  ];
}

function restock(plan: PocketPlan, piles: readonly Pile[], spare: string): Procedure {
  const throwers = plan.cast.filter((role) =>
    partOf(plan, role)
      ?.throws?.()
      .some(({ restocked }) => restocked),
  );
  const seatCards = plan.deck.numbers("seat");
  const seats = span(1, plan.players).map((seat) => ({
    place: at("seat", seat),
    cards: [item(seatCards, seat - 1)],
  }));
  const hands = throwers.flatMap((role) =>
    span(1, role.count).map((copy) => ({
      place: at("hand", nth(plan.holders([role]), copy)),
      cards: partOf(plan, role)?.hand?.() ?? [],
    })),
  );
  const others = piles.flatMap(({ throws }) =>
    throws.flatMap(({ restocked, cards }) => (restocked ? [] : cards)),
  );
  const stays = {
    place: at("used"),
    cards: [...new Set(others)],
    count: add(0, ...piles.map(({ spent }) => spent)),
  };
  const restocked = piles.filter(({ isRestocked }) => isRestocked);
  const refills = restocked.map((pile) => pile.refill());
  // A pile that loses blanks only for restocked numbers ends up full, so the table need not count what it is owed.
  const full = restocked.find(({ throws }) => throws.every((one) => one.restocked)) ?? item(restocked, 0);
  const rest = restocked.find((pile) => pile !== full);
  const args = {
    roles: throwers.map(roleName),
    highest: highestNumber(plan),
    pile: { area: full.area },
    count: full.blanks.length,
    ...(rest && { rest: { area: rest.area } }),
    standard: plan.deck.standard,
  };
  return {
    title: say("pocket.restock.title"),
    prefix: "X",
    body: [
      step(
        say("pocket.restock.seats"),
        "all",
        sort([], ...seats, { place: SPARE, cards: [spare] }),
        set(NUMBERS, plan.seats),
        set("spareLeft", 1),
      ),
      { ...mixByRole(plan, ["hand"]), say: say("pocket.restock.mix") } as Node,
      // Washed together, the wolves' hands do not show which of them has attacked.
      {
        ...step(
          say("pocket.restock.sort", args),
          words("by.anyone"),
          plan.forHolders("c", throwers, moveAll(at("hand", "c"), at("aside"))),
          shuffle(at("aside")),
          turnUp(at("aside")),
          sort([at("aside")], ...hands, stays, ...refills.map(({ target }) => target)),
          ...refills.flatMap(({ noted }) => noted),
          ...startPiles(plan, restocked),
        ),
        picture: "none",
      },
      {
        ...mixHome(plan, ["role", "hand"]),
        say: say("pocket.restock.home", { reveal: plan.rules.revealOnDeath }),
      },
    ],
  };
}
