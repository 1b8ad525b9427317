/** The paper's cards, and its commitments: a face-down pair with ♥ on top is yes, with ♣ on top no. */
import { span } from "../../../../base/lists.js";
import { move, moveAll, say } from "../../../../cards/script/build.js";
import { read } from "../../../../cards/script/expr.js";
import type { CardKind, Expr, Op, PackedPile, Place, Say, SayArg } from "../../../../cards/script/types.js";
import { CLUBS, DISCARD, HEARTS } from "./places.js";

export const words = (key: string, args?: Record<string, SayArg>): Say => say(`original.${key}`, args);

export const YES = ["heart", "club"];
export const NO = ["club", "heart"];

export const numberCard = (value: number): string => `number${value}`;
export const numberCards = (last: number): string[] => span(1, last).map(numberCard);

export function cardKinds(numbers: number): Record<string, CardKind> {
  const kind = (index: string, icon: string, name: Say): CardKind => ({
    face: { type: "printed", index, icon },
    name,
  });
  return {
    club: kind("♣", "club", words("card.club")),
    heart: kind("♥", "heart", words("card.heart")),
    zero: kind("0", "nobody", words("card.zero")),
    ...Object.fromEntries(
      span(1, numbers).map((value) => [
        numberCard(value),
        kind(String(value), "seat", words("card.number", { value })),
      ]),
    ),
  };
}

/** Lays a fresh pair from the stock on top of a place. */
export const layNo = (to: Place): Op[] => [move(HEARTS, to), move(CLUBS, to)];
export const layYes = (to: Place): Op[] => [move(CLUBS, to), move(HEARTS, to)];

export const movePair = (from: Place, to: Place): Op => move(from, to, { count: 2 });
export const movePairUnder = (from: Place, to: Place): Op => move(from, to, { count: 2, depth: "bottom" });
export const turnRound = (pair: Place): Op => move(pair, pair, { skip: 1 });
export const discard = (from: Place): Op => moveAll(from, DISCARD);

/** Whether the card under `depth` others is a heart. For the top card of a pair, whether the pair says yes. */
export const isHeart = (at: Place, depth?: Expr): Expr => read(at, "heart", depth);

/** A pile of the packing list, or none when it would be empty. */
export function packed(at: Place, cards: string[], times = 1): PackedPile[] {
  const index = at.at ? { at: at.at as number[] } : {};
  return times > 0 ? [{ area: at.area, ...index, cards, ...(times > 1 ? { times } : {}) }] : [];
}
