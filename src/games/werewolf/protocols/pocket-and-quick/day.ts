/** The day. A role that acts by day shows its card, so none of it needs a mix. */
import {
  announce,
  ask,
  call,
  iff,
  note,
  set,
  step,
  turnDown,
  turnUp,
  when,
} from "../../../../cards/script/build.js";
import { and, cond, filter, indexOf, list, not, read } from "../../../../cards/script/expr.js";
import type { Node, Op, Procedure } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import { roleName } from "../common/chapters.js";
import { ASK, NEWS } from "../common/contract.js";
import { claim, ifClaimed, prove } from "./deaths.js";
import { at } from "./places.js";
import { foulIf, type Plan, words } from "./plan.js";

const living = (seat: string): Op => foulIf(not(indexOf("alive", seat)), "deadNamed");

export function dayProcedure(plan: Plan): Procedure {
  const [duellist, blaster] = [plan.find({ day: "duel" }), plan.find({ day: "blast" })];
  const voting = blaster ? blast(plan, blaster, vote(plan)) : vote(plan);
  const heard = plan.has("hearsVote") ? [note(set("executed", 0))] : [];
  const chores = plan.chores();
  return {
    title: words("day.title"),
    prefix: "D",
    intro: words("day.intro", {
      oddCards: plan.deck.standard,
      chores: chores.length,
      answers: plan.has("looks"),
    }),
    body: [
      ...heard,
      ...chores,
      ...(duellist ? duel(plan, duellist, voting) : voting),
      ...plan.dusk,
      ...("firstDay" in plan.variables ? [note(set("firstDay", 0))] : []),
    ],
  };
}

function duel(plan: Plan, role: CastRole, rest: Node[]): Node[] {
  plan.variables.duelled = 0;
  const card = at("side.truth", "named");
  const args = { role: roleName(role), side: { area: "side.truth" } };
  return [
    note(set("duellist", 0), set("won", 0)),
    when(words("if.noDuelYet"), not("duelled"), [
      step(
        words("day.duel", args),
        "living",
        ask(ASK.duellist, "duellist"),
        iff("duellist", [
          living("duellist"),
          ...prove(plan, "duellist", [role]),
          ask(ASK.duel, "named", "duellist"),
          living("named"),
        ]),
      ),
    ]),
    when(words("if.duel"), "duellist", [
      step(
        words("day.duel.read", args),
        words("by.named"),
        turnUp(card),
        set("won", read(card, plan.deck.numbers("alarm"))),
        turnDown(card),
        set("duelled", 1),
        set("dying", list(cond("won", "named", "duellist"))),
      ),
      call("deaths"),
    ]),
    when(words("if.noWolfFell"), not("won"), rest),
  ];
}

function blast(plan: Plan, role: CastRole, rest: Node[]): Node[] {
  const both = filter("s", "alive", indexOf(list("blaster", "named"), "s"));
  const fire = [
    living("blaster"),
    ...prove(plan, "blaster", [role]),
    ask(ASK.blast, "named", "blaster"),
    set("dying", both),
  ];
  return [
    step(
      words("day.blast", { role: roleName(role), second: plan.roleAreas.length > 1 }),
      "living",
      ask(ASK.blaster, "blaster"),
      iff("blaster", fire),
    ),
    when(words("if.blast", { role: roleName(role) }), "blaster", [call("deaths")], rest),
  ];
}

function vote(plan: Plan): Node[] {
  const scapegoat = plan.find({ onTie: "dies" });
  const tied = scapegoat && [
    step(
      words("day.tie", { role: roleName(scapegoat) }),
      "living",
      ask(ASK.tie, "tie"),
      iff("tie", [
        ask(ASK.scapegoat, "out"),
        iff("out", [living("out"), ...prove(plan, "out", [scapegoat])]),
      ]),
    ),
  ];
  const heard = plan.has("hearsVote") ? [note(set("executed", "out"))] : [];
  const spared = plan.find({ votedOut: "spared" });
  return [
    step(
      words("day.vote", { tie: scapegoat !== undefined, ...(spared ? { spared: roleName(spared) } : {}) }),
      "living",
      ask(ASK.out, "out"),
    ),
    note(announce(NEWS.vote, "out"), set("voted", "out")),
    ...reprieve(plan),
    ...heard,
    ...(tied ? [when(words("if.nobodyOut"), not("voted"), tied)] : []),
    note(set("dying", list("out"))),
    when(words("if.out", { tie: scapegoat !== undefined, spared: spared !== undefined }), "out", [
      call("deaths"),
    ]),
  ];
}

/** The player voted out may have a card to show. */
function reprieve(plan: Plan): Node[] {
  const [spared, jester, martyr] = [
    plan.find({ votedOut: "spared" }),
    plan.find({ wins: "votedOut" }),
    plan.find({ wins: "firstToFall" }),
  ];
  const roles = [spared, jester, martyr].filter((role) => role !== undefined);
  if (roles.length === 0) return [];
  if (spared) plan.variables.spared = 0;
  const effects = [
    ...prove(plan, "out", roles),
    ...(jester ? [iff(plan.is("out", [jester]), claim("out", list("out")))] : []),
    ...(martyr ? [iff(and(plan.first("Day"), plan.is("out", [martyr])), claim("out", list("out")))] : []),
    ...(spared
      ? [
          iff(and(not("spared"), plan.is("out", [spared])), [
            announce(NEWS.spared, "out"),
            set("spared", 1),
            set("out", 0),
          ]),
        ]
      : []),
  ];
  const args = Object.fromEntries(
    Object.entries({ spared, jester, martyr }).flatMap(([key, role]) =>
      role ? [[key, roleName(role)]] : [],
    ),
  );
  return [
    when(words("if.voted"), "out", [
      step(
        words("day.reprieve", args),
        words("by.voted"),
        ask(ASK.reprieve, "shows", "out"),
        iff("shows", effects),
      ),
      ...(jester || martyr ? [ifClaimed()] : []),
    ]),
  ];
}
