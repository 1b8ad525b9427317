/**
 * What the decks of pocket, quick and table share. They choose faces by different methods, which cannot be one: table's
 * packing lists are fixed by the first release, and its greedy choice knows no face that a card must not have.
 */
import { sum } from "../../../../base/lists.js";
import type { Bundle, CardKind, Face, Say } from "../../../../cards/script/types.js";

/** How many cards of each kind the packing list has. */
export type Copies = ReadonlyMap<string, number>;

/** Fewer decks could not hold the cards, whatever their faces. */
export const fewestDecks = (copies: Copies): number => Math.ceil(sum([...copies.values()]) / 54);

/** The faces of playing-cards.ts that have been given out so far. */
export class Allocation {
  readonly faces = new Map<string, Face>();
  private readonly used = new Map<Face, number>();

  constructor(private readonly copies: Copies) {}

  /** How many cards have this face, which is how many decks they take. */
  load(face: Face): number {
    return this.used.get(face) ?? 0;
  }

  /** The same, if the kind's cards had it too. */
  loadWith(kind: string, face: Face): number {
    return this.load(face) + (this.copies.get(kind) ?? 0);
  }

  give(kind: string, face: Face): void {
    this.used.set(face, this.loadWith(kind, face));
    this.faces.set(kind, face);
  }
}

/** The kinds of card that a script asks for. Each is declared as a printed card, and may get an ordinary face at the end. */
export abstract class CardKinds {
  protected readonly kinds = new Map<string, CardKind>();

  constructor(readonly standard: boolean) {}

  /** What is printed on a card of this name. */
  protected abstract titleOf(name: Say): Say;

  /** A face from ordinary decks for every kind. */
  protected abstract allocate(copies: Copies): Map<string, Face>;

  /** Whether the kind is new. */
  protected declare(
    kind: string,
    name: Say,
    index: string,
    icon: string,
    more: Partial<CardKind> = {},
  ): boolean {
    if (this.kinds.has(kind)) return false;
    this.kinds.set(kind, {
      face: { type: "printed", index, icon, title: this.titleOf(name) },
      name,
      ...more,
    });
    return true;
  }

  /** Every kind with its face, once the packing list says how many there are of each. */
  cards(bundles: readonly Bundle[]): Record<string, CardKind> {
    if (!this.standard) return Object.fromEntries(this.kinds);
    const copies = new Map<string, number>();
    for (const kind of bundles.flatMap(({ piles }) => piles.flatMap(({ cards }) => cards))) {
      copies.set(kind, (copies.get(kind) ?? 0) + 1);
    }
    const faces = this.allocate(copies);
    return Object.fromEntries(
      [...this.kinds].map(([kind, card]) => [kind, { ...card, face: faces.get(kind) as Face }]),
    );
  }
}
