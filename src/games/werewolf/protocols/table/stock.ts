/** The piles that all roles draw on, and the wash that makes the stock whole again. */
import { repeated } from "../../../../base/lists.js";
import { moveAll, shuffle, sort, step } from "../../../../cards/script/build.js";
import type { Node } from "../../../../cards/script/types.js";
import { shuffleStock } from "./effects/marked-row.js";
import { hasCureRow } from "./effects/potion-limits.js";
import { fangKinds } from "./effects/sides.js";
import { names } from "./line.js";
import { type AreaName, at, WASH } from "./places.js";
import { type Plan, words } from "./plan.js";

/** Runs once every role has said what it uses. */
export function sharedStock(plan: Plan): void {
  const { deck, uses } = plan;
  const anyOf = (area: AreaName, key: string, cards: string[], count: number): void => {
    const say = words(`refill.${key}`, { pile: { area }, count, ...plan.deckWords });
    plan.stock.push({ area, cards, refill: count ? { cards: [...new Set(cards)], count, say } : undefined });
  };
  if (uses.fangs + uses.lastingFangs) {
    const [first, second] = fangKinds(plan);
    const cards = [...repeated(first, uses.fangs + uses.lastingFangs), ...repeated(second, uses.fangs)];
    anyOf("stock.fang", "fang", cards, uses.fangs);
    plan.legend.push({
      cards: deck.standard ? [...new Set(cards)] : [first],
      say: words("legend.fang", plan.deckWords),
    });
  }
  if (uses.fouls) {
    anyOf("stock.foul", "foul", repeated(deck.sign("foul"), 2 * uses.fouls), uses.fouls);
    plan.legend.push({
      cards: [...deck.assorted("clear", 1), "foul"],
      say: words("legend.foul", plan.deckWords),
    });
  }
  if (uses.nobody) {
    const various = hasCureRow(plan) && deck.standard;
    const cards = various ? deck.assorted("nobody", uses.nobody) : repeated(deck.sign("nobody"), uses.nobody);
    plan.refilled("stock.nobody", cards, various ? "nobodies" : "same");
    plan.legend.push({ cards: cards.slice(0, 1), say: words("legend.nobody", { various }) });
    if (various) {
      plan.add("night.give", () => shuffleStock(plan, "stock.nobody"));
      plan.spent.push("stock.nobody");
    }
  }
  plan.blanks = deck.blanks(Math.max(uses.blanks, uses.talkBlanks));
  anyOf("stock.blank", "blank", plan.blanks, plan.blanks.length);
  plan.legend.push({ cards: plan.blanks.slice(0, 1), say: words("legend.blank", plan.deckWords) });
}

/** The piles whose order the summary has to give. */
const IN_BRIEF: Record<string, string> = {
  "table.refill.numbers": "refill.run",
  "table.refill.empty": "refill.pairs",
};

/** Spent cards wait face down until their whole set is spent, so the wash always shows the same cards. */
export function washSteps(plan: Plan, only?: readonly AreaName[]): Node[] {
  const piles = plan.stock.flatMap(({ area, refill }) =>
    refill && (only?.includes(area) ?? true) ? [{ area, ...refill }] : [],
  );
  const runs = piles.flatMap(({ say }) => {
    const brief = IN_BRIEF[say.key];
    return brief ? words(brief, say.args) : [];
  });
  const leftovers = only ? [] : plan.spent;
  const sweep = step(
    words("wash.sweep", { piles: names(leftovers) }),
    "helper",
    ...leftovers.map((area) => moveAll(at(area), WASH)),
  );
  const targets = piles.map(({ area, cards, count }) => ({
    place: at(area),
    cards,
    ...(count ? { count } : {}),
  }));
  return [
    ...(leftovers.length ? [sweep] : []),
    step(words("wash.shuffle"), "helper", shuffle(WASH)),
    step(
      words("wash.sort", { piles: piles.map(({ say }) => say), runs }),
      "helper",
      sort([WASH], ...targets),
    ),
  ];
}
