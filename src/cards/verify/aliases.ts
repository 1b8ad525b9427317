/**
 * Showing everyone some unseen cards of a shuffle is a public coin with many outcomes. To follow only one, the
 * shuffle's cards get aliases: faces that all differ, and that no other card has. Which real face each alias has is
 * chance that owes nothing to a secret, so whatever is hidden among aliases is hidden among real faces; and since
 * aliases are interchangeable, one outcome is as good as another. That holds while no step tells their real faces apart.
 */
import { ascending, isSubset, item, span } from "../../base/lists.js";
import type { Pile, SortPlan } from "../engine/table.js";

/** A step depends on the real face behind an alias, so the game has to be followed without aliases. */
export class FaceNeeded extends Error {}

export const MOST_ALIASES = 256;

/** The aliases of one shuffle, from `first` up, and their real faces in no particular order. */
interface Batch {
  first: number;
  faces: readonly number[];
}

/** Never changed in place. Aliases are numbered on from the real faces. */
export class Aliases {
  readonly key: string;

  constructor(
    private readonly faceCount: number,
    private readonly batches: readonly Batch[] = [],
  ) {
    this.key = batches.length ? JSON.stringify(batches) : "";
  }

  private batchOf(face: number): Batch | undefined {
    if (face < this.faceCount) return undefined;
    return this.batches.find(({ first, faces }) => face >= first && face < first + faces.length);
  }

  /** Every real face that this one may be. */
  real(face: number): readonly number[] {
    return this.batchOf(face)?.faces ?? [face];
  }

  /** Interchangeable aliases for a shuffle's faces, unless only some of them are aliases of one batch already. */
  covering(faces: readonly number[]): { aliases: Aliases; faces: readonly number[] } | undefined {
    const batches = new Set(faces.map((face) => this.batchOf(face)));
    if (batches.size > 1) return undefined;
    if (!batches.has(undefined)) return { aliases: this, faces };
    const first = Math.max(this.faceCount, ...this.batches.map((batch) => batch.first + batch.faces.length));
    if (first + faces.length > this.faceCount + MOST_ALIASES) return undefined;
    const aliases = new Aliases(this.faceCount, [...this.batches, { first, faces }]);
    return { aliases, faces: span(first, first + faces.length - 1) };
  }

  /** Whether `earlier` had all of these faces. With an alias among either, only a yes can be sure. */
  isWithin(faces: readonly number[], earlier: readonly number[]): boolean {
    if (isSubset(faces, earlier)) return true;
    const [batch, ...others] = new Set(faces.map((face) => this.batchOf(face)));
    if (batch && others.length === 0 && isSubset(batch.faces, earlier)) return true;
    if ([...faces, ...earlier].some((face) => face >= this.faceCount)) throw new FaceNeeded();
    return false;
  }

  /** Gives back their real faces to the batches that lie whole among cards about to be sorted. */
  dropped(cards: Pile): { aliases: Aliases; cards: Pile } {
    const whole = this.batches.filter(
      (batch) => cards.filter((card) => this.batchOf(card >> 1) === batch).length === batch.faces.length,
    );
    if (whole.length === 0) return { aliases: this, cards };
    const left = this.batches.filter((batch) => !whole.includes(batch));
    const real = (card: number): number => {
      const batch = this.batchOf(card >> 1);
      return batch && whole.includes(batch) ? 2 * item(batch.faces, (card >> 1) - batch.first) : card;
    };
    return { aliases: new Aliases(this.faceCount, left), cards: cards.map(real) };
  }

  /** The same sorting in terms of aliases. Each batch has to make up one pile of "any of these kinds", alone. */
  plans(cards: Pile, plans: readonly SortPlan[]): readonly SortPlan[] {
    const faces = cards.map((card) => card >> 1);
    let rewritten = plans;
    for (const batch of this.batches) {
      const own = ascending(faces.filter((face) => this.batchOf(face) === batch));
      if (own.length === 0) continue;
      const takes = (plan: SortPlan): boolean => plan.faces.some((face) => batch.faces.includes(face));
      const at = plans.findIndex((plan) => plan.count !== undefined && takes(plan));
      const plan = plans[at];
      const others = faces.filter((face) => !own.includes(face));
      // Piles that name their cards have to come first, and to use up every other card that this one could take.
      const named = plans.slice(0, at).flatMap((one) => (one.count === undefined ? one.faces : []));
      const count = (list: readonly number[], face: number): number => list.filter((f) => f === face).length;
      const clear = (face: number): boolean =>
        count(named, face) === others.filter((other) => this.real(other).includes(face)).length;
      const fits = batch.faces.every((face) => plan?.faces.includes(face));
      if (!plan || !fits || !plan.faces.every(clear) || plan.count !== own.length) throw new FaceNeeded();
      rewritten = rewritten.with(at, { ...plan, faces: own });
    }
    return rewritten;
  }
}

/** Does `work` with aliases, and over again without them if a real face turns out to be needed. */
export function aliasedIfSound<T>(work: (aliased: boolean) => T): T {
  try {
    return work(true);
  } catch (error) {
    if (!(error instanceof FaceNeeded)) throw error;
    return work(false);
  }
}
