/** Gives each kind of card a face from as few ordinary decks as it can. */
import { item, remembered, sum } from "../../../../base/lists.js";
import type { Face, Suit } from "../../../../cards/script/types.js";
import { Allocation, type Copies, fewestDecks } from "../common/deck.js";
import { except } from "../common/playing-cards.js";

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

/** Tries ever more decks until all fit. Needs with fewer choices, then with more copies, are met first. */
export function realFaces(needs: readonly Need[], copies: Copies): Map<string, Face> {
  const copiesOf = (kind: string): number => copies.get(kind) ?? 0;
  const weight = (need: FixedNeed): number => 1000 * need.oneOf.length - copiesOf(item(need.kinds, 0));
  const set = needs.filter((need) => "kinds" in need).sort((a, b) => weight(a) - weight(b));
  const ordered = [...set, ...needs.filter((need) => "kind" in need)];
  for (let decks = fewestDecks(copies); decks <= sum([...copies.values()]); decks++) {
    const faces = fitted(ordered, copies, decks);
    if (faces) return faces;
  }
  throw new Error("some card has no face that it may take");
}

const suitOf = (face?: Face): Suit | undefined => (face?.type === "playing" ? face.suit : undefined);

/** Undefined if some need cannot be met from so many decks. */
function fitted(needs: readonly Need[], copies: Copies, decks: number): Map<string, Face> | undefined {
  const allocation = new Allocation(copies);
  const { faces } = allocation;
  const fits = (kind: string, face: Face): boolean => allocation.loadWith(kind, face) <= decks;
  const given: [Family, Face][] = [];
  const taken: Taken = (...families) =>
    given.flatMap(([family, face]) => (families.includes(family) ? face : []));
  const give = ({ family }: Need, kind: string, face: Face): void => {
    given.push([family, face]);
    allocation.give(kind, face);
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
      open.sort((a, b) => (allocation.load(a) - allocation.load(b)) * (need.few ? -1 : 1));
      give(need, need.kind, item(open, 0));
    }
  }
  return faces;
}
