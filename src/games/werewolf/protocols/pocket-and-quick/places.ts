/** Where cards lie under pocket and quick. */
import { say } from "../../../../cards/script/build.js";
import { across, place, range } from "../../../../cards/script/expr.js";
import type { Area, Expr, Place, Places, SayArg } from "../../../../cards/script/types.js";

/** Piles in front of each player, in the order in which they are stacked for an envelope. */
const OWN = [
  "seat",
  "role",
  "second",
  "pair.check",
  "pair.seek",
  "pair.truth",
  "pair.dead",
  "tag.check",
  "tag.seek",
  "tag.dead",
  "calling",
  "allies",
  "twin",
  "tally",
  "strip.1",
  "strip.2",
  "strip.3",
  "strip.4",
  "strip.5",
  "talk",
  "dawn",
  "picked",
  "lifted",
  "hand",
  "book",
  "book.dead",
] as const;

/** Rows with a pile at each seat and one in the middle. */
const ROWS = ["side.check", "side.seek", "side.truth", "side.dead", "love", "stack"] as const;

/** Short rows, with their lengths. */
const SHORT = {
  sorted: 2,
  "spare.hands": 2,
  tickets: 3,
  lives: 3,
  "lives.tag": 3,
  "lives.choice": 3,
  pairs: 2,
} as const;

const SINGLE = [
  "pile.attack",
  "pile.rescue",
  "pile.poison",
  "spare.number",
  "kings",
  "blanks",
  "spare",
  "spare.hand",
  "spare.one",
  "spare.kings",
  "spare.calling",
  "spare.lives",
  "spare.jokers",
  "spare.tags",
  "proposals",
  "talk.blanks",
  "thrown",
  "shown",
  "aside",
  "used",
  "used.talk",
  "box",
] as const;

const HEAPS: readonly AreaName[] = ["allies", "used", "used.talk", "box"];
const BOOKS: readonly AreaName[] = ["book", "book.dead"];

export type OwnPile = (typeof OWN)[number];
export type AreaName = OwnPile | (typeof ROWS)[number] | keyof typeof SHORT | (typeof SINGLE)[number];

export const AREA_NAMES: readonly AreaName[] = [
  ...OWN,
  ...ROWS,
  ...(Object.keys(SHORT) as AreaName[]),
  ...SINGLE,
];

const among = (names: readonly string[], name: AreaName): boolean => names.includes(name);

export const at = (area: AreaName, ...index: Expr[]): Place => place(area, ...index);

export const row = (area: AreaName, columns: Expr): Places => across("c", columns, at(area, "c"));

export const inOrder = <T extends AreaName>(areas: readonly T[]): T[] =>
  areas.toSorted((a, b) => AREA_NAMES.indexOf(a) - AREA_NAMES.indexOf(b));

/** Every place of an area. */
export function placesOf(area: AreaName, seats: number): Places {
  if (among(SINGLE, area)) return at(area);
  if (area in SHORT) return row(area, range(1, SHORT[area as keyof typeof SHORT]));
  return row(area, range(Number(among(OWN, area)), seats));
}

/** `words` tell piles of one sort apart, where a game has several. */
export function areaOf(area: AreaName, words: Record<string, SayArg>): Area {
  const [sort = area, part] = area.split(".");
  const numbered = sort === "strip";
  return {
    name: say(
      `fast.area.${numbered ? sort : area}`,
      numbered ? { ...words, letter: "ABCDE".charAt(Number(part) - 1) } : words,
    ),
    zone: among(SINGLE, area) ? "fast.stock" : area in SHORT ? `fast.${sort}` : "fast.seats",
    ...(among(ROWS, area) ? { columns: { 0: say("fast.middle") } } : {}),
    ...(HEAPS.includes(area) ? { heap: true } : {}),
    ...(BOOKS.includes(area) ? { spread: true } : {}),
  };
}
