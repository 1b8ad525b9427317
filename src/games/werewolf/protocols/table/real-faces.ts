/** Gives each kind of card a face from ordinary decks, so that few decks are needed. */
import { item, span, sum } from "../../../../base/lists.js";
import { faceKey } from "../../../../cards/script/faces.js";
import type { Face, Suit } from "../../../../cards/script/types.js";

export type Colour = "black" | "red";

export type Need =
  | { need: "fixed"; kinds: [string]; face: Face }
  /** The numbers from 1, after a King and a Queen when `courts` is set. */
  | { need: "run"; kinds: string[]; colour?: Colour; courts?: boolean }
  /** Any face that no kind in `unlike` has, of that colour if there is room. */
  | { need: "single"; kinds: [string]; colour?: Colour; unlike: () => readonly string[] }
  /** The same, for single cards that only make up a number and take whatever is left in the decks. */
  | { need: "filler"; kinds: string[]; unlike: () => readonly string[]; noBlackNumbers?: boolean };

const SUITS: Record<Colour, [Suit, Suit]> = { black: ["spades", "clubs"], red: ["hearts", "diamonds"] };

export const playing = (suit: Suit, rank: number): Face => ({ type: "playing", suit, rank });

const suitsOf = (colour?: Colour): Suit[] => (colour ? SUITS[colour] : [...SUITS.red, ...SUITS.black]);

/** Black courts and red numbers come first, since they look least like ballots' Marks and seat numbers. */
const facesOf = (): Face[] =>
  span(1, 13)
    .reverse()
    .flatMap((rank) => (rank > 10 ? suitsOf().toReversed() : suitsOf()).map((suit) => playing(suit, rank)));

const JOKERS: Face[] = [
  { type: "joker", which: 1 },
  { type: "joker", which: 2 },
];

function runs({ kinds, colour, courts }: Extract<Need, { need: "run" }>): Face[][] {
  const count = kinds.length - (courts ? 2 : 0);
  const pairs =
    count > 10
      ? colour
        ? [SUITS[colour]]
        : [SUITS.red, SUITS.black]
      : suitsOf(colour).map((suit) => [suit]);
  return pairs.flatMap((suits) => {
    const numbers = span(0, count - 1).map((i) => playing(item(suits, Math.floor(i / 10)), (i % 10) + 1));
    return courts ? suits.map((suit) => [playing(suit, 13), playing(suit, 12), ...numbers]) : [numbers];
  });
}

const ORDER: Need["need"][] = ["fixed", "run", "single", "filler"];

/** `copies` counts the cards of each kind. Needs are met most constrained first. */
export function realFaces(needs: readonly Need[], copies: ReadonlyMap<string, number>): Map<string, Face> {
  const faces = new Map<string, Face>();
  const used = new Map<string, number>();
  let decks = Math.ceil(sum([...copies.values()]) / 54);
  const load = (face: Face): number => used.get(faceKey(face)) ?? 0;
  const copiesOf = (kind = ""): number => copies.get(kind) ?? 0;

  function give(kind: string, face: Face): void {
    faces.set(kind, face);
    used.set(faceKey(face), load(face) + copiesOf(kind));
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
    const [taken, ranks] = [new Set(others.map(faceKey)), new Set(others.map(rankOf))];
    const cost = (face: Face): number =>
      100 * Math.max(0, load(face) + copiesOf(kind) - decks) +
      (face.type !== "playing"
        ? 10
        : Number(ranks.has(rankOf(face))) + (suitsOf(colour).includes(face.suit) ? 0 : 5));
    const open = candidates.filter((face) => !taken.has(faceKey(face)));
    give(kind, cheapest(open, cost));
  }

  function meet(need: Need): void {
    if (need.need === "fixed") give(need.kinds[0], need.face);
    else if (need.need === "single") giveOneOf(need.kinds[0], facesOf(), need.unlike(), need.colour);
    else if (need.need === "filler") {
      const candidates = need.noBlackNumbers
        ? facesOf().filter((face) => !isBlackNumber(face))
        : [...facesOf(), ...JOKERS];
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
  face.type === "playing" && face.rank <= 10 && SUITS.black.includes(face.suit);

function cheapest<T>(options: readonly T[], cost: (option: T) => number): T {
  const costs = options.map(cost);
  return item(options, costs.indexOf(Math.min(...costs)));
}
