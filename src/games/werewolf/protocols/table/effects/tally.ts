/**
 * `eitherGroup` with hidden roles. Each group has a stack of lives with the End card at its size. A dead
 * player's three tally cards point at one stack, whose top card is turned up: only the End card says anything.
 */
import { item, span } from "../../../../../base/lists.js";
import {
  arrange,
  call,
  each,
  forEach,
  mix,
  move,
  moveAll,
  set,
  step,
  turnDown,
  turnUp,
  turnUpTop,
  when,
} from "../../../../../cards/script/build.js";
import { concat, first, range, read } from "../../../../../cards/script/expr.js";
import type { Node, Op } from "../../../../../cards/script/types.js";
import { isPlain, isSpecial } from "../../../roles/traits.js";
import { seatsIn } from "../../../ruleset/cast.js";
import { roleName } from "../../common/chapters.js";
import { columnsOf, deal } from "../line.js";
import { at, row } from "../places.js";
import { type Plan, words } from "../plan.js";
import { shuffleStock } from "./marked-row.js";

const STACKS = range(1, 3);

export function tally(plan: Plan): void {
  const { deck } = plan;
  const present = [...plan.parts.keys()];
  const specials = present.filter(isSpecial);
  const others = present.filter(({ side }) => side !== "village");
  const sizes = [seatsIn(present.filter(isPlain)), seatsIn(specials)];
  const ends = sizes.flatMap((size, i) => (size ? [{ stack: i + 1, under: size - 1 }] : []));
  if (ends.length === 0) return;
  const height = Math.max(...sizes, seatsIn(others));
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

  plan.add("setup.prepare", () => {
    const heights = span(1, 3).map((stack) => height - Number(ends.some((end) => end.stack === stack)));
    const stacks = heights.map((count, i) => move(at("stock.lives"), at("tally.lives", i + 1), { count }));
    const placing = ends.map(({ stack, under }) => words("tally.end", { stack, under }));
    return [
      ...shuffleStock(plan, "stock.lives"),
      step(words("tally.stacks", { heights }), "helper", ...stacks),
      step(
        words("tally.ends", { placing }),
        "helper",
        ...ends.map(({ stack, under }) => move(at("stock.last"), at("tally.lives", stack), { depth: under })),
      ),
      step(words("tally.tags"), "helper", deal(at("stock.tallyTag"), "tally.tag", STACKS)),
    ];
  });
  plan.add("setup.open", () =>
    [specials, others].flatMap((roles, i) => {
      const slide: Op = move(at("pouch.tally", "c"), at("pouch.tally", "c"), { depth: i + 1 });
      const pouches = concat(...roles.map((role) => plan.pouchesOf(role)));
      return roles.length
        ? [
            step(
              words("tally.point", { roles: roles.map(roleName), under: i + 1 }),
              "helper",
              forEach("c", pouches, slide),
            ),
          ]
        : [];
    }),
  );
  plan.add("death.judge", () => [each(words("each.fallen"), "dead", "fallen", countDeath(plan, yes, last))]);
}

function countDeath(plan: Plan, yes: string[], last: string): Node[] {
  const stack = at("tally.lives", "stack");
  const tagged = columnsOf(STACKS, ["tally.tag", "tally.lives"]);
  const pointed = first("c", STACKS, read(at("tally.choice", "c"), [...new Set(yes)]));
  return [
    step(words("tally.deal"), "helper", deal(at("pouch.tally", "dead"), "tally.choice", STACKS)),
    step(
      words("tally.mix"),
      "helper",
      mix("scramble", columnsOf(STACKS, ["tally.choice", "tally.tag", "tally.lives"])),
    ),
    step(
      words("tally.open", plan.deckWords),
      "helper",
      turnUp(row("tally.choice", STACKS)),
      set("stack", pointed),
      turnUpTop(stack),
    ),
    when(words("if.lastLife"), read(stack, last), [call("ending", words("deaths.over"))]),
    step(
      words("tally.bury"),
      "helper",
      turnDown(stack),
      move(stack, stack, { depth: "bottom" }),
      forEach("c", STACKS, moveAll(at("tally.choice", "c"), at("table.box"))),
    ),
    step(words("tally.mixAgain"), "helper", mix("scramble", tagged)),
    step(
      words("tally.restore"),
      "helper",
      turnUp(row("tally.tag", STACKS)),
      arrange(tagged, plan.deck.numbers("seat")),
    ),
  ];
}
