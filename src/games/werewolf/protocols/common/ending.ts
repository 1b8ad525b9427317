/** The end of a game, the same in every protocol: all roles are shown, and the winner is read from the cards. */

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
import { FILLER, ROLE_INFO } from "../../roles/declarations.js";
import { pairsLovers } from "../../roles/powers.js";
import { type CastRole, isPlain, isSpecial, type RoleDeclaration } from "../../roles/traits.js";
import { castOf, declarationsOf, holderOf, packSize, seatsIn } from "../../ruleset/cast.js";
import type { Side } from "../../ruleset/record.js";
import type { Ruleset } from "../../ruleset/types.js";
import { NEWS, roleNumber, winnerNumber } from "./contract.js";
import { packWords, roleName } from "./role-words.js";

/** Each kind of role card, with the role that it stands for. */
export type RoleCards = readonly { card: string; role: CastRole }[];

/** The `roleNumber` of a card that can be read. */
export function roleAt(cards: RoleCards, place: Place): Expr {
  const kinds = cards.map(({ card }) => card);
  return at(list(...cards.map(({ role }) => roleNumber(role))), read(place, kinds));
}

/**
 * Conditions on `shown`, a list of the role numbers that are public (0 for the others), which must cover the dead.
 * `survivor` is whether a role that wins by surviving lives; it counts for neither side.
 */
export function sideConditions(
  ruleset: Ruleset,
  shown: Expr,
): { village: Expr; werewolves: Expr; survivor: Expr } {
  const cast = castOf(ruleset);
  const living = (group: readonly CastRole[], listed: readonly RoleDeclaration[] = group): Expr => {
    const isMember = indexOf(list(...listed.map(roleNumber)), at(shown, "s"));
    const dead = filter("s", range(1, ruleset.players), and(isMember, not(indexOf("alive", "s"))));
    return sub(seatsIn(group), size(dead));
  };
  const wolves = living(cast.filter(({ pack }) => pack));
  const outsider = holderOf(ruleset, "surviving");
  const survivor = outsider ? living([outsider]) : 0;
  const counted = outsider ? sub(size("alive"), survivor) : size("alive");
  // The first roles are listed even when absent, so that a ruleset's script stays the same from release to release.
  const listed = declarationsOf(ruleset).filter(
    ({ id, number }) => ruleset.roles[id] || number <= ROLE_INFO[FILLER].number,
  );
  const groups = [isPlain, isSpecial].filter((member) => cast.some(member));
  const won = {
    parity: [not(lt(mul(2, wolves), counted))],
    wipeOut: [],
    eitherGroup: groups.map((member) => not(living(cast.filter(member), listed.filter(member)))),
  };
  return {
    village: not(wolves),
    werewolves: or(eq(wolves, counted), ...won[ruleset.rules.wolvesWin]),
    survivor,
  };
}

export interface EndingCards {
  /** The `roleNumber` of a seat, once its `places` are face up. */
  role(seat: Expr): Expr;
  places(seat: Expr): Place[];
  /** With Lovers: where a seat's love card lies, and whether that card, face up, shows a lover. */
  love?: { place(seat: Expr): Place; showsLover(seat: Expr): Expr };
}

/** For a protocol in which one card gives a seat's role. */
export const oneRoleCard = (cards: RoleCards, place: (seat: Expr) => Place): EndingCards => ({
  role: (seat) => roleAt(cards, place(seat)),
  places: (seat) => [place(seat)],
});

const LONE_WINS = ["votedOut", "firstToFall", "surviving"] as const;

/** The values that the wording of the rules of victory takes. */
export function victoryWords(ruleset: Ruleset): Record<string, SayArg> {
  const [cast, { rules }] = [castOf(ruleset), ruleset];
  const lone = LONE_WINS.flatMap((way) =>
    cast.filter(({ wins }) => wins === way).map((role) => [way, roleName(role)]),
  );
  return {
    wolves: packSize(ruleset),
    [rules.wolvesWin]: true,
    villagers: cast.some(isPlain),
    specials: cast.filter(isSpecial).map(roleName),
    helpers: cast.filter(({ side, pack }) => side === "werewolves" && !pack).map(roleName),
    ...(castOf(ruleset).some(pairsLovers) ? { [rules.loversWin]: true } : {}),
    ...Object.fromEntries(lone),
    ...packWords(ruleset),
  };
}

/** The variable that holds the seat which has shown its card to win alone by dying, or else 0. */
export const CLAIMANT = "claimant";

/**
 * These need the variable "alive", and `CLAIMANT` if a role can win by dying. Reaching them while nobody has won
 * is a foul.
 */
export function endingOps(ruleset: Ruleset, { role, places, love }: EndingCards): { show: Op; judge: Op[] } {
  const everyone = range(1, ruleset.players);
  const sides = sideConditions(ruleset, "finalRoles");
  const over = or(sides.village, sides.werewolves);
  const wins = (winner: Side | CastRole, test: Expr): Op =>
    iff(test, [announce(NEWS.winner, winnerNumber(winner)), end()]);
  const alone = (way: (typeof LONE_WINS)[number]): Op[] => {
    const winner = holderOf(ruleset, way);
    if (!winner) return [];
    const claims = and(CLAIMANT, eq(at("finalRoles", CLAIMANT), roleNumber(winner)));
    return [wins(winner, way === "surviving" ? and(sides.survivor, over) : claims)];
  };
  const loversWin = ruleset.rules.loversWin === "lastTwo" ? eq(size("alive"), 2) : over;
  return {
    show: turnUp(across("s", everyone, ...places("s"), ...(love ? [love.place("s")] : []))),
    judge: [
      set("finalRoles", map("s", everyone, role("s"))),
      ...alone("votedOut"),
      ...alone("firstToFall"),
      wins("nobody", not(size("alive"))),
      ...alone("surviving"),
      ...(love ? [wins("lovers", and(size(filter("s", "alive", love.showsLover("s"))), loversWin))] : []),
      wins("village", sides.village),
      wins("werewolves", sides.werewolves),
      foul("stoppedEarly"),
    ],
  };
}

export const ENDING = { title: say("werewolf.ending.title"), prefix: "E" };

export function endingProcedure(ruleset: Ruleset, cards: EndingCards): Procedure {
  const { show, judge } = endingOps(ruleset, cards);
  return {
    ...ENDING,
    body: [
      step(say("werewolf.ending.show", { love: cards.love !== undefined }), "all", show),
      step(say("werewolf.ending.judge", victoryWords(ruleset)), "all", ...judge),
    ],
  };
}
