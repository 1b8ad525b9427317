/** Settles the deaths in "dying" and all that follow from them, then judges victory. */
import { repeated } from "../../../../base/lists.js";
import {
  announce,
  ask,
  asLongAs,
  call,
  forEach,
  iff,
  note,
  set,
  step,
  turnDown,
  turnUp,
  when,
} from "../../../../cards/script/build.js";
import {
  and,
  concat,
  cond,
  eq,
  filter,
  first,
  indexOf,
  list,
  map,
  not,
  at as nth,
  or,
  read,
  size,
  without,
} from "../../../../cards/script/expr.js";
import type { Expr, Node, Op, Procedure } from "../../../../cards/script/types.js";
import type { CastRole } from "../../roles/traits.js";
import { roleName } from "../common/chapters.js";
import { ASK, NEWS } from "../common/contract.js";
import { CLAIMANT, sideConditions, victoryWords } from "../common/ending.js";
import { bondsOf, loversLeft } from "./bonds.js";
import { causeRoles, tellCause, UNMASKED } from "./cause.js";
import { at } from "./places.js";
import { foulIf, type Plan, words } from "./plan.js";
import { countDeaths } from "./tally.js";

export const gameOver = (): Node => call("ending", words("deaths.over"));

const showRole = (plan: Plan, seat: Expr): Op => turnUp(...plan.roleAreas.map((area) => at(area, seat)));

/** A player shows their card, which has to be one of these roles'. */
export function prove(plan: Plan, seat: Expr, roles: readonly CastRole[]): Op[] {
  return [
    showRole(plan, seat),
    foulIf(not(plan.is(seat, roles)), "a player used a power that is not theirs"),
  ];
}

/** The player in `seat` has shown a card that wins alone, and those in `dead` die with nobody following. */
export const claim = (seat: Expr, dead: Expr): Op[] => [
  forEach("s", dead, announce(NEWS.death, "s")),
  set(CLAIMANT, seat),
];

export const ifClaimed = (): Node => when(words("if.claimed"), CLAIMANT, [gameOver()]);

/** What follows once the night's numbers are face up. */
export function daybreak(plan: Plan): Node[] {
  const martyrs = plan.rules.firstNightAttack ? plan.all({ wins: "firstToFall" }) : [];
  const claims = martyrs.map((role) => {
    const wins = [
      foulIf(not(indexOf("dying", "martyr")), "a living player claimed to have been attacked"),
      ...prove(plan, "martyr", [role]),
      ...claim("martyr", "dying"),
    ];
    const args = { role: roleName(role), poison: causeRoles(plan) !== undefined };
    return when(words("if.cause", { first: true }), and(plan.first("Night"), size("dying")), [
      step(
        words("dawn.martyr", args),
        words("by.struck"),
        ask(ASK.martyr, "martyr", "dying"),
        iff("martyr", wins),
      ),
      ifClaimed(),
    ]);
  });
  const nodes = [...tellCause(plan), ...claims, when(words("if.died"), size("dying"), [call("deaths")])];
  return [...nodes, ...("firstNight" in plan.variables ? [note(set("firstNight", 0))] : [])];
}

const alsoDies = (seat: Expr): Op =>
  iff(indexOf("alive", seat), [
    announce(NEWS.death, seat),
    set("alive", without("alive", seat)),
    set("dying", concat("dying", seat)),
  ]);

/** `judge` are the protocol's own further tests of victory. */
export function deathsProcedure(plan: Plan, judge: Node[]): Procedure {
  const turns = lastActs(plan);
  const takeNext = note(
    set("dead", first("s", plan.seats, indexOf("dying", "s"))),
    set("dying", without("dying", "dead")),
    set("fallen", concat("fallen", "dead")),
  );
  const chained = turns.length > Number(plan.rules.revealOnDeath);
  const leave = [forEach("s", "dying", announce(NEWS.death, "s")), set("alive", without("alive", "dying"))];
  return {
    title: words("deaths.title"),
    prefix: "K",
    body: [
      step(words("deaths.out", { [plan.protocol]: true }), "all", ...leave),
      ...(turns.length
        ? [
            note(set("fallen", list())),
            asLongAs(words("deaths.waiting", { chained }), size("dying"), [takeNext, ...turns]),
          ]
        : [note(set("fallen", "dying"))]),
      ...(plan.rules.revealOnDeath ? judgeOpenly(plan) : judgeByCall(plan)),
      ...loversLeft(plan, gameOver()),
      ...countDeaths(plan),
      ...judge,
    ],
  };
}

/** What the player in "dead" does. */
function lastActs(plan: Plan): Node[] {
  const by = words("by.dead");
  const nodes: Node[] = [];
  if (plan.rules.revealOnDeath) {
    plan.variables.shown = repeated(0, plan.players);
    const noted = map("s", plan.seats, cond(eq("s", "dead"), plan.roleAt("dead"), nth("shown", "s")));
    nodes.push(
      step(
        words("deaths.reveal", { second: plan.roleAreas.length > 1 }),
        by,
        showRole(plan, "dead"),
        set("shown", noted),
      ),
    );
  }
  for (const { area } of bondsOf(plan)) {
    const card = at(area, "dead");
    nodes.push(
      step(
        words("deaths.bond", { pile: { area } }),
        by,
        turnUp(card),
        set("partner", read(card, plan.deck.numbers(area))),
        turnDown(card),
        alsoDies("partner"),
      ),
    );
  }
  const shooters = plan.all({ onDeath: "shoot" });
  if (shooters.length) {
    const args = {
      roles: shooters.map(roleName),
      second: plan.roleAreas.length > 1,
      poison: !plan.rules.poisonedHunterShoots && causeRoles(plan) !== undefined,
    };
    const fire = iff(indexOf("alive", "shot"), [
      ...prove(plan, "dead", shooters),
      ...(UNMASKED in plan.variables ? [set(UNMASKED, concat(UNMASKED, plan.roleAt("dead")))] : []),
      alsoDies("shot"),
    ]);
    nodes.push(step(words("deaths.shoot", args), by, ask(ASK.shot, "shot", "dead"), fire));
  }
  return nodes;
}

function judgeOpenly(plan: Plan): Node[] {
  const { village, werewolves } = sideConditions(plan.ruleset, "shown");
  // A role that someone forgot to show must not be taken for a villager's, or all cards could come up too soon.
  const unshown = filter("s", without(plan.seats, "alive"), not(nth("shown", "s")));
  return [
    when(words("if.shownWin", victoryWords(plan.ruleset)), and(not(size(unshown)), or(village, werewolves)), [
      gameOver(),
    ]),
  ];
}

/** The wolves know their own number, so they can end the game at no shuffle; the role cards then bear them out. */
function judgeByCall(plan: Plan): Node[] {
  return [
    step(
      words("deaths.call", { ...plan.names, parity: plan.rules.wolvesWin === "parity" }),
      "all",
      ask(ASK.call, "called", "alive"),
    ),
    when(words("if.called"), "called", [gameOver()]),
  ];
}
