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
  say,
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
import { ASK, NEWS, SHOWN } from "../common/contract.js";
import { CLAIMANT, ENDING, endingOps, sideConditions, victoryWords } from "../common/ending.js";
import { bondsOf, loveCards, loversLeft } from "./bonds.js";
import { causeRoles, tellCause, UNMASKED } from "./cause.js";
import { at } from "./places.js";
import { foulIf, type Plan, words } from "./plan.js";
import { countDeaths } from "./tally.js";

export const gameOver = (): Node => call("ending");

const showRole = (plan: Plan, seat: Expr): Op => turnUp(...plan.roleAreas.map((area) => at(area, seat)));

/** A face-up role card has to be one of these roles'. */
const requireRole = (plan: Plan, seat: Expr, roles: readonly CastRole[]): Op =>
  foulIf(not(plan.is(seat, roles)), "powerNotTheirs");

/** A player shows their card, to use the power of one of these roles. */
export const prove = (plan: Plan, seat: Expr, roles: readonly CastRole[]): Op[] => [
  showRole(plan, seat),
  requireRole(plan, seat, roles),
];

/** The player in `seat` has shown a card that wins alone, and those in `dead` die with nobody following. */
export const claim = (seat: Expr, dead: Expr): Op[] => [
  forEach("s", dead, announce(NEWS.death, "s")),
  set(CLAIMANT, seat),
];

export const ifClaimed = (): Node => when(words("if.claimed"), CLAIMANT, [gameOver()]);

/** Whether a player who has just died can know of being poisoned. */
const knowsCause = (plan: Plan): boolean => plan.has("poisonsOpenly") || causeRoles(plan) !== undefined;

/** Under an open dawn, all can see that the player in `seat` has no right to act. */
function unlessPoisoned(plan: Plan, seat: Expr): Op[] {
  if (!plan.has("poisonsOpenly")) return [];
  plan.variables[SHOWN.poisoned] = [];
  return [foulIf(indexOf(SHOWN.poisoned, seat), "poisonedActs")];
}

