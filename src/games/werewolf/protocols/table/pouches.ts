/** A round: everyone chooses, the pouches are mixed and opened by role, then mixed and sent home. */
import { repeated } from "../../../../base/lists.js";
import {
  arrange,
  choose,
  forEach,
  foul,
  iff,
  mix,
  move,
  step,
  turnDown,
  turnUp,
  turnUpTop,
} from "../../../../cards/script/build.js";
import {
  across,
  add,
  concat,
  cond,
  eq,
  filter,
  list,
  lt,
  not,
  packets,
  range,
  read,
  size,
} from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Packets, Say } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import { roleName } from "../common/chapters.js";
import { PASS } from "../common/contract.js";
import { AREA_NAMES, at, row } from "./places.js";
import { type Plan, type PouchPile, type Round, words } from "./plan.js";

export function pouchPiles(plan: Plan, round: Round): PouchPile[] {
  return plan.pouch
    .filter(({ rounds }) => rounds.includes(round))
    .toSorted((a, b) => AREA_NAMES.indexOf(a.area) - AREA_NAMES.indexOf(b.area));
}

export const pileWords = ({ area, size }: Pick<PouchPile, "area" | "size">): Say =>
  words("pile", { pile: { area }, size });

const underSeatCard = (plan: Plan, round: Round): PouchPile[] =>
  pouchPiles(plan, round).filter(({ area }) => area !== "pouch.seat");

function pouches(plan: Plan, round: Round): Packets[] {
  const others = underSeatCard(plan, round);
  return [packets("s", plan.seats, at("pouch.seat", "s"), ...others.map(({ area }) => at(area, "s")))];
}

function mixPouches(plan: Plan, round: Round, key: string, named: PouchPile[]): Node {
  return step(words(key, { piles: named.map(pileWords) }), "all", mix("scramble", pouches(plan, round)));
}

export function openPouches(plan: Plan, round: Round): Node[] {
  return [
    mixPouches(plan, round, "pouches.mix", pouchPiles(plan, round)),
    step(words("pouches.roles"), "all", turnUp(row("pouch.role", plan.seats))),
  ];
}

/** `packed` says that the pouches are still in their envelopes. */
export function sendHome(plan: Plan, round: Round, packed = false): Node {
  const home = arrange(pouches(plan, round), plan.deck.numbers("seat"));
  return step(words("pouches.home", { packed }), "all", turnUp(row("pouch.seat", plan.seats)), home);
}

export function returnPouches(plan: Plan, round: Round): Node[] {
  return [
    mixPouches(plan, round, "pouches.mixAgain", underSeatCard(plan, round)),
    sendHome(plan, round, true),
  ];
}

/** The order of a hand of `cards` after its top card has gone behind `passed` others. */
export const slide = (passed: Expr, cards: Expr): Expr =>
  concat(range(2, add(passed, 1)), 1, range(add(passed, 2), cards));

/** Every living player points a ballot. With `holdBack` the card at their own seat's position stays on the table. */
export function pointBallots(
  plan: Plan,
  instruction: Say,
  question: string,
  holdBack = false,
  about?: Expr,
): Node[] {
  const [ballot, aside, own] = [at("pouch.ballot", "s"), at("seat.aside", "s"), add("s", 1)];
  const seatsPassed = holdBack ? cond(lt("choice", "s"), add("choice", 1), "choice") : add("choice", 1);
  const passed = cond(eq("choice", PASS), 1, cond("choice", seatsPassed, 0));
  const order = slide(passed, plan.players + (holdBack ? 1 : 2));
  const point = step(
    instruction,
    "living",
    forEach("s", "alive", choose("s", ballot, question, order, about)),
  );
  if (!holdBack) return [point];
  return [
    step(words("ballot.holdBack"), "living", forEach("s", "alive", move(ballot, aside, { skip: own }))),
    point,
    step(words("ballot.putBack"), "living", forEach("s", "alive", move(aside, ballot, { depth: own }))),
  ];
}

const markOf = (plan: Plan, role: CastRole): string => plan.ballot(role)[0] as string;

/** Turns up the top card of a role's ballots, after which `pointing` lists the pouches whose Mark has moved. */
export function showBallotTops(plan: Plan, role: CastRole): { show: Op; pointing: Expr; hide: Op } {
  const ballots = across("c", plan.pouchesOf(role), at("pouch.ballot", "c"));
  return {
    show: turnUpTop(ballots),
    pointing: filter("c", plan.pouchesOf(role), not(read(at("pouch.ballot", "c"), markOf(plan, role)))),
    hide: turnDown(ballots),
  };
}

/**
 * A player who moved the Mark in the wrong round could leave a live ballot behind on dying, or hold back the
 * Mark itself and so point at his own seat.
 */
export function checkIdle(plan: Plan, roles: readonly CastRole[]): Node[] {
  const ops = roles.flatMap((role) => {
    const { show, pointing, hide } = showBallotTops(plan, role);
    return [show, iff(size(pointing), [foul("a Mark was moved in a round that was not its owner's")]), hide];
  });
  const check = step(words("ballot.idle", { roles: roles.map(roleName) }), "helper", ...ops);
  return repeated(check, Math.min(1, roles.length));
}

/** The roles with nothing to say in this round, whose ballots must stay as they are. */
export function idleIn(plan: Plan, round: Round): CastRole[] {
  const idle = (aims: readonly Round[]): boolean =>
    !aims.includes(round) && (aims.includes("night") || (round === "setup" && aims.length > 0));
  return [...plan.parts].filter(([, { aims = [] }]) => idle(aims)).map(([role]) => role);
}

/** The order of a pair that lies "no" on top, after the answer. */
export const yesOrNo = cond("choice", list(2, 1), list(1, 2));
