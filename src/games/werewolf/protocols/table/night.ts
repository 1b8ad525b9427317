import {
  call,
  forEach,
  foul,
  heading,
  iff,
  moveAll,
  note,
  peek,
  set,
  step,
  turnUp,
  when,
} from "../../../../cards/script/build.js";
import {
  and,
  eq,
  filter,
  indexOf,
  list,
  map,
  not,
  range,
  read,
  size,
  without,
} from "../../../../cards/script/expr.js";
import type { Node, Procedure, Say, SayArg } from "../../../../cards/script/types.js";
import { ASK } from "../common/contract.js";
import { attackSteps, findAttacker, holdsBack, unlessPeaceful } from "./effects/attack.js";
import { fangKinds } from "./effects/sides.js";
import { deal, toWash } from "./line.js";
import { at, BLANKS, row, WASH } from "./places.js";
import { type Plan, words } from "./plan.js";
import { openPouches, pointBallots, returnPouches } from "./pouches.js";
import { washSteps } from "./stock.js";

export function nightProcedure(plan: Plan): Procedure {
  const hasNotes = plan.notes.length > 0;
  const own = at("pouch.note", "s");
  const lessons = Object.fromEntries(plan.notes.map(({ fact, value }) => [fact, value(own)]));
  const ifNotes = (node: Node): Node[] => (hasNotes ? [node] : []);
  const holds = plan.uses.fangs > 0 || plan.attackRows.some(({ area }) => area === "line.next");
  const dusk = [
    ...(holds ? [step(words("night.held"), "helper", moveAll(at("table.held"), WASH))] : []),
    ...plan.steps("night.takeOut"),
    ...plan.steps("night.give"),
    ...ifNotes(step(words("night.notes"), "helper", deal(BLANKS, "pouch.note", plan.seats))),
  ];
  return {
    title: words("night.title"),
    prefix: "N",
    intro: words("night.intro"),
    body: [
      note(set("tickets", 0)),
      ...plan.steps("night.talk"),
      ...(dusk.length ? [heading(words("heading.dusk")), ...dusk] : []),
      heading(words("heading.choose")),
      ...pointBallots(plan, choiceWords(plan), ASK.target, holdsBack(plan)),
      heading(words("heading.open")),
      ...openPouches(plan, "night"),
      ...findAttacker(plan),
      ...plan.steps("night.mark"),
      ...plan.steps("night.look"),
      ...plan.steps("night.looked"),
      ...attackSteps(plan),
      heading(words("heading.return")),
      ...returnPouches(plan, "night"),
      ...ifNotes(
        step(
          words("night.read", { notes: plan.notes.map(({ say }) => say) }),
          "living",
          forEach("s", "alive", peek("s", [own], lessons)),
        ),
      ),
      ...plan.steps("night.late"),
      heading(words("heading.dawn")),
      ...ifNotes(step(words("night.clearNotes"), "all", toWash("pouch.note", plan.seats))),
      ...unlessPeaceful(plan, dawn(plan)),
      ...plan.steps("night.end"),
      ...washSteps(plan),
      ...("firstNight" in plan.variables ? [note(set("firstNight", 0))] : []),
    ],
  };
}

export function aimWords(plan: Plan): Record<string, SayArg> {
  const { rules } = plan.ruleset;
  const peaceful = !rules.firstNightAttack;
  return {
    ...plan.deckWords,
    many: plan.pack.count > 1,
    mayPass: rules.wolvesMayPass,
    peaceful,
    guardRepeat: rules.guardRepeat,
    rests: peaceful && rules.guardRepeat,
  };
}

function choiceWords(plan: Plan): Say {
  const args = aimWords(plan);
  const aiming = [...plan.parts].filter(([, part]) => part.aims?.includes("night"));
  return words("night.choose", {
    ...args,
    lines: aiming.map(([, { label }]) => words(`${label}.aim`, args)),
  });
}

function dawn(plan: Plan): Node[] {
  const [tickets, slots] = [plan.deck.numbers("ticket"), range(1, "tickets")];
  const ticket = at("dawn.ticket", "k");
  const wrong = [...new Set([...plan.blanks, ...(plan.uses.fangs ? fangKinds(plan) : [])])];
  const two = plan.has("potions");
  const sound = and(not(size(filter("k", slots, read(ticket, wrong)))), eq(size("named"), size("dying")));
  return [
    step(
      words("night.verdict", { two, nobody: plan.uses.nobody > 0 }),
      "helper",
      turnUp(row("dawn.ticket", slots)),
      set("named", without(map("k", slots, read(ticket, tickets)), list(0))),
      set("dying", filter("s", "alive", indexOf("named", "s"))),
      iff(not(sound), [foul("a ticket came up that no legal choice gives")]),
    ),
    when(words("if.anyoneDies", { two }), size("dying"), [
      ...plan.steps("night.dawn"),
      call("deaths", words("night.dies", { two })),
    ]),
    step(words("night.clearTickets", { two }), "helper", toWash("dawn.ticket", slots)),
  ];
}
