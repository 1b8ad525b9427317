/** The lookup: deal a ballot along the line, mix the columns, turn the ballot up, and act on the Mark's column. */

import {
  arrange,
  forEach,
  mix,
  move,
  moveAll,
  set,
  sort,
  step,
  turnDown,
  turnUp,
} from "../../../../cards/script/build.js";
import { first, list, packets, read } from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Packets, Place, Say } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import { roleName } from "../common/chapters.js";
import { AREA_NAMES, type AreaName, at, BLANKS, NOBODY_COLUMN, PASS_COLUMN, row, WASH } from "./places.js";
import { type Plan, words } from "./plan.js";

/** A ballot on its way through a lookup. */
export interface Ballot {
  /** Whose it is, as in "the Seer's ballot". */
  name: Say;
  cards: string[];
  home: Place;
  area: AreaName;
}

/** While the role cards are up: the ballot of a role that only one player has. */
export function ballotOf(plan: Plan, role: CastRole): Ballot {
  const name = words("ballot.of", { role: roleName(role), named: role.night === "match" });
  return {
    name,
    cards: plan.ballot(role),
    home: at("pouch.ballot", plan.pouchOf(role)),
    area: "line.ballot",
  };
}

/** The columns of a gate. */
export const TWO = list(1, 2);

export const END_COLUMNS = list(NOBODY_COLUMN, PASS_COLUMN);

/** The cell of a row in the column where the Mark was last found. */
export const marked = (area: AreaName): Place => at(area, "marked");

export const deal = (from: Place, area: AreaName, columns: Expr): Op =>
  forEach("to", columns, move(from, at(area, "to")));

/** Rows that may hold a face-up card when they are swept up. */
const SHOWN: readonly AreaName[] = ["dawn.ticket", "doseGate.choice", "healGate.check", "line.repeat"];

export function toWash(area: AreaName, columns: Expr): Op {
  const hide = SHOWN.includes(area) ? [turnDown(at(area, "c"))] : [];
  return forEach("c", columns, ...hide, moveAll(at(area, "c"), WASH));
}

export const names = (areas: readonly AreaName[]): { area: string }[] =>
  areas.toSorted((a, b) => AREA_NAMES.indexOf(a) - AREA_NAMES.indexOf(b)).map((area) => ({ area }));

export const columnsOf = (columns: Expr, areas: readonly AreaName[]): Packets[] => [
  packets("c", columns, ...areas.map((area) => at(area, "c"))),
];

export function dealBallot(plan: Plan, { name, home, area }: Ballot): Node {
  return step(words("line.deal", { ballot: name, row: { area } }), "helper", deal(home, area, plan.columns));
}

/** Deals a stock pile of one card a seat, with blanks for nobody and for a pass. */
export function dealSeats(plan: Plan, pile: AreaName, area: AreaName): Node {
  const instruction = words("line.dealSeats", { pile: { area: pile }, row: { area } });
  return step(instruction, "helper", deal(at(pile), area, plan.seats), deal(BLANKS, area, END_COLUMNS));
}

function mixLine(plan: Plan, areas: readonly AreaName[]): Node {
  return step(
    words("line.mix", { rows: names(areas) }),
    "helper",
    mix("scramble", columnsOf(plan.columns, areas)),
  );
}

export const columnShowing = (plan: Plan, area: AreaName, card: string): Expr =>
  first("c", plan.columns, read(at(area, "c"), card));

export function findMark(plan: Plan, { cards, area }: Ballot): Op[] {
  return [turnUp(row(area, plan.columns)), set("marked", columnShowing(plan, area, cards[0] as string))];
}

/** Mixes the ballot's row with `others` and finds the Mark. */
export function lookUp(plan: Plan, ballot: Ballot, others: readonly AreaName[]): Node[] {
  const open = step(words("line.open", { row: { area: ballot.area } }), "helper", ...findMark(plan, ballot));
  return [mixLine(plan, [ballot.area, ...others]), open];
}

/** With the Mark on top again, a role that dies points at nobody from then on. */
export function rebuildBallot(plan: Plan, { name, cards, home, area }: Ballot): Node {
  const instruction = words("line.rebuild", { ballot: name, row: { area }, ...plan.deckWords });
  return step(instruction, "helper", sort([row(area, plan.columns)], { place: home, cards }));
}

export function clearLine(plan: Plan, areas: readonly AreaName[]): Node {
  return step(
    words("line.clear", { rows: names(areas) }),
    "helper",
    ...areas.map((area) => toWash(area, plan.columns)),
  );
}

/** Tags ride along through lookups, so that the columns can go back into seat order. */
export function tags(plan: Plan): void {
  plan.stock.push({ area: "stock.tag", cards: plan.deck.ballot("tag") });
  plan.legend.push({ cards: plan.deck.ballot("tag").slice(0, 3), say: words("legend.tag") });
}

export function dealTags(plan: Plan): Node {
  return step(words("line.dealTags"), "helper", deal(at("stock.tag"), "line.tag", plan.columns));
}

export function restoreLine(plan: Plan, kept: readonly AreaName[]): Node[] {
  const [cards, areas] = [plan.deck.ballot("tag"), ["line.tag" as const, ...kept]];
  const tagRow = row("line.tag", plan.columns);
  return [
    mixLine(plan, areas),
    step(words("line.restore"), "helper", turnUp(tagRow), arrange(columnsOf(plan.columns, areas), cards)),
    step(words("line.gatherTags"), "helper", sort([tagRow], { place: at("stock.tag"), cards })),
  ];
}
