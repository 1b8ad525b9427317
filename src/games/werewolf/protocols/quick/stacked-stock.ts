/** The numbers and Kings of an attack in layers: how they are packed, and sorted again after use. */
import { say } from "../../../../cards/script/build.js";
import type { Node, Place, Say, SortTarget } from "../../../../cards/script/types.js";
import { byTwo, shuffleStep, sortHands } from "../pocket-and-quick/gestures.js";
import { at } from "../pocket-and-quick/places.js";
import type { Layers } from "./layers.js";
import { keepCover, packUsedPile, whileUsed } from "./used-pile.js";

/** Packs them ready for the first night. After that they are sorted by day. */
export function packSortedStock(layers: Layers): void {
  const { plan, kings, numbers, runs } = layers;
  plan.stock.push(
    { area: "kings", cards: kings },
    ...runs.map((_, k) => ({ area: "tickets" as const, at: [k + 1], cards: numbers })),
  );
  packUsedPile(plan);
  plan.chores = () => whileUsed(plan, sortStock(layers));
  plan.firstChores = () => shuffleKings(layers);
}

/** Kings of ordinary decks differ in suit, so a known order would let one be traced. */
const shuffleKings = ({ plan }: Layers): Node[] => (plan.deck.standard ? [shuffleStep("kings")] : []);

/** Sorts the used pile. `hand` is a role's hand that was shuffled into it. */
export function sortStock(layers: Layers, hand?: { role: Say; to: Place; cards: string[] }): Node[] {
  const { plan, kings, numbers, runs } = layers;
  const targets: SortTarget[] = [
    ...runs.map((_, k) => ({ place: at("tickets", k + 1), cards: numbers })),
    { place: at("kings"), cards: [...new Set(kings)], count: kings.length },
    keepCover(plan),
  ];
  const args = {
    cover: true,
    rows: runs.length,
    room: plan.room,
    rest: plan.room > plan.players,
    ...(hand && { role: hand.role }),
  };
  return [
    byTwo(say("quick.stacked.sort", args), ...sortHands([at("used")], hand ? [hand] : [], ...targets)),
    ...shuffleKings(layers),
  ];
}
