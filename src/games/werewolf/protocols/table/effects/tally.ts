/** The table protocol's cards and steps for the tally; see common/tally.ts. */
import { item } from "../../../../../base/lists.js";
import { call, each, forEach, step, when } from "../../../../../cards/script/build.js";
import { concat, read } from "../../../../../cards/script/expr.js";
import { roleName } from "../../common/chapters.js";
import { largestGroup, tallyOf } from "../../common/tally.js";
import type { AreaName } from "../places.js";
import { type Plan, words } from "../plan.js";
import { shuffleStock } from "./marked-row.js";

const AREAS = {
  own: "pouch.tally",
  lives: "tally.lives",
  tag: "tally.tag",
  choice: "tally.choice",
  spareLives: "stock.lives",
  spareEnds: "stock.last",
  spareTags: "stock.tallyTag",
  box: "table.box",
} satisfies Record<string, AreaName>;

export function tally(plan: Plan): void {
  const { deck } = plan;
  const cast = [...plan.parts.keys()];
  const height = largestGroup(cast);
  const { ends, heights, ...ops } = tallyOf(cast, height, AREAS, "to");
  if (ends.length === 0) return;
  const [yes, no, last] = [deck.seatSigns("yes"), deck.seatSigns("no"), deck.sign("last")];

  plan.pouch.push({ area: "pouch.tally", size: 3, rounds: ["setup"] });
  plan.seatItems.push({
    area: "pouch.tally",
    cards: (seat) => [yes, no, no].map((cards) => item(cards, seat - 1)),
  });
  plan.stock.push(
    { area: "stock.lives", cards: deck.assorted("clear", 3 * height - ends.length) },
    { area: "stock.last", cards: ends.map(() => last) },
    { area: "stock.tallyTag", cards: deck.numbers("seat").slice(0, 3) },
  );
  plan.legend.push(
    { cards: [yes, no, no].map((cards) => item(cards, 0)), say: words("legend.tally") },
    { cards: [last], say: words("legend.last") },
  );

  plan.add("setup.prepare", () => [
    ...shuffleStock(plan, "stock.lives"),
    step(words("tally.stacks", { heights }), "helper", ...ops.dealLives),
    step(
      words("tally.ends", { placing: ends.map((end) => words("tally.end", end)) }),
      "helper",
      ...ops.placeEnds,
    ),
    step(words("tally.tags"), "helper", ops.dealTags),
  ]);
  plan.add("setup.open", () =>
    ops.pointing.map(({ roles, under, slide }) => {
      const pouches = concat(...roles.map((role) => plan.pouchesOf(role)));
      return step(
        words("tally.point", { roles: roles.map(roleName), under }),
        "helper",
        forEach("c", pouches, slide),
      );
    }),
  );
  plan.add("death.judge", () => [
    each(words("each.fallen"), "dead", "fallen", [
      step(words("tally.deal"), "helper", ops.dealChoice),
      step(words("tally.mix"), "helper", ops.mixWithChoice),
      step(words("tally.open", plan.deckWords), "helper", ops.showChoice, ...ops.showLife(yes)),
      when(words("if.lastLife"), read(ops.pointedAt, last), [call("ending", words("deaths.over"))]),
      step(words("tally.bury"), "helper", ...ops.buryLife, ops.boxChoice),
      step(words("tally.mixAgain"), "helper", ops.mixBack),
      step(words("tally.restore"), "helper", ...ops.putInOrder(deck.numbers("seat"))),
    ]),
  ]);
}
