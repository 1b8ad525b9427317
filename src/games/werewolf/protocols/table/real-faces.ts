/** Gives each kind of card the cheapest face left in ordinary decks. Any change to its choices changes packing.csv. */
import { item, span, sum } from "../../../../base/lists.js";
import type { Face, Suit } from "../../../../cards/script/types.js";
import { Allocation, type Copies, fewestDecks } from "../common/deck.js";
import { type Colour, except, JOKERS, numberings, playing, suitsOf } from "../common/playing-cards.js";

export type Need =
  | { need: "fixed"; kinds: [string]; face: Face }
  /** The numbers from 1, after a King and a Queen when `courts` is set. */
  | { need: "run"; kinds: string[]; colour?: Colour; courts?: boolean }
  /** Any face that no kind in `unlike` has, of that colour if there is room. */
  | { need: "single"; kinds: [string]; colour?: Colour; unlike: () => readonly string[] }
  /** The same, for single cards that only make up a number and take whatever is left in the decks. */
  | { need: "filler"; kinds: string[]; unlike: () => readonly string[]; noBlackNumbers?: boolean };

const RED_FIRST: Suit[] = [...suitsOf("red"), ...suitsOf("black")];

/** Black courts and red numbers come first, since they look least like ballots' Marks and seat numbers. */
const BY_PREFERENCE: Face[] = span(1, 13)
  .reverse()
  .flatMap((rank) => (rank > 10 ? RED_FIRST.toReversed() : RED_FIRST).map((suit) => playing(suit, rank)));

/** The lists of faces that could meet the need, one for each suit. */
function runs({ kinds, colour, courts }: Extract<Need, { need: "run" }>): Face[][] {
  return (colour ? suitsOf(colour) : RED_FIRST).map((suit) => {
    const lead = courts ? [playing(suit, 13), playing(suit, 12)] : [];
    return [...lead, ...item(numberings(kinds.length - lead.length, [suit], 10), 0)];
  });
}

const ORDER: Need["need"][] = ["fixed", "run", "single", "filler"];

/** Needs are met most constrained first. */
export function realFaces(needs: readonly Need[], copies: Copies): Map<string, Face> {
  const allocation = new Allocation(copies);
  const { faces } = allocation;
  let decks = fewestDecks(copies);
  const load = (face: Face): number => allocation.load(face);
  const copiesOf = (kind = ""): number => copies.get(kind) ?? 0;

  function give(kind: string, face: Face): void {
    allocation.give(kind, face);
    decks = Math.max(decks, load(face));
  }

  /** Saves a deck first, then jokers, then the wrong colour, then a rank that could be mistaken at a glance. */
  function giveOneOf(
    kind: string,
    candidates: readonly Face[],
    unlike: readonly string[],
    colour?: Colour,
  ): void {
    const others = unlike.flatMap((other) => faces.get(other) ?? []);
    const ranks = new Set(others.map(rankOf));
    const cost = (face: Face): number =>
      100 * Math.max(0, allocation.loadWith(kind, face) - decks) +
      (face.type !== "playing"
        ? 10
        : Number(ranks.has(rankOf(face))) + (suitsOf(colour).includes(face.suit) ? 0 : 5));
    give(kind, cheapest(except(candidates, others), cost));
  }

  function meet(need: Need): void {
    if (need.need === "fixed") give(need.kinds[0], need.face);
    else if (need.need === "single") giveOneOf(need.kinds[0], BY_PREFERENCE, need.unlike(), need.colour);
    else if (need.need === "filler") {
      const candidates = need.noBlackNumbers
        ? BY_PREFERENCE.filter((face) => !isBlackNumber(face))
        : [...BY_PREFERENCE, JOKERS[1], JOKERS[2]];
      const unlike = need.unlike();
      for (const kind of need.kinds) giveOneOf(kind, candidates, unlike);
    } else {
      const best = cheapest(runs(need), (run) => 1000 * Math.max(...run.map(load)) + sum(run.map(load)));
      for (const [i, kind] of need.kinds.entries()) give(kind, item(best, i));
    }
  }

  const constraint = (need: Need): number =>
    need.need === "filler"
      ? Math.min(1, need.unlike().length) + Number(need.noBlackNumbers ?? 0)
      : copiesOf(need.kinds[0]) + ("colour" in need && need.colour ? 1000 : 0);
  const first = (a: Need, b: Need): number =>
    ORDER.indexOf(a.need) - ORDER.indexOf(b.need) || constraint(b) - constraint(a);
  for (const need of needs.toSorted(first)) meet(need);
  return faces;
}

const rankOf = (face: Face): number => (face.type === "playing" ? face.rank : 0);

const isBlackNumber = (face: Face): boolean =>
  face.type === "playing" && face.rank <= 10 && suitsOf("black").includes(face.suit);

function cheapest<T>(options: readonly T[], cost: (option: T) => number): T {
  const costs = options.map(cost);
  return item(options, costs.indexOf(Math.min(...costs)));
}
