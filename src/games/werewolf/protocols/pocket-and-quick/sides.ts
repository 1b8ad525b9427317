/**
 * A side card shows a seat's number: red for yes, black for no. Each seat is packed with both, and the pair is turned
 * round for the roles of which the answer is yes, so that the true one is on top. The other is put away unseen.
 */
import { item } from "../../../../base/lists.js";
import { move, step } from "../../../../cards/script/build.js";
import type { Node } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import { roleName } from "../common/chapters.js";
import { type AreaName, at, type OwnPile } from "./places.js";
import { type Plan, words } from "./plan.js";

/** Each row `side.NAME` of places.ts is one question about a seat. */
type SideName<Area = AreaName> = Area extends `side.${infer Name}` ? Name : never;

export interface Side {
  name: SideName;
  pair: OwnPile;
  row: `side.${SideName}`;
  /** The roles that get a red card. */
  red: CastRole[];
}

/** A role that chooses a seat each night and learns its side card. */
export interface Looker {
  role: CastRole;
  side: Side;
  fact: string;
}

export const side = (name: SideName, red: CastRole[]): Side => ({
  name,
  pair: `pair.${name}`,
  row: `side.${name}`,
  red,
});

export const lookersOf = (plan: Plan): Looker[] =>
  plan.parts.flatMap(({ role, looks }) => (looks ? [{ role, ...looks }] : []));

/** The row that nothing fools, for duels, and for a role that hears of the vote and has no row of its own. */
const truthOf = (plan: Plan): Side | undefined =>
  plan.parts.some(({ hearsVote, looks }) => hearsVote && !looks) || plan.find({ day: "duel" })
    ? side("truth", plan.pack)
    : undefined;

export function sidesOf(plan: Plan): Side[] {
  const truth = truthOf(plan);
  return [...lookersOf(plan).map((looker) => looker.side), ...(truth ? [truth] : [])];
}

export function packSides(plan: Plan): void {
  for (const { pair } of sidesOf(plan)) {
    const colours = [safeCards(plan), plan.deck.numbers("alarm")];
    plan.seatItems.push({ area: pair, cards: (seat) => colours.map((cards) => item(cards, seat - 1)) });
  }
}

export const safeCards = (plan: Plan): string[] => plan.deck.numbers("safe");

/** Pairs that are turned round at the same roles share a step. */
export function turnPairs(plan: Plan): Node[] {
  const sides = sidesOf(plan).filter(({ red }) => red.length);
  const key = ({ red }: Side): string => red.map(({ id }) => id).join();
  return [...new Set(sides.map(key))].map((roles) => {
    const alike = sides.filter((one) => key(one) === roles);
    const { red } = item(alike, 0);
    const turns = alike.map(({ pair }) => move(at(pair, "c"), at(pair, "c"), { depth: 1 }));
    const args = {
      piles: alike.map(({ pair }) => ({ area: pair })),
      several: alike.length > 1,
      roles: red.map(roleName),
    };
    return step(words("setup.pair", args), "all", plan.forHolders("c", red, ...turns));
  });
}
