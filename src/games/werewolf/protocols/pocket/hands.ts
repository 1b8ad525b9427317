/** Everyone holds a hand of one size. Those without a power hold filler, which can pass for no card that is thrown. */
import type { Suit } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import { facesOf, suitsOf } from "../common/playing-cards.js";
import { matchmaker } from "../pocket-and-quick/bonds.js";
import { isRenumbered } from "./numbers.js";
import { type PocketPlan, partOf } from "./part.js";

/** The spare number, the healing potion and the card that covers the matchmaker's numbers each take one more. */
export const handSize = (plan: PocketPlan): number =>
  plan.room + Number(isRenumbered(plan) || matchmaker(plan) !== undefined);

export const actingSuits = (plan: PocketPlan): Suit[] => plan.parts.flatMap(({ suits = [] }) => suits);

/** Seat numbers that are held but never thrown. */
export function idleNumbers(plan: PocketPlan): string[] {
  const idle = suitsOf().filter((suit) => !actingSuits(plan).includes(suit));
  return plan.deck.handNumbers("idle", idle);
}

/** Whether a book's owner is packed with filler in its place, since the bundles are mixed before the book is made or serve several sizes. */
export const isPadded = (plan: PocketPlan): boolean =>
  plan.shared || (matchmaker(plan) !== undefined && !plan.ruleset.preDealt);

export function packHands(plan: PocketPlan): void {
  const { deck, room } = plan;
  deck.limits.barred = facesOf(actingSuits(plan), 1, 13);
  const isMadeAtTheDeal = (role: CastRole): boolean => {
    const book = partOf(plan, role)?.book;
    return book !== undefined && !book.inSeatOrder;
  };
  const size = (role: CastRole): number =>
    handSize(plan) - (isMadeAtTheDeal(role) && !isPadded(plan) ? room : 0);
  const throws = (role: CastRole): boolean => partOf(plan, role)?.throws !== undefined;
  plan.roleItems.push({
    area: "hand",
    size,
    cards(role) {
      const real = partOf(plan, role)?.hand?.() ?? [];
      const missing = size(role) - real.length;
      // The wolves' hands are sorted together after a game, so whatever fills them up has to be alike.
      return [
        ...real,
        ...(role.pack ? deck.blanks("pack", missing) : deck.junk(`${role.id}.idle`, missing, "idle")),
      ];
    },
    changes: (role) => throws(role) || isMadeAtTheDeal(role),
  });
}
