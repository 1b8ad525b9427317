import type { Scope } from "../../engine/evaluate.js";
import type { Layout } from "../../engine/layout.js";
import type { Value } from "../../script/types.js";
import { type Counts, type Entry, NOTHING, type Section } from "./ledger.js";

export type Run = (walk: Walk) => void;

/** A fork is a test whose result depends on the cards, so that both branches are walked. This is what one branch cost and changed. */
interface Way {
  spent: Counts;
  ledger: Entry | undefined;
  ended: boolean;
  variables: Map<number, Variable>;
  sizes: Map<number, number>;
}

export interface Variable {
  value: Value | undefined;
  guessed: boolean;
}

/**
 * A script part-way through being counted. It knows how thick each pile is but not what is in it, so
 * whatever depends on a card or a player is a guess: a value that only serves to name a typical place.
 */
export class Walk implements Scope {
  readonly values: (Value | undefined)[];
  readonly guessed: boolean[] = [];
  readonly sizes: number[] = [];
  /** The places that have been given a card, on any branch, and whether any but a guess has named them. */
  readonly used: ("known" | "guessed" | undefined)[] = [];
  /** Set whenever an expression reads a card. */
  readCard = false;
  /** Running totals. */
  shuffles = 0;
  cardsHandled = 0;
  seconds = 0;
  /** How many players share the work in hand. */
  hands = 1;
  /** The piles that the current step has reached into. */
  readonly opened = new Set<number>();
  /** The most packets of several cards in one mix, on any branch. */
  widestMix = 0;
  ended = false;
  section!: Section;
  ledger: Entry | undefined;
  /** Of the ways that ended the game, the one with most shuffles. */
  ending: Entry | undefined;
  /** The totals on entering the procedure that settles deaths, while inside it. */
  beforeDeath: Counts | undefined;
  dearestDeath: Counts | undefined;
  /** For each call being recorded: the first size of every pile touched, and which sizes mattered. */
  readonly tapes: { sizes: Map<number, number>; seen: Set<number> }[] = [];
  /** What the innermost open fork has overwritten. */
  private undo: Pick<Way, "variables" | "sizes"> | undefined;

  constructor(layout: Layout) {
    const { variables, bundles } = layout.script;
    this.values = Object.values(variables);
    for (const { area, at = [], cards, times = 1 } of bundles.flatMap(({ piles }) => piles)) {
      const cell = layout.cellsOf(area)(...at);
      this.grow(cell, cards.length * times);
      this.used[cell] = "known";
    }
  }

  read(): number {
    this.readCard = true;
    return 1;
  }

  get spent(): Counts {
    return { shuffles: this.shuffles, cardsHandled: this.cardsHandled, seconds: this.seconds };
  }

  spend(cards: number, seconds: number): void {
    this.cardsHandled += cards;
    this.seconds += seconds;
  }

  since(before: Counts): Counts {
    return {
      shuffles: this.shuffles - before.shuffles,
      cardsHandled: this.cardsHandled - before.cardsHandled,
      seconds: this.seconds - before.seconds,
    };
  }

  /** Without counts, it records that the current section has been entered. */
  book(counts: Counts = NOTHING): void {
    const { section, ledger: previous } = this;
    const shuffles = (previous?.shuffles ?? 0) + (section.apart ? 0 : counts.shuffles);
    this.ledger = { previous, section, counts, shuffles };
  }

  /** A pile's thickness. Reading it notes, for remember.ts, that the current call's cost depends on it. */
  size(cell: number): number {
    return Math.max(0, this.balance(cell));
  }

  /** The same, but negative where guesses took from one pile the cards that really come from several. */
  balance(cell: number): number {
    if (this.tapes.length === 0) return this.sizes[cell] ?? 0;
    for (const { seen } of this.tapes) seen.add(cell);
    return this.touch(cell);
  }

  /** Adds or takes cards, without regard to how many lie there. */
  grow(cell: number, cards: number): void {
    this.resize(cell, this.touch(cell) + cards);
  }

  private touch(cell: number): number {
    const size = this.sizes[cell] ?? 0;
    for (const { sizes } of this.tapes) if (!sizes.has(cell)) sizes.set(cell, size);
    return size;
  }

  private resize(cell: number, size: number): void {
    if (this.undo && !this.undo.sizes.has(cell)) this.undo.sizes.set(cell, this.touch(cell));
    this.sizes[cell] = size;
  }

  variable(slot: number): Variable {
    return { value: this.values[slot], guessed: this.guessed[slot] === true };
  }

  assign(slot: number, value: Value | undefined, guessed: boolean): void {
    if (this.undo && !this.undo.variables.has(slot)) this.undo.variables.set(slot, this.variable(slot));
    this.values[slot] = value;
    this.guessed[slot] = guessed;
  }

  /** Walks both branches, and goes on from the costlier. A variable on which they disagree becomes a guess. */
  fork(yes: Run, no: Run): void {
    const [first, second] = [this.attempt(yes), this.attempt(no)];
    const [kept, other] = dearer(second, first) ? [second, first] : [first, second];
    const slots = new Set([...kept.variables.keys(), ...(other.ended ? [] : other.variables.keys())]);
    for (const slot of slots) {
      const a = kept.variables.get(slot) ?? this.variable(slot);
      const b = other.ended ? a : (other.variables.get(slot) ?? this.variable(slot));
      this.assign(slot, a.value ?? b.value, a.guessed || b.guessed || !sameValue(a.value, b.value));
    }
    for (const [cell, size] of kept.sizes) this.resize(cell, size);
    this.resume(kept.spent, kept.ledger, kept.ended);
  }

  /** Runs only to note the places and envelopes that are used. */
  rehearse(run: Run): void {
    const { ending, dearestDeath } = this;
    this.attempt(run);
    Object.assign(this, { ending, dearestDeath });
  }

  /** Runs, reports what changed, and puts everything back. */
  private attempt(run: Run): Way {
    const { spent, ledger, undo: outer } = this;
    const changes = { variables: new Map<number, Variable>(), sizes: new Map<number, number>() };
    this.undo = changes;
    run(this);
    this.undo = outer;
    const way = { spent: this.spent, ledger: this.ledger, ended: this.ended, ...changes };
    for (const [slot, old] of changes.variables) {
      changes.variables.set(slot, this.variable(slot));
      this.values[slot] = old.value;
      this.guessed[slot] = old.guessed;
    }
    for (const [cell, old] of changes.sizes) {
      changes.sizes.set(cell, this.touch(cell));
      this.sizes[cell] = old;
    }
    this.resume(spent, ledger, false);
    return way;
  }

  private resume(spent: Counts, ledger: Entry | undefined, ended: boolean): void {
    this.shuffles = spent.shuffles;
    this.cardsHandled = spent.cardsHandled;
    this.seconds = spent.seconds;
    this.ledger = ledger;
    this.ended = ended;
  }
}

/** A branch that does not end the game counts as the costlier, as the rest of the procedure follows it; `Walk.ending` keeps the other. */
function dearer(a: Way, b: Way): boolean {
  if (a.ended !== b.ended) return b.ended;
  const lead =
    (a.ledger?.shuffles ?? 0) - (b.ledger?.shuffles ?? 0) ||
    a.spent.shuffles - b.spent.shuffles ||
    a.spent.seconds - b.spent.seconds;
  return lead > 0;
}

export const sameValue = (a: Value | undefined, b: Value | undefined): boolean =>
  a === b || (typeof a === "object" && typeof b === "object" && a.join() === b.join());
