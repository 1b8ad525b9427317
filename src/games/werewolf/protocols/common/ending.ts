/** The end of a game, the same in every protocol: all roles are shown, and the winner is read from the cards. */
import { sum } from "../../../../base/lists.js";
import { announce, end, foul, iff, say, set, step, turnUp } from "../../../../cards/script/build.js";
import {
  across,
  and,
  at,
  eq,
  filter,
  indexOf,
  list,
  lt,
  map,
  mul,
  not,
  or,
  range,
  read,
  size,
  sub,
} from "../../../../cards/script/expr.js";
import type { Expr, Op, Place, Procedure, SayArg } from "../../../../cards/script/types.js";
import type { Winner } from "../../ruleset/record.js";
import { ROLES, type Role, type Ruleset } from "../../ruleset/types.js";
import { NEWS, roleNumber, winnerNumber } from "./contract.js";

/** The village's special roles. */
export const SPECIAL_ROLES = ROLES.filter(
  (role) => !["villager", "werewolf", "fanatic", "madman"].includes(role),
);

/** Each kind of role card, with the role that it stands for. */
export type RoleCards = readonly { card: string; role: Role }[];

/** The `roleNumber` of a card that can be read. */
export function roleAt(cards: RoleCards, place: Place): Expr {
  const kinds = cards.map(({ card }) => card);
  return at(list(...cards.map(({ role }) => roleNumber(role))), read(place, kinds));
}

/** Conditions on `shown`, a list of the role numbers that are public (0 for the others), which must cover the dead. */
export function sideConditions(
  { players, roles, rules }: Ruleset,
  shown: Expr,
): { village: Expr; werewolves: Expr } {
  const living = (group: readonly Role[]): Expr => {
    const isMember = indexOf(list(...group.map(roleNumber)), at(shown, "s"));
    const dead = filter("s", range(1, players), and(isMember, not(indexOf("alive", "s"))));
    return sub(sum(group.map((role) => roles[role])), size(dead));
  };
  const wolves = living(["werewolf"]);
  const groups = [["villager" as const], SPECIAL_ROLES].filter((group) => group.some((role) => roles[role]));
  const won = {
    parity: [not(lt(mul(2, wolves), size("alive")))],
    wipeOut: [],
    eitherGroup: groups.map((group) => not(living(group))),
  };
  return { village: not(wolves), werewolves: or(eq(wolves, size("alive")), ...won[rules.wolvesWin]) };
}

export interface EndingCards {
  roleCards: RoleCards;
  /** Where a seat's role card lies. */
  role(seat: Expr): Place;
  /** With Cupid: where a seat's love card lies, and whether that card, face up, shows a lover. */
  love?: { place(seat: Expr): Place; showsLover(seat: Expr): Expr };
}

/** The values that the wording of the rules of victory takes. */
export function victoryWords({ roles, rules }: Ruleset): Record<string, SayArg> {
  const helpers = (["fanatic", "madman"] as const).filter((role) => roles[role]);
  return {
    wolves: roles.werewolf,
    [rules.wolvesWin]: true,
    villagers: roles.villager > 0,
    specials: SPECIAL_ROLES.filter((role) => roles[role]).map((role) => say(`werewolf.role.${role}`)),
    helpers: helpers.map((role) => say(`werewolf.role.${role}`)),
    ...(roles.cupid ? { [rules.loversWin]: true } : {}),
  };
}

/** It needs the variable "alive". Reaching it while no side has won is a foul. */
export function endingProcedure(ruleset: Ruleset, { roleCards, role, love }: EndingCards): Procedure {
  const everyone = range(1, ruleset.players);
  const sides = sideConditions(ruleset, "finalRoles");
  const wins = (winner: Winner, test: Expr): Op =>
    iff(test, [announce(NEWS.winner, winnerNumber(winner)), end()]);
  const loversWin =
    ruleset.rules.loversWin === "lastTwo" ? eq(size("alive"), 2) : or(sides.village, sides.werewolves);
  return {
    title: say("werewolf.ending.title"),
    prefix: "E",
    body: [
      step(
        say("werewolf.ending.show", { love: love !== undefined }),
        "all",
        turnUp(across("s", everyone, role("s"), ...(love ? [love.place("s")] : []))),
      ),
      step(
        say("werewolf.ending.judge", victoryWords(ruleset)),
        "all",
        set("finalRoles", map("s", everyone, roleAt(roleCards, role("s")))),
        wins("nobody", not(size("alive"))),
        ...(love ? [wins("lovers", and(size(filter("s", "alive", love.showsLover("s"))), loversWin))] : []),
        wins("village", sides.village),
        wins("werewolves", sides.werewolves),
        foul("the game was stopped although no side had won"),
      ),
    ],
  };
}
