/**
 * Dawn hides the cause of each death, but some roles have to know whether they were poisoned. Each poisoner marks a
 * strip of cards for each of those roles, and a player who has just died looks at their own position in what arrives.
 */
import { item } from "../../../../base/lists.js";
import {
  call,
  forEach,
  move,
  moveAll,
  peek,
  shuffle,
  sort,
  step,
  swap,
  when,
} from "../../../../cards/script/build.js";
import { add, and, eq, filter, indexOf, not, or, range, read, size } from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Procedure } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import type { Rules } from "../../ruleset/types.js";
import { roleName } from "../common/chapters.js";
import { ASK, FACT, roleNumber } from "../common/contract.js";
import { LIFTED, mixByRole, mixHome, named, swapped } from "./gestures.js";
import { at, type OwnPile } from "./places.js";
import { DEALER, type Plan, type Words, words } from "./plan.js";

/** The variable that lists the role numbers of those who have shown a card to shoot. */
export const UNMASKED = "unmasked";

/** The roles whose rights depend on whether they were poisoned. */
export const askersOf = (cast: readonly CastRole[], rules: Rules): CastRole[] =>
  cast.filter(
    ({ onDeath, wins }) =>
      (onDeath === "shoot" && !rules.poisonedHunterShoots) ||
      (wins === "firstToFall" && rules.firstNightAttack),
  );

export function causeRoles(plan: Plan): { poisoners: CastRole[]; askers: CastRole[] } | undefined {
  const [poisoners, askers] = [plan.rolesWith("poisons"), askersOf(plan.cast, plan.rules)];
  return poisoners.length && askers.length ? { poisoners, askers } : undefined;
}

/** Adds the procedure "cause", and returns the steps that call it at dawn. */
export function tellCause(plan: Plan): Node[] {
  const roles = causeRoles(plan);
  if (!roles) return [];
  plan.procedures.cause = causeProcedure(plan, roles.poisoners, roles.askers);
  const shooters = plan.rules.poisonedHunterShoots
    ? []
    : roles.askers.filter(({ onDeath }) => onDeath === "shoot");
  const first = roles.askers.some(({ wins }) => wins === "firstToFall") && plan.rules.firstNightAttack;
  if (shooters.length && !plan.rules.revealOnDeath) plan.variables[UNMASKED] = [];
  const known = plan.rules.revealOnDeath ? "shown" : UNMASKED;
  const needed = or(
    ...shooters.map((role) => not(indexOf(known, roleNumber(role)))),
    ...(first ? [plan.first("Night")] : []),
  );
  return [
    when(words("if.cause", { first, shooters: shooters.map(roleName) }), and(size("dying"), needed), [
      call("cause"),
    ]),
  ];
}

function causeProcedure(plan: Plan, poisoners: CastRole[], askers: CastRole[]): Procedure {
  const killers = plan.parts.filter(({ poisons, mayRepeat }) => poisons || mayRepeat);
  const most = Math.min(plan.room, 1 + killers.length);
  const strip = [plan.deck.king("strip"), ...plan.deck.handNumbers("strip", undefined, most)];
  // One pile serves for sending and for receiving, unless some role does both.
  const offset = poisoners.some((role) => askers.includes(role)) ? poisoners.length : 0;
  const pile = (index: number): OwnPile => `strip.${index + 1}` as OwnPile;
  const [sent, received] = [askers.map((_, j) => pile(offset + j)), poisoners.map((_, i) => pile(i))];
  const piles = [...new Set([...received, ...sent])];
  const uses = (role: CastRole): boolean => poisoners.includes(role) || askers.includes(role);
  for (const area of piles) {
    const cards = (role: CastRole): string[] | undefined =>
      uses(role) || !plan.deck.standard ? strip : undefined;
    plan.roleItems.push({ area, size: () => strip.length, cards, changes: uses });
  }

  const order = swapped(strip.length, 1, add("choice", 1));
  const mark = sent.map(
    (area): Op => ({
      op: "choose",
      who: "s",
      place: at(area, "s"),
      question: ASK.blame,
      about: "dying",
      order,
      blind: true,
    }),
  );
  const old = askers.flatMap((role) => received.map((area) => at(area, plan.holder(role))));
  const exchange = poisoners.flatMap((from, i) =>
    askers.map((to, j) => {
      const [give, take] = [item(sent, j), item(received, i)];
      const args = { from: roleName(from), to: roleName(to), give: { area: give }, take: { area: take } };
      return step(
        words("cause.swap", args),
        DEALER,
        swap(at(give, plan.holder(from)), at(take, plan.holder(to))),
      );
    }),
  );
  const names = { poisoners: poisoners.map(roleName), askers: askers.map(roleName), most };
  return {
    title: words("cause.title"),
    prefix: "P",
    intro: words("cause.intro", names),
    body: [
      {
        ...step(
          words("cause.mark", { ...names, piles: named(sent), several: sent.length > 1 }),
          words("by.dusk"),
          forEach("s", "alive", ...mark),
        ),
        hands: plan.players,
      },
      mixByRole(plan, piles, plan.roleAreas),
      step(
        words("cause.old", { ...names, count: old.length, piles: named(received) }),
        DEALER,
        ...old.map((place) => moveAll(place, at("aside"))),
        shuffle(at("aside")),
      ),
      step(
        words("cause.sort", { ...names, count: old.length }),
        DEALER,
        sort([at("aside")], ...old.map((place) => ({ place, cards: strip }))),
      ),
      ...exchange,
      mixHome(plan, [...plan.roleAreas, ...piles]),
      readCause(received, item(strip, 0), names, most),
    ],
  };
}

function readCause(received: OwnPile[], king: string, names: Words, most: number): Node {
  // The top card is the King, and the first of the dead has the card under it.
  const depth = indexOf("dying", "s");
  const once: Expr = filter("s", "dying", eq(size(filter("t", "struck", eq("t", "s"))), 1));
  const kings = filter("d", range(0, received.length - 1), read(LIFTED, king, "d"));
  const look = [
    ...received.map((area) => move(at(area, "s"), LIFTED, { skip: depth })),
    // Which of two poisoners it was is not for the victim to know.
    ...(received.length > 1 ? [shuffle(LIFTED)] : []),
    peek("s", [LIFTED], { [FACT.mayShoot]: not(size(kings)) }),
    ...received.map((area) => move(LIFTED, at(area, "s"), { depth })),
  ];
  const args = { ...names, piles: named(received), several: received.length > 1 };
  return step(words("cause.read", args), words("by.struck"), {
    op: "for",
    each: "s",
    in: once,
    do: look,
    atMost: most,
  });
}
