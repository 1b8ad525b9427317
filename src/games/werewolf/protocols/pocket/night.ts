import { forEach, move, peek, say, set, step, turnDown, turnUp } from "../../../../cards/script/build.js";
import {
  add,
  concat,
  cond,
  eq,
  filter,
  lt,
  map,
  mod,
  mul,
  not,
  at as nth,
  range,
  read,
  size,
  sub,
} from "../../../../cards/script/expr.js";
import type { Expr, Node, Op } from "../../../../cards/script/types.js";
import { roleName } from "../common/chapters.js";
import { ASK, FACT } from "../common/contract.js";
import { LIFTED, readStruck, shuffleStep, spotsOf } from "../pocket-and-quick/gestures.js";
import { at } from "../pocket-and-quick/places.js";
import { DEALER, foulIf, type Plan, type Words } from "../pocket-and-quick/plan.js";
import { lookersOf, safeCards } from "../pocket-and-quick/sides.js";

/** Whether every night with a throw has exactly one number in it, so that any further one is a foul. */
export const oneNumber = (plan: Plan): boolean => !plan.rules.wolvesMayPass && !plan.find({ night: "kill" });

const [HAND, HELD, KINGS] = [at("hand", "s"), at("held", "s"), at("kings")];

/** Old positions after `count` cards have gone from top to bottom, in a pile that lies under `above` others. */
const rolled = (cards: number, count: Expr, above = 0): Expr =>
  map("p", range(0, cards - 1), add(mod(add("p", count), cards), above + 1));

const blind = (question: string, order: Expr): Extract<Op, { op: "choose" }> => ({
  op: "choose",
  who: "s",
  place: HAND,
  question,
  order,
  blind: true,
});

/** A killer holds the Kings of earlier nights. Where a night needs no number, throwing one in would be a signal. */
function noKingReturns(plan: Plan, kings: string[]): Op[] {
  const faces = range(1, kings.length);
  plan.variables.suits = kings.map(() => kings.length);
  return [
    set("seen", map("d", range(0, sub("stock", 1)), read(KINGS, kings, "d"))),
    set("now", map("k", faces, size(filter("f", "seen", eq("f", "k"))))),
    foulIf(
      size(filter("k", faces, lt(nth("suits", "k"), nth("now", "k")))),
      "a King that was missing is back",
    ),
    set("suits", "now"),
  ];
}

export function night(plan: Plan, numbers: string[], kings: string[]): Node[] {
  const { room, rules, deck } = plan;
  const lookers = lookersOf(plan);
  const killer = plan.find({ night: "kill" });
  const peaceful = !rules.firstNightAttack;
  const args: Words = {
    ...plan.names,
    count: room,
    wolves: plan.wolves > 1,
    pass: rules.wolvesMayPass,
    peaceful,
    lookers: lookers.map(({ role }) => roleName(role)),
  };
  const red = lookers.length ? read(LIFTED, deck.numbers("alarm")) : 0;
  const learn = {
    ...Object.fromEntries(lookers.map(({ fact }) => [fact, cond(red, 1, 0)])),
    [FACT.counted]: cond(
      red,
      red,
      lookers.length
        ? cond(read(LIFTED, numbers), read(LIFTED, numbers), read(LIFTED, safeCards(plan)))
        : read(LIFTED, numbers),
    ),
  };

  // The answer to the second count is a victim's seat, or minus the seat that was only looked at.
  const start = cond(lt("choice", 0), mul(-1, "choice"), cond("choice", "choice", "s"));
  const back = concat(1, rolled(room + 1, mul(-1, start), 1));
  const strike = map("q", back, cond(lt(0, "choice"), cond(eq("q", 1), 2, cond(eq("q", 2), 1, "q")), "q"));
  const dial = blind(ASK.target, rolled(room + 1, cond(lt(0, "choice"), "choice", "s")));
  plan.variables.stock = kings.length;
  const spots = (kinds: string[]): Expr => spotsOf(KINGS, "stock", kinds);
  const attacks = peaceful ? not(plan.first("Night")) : 1;
  return [
    step(say("pocket.take", { standard: deck.standard }), "living", forEach("s", "alive", move(KINGS, HELD))),
    step(say("pocket.count", args), "living", forEach("s", "alive", dial)),
    step(
      say("pocket.look", args),
      "living",
      forEach("s", "alive", move(HAND, LIFTED), peek("s", [LIFTED], learn), move(LIFTED, HAND)),
    ),
    step(
      say("pocket.strike", args),
      "living",
      forEach(
        "s",
        "alive",
        move(HELD, HAND),
        { ...blind(ASK.strike, strike), about: room + 1 },
        move(HAND, KINGS),
      ),
    ),
    shuffleStep("kings"),
    step(
      say("pocket.dawn", {
        ...args,
        standard: deck.standard,
        twoSuits: room > 10,
        returns: deck.standard && !oneNumber(plan),
      }),
      DEALER,
      turnUp(KINGS),
      ...readStruck(plan, KINGS, "stock", numbers),
      foulIf(
        lt(add(size("struck"), size(spots(kings))), "stock"),
        "a card was thrown in that is neither a King nor a victim",
      ),
      foulIf(
        lt(add(attacks, Number(killer !== undefined)), size("struck")),
        "too many numbers were thrown in",
      ),
      ...(rules.wolvesMayPass ? [] : [foulIf(lt(size("struck"), attacks), "nobody was attacked")]),
      ...(deck.standard && !oneNumber(plan) ? noKingReturns(plan, kings) : []),
      set("spots", spots(numbers)),
      forEach("d", "spots", move(KINGS, at("box"), { skip: sub("d", 1) })),
      set("stock", sub("stock", size("struck"))),
      // Kings that need the day's shuffle stay face up until it is done, so that it cannot be forgotten.
      ...(deck.standard ? [] : [turnDown(KINGS)]),
    ),
  ];
}
