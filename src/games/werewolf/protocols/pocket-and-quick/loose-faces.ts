/** Which faces of ordinary decks may serve for a card that needs no particular one. */
import type { Face } from "../../../../cards/script/types.js";
import {
  type Colour,
  EVERY_FACE,
  except,
  faceCalled,
  facesOf,
  JOKERS,
  suitsOf,
} from "../common/playing-cards.js";
import type { Family, Taken } from "./faces.js";

/** A plain villager has any of these, since one face would take a deck for each of them. */
export const VILLAGERS = ["10♦", "10♣", "9♦", "9♣"];

const KINGS = facesOf(suitsOf(), 13);
const COURTS = facesOf(suitsOf(), 11, 12);
const numbersOf = (colour: Colour): Face[] => facesOf(suitsOf(colour), 1, 10);

/** What a protocol asks of the faces, so that no card can be passed off as another. */
export interface Limits {
  /** The cards that a player holds while throwing in a dawn card. */
  held: Family[];
  /** Faces that mean something when thrown, so that no blank and no filler of a hand may have them. */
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
  // Faces that filler may not have are used up first, here and by the sets of numbers.
  villager: (taken, { barred }) =>
    except(VILLAGERS.map(faceCalled), taken("role"))
      .toSorted((a, b) => Number(barred.includes(b)) - Number(barred.includes(a)))
      .map((face) => [face]),
  // Dawn cards are thrown among black numbers and Kings, and no card of a hand may pass for one.
  dawn: (taken, { held }) => blank(taken).map((faces) => except(faces, taken(...held))),
  // Black first: a King stands in for a looker's first answer, and a red one could be taken for a yes.
  king: () => [facesOf(suitsOf("black"), 13), KINGS],
  blank,
  yes: (taken) => plain(taken, numbersOf("red")),
  no: (taken) => plain(taken, numbersOf("black")),
  // Blanks that are thrown among numbers are Kings, Jokers, Jacks and Queens while those last, to stand out from them.
  thrown: (taken, { barred }) => {
    const pictures = [[...KINGS, JOKERS[1], JOKERS[2]], COURTS, EVERY_FACE];
    return pictures.map((faces) => except(faces, barred, taken("role", "villager")));
  },
  // The filler of a hand that throws blanks differs from them, and from the role cards, unless that costs a deck.
  idle: (taken, { barred }) => {
    const harmless = except([...EVERY_FACE, JOKERS[1], JOKERS[2]], barred);
    return [...plain(taken, except(harmless, taken("thrown"))), ...plain(taken, harmless), harmless];
  },
  filler: (taken) => plain(taken, except(EVERY_FACE, taken("dawn"))),
} satisfies Partial<Record<Family, (taken: Taken, limits: Limits) => Face[][]>>;

export type Loose = keyof typeof LOOSE;
