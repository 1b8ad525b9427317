/**
 * A marked row has one card a seat, in seat order, with a marker in place of the card of every seat that has a
 * certain role. The markers can go in only while the role cards are up, when seat order is lost, so each night
 * prepares the row for the next, and two sets of cards take turns. The cards that the markers replace name
 * those seats, so they are held face down until the rest of their set is washed.
 */
import { item } from "../../../../../base/lists.js";
import { forEach, move, shuffle, step } from "../../../../../cards/script/build.js";
import type { Node } from "../../../../../cards/script/types.js";
import type { CastRole } from "../../../roles/traits.js";
import { roleName } from "../../common/chapters.js";
import { deal } from "../line.js";
import { type AreaName, at } from "../places.js";
import { EVERY_ROUND, type Plan, words } from "../plan.js";

export interface MarkedRow {
  name: "side" | "ticket" | "shown" | "check";
  /** One set. */
  cards: string[];
  role: CastRole;
  marker: "fang" | "foul";
  /** The first set's own stock pile, for cards that are shuffled before they are dealt, and so name no seat. */
  shuffledFrom?: AreaName;
  /** Where the replaced cards wait. */
  held?: AreaName;
  /** Marked at set-up and left at the seats for good. */
  lasting?: boolean;
}

export function markedRow(plan: Plan, row: MarkedRow): void {
  const { name, cards, role, marker, shuffledFrom, lasting } = row;
  const [pouch, line, stock] = [`pouch.${name}`, `line.${name}`, `stock.${name}`] as const;
  const held = row.held ?? (lasting ? "table.box" : "table.held");
  plan.pouch.push({ area: pouch, size: 1, rounds: lasting ? ["setup"] : EVERY_ROUND });
  plan.uses[marker === "foul" ? "fouls" : lasting ? "lastingFangs" : "fangs"] += role.count;

  const give = (from: AreaName): Node[] => [
    ...(shuffledFrom ? shuffleStock(plan, from) : []),
    step(
      words("marked.give", { from: { area: from }, pile: { area: pouch } }),
      "helper",
      deal(at(from), pouch, plan.seats),
    ),
  ];
  const mark = (): Node[] => {
    const args = {
      role: roleName(role),
      many: role.count > 1,
      pile: { area: pouch },
      held: { area: held },
    };
    const exchange = [move(at(pouch, "c"), at(held)), move(at(`stock.${marker}`), at(pouch, "c"))];
    return [step(words(`marked.${marker}`, args), "helper", forEach("c", plan.pouchesOf(role), ...exchange))];
  };

  if (shuffledFrom) {
    plan.stock.push({ area: shuffledFrom, cards });
    plan.add("setup.prepare", () => give(shuffledFrom));
  } else plan.seatItems.push({ area: pouch, cards: (seat) => [item(cards, seat - 1)] });
  plan.add("setup.open", mark);
  if (lasting) return;

  plan.refilled(stock, cards, shuffledFrom ? "clear" : "numbers");
  plan.add("night.takeOut", () => {
    const instruction = words("marked.takeOut", { pile: { area: pouch }, row: { area: line } });
    return [step(instruction, "all", forEach("s", plan.seats, move(at(pouch, "s"), at(line, "s"))))];
  });
  plan.add("night.give", () => give(stock));
  plan.add("night.mark", mark);
}

/** Ordinary cards that mean the same still differ in face, and a shuffle keeps the face from naming a seat. */
export function shuffleStock(plan: Plan, pile: AreaName): Node[] {
  return plan.deck.standard
    ? [step(words("stock.shuffle", { pile: { area: pile } }), "helper", shuffle(at(pile)))]
    : [];
}
