import type { CardKind, Face, Script, Suit } from "./types.js";

export const SUIT_SIGNS: Record<Suit, string> = { spades: "♠", hearts: "♥", diamonds: "♦", clubs: "♣" };

const COURT: Record<number, string> = { 1: "A", 11: "J", 12: "Q", 13: "K" };

export const rankLabel = (rank: number): string => COURT[rank] ?? String(rank);

/** The short text by which a player finds the card: "K♥", or a printed card's corner. */
export function faceLabel(face: Face): string {
  if (face.type === "playing") return rankLabel(face.rank) + SUIT_SIGNS[face.suit];
  return face.type === "joker" ? "Joker" : face.index;
}

/** Equal for two faces exactly when nobody can tell them apart. */
export function faceKey(face: Face): string {
  if (face.type === "playing") return faceLabel(face);
  return face.type === "joker" ? `Joker ${face.which}` : JSON.stringify([face.index, face.icon, face.title]);
}

/** With ordinary decks, numbers run from Ace to 10 in one suit and on to 20 in its partner. */
export const LARGEST_TABLE = 20;

/** A number for each role bundle, which bundles that look alike share. */
export function bundleLooks({ bundles, cards }: Pick<Script, "bundles" | "cards">): number[] {
  const faces = new Map(Object.keys(cards).map((kind) => [kind, faceKey((cards[kind] as CardKind).face)]));
  const looks = bundles
    .filter(({ owner }) => owner === "role")
    .map(({ role, piles }) => `${role} ${piles.map((pile) => pile.cards.map((kind) => faces.get(kind)))}`);
  return looks.map((look) => looks.indexOf(look));
}
