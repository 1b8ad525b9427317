/**
 * Judges `eitherGroup` while roles are hidden. The plain villagers, the village's special roles and everyone else each
 * have a pile of lives, and the first two have an end card at the group's size. The order of a seat's three tally cards
 * points at its group's pile. At a death they are mixed with the piles, so that one life is turned up from a pile that
 * nobody can name, and only an end card says anything.
 *
 * These are the operations. Each protocol groups them into steps of its own.
 */
import { span } from "../../../../base/lists.js";
import {
  arrange,
  forEach,
  mix,
  move,
  moveAll,
  set,
  turnDown,
  turnUp,
  turnUpTop,
} from "../../../../cards/script/build.js";
import { across, first, packets, place, range, read } from "../../../../cards/script/expr.js";
import type { Op, Packets } from "../../../../cards/script/types.js";
import { type CastRole, isPlain, isSpecial } from "../../roles/traits.js";
import { seatsIn } from "../../ruleset/cast.js";

const THREE = range(1, 3);

const groupsOf = (cast: readonly CastRole[]): CastRole[][] => [
  cast.filter(isPlain),
  cast.filter(isSpecial),
  cast.filter(({ side }) => side !== "village"),
];

export const largestGroup = (cast: readonly CastRole[]): number => Math.max(...groupsOf(cast).map(seatsIn));

/** The names of areas. `own` is a seat's tally cards; `lives`, `tag` and `choice` are rows of three. */
export type TallyAreas = Record<
  "own" | "lives" | "tag" | "choice" | "spareLives" | "spareEnds" | "spareTags" | "box",
  string
>;

/** Every pile has `height` cards. `each` names the variable of a deal to the three piles. */
export function tallyOf(cast: readonly CastRole[], height: number, areas: TallyAreas, each: string) {
  const groups = groupsOf(cast);
  const ends = groups
    .slice(0, 2)
    .flatMap((roles, i) => (roles.length ? [{ stack: i + 1, under: seatsIn(roles) - 1 }] : []));
  const heights = span(1, 3).map((stack) => height - Number(ends.some((end) => end.stack === stack)));
  const piles = (...names: string[]): Packets[] => [
    packets("c", THREE, ...names.map((name) => place(name, "c"))),
  ];
  const turnUpRow = (name: string): Op => turnUp(across("c", THREE, place(name, "c")));
  const [own, pointedAt] = [place(areas.own, "c"), place(areas.lives, "stack")];
  return {
    ends,
    heights,
    pointedAt,
    /** For the roles outside the first group: `slide` moves the Yes card of the seat in "c" under `under` others. */
    pointing: groups.flatMap((roles, under) =>
      under && roles.length ? [{ roles, under, slide: move(own, own, { depth: under }) }] : [],
    ),
    dealLives: heights.map((count, i) => move(place(areas.spareLives), place(areas.lives, i + 1), { count })),
    placeEnds: ends.map(({ stack, under }) =>
      move(place(areas.spareEnds), place(areas.lives, stack), { depth: under }),
    ),
    dealTags: forEach(each, THREE, move(place(areas.spareTags), place(areas.tag, each))),
    /** Deals the tally cards of the seat in "dead". */
    dealChoice: forEach(each, THREE, move(place(areas.own, "dead"), place(areas.choice, each))),
    mixWithChoice: mix("scramble", piles(areas.choice, areas.tag, areas.lives)),
    showChoice: turnUpRow(areas.choice),
    showLife: (yes: string[]): Op[] => [
      set("stack", first("c", THREE, read(place(areas.choice, "c"), [...new Set(yes)]))),
      turnUpTop(pointedAt),
    ],
    buryLife: [turnDown(pointedAt), move(pointedAt, pointedAt, { depth: "bottom" })],
    boxChoice: forEach("c", THREE, moveAll(place(areas.choice, "c"), place(areas.box))),
    mixBack: mix("scramble", piles(areas.tag, areas.lives)),
    putInOrder: (tags: string[]): Op[] => [
      turnUpRow(areas.tag),
      arrange(piles(areas.tag, areas.lives), tags),
    ],
  };
}

export type Tally = ReturnType<typeof tallyOf>;
