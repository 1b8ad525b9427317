/** What a script needs in the box, counted from its bundles without laying out a single card. */

import { InputError } from "../../base/errors.js";
import { sum } from "../../base/lists.js";
import { figure } from "../../base/text.js";
import { faceKey } from "../script/faces.js";
import { isPreDealt } from "../script/landmarks.js";
import type { Bundle, Face, PackedPile, Script } from "../script/types.js";
import { survey } from "./survey.js";

/** The most cards for which a kit is printed. Costs have no limit. */
export const MAX_KIT_CARDS = 20_000;

export interface FaceCount {
  face: Face;
  /** The kinds of card that have this face. */
  kinds: string[];
  count: number;
}

export interface Inventory {
  cards: number;
  /** Playing cards by suit and rank, then jokers, then printed faces in the script's order. */
  faces: FaceCount[];
  /** Ordinary decks to buy, which is the most copies of any one face; null when the cards are printed. */
  decks: number | null;
  /** For each deck, the faces to take from it, one of each. */
  pulls: Face[][];
  /** Identical envelopes. Those that held the role bundles serve again for mixing. */
  envelopes: number;
}

const pileSize = (pile: PackedPile): number => pile.cards.length * (pile.times ?? 1);

const realPiles = ({ piles }: Bundle): PackedPile[] => piles.filter(({ dealOnly }) => !dealOnly);

/** A bundle without the piles that only a simulated deal needs. */
export const inTheBox = (bundle: Bundle): Bundle => ({ ...bundle, piles: realPiles(bundle) });

/** The script with such bundles. It is for lists of cards, and cannot be run. */
export const boxed = (script: Script): Script => ({ ...script, bundles: script.bundles.map(inTheBox) });

export const bundleSize = (bundle: Bundle): number => sum(realPiles(bundle).map(pileSize));

export const cardCount = (script: Script): number => sum(script.bundles.map(bundleSize));

export function inventory(script: Script): Inventory {
  const faces = countFaces(script);
  const decks = script.deck === "printed" ? null : Math.max(0, ...faces.map(({ count }) => count));
  return {
    cards: cardCount(script),
    faces,
    decks,
    pulls: Array.from({ length: decks ?? 0 }, (_, deck) =>
      faces.filter(({ count }) => count > deck).map(({ face }) => face),
    ),
    envelopes: Math.max(
      isPreDealt(script)
        ? 0
        : Math.min(script.seats, script.bundles.filter(({ owner }) => owner === "role").length),
      survey(script).widestMix,
    ),
  };
}

export function countFaces(script: Script): FaceCount[] {
  const copies = new Map<string, number>();
  for (const { cards, times = 1 } of script.bundles.flatMap(realPiles)) {
    for (const kind of cards) copies.set(kind, (copies.get(kind) ?? 0) + times);
  }
  const faces = new Map<string, FaceCount>();
  for (const [kind, { face }] of Object.entries(script.cards)) {
    const count = copies.get(kind);
    copies.delete(kind);
    if (!count) continue;
    const entry = faces.get(faceKey(face)) ?? { face, kinds: [], count: 0 };
    entry.kinds.push(kind);
    entry.count += count;
    faces.set(faceKey(face), entry);
  }
  if (copies.size) throw new Error(`there is no card ${[...copies.keys()].join(", ")}`);
  return [...faces.values()].sort((a, b) => deckOrder(a.face) - deckOrder(b.face));
}

function deckOrder(face: Face): number {
  if (face.type === "playing")
    return ["spades", "hearts", "diamonds", "clubs"].indexOf(face.suit) * 13 + face.rank;
  return face.type === "joker" ? 52 + face.which : 55;
}

/** Refuses, before anything is laid out, a kit that nobody could cut out and pack. */
export function checkKitSize(script: Script): void {
  const cards = cardCount(script);
  if (cards <= MAX_KIT_CARDS) return;
  const [needed, limit] = [cards, MAX_KIT_CARDS].map(figure);
  throw new InputError([
    {
      code: "kitTooLarge",
      args: { cards, most: MAX_KIT_CARDS },
      message: `this kit needs ${needed} cards, and a kit may have at most ${limit}. Choose a smaller game or a protocol with fewer cards; "cost" counts a game of any size.`,
    },
  ]);
}
