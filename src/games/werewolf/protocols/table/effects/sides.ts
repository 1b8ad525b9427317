/** Side cards: a Fang for a Werewolf, the seat's own number for anyone else. */
import { lt, read } from "../../../../../cards/script/expr.js";
import type { Expr, Place } from "../../../../../cards/script/types.js";
import { clearLine } from "../line.js";
import type { Plan } from "../plan.js";
import { markedRow } from "./marked-row.js";

export function sideCards(plan: Plan): void {
  const [cards, lasting] = [plan.deck.numbers("side"), !plan.has("sight")];
  markedRow(plan, { name: "side", cards, role: plan.pack, marker: "fang", lasting });
  if (!lasting) plan.add("night.looked", () => [clearLine(plan, ["line.side"])]);
}

/** The Fangs of one night look alike. With ordinary decks the two sets differ, which saves decks. */
export function fangKinds(plan: Plan): [string, string] {
  const fang = plan.deck.sign("fang");
  return [fang, plan.deck.standard && plan.uses.fangs > 1 ? plan.deck.sign("otherFang") : fang];
}

export const isFang = (plan: Plan, place: Place): Expr => lt(0, read(place, [...new Set(fangKinds(plan))]));
