/** Which faces of ordinary decks may serve for a card that needs no particular one. */
import type { Face } from "../../../../cards/script/types.js";
import {
  type Colour,
  EVERY_FACE,
  except,
  type Family,
  faceCalled,
  facesOf,
  suitsOf,
  type Taken,
} from "./faces.js";

/** A plain villager has any of these, since one face would take a deck for each of them. */
export const VILLAGERS = ["10♦", "10♣", "9♦", "9♣"];

const COURTS = facesOf(suitsOf(), 11, 12);
const numbersOf = (colour: Colour): Face[] => facesOf(suitsOf(colour), 1, 10);

/** What a protocol asks of the faces, so that no card can be passed off as another. */
export interface Limits {
  /** The cards that a player holds while throwing in a dawn card. */
  held: Family[];
  /** Faces that filler must not have, because a player could throw it in. */
  barred: Face[];
}

/** Never a role's card in this kit, and not a Jack or Queen unless that saves a deck. */
function plain(taken: Taken, faces: readonly Face[]): Face[][] {
  const open = except(faces, taken("role", "villager"));
  return [except(open, COURTS), open];
}

const blank = (taken: Taken): Face[][] => plain(taken, [...numbersOf("red"), ...COURTS]);

/** Lists of faces, the better first. Faces are given out to these families in this order. */
export const LOOSE = {
  villager: (taken) => except(VILLAGERS.map(faceCalled), taken("role")).map((face) => [face]),
  // Dawn cards are thrown among black numbers and Kings, and no card of a hand may pass for one.
  dawn: (taken, { held }) => blank(taken).map((faces) => except(faces, taken(...held))),
  // Black first, since a red King for a first note could be taken for a yes.
  king: () => [facesOf(suitsOf("black"), 13), facesOf(suitsOf(), 13)],
  blank,
  yes: (taken) => plain(taken, numbersOf("red")),
  no: (taken) => plain(taken, numbersOf("black")),
  filler: (taken, { barred }) => plain(taken, except(EVERY_FACE, barred, taken("dawn"))),
} satisfies Partial<Record<Family, (taken: Taken, limits: Limits) => Face[][]>>;

export type Loose = keyof typeof LOOSE;
