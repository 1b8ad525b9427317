/** The faces of an ordinary deck. */
import { item, span } from "../../../../base/lists.js";
import { faceLabel } from "../../../../cards/script/faces.js";
import type { Face, Suit } from "../../../../cards/script/types.js";

export type Colour = "black" | "red";

const SUITS: Record<Colour, [Suit, Suit]> = { black: ["spades", "clubs"], red: ["hearts", "diamonds"] };

export const suitsOf = (colour?: Colour): Suit[] =>
  colour ? SUITS[colour] : ["spades", "hearts", "clubs", "diamonds"];

/** Each face is made once, so that faces can be compared as objects. */
const MADE = new Map(
  suitsOf().map((suit) => [suit, span(1, 13).map((rank): Face => ({ type: "playing", suit, rank }))]),
);

export const JOKERS: Record<1 | 2, Face> = { 1: { type: "joker", which: 1 }, 2: { type: "joker", which: 2 } };

/** The ranks from `first` to `last`, suit by suit. */
export const facesOf = (suits: readonly Suit[], first: number, last = first): Face[] =>
  suits.flatMap((suit) => MADE.get(suit)?.slice(first - 1, last) ?? []);

export const playing = (suit: Suit, rank: number): Face => item(facesOf([suit], rank), 0);

export const EVERY_FACE = facesOf(suitsOf(), 1, 13);

export function faceCalled(label: string): Face {
  const face = EVERY_FACE.find((one) => faceLabel(one) === label);
  if (!face) throw new Error(`there is no card ${label}`);
  return face;
}

export function except(faces: readonly Face[], ...unwanted: (readonly Face[])[]): Face[] {
  const dropped = new Set(unwanted.flat());
  return faces.filter((face) => !dropped.has(face));
}

/** The ways to number `count` seats. Above `oneSuit`, ♣ carries on from the 10 of ♠, and ♦ from that of ♥. */
export function numberings(count: number, suits: readonly Suit[], oneSuit: number): Face[][] {
  if (count <= oneSuit) return suits.map((suit) => facesOf([suit], 1, count));
  return Object.values(SUITS)
    .filter((pair) => pair.some((suit) => suits.includes(suit)))
    .map(([low, high]) => [...facesOf([low], 1, 10), ...facesOf([high], 1, count - 10)]);
}
