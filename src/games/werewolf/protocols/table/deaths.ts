/** Settles the deaths in "dying" and all that follow from them, then judges victory. */
import {
  announce,
  ask,
  asLongAs,
  call,
  forEach,
  note,
  set,
  step,
  turnUp,
  when,
} from "../../../../cards/script/build.js";
import { concat, cond, eq, list, map, at as nth, or, size, without } from "../../../../cards/script/expr.js";
import type { Node, Procedure } from "../../../../cards/script/types.js";
import { ASK, NEWS } from "../common/contract.js";
import { roleAt, sideConditions, victoryWords } from "../common/ending.js";
import { at } from "./places.js";
import { type Plan, words } from "./plan.js";

export function deathsProcedure(plan: Plan): Procedure {
  const reveal = plan.ruleset.rules.revealOnDeath;
  const card = at("pouch.role", "dead");
  const noted = map("s", plan.seats, cond(eq("s", "dead"), roleAt(plan.roleCards, card), nth("shown", "s")));
  const chain = [...plan.steps("death.each"), ...plan.steps("death.last")];
  const each = [
    ...(reveal ? [step(words("deaths.reveal"), words("by.dead"), turnUp(card), set("shown", noted))] : []),
    ...chain,
  ];
  const takeNext = note(
    set("dead", nth("dying", 1)),
    set("dying", without("dying", "dead")),
    set("fallen", concat("fallen", "dead")),
  );
  const settle = each.length
    ? [note(set("fallen", list())), asLongAs(words("deaths.waiting"), size("dying"), [takeNext, ...each])]
    : [note(set("fallen", "dying"))];
  return {
    title: words("deaths.title"),
    prefix: "K",
    body: [
      step(
        words("deaths.out"),
        "all",
        forEach("s", "dying", announce(NEWS.death, "s")),
        set("alive", without("alive", "dying")),
      ),
      ...settle,
      ...(reveal ? judgeOpenly(plan) : judgeByCall(plan)),
      ...plan.steps("death.judge"),
    ],
  };
}

const gameOver = (): Node[] => [call("ending", words("deaths.over"))];

function judgeOpenly(plan: Plan): Node[] {
  const { village, werewolves } = sideConditions(plan.ruleset, "shown");
  return [when(words("if.shownWin", victoryWords(plan.ruleset)), or(village, werewolves), gameOver())];
}

/** The wolves know their own number, so they can end the game at no shuffle; the role cards then bear them out. */
function judgeByCall({ ruleset }: Plan): Node[] {
  const args = { parity: ruleset.rules.wolvesWin === "parity" };
  return [
    step(words("deaths.call", args), "all", ask(ASK.call, "called", "alive")),
    when(words("if.called"), "called", gameOver()),
  ];
}
