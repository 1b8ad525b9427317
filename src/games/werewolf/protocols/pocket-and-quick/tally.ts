/**
 * `eitherGroup` with hidden roles. Each group has a stack of lives, with a Joker at its size. A dead player's tally
 * cards point at one stack without showing which, and only the Joker says anything.
 */
import { item, span } from "../../../../base/lists.js";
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
} from "../../../../cards/script/build.js";
import { first, packets, range, read } from "../../../../cards/script/expr.js";
import type { Node, Packets, Step } from "../../../../cards/script/types.js";
import { type CastRole, isPlain, isSpecial } from "../../roles/traits.js";
import { castOf, seatsIn } from "../../ruleset/cast.js";
import { roleName } from "../common/chapters.js";
import { shuffleStep } from "./gestures.js";
import { type AreaName, at, row } from "./places.js";
import { DEALER, type Plan, words } from "./plan.js";

const THREE = range(1, 3);

/** The plain villagers, the village's special roles, and everyone else. */
function groupsOf(cast: readonly CastRole[]): CastRole[][] {
  return [
    cast.filter(isPlain),
    cast.filter(isSpecial),
    cast.filter((role) => !isPlain(role) && !isSpecial(role)),
  ];
}

const sizesOf = (cast: readonly CastRole[]): number[] => groupsOf(cast).map(seatsIn);

export const hasTally = ({ rules, cast }: Plan): boolean =>
  rules.wolvesWin === "eitherGroup" &&
  !rules.revealOnDeath &&
  cast.some((role) => isPlain(role) || isSpecial(role));

const heightOf = ({ box }: Plan): number => Math.max(...sizesOf(castOf(box)));
const yesCards = (plan: Plan): string[] => plan.deck.assorted("yes", "tally", plan.room);

export function packTally(plan: Plan): void {
  if (!hasTally(plan)) return;
  const { deck } = plan;
  const [yes, no] = [yesCards(plan), deck.assorted("no", "tally", 2 * plan.room)];
  plan.seatItems.push({
    area: "tally",
    cards: (seat) => [item(yes, seat - 1), ...no.slice(2 * seat - 2, 2 * seat)],
  });
  plan.stock.push(
    { area: "spare.lives", cards: deck.assorted("blank", "life", 3 * heightOf(plan)) },
    { area: "spare.jokers", cards: [deck.joker(2), deck.joker(2)] },
    { area: "spare.tags", cards: deck.numbers("seat").slice(0, 3) },
  );
  plan.legend.push({
    cards: [item(yes, 0), ...no.slice(0, 2)],
    say: words("legend.tally", { standard: deck.standard }),
  });
}

/**
 * Stacking for home is when the tally cards get their order. As a step of its own this could be forgotten unnoticed,
 * and the tally would then give roles away.
 */
export function pointTallies(plan: Plan, home: Step): Step {
  if (!hasTally(plan)) return home;
  const groups = groupsOf(plan.cast).flatMap((roles, under) =>
    under && roles.length ? [{ roles, under }] : [],
  );
  const slides = groups.map(({ roles, under }) =>
    plan.forHolders("c", roles, move(at("tally", "c"), at("tally", "c"), { depth: under })),
  );
  const points = groups.map(({ roles, under }) =>
    words("tally.point", { roles: roles.map(roleName), under }),
  );
  return { ...home, say: { ...home.say, args: { ...home.say.args, points } }, ops: [...slides, ...home.ops] };
}

export function startTally(plan: Plan): Node[] {
  if (!hasTally(plan)) return [];
  const ends = sizesOf(plan.cast)
    .slice(0, 2)
    .flatMap((size, i) => (size ? [{ stack: i + 1, under: size - 1 }] : []));
  const heights = span(1, 3).map((stack) => heightOf(plan) - Number(ends.some((end) => end.stack === stack)));
  return [
    ...(plan.deck.standard ? [shuffleStep("spare.lives")] : []),
    step(
      words("tally.stacks", { heights }),
      DEALER,
      ...heights.map((count, i) => move(at("spare.lives"), at("lives", i + 1), { count })),
      moveAll(at("spare.lives"), at("box")),
    ),
    step(
      words("tally.ends", {
        placing: ends.map((end) =>
          words("tally.end", { ...end, last: end.under === item(heights, end.stack - 1) }),
        ),
      }),
      DEALER,
      ...ends.map(({ stack, under }) => move(at("spare.jokers"), at("lives", stack), { depth: under })),
    ),
    step(words("tally.tags"), DEALER, forEach("c", THREE, move(at("spare.tags"), at("lives.tag", "c")))),
  ];
}

const stacks = (...areas: AreaName[]): Packets[] => [
  packets("c", THREE, ...areas.map((area) => at(area, "c"))),
];

export function countDeaths(plan: Plan): Node[] {
  if (!hasTally(plan)) return [];
  const stack = at("lives", "stack");
  const pointed = first("c", THREE, read(at("lives.choice", "c"), [...new Set(yesCards(plan))]));
  const three = (node: Node): Node => (node.node === "step" ? { ...node, hands: 3 } : node);
  const by = words("by.three");
  return [
    each(words("each.fallen"), "dead", "fallen", [
      step(
        words("tally.deal"),
        DEALER,
        forEach("c", THREE, move(at("tally", "dead"), at("lives.choice", "c"))),
      ),
      three(
        step(
          words("tally.mix"),
          by,
          mix("scramble", stacks("lives.choice", "lives.tag", "lives")),
          turnUp(row("lives.choice", THREE)),
        ),
      ),
      step(
        words("tally.open", { standard: plan.deck.standard }),
        DEALER,
        set("stack", pointed),
        turnUpTop(stack),
        set("last", read(stack, plan.deck.joker(2))),
        turnDown(stack),
        move(stack, stack, { depth: "bottom" }),
      ),
      when(words("if.lastLife"), "last", [call("ending")]),
      three(
        step(
          words("tally.restore"),
          by,
          forEach("c", THREE, moveAll(at("lives.choice", "c"), at("box"))),
          mix("scramble", stacks("lives.tag", "lives")),
          turnUp(row("lives.tag", THREE)),
          arrange(stacks("lives.tag", "lives"), plan.deck.numbers("seat")),
        ),
      ),
    ]),
  ];
}