/** What follows once the night's numbers are face up. */
export function daybreak(plan: Plan): Node[] {
  const martyrs = plan.rules.firstNightAttack ? plan.all({ wins: "firstToFall" }) : [];
  const claims = martyrs.map((role) => {
    const wins = [
      foulIf(not(indexOf("dying", "martyr")), "livingClaim"),
      ...unlessPoisoned(plan, "martyr"),
      ...prove(plan, "martyr", [role]),
      ...claim("martyr", "dying"),
    ];
    const args = { role: roleName(role), poison: knowsCause(plan) };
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
  const nodes = [
    ...tellCause(plan),
    ...claims,
    when(words("if.died"), size("dying"), [call("deaths", words("dawn.story"))]),
    ...(plan.has("poisonsOpenly") ? [note(set(SHOWN.poisoned, list()))] : []),
  ];
  return [...nodes, ...("firstNight" in plan.variables ? [note(set("firstNight", 0))] : [])];
}

const alsoDies = (seat: Expr): Op =>
  iff(indexOf("alive", seat), [
    announce(NEWS.death, seat),
    set("alive", without("alive", seat)),
    set("dying", concat("dying", seat)),
  ]);

/** Whether one death can cause another. */
const isChained = (plan: Plan): boolean =>
  bondsOf(plan).length > 0 || plan.find({ onDeath: "shoot" }) !== undefined;

/** Whether the winner follows from whether a wolf lives: roles are shown, one dies at a time, and only sides win. */
const endsPlainly = (plan: Plan): boolean =>
  plan.rules.revealOnDeath &&
  !isChained(plan) &&
  !plan.has("poisons") &&
  !plan.has("poisonsOpenly") &&
  !plan.has("mayRepeat") &&
  plan.cast.every(({ wins, day }) => wins === "withSide" && day !== "blast");

/** `judge` are the protocol's own further tests of victory. */
export function deathsProcedure(plan: Plan, judge: Node[]): Procedure {
  if (plan.rules.revealOnDeath) plan.variables.shown = repeated(0, plan.players);
  return {
    title: words("deaths.title"),
    prefix: "K",
    body: [
      ...(isChained(plan) ? dieInTurn(plan) : dieTogether(plan)),
      ...(plan.rules.revealOnDeath ? judgeOpenly(plan) : judgeByCall(plan)),
      ...loversLeft(plan, gameOver()),
      ...countDeaths(plan),
      ...judge,
    ],
  };
}

const LEAVE = [forEach("s", "dying", announce(NEWS.death, "s")), set("alive", without("alive", "dying"))];

/** Turns up the role of the player in "dead", and notes it in the list "shown". */
const reveal = (plan: Plan): Op[] => [
  showRole(plan, "dead"),
  set("shown", map("s", plan.seats, cond(eq("s", "dead"), plan.roleAt("dead"), nth("shown", "s")))),
];

function dieTogether(plan: Plan): Node[] {
  const { revealOnDeath } = plan.rules;
  const args = { [plan.protocol]: true, reveal: revealOnDeath, second: plan.roleAreas.length > 1 };
  const shown = revealOnDeath ? [forEach("dead", "dying", ...reveal(plan))] : [];
  return [
    { ...step(words("deaths.out", args), "all", ...LEAVE, ...shown), picture: "none" },
    note(set("fallen", "dying")),
  ];
}

function dieInTurn(plan: Plan): Node[] {
  const takeNext = note(
    set("dead", first("s", plan.seats, indexOf("dying", "s"))),
    set("dying", without("dying", "dead")),
    set("fallen", concat("fallen", "dead")),
  );
  return [
    step(words("deaths.out", { [plan.protocol]: true }), "all", ...LEAVE),
    note(set("fallen", list())),
    asLongAs(words("deaths.waiting", { chained: true }), size("dying"), [takeNext, ...lastActs(plan)]),
  ];
}

/** The steps for one death, that of the seat in the variable "dead". */
function lastActs(plan: Plan): Node[] {
  const by = words("by.dead");
  const nodes: Node[] = [];
  if (plan.rules.revealOnDeath)
    nodes.push(step(words("deaths.reveal", { second: plan.roleAreas.length > 1 }), by, ...reveal(plan)));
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
      shown: plan.rules.revealOnDeath,
      second: plan.roleAreas.length > 1,
      poison: !plan.rules.poisonedHunterShoots && knowsCause(plan),
    };
    const fire = iff(indexOf("alive", "shot"), [
      ...(plan.rules.poisonedHunterShoots ? [] : unlessPoisoned(plan, "dead")),
      ...(args.shown ? [requireRole(plan, "dead", shooters)] : prove(plan, "dead", shooters)),
      ...(UNMASKED in plan.variables ? [set(UNMASKED, concat(UNMASKED, plan.roleAt("dead")))] : []),
      alsoDies("shot"),
    ]);
    nodes.push(step(words("deaths.shoot", args), by, ask(ASK.shot, "shot", "dead"), fire));
  }
  return nodes;
}

function judgeOpenly(plan: Plan): Node[] {
  const { village, werewolves } = sideConditions(plan.ruleset, "shown");
  // A dead player who forgot to show their role must not count as a villager: the game could end, and show every role, too soon.
  const unshown = filter("s", without(plan.seats, "alive"), not(nth("shown", "s")));
  return [
    when(words("if.shownWin", victoryWords(plan.ruleset)), and(not(size(unshown)), or(village, werewolves)), [
      gameOver(),
    ]),
  ];
}

/** The wolves know how many of them live, so one of them says when the game is over. That takes no shuffle, and the role cards check it. */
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

/** Showing the roles and reading the winner are one step. */
export function ending(plan: Plan): Procedure {
  const { title, prefix } = ENDING;
  const { show, judge } = endingOps(plan.ruleset, {
    places: (seat) => plan.roleAreas.map((area) => at(area, seat)),
    role: (seat) => plan.roleAt(seat),
    love: loveCards(plan),
  });
  const verdict = endsPlainly(plan)
    ? words("ending.plain", plan.names)
    : say("werewolf.ending.judge", victoryWords(plan.ruleset));
  const text = words("ending", { verdict, love: loveCards(plan) !== undefined });
  return { title, prefix, body: [{ ...step(text, "all", show, ...judge), picture: "none" }] };
}
