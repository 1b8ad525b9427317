/** The numbers and Kings of a stacked attack: how they are packed, and made ready again after use. */
import { span } from "../../../../base/lists.js";
import { move, moveAll, say, shuffle, step } from "../../../../cards/script/build.js";
import type { Node, Place, SortTarget } from "../../../../cards/script/types.js";
import { roleName } from "../common/chapters.js";
import { byTwo, shuffleStep, sortHands } from "../pocket-and-quick/gestures.js";
import { at } from "../pocket-and-quick/places.js";
import { DEALER } from "../pocket-and-quick/plan.js";
import { whileUsed } from "./attack.js";
import type { Layers } from "./layers.js";
import { dawnOf } from "./potions.js";

const [KINGS, USED] = [at("kings"), at("used")];

/** The Witch starts with a hand, a note and a third dawn card, as she is left with every night. */
export function packStock(stacked: Layers): void {
  const { plan, witch } = stacked;
  if (witch)
    plan.stock.push({
      area: "used",
      cards: [...stacked.rows.flatMap(() => stacked.numbers), ...stacked.kings.slice(2)],
    });
  else {
    plan.stock.push({ area: "kings", cards: stacked.kings });
    for (const k of span(1, stacked.rows.length))
      plan.stock.push({ area: "tickets", at: [k], cards: stacked.numbers });
    plan.chores = () => whileUsed(plan, sortUsed(stacked));
    plan.firstChores = () => shuffleKings(stacked);
  }
}

const shuffleKings = ({ plan }: Layers): Node[] => (plan.deck.standard ? [shuffleStep("kings")] : []);

function sortUsed(stacked: Layers, hand?: Place): Node[] {
  const targets: SortTarget[] = [
    ...stacked.rows.map((_, k) => ({ place: at("tickets", k + 1), cards: stacked.numbers })),
    { place: KINGS, cards: [...new Set(stacked.kings)], count: stacked.kings.length },
  ];
  const args = {
    rows: stacked.rows.length,
    room: stacked.plan.room,
    rest: stacked.plan.room > stacked.plan.players,
    ...(stacked.witch ? { role: roleName(stacked.witch) } : {}),
  };
  const hands = hand ? [{ to: hand, cards: stacked.witchHand }] : [];
  return [
    byTwo(say("quick.stacked.sort", args), ...sortHands([USED], hands, ...targets)),
    ...shuffleKings(stacked),
  ];
}

export function washStacks(stacked: Layers): Node[] {
  const { plan, witch } = stacked;
  if (!witch) return [];
  const hand = at("hand", plan.holder(witch));
  const third = move(dawnOf(plan, witch), USED, { skip: 2 });
  return [
    step(
      say("quick.stacked.wash", { role: roleName(witch) }),
      DEALER,
      moveAll(hand, USED),
      third,
      shuffle(USED),
    ),
    ...sortUsed(stacked, hand),
  ];
}
