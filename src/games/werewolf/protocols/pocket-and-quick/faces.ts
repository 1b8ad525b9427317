/** Gives each kind of card a face from as few ordinary decks as it can. */
import { item, remembered, span, sum } from "../../../../base/lists.js";
import { faceLabel } from "../../../../cards/script/faces.js";
import type { Face, Suit } from "../../../../cards/script/types.js";

export type Colour = "black" | "red";

/** What a card is for, as far as that limits its face or the faces of others. */
export type Family =
  | "role"
  | "villager"
  | "hand"
  | "alarm"
  | "fixed"
  | "dawn"
  | "thrown"
  | "idle"
  | "king"
  | "blank"
  | "yes"
  | "no"
  | "filler";

/** One of these lists of faces, a face for each kind. */
export interface FixedNeed {
  family: Family;
  kinds: string[];
  oneOf: Face[][];
}

/** Any face that fits. */
export interface LooseNeed {
  family: Family;
  kind: string;
  /** Earlier lists are the better ones. It is asked once for the whole family. */
  from(taken: Taken): Face[][];
  /** If it can, it takes the face of the kind `like`, or the suit of the kind `suited`. */
  like?: string;
  suited?: string;
  /** It takes a face that is in use before a new one. */
  few?: boolean;
}

export type Need = FixedNeed | LooseNeed;

/** The faces given out so far to these families. */
export type Taken = (...families: Family[]) => Face[];

const SUITS: Record<Colour, [Suit, Suit]> = { black: ["spades", "clubs"], red: ["hearts", "diamonds"] };

export const suitsOf = (colour?: Colour): Suit[] =>
  colour ? SUITS[colour] : ["spades", "hearts", "clubs", "diamonds"];

/** Each face is made once, so that faces can be compared as objects. */
const MADE = new Map(
  suitsOf().map((suit) => [suit, span(1, 13).map((rank): Face => ({ type: "playing", suit, rank }))]),
);

export const JOKERS: Record<1 | 2, Face> = { 1: { type: "joker", which: 1 }, 2: { type: "joker", which: 2 } };

export const facesOf = (suits: readonly Suit[], first: number, last = first): Face[] =>
  suits.flatMap((suit) => MADE.get(suit)?.slice(first - 1, last) ?? []);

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

/** `copies` counts the cards of each kind. Needs with fewer choices, then with more copies, are met first. */
export function realFaces(needs: readonly Need[], copies: ReadonlyMap<string, number>): Map<string, Face> {
  const copiesOf = (kind: string): number => copies.get(kind) ?? 0;
  const weight = (need: FixedNeed): number => 1000 * need.oneOf.length - copiesOf(item(need.kinds, 0));
  const set = needs.filter((need) => "kinds" in need).sort((a, b) => weight(a) - weight(b));
  const ordered = [...set, ...needs.filter((need) => "kind" in need)];
  for (let decks = Math.ceil(sum([...copies.values()]) / 54); decks <= sum([...copies.values()]); decks++) {
    const faces = fitted(ordered, copiesOf, decks);
    if (faces) return faces;
  }
  throw new Error("some card has no face that it may take");
}

const suitOf = (face?: Face): Suit | undefined => (face?.type === "playing" ? face.suit : undefined);

function fitted(
  needs: readonly Need[],
  copiesOf: (kind: string) => number,
  decks: number,
): Map<string, Face> | undefined {
  const [faces, used] = [new Map<string, Face>(), new Map<Face, number>()];
  const load = (face: Face): number => used.get(face) ?? 0;
  const fits = (kind: string, face: Face): boolean => load(face) + copiesOf(kind) <= decks;
  const given: [Family, Face][] = [];
  const taken: Taken = (...families) =>
    given.flatMap(([family, face]) => (families.includes(family) ? face : []));
  const give = ({ family }: Need, kind: string, face: Face): void => {
    given.push([family, face]);
    faces.set(kind, face);
    used.set(face, load(face) + copiesOf(kind));
  };
  const choices = new Map<Family, Face[][]>();

  for (const need of needs) {
    if ("kinds" in need) {
      const roles = taken("role", "villager");
      const open = need.oneOf.filter((run) => run.every((face, i) => fits(item(need.kinds, i), face)));
      const clashes = (run: Face[]): number => run.length - except(run, roles).length;
      // Suits are filled one after another, which leaves whole suits for the kinds that need many copies.
      const [best] = open.sort((a, b) => clashes(a) - clashes(b));
      if (!best) return undefined;
      for (const [i, kind] of need.kinds.entries()) give(need, kind, item(best, i));
    } else {
      const twin = faces.get(need.like ?? "");
      const offered = remembered(choices, need.family, () => need.from(taken));
      const suit = suitOf(faces.get(need.suited ?? ""));
      const suited = suit ? offered.flat().filter((face) => suitOf(face) === suit) : [];
      const lists = [twin ? [twin] : [], suited, ...offered];
      const open = lists
        .map((list) => list.filter((face) => fits(need.kind, face)))
        .find((list) => list.length);
      if (!open) return undefined;
      give(
        need,
        need.kind,
        item(
          open.sort((a, b) => (load(a) - load(b)) * (need.few ? -1 : 1)),
          0,
        ),
      );
    }
  }
  return faces;
}
