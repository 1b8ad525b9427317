/** The cards and steps of the tally under pocket and quick; see common/tally.ts. */
import { item } from "../../../../base/lists.js";
import { call, each, moveAll, set, step, when } from "../../../../cards/script/build.js";
import { read } from "../../../../cards/script/expr.js";
import type { Node, Op, Say, Step } from "../../../../cards/script/types.js";
import { isPlain, isSpecial } from "../../roles/traits.js";
import { castOf } from "../../ruleset/cast.js";
import { roleName } from "../common/chapters.js";
import { largestGroup, type Tally, tallyOf } from "../common/tally.js";
import { shuffleStep } from "./gestures.js";
import { type AreaName, at } from "./places.js";
import { DEALER, type Plan, words } from "./plan.js";

const AREAS = {
  own: "tally",
  lives: "lives",
  tag: "lives.tag",
  choice: "lives.choice",
  spareLives: "spare.lives",
  spareEnds: "spare.jokers",
  spareTags: "spare.tags",
  box: "box",
} satisfies Record<string, AreaName>;

export const hasTally = ({ rules, cast }: Plan): boolean =>
  rules.wolvesWin === "eitherGroup" &&
  !rules.revealOnDeath &&
  cast.some((role) => isPlain(role) || isSpecial(role));

const heightOf = ({ box }: Plan): number => largestGroup(castOf(box));
const tallyFor = (plan: Plan): Tally => tallyOf(plan.cast, heightOf(plan), AREAS, "c");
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
 * A seat's tally cards say which group it counts in by where its Yes card lies, which is set while the roles are face up.
 * That is made part of `home`, the deal's last mix: a step of its own could be forgotten unnoticed, and the tally would
 * then give roles away.
 */
export function pointTallies(plan: Plan, home: Step): Step {
  if (!hasTally(plan)) return home;
  const { pointing } = tallyFor(plan);
  const slides = pointing.map(({ roles, slide }) => plan.forHolders("c", roles, slide));
  const points = pointing.map(({ roles, under }) =>
    words("tally.point", { roles: roles.map(roleName), under }),
  );
  return { ...home, say: { ...home.say, args: { ...home.say.args, points } }, ops: [...slides, ...home.ops] };
}

export function startTally(plan: Plan): Node[] {
  if (!hasTally(plan)) return [];
  const { ends, heights, ...ops } = tallyFor(plan);
  const placing = ends.map((end) =>
    words("tally.end", { ...end, last: end.under === item(heights, end.stack - 1) }),
  );
  return [
    ...(plan.deck.standard ? [shuffleStep("spare.lives")] : []),
    step(words("tally.stacks", { heights }), DEALER, ...ops.dealLives, moveAll(at("spare.lives"), at("box"))),
    step(words("tally.ends", { placing }), DEALER, ...ops.placeEnds),
    step(words("tally.tags"), DEALER, ops.dealTags),
  ];
}

const byThree = (text: Say, ...ops: Op[]): Step => ({ ...step(text, words("by.three"), ...ops), hands: 3 });

export function countDeaths(plan: Plan): Node[] {
  if (!hasTally(plan)) return [];
  const [{ deck }, ops] = [plan, tallyFor(plan)];
  const open = [
    ...ops.showLife(yesCards(plan)),
    set("last", read(ops.pointedAt, deck.joker(2))),
    ...ops.buryLife,
  ];
  return [
    each(words("each.fallen"), "dead", "fallen", [
      step(words("tally.deal"), DEALER, ops.dealChoice),
      byThree(words("tally.mix"), ops.mixWithChoice, ops.showChoice),
      step(words("tally.open"), DEALER, ...open),
      when(words("if.lastLife"), "last", [call("ending")]),
      byThree(words("tally.restore"), ops.boxChoice, ops.mixBack, ...ops.putInOrder(deck.numbers("seat"))),
    ]),
  ];
}
