import { item, span } from "../../../../base/lists.js";
import type { Bundle, PackedPile } from "../../../../cards/script/types.js";
import { roleName } from "../common/chapters.js";
import { AREA_NAMES, type AreaName } from "./places.js";
import { type Plan, words } from "./plan.js";

const inOrder = (piles: PackedPile[]): PackedPile[] =>
  piles.toSorted((a, b) => AREA_NAMES.indexOf(a.area as AreaName) - AREA_NAMES.indexOf(b.area as AreaName));

export function packBundles(plan: Plan): Bundle[] {
  const { deck, players } = plan;
  const roles = plan.roleCards.map(({ card, role }, i): Bundle => {
    const real = (): string[] => plan.ballot(role);
    const piles = [
      { area: "pouch.role", cards: [card] },
      { area: "pouch.ballot", cards: plan.parts.get(role)?.aims ? real() : deck.standIn(real, players + 2) },
      ...plan.roleItems.map(({ area, cards }) => ({ area, cards: cards(role) })),
    ];
    return {
      owner: "role",
      role: role.id,
      name: roleName(role),
      piles: inOrder(piles.map((pile) => ({ ...pile, at: [i + 1] }))),
    };
  });
  const seats = span(1, players).map((seat): Bundle => {
    const piles = [
      { area: "pouch.seat", cards: [item(deck.numbers("seat"), seat - 1)] },
      ...plan.seatItems.map(({ area, cards }) => ({ area, cards: cards(seat) })),
    ];
    return {
      owner: "seat",
      name: words("bundle.seat", { seat }),
      piles: inOrder(piles.map((pile) => ({ ...pile, at: [seat] }))),
    };
  });
  const stock = inOrder(plan.stock.map(({ area, cards }) => ({ area, cards })));
  return [...roles, ...seats, { owner: "table", name: words("bundle.stock"), piles: stock }];
}
