import { ascending, item, repeated } from "../../base/lists.js";
import type { Layout } from "../engine/layout.js";
import { faceDown, isUp, type Pile, type SortPlan } from "../engine/table.js";
import { type Aliases, FaceNeeded, MOST_ALIASES } from "./aliases.js";
import { Fork, MixedTable } from "./mixed-table.js";
import { describeDraw, describeSeen, type Pool, poolName, selections, Tokens, tally } from "./pools.js";
import { hash, type Views } from "./view.js";

/** With more, there are too many ways to pick them all at once. */
const FEW_STRAYS = 4;

/** A table on which a card is just its face, or "some card of that shuffle" until a step depends on which. */
export abstract class PooledTable extends MixedTable {
  protected pools: readonly (Pool | undefined)[] = [];
  /** Shuffles done so far in this step. */
  protected shuffles = 0;
  private readonly tokens: Tokens;
  /** Undefined when every outcome of a public coin is to be followed. */
  protected aliases: Aliases | undefined;

  constructor(
    layout: Layout,
    cells: Pile[],
    ranks: readonly number[],
    public views: Views,
  ) {
    super(layout, cells, ranks);
    this.tokens = new Tokens(layout.faceCount + MOST_ALIASES);
  }

  override beginStep(step: string): void {
    super.beginStep(step);
    this.shuffles = 0;
  }

  protected isKnown(card: number): boolean {
    return !this.tokens.is(card);
  }

  protected faceOf(card: number): number {
    return this.isKnown(card) ? card >> 1 : this.reveal(card);
  }

  protected override position(card: number, faces: readonly number[], whether: boolean): number {
    if (card >> 1 < this.layout.faceCount) return faces.indexOf(card >> 1) + 1;
    if (this.isKnown(card) && !this.aliases?.real(card >> 1).some((face) => faces.includes(face))) return 0;
    const answer = (face: number): number =>
      whether ? Number(faces.includes(face)) : faces.indexOf(face) + 1;
    const answers = new Set(this.realFaces(card).map(answer));
    if (answers.size === 1) return item([...answers], 0);
    if (this.isKnown(card)) throw new FaceNeeded();
    return this.reveal(card);
  }

  override isWithin(faces: readonly number[], earlier: readonly number[]): boolean {
    return this.aliases?.key ? this.aliases.isWithin(faces, earlier) : super.isWithin(faces, earlier);
  }

  private realFaces(card: number): number[] {
    const faces = this.isKnown(card) ? [card >> 1] : this.poolOf(card).faces;
    return faces.flatMap((face) => this.aliases?.real(face) ?? face);
  }

  override checkApart(groups: readonly number[][][]): void {
    super.checkApart(groups);
    const fronts = groups.flat().map((packet) => item(this.pile(item(packet, 0)), 0));
    if (fronts.some((card) => card >> 1 >= this.layout.faceCount)) throw new FaceNeeded();
  }

  protected poolOf(card: number): Pool {
    return item(this.pools, this.tokens.pool(card)) as Pool;
  }

  private setPool(slot: number, pool: Pool | undefined): void {
    const pools = [...this.pools];
    pools[slot] = pool?.faces.length ? pool : undefined;
    while (pools.length && !pools.at(-1)) pools.pop();
    this.pools = pools;
  }

  /** Forks on the face of a card like this one that lies in `cells` (by default anywhere). */
  protected reveal(card: number, cells: readonly number[] = [...this.cells.keys()]): never {
    const cell = cells.find((at) => this.peekAt(at).includes(card)) as number;
    const depth = this.pile(cell).indexOf(card);
    const [slot, serial, pool] = [this.tokens.pool(card), this.tokens.serial(card), this.poolOf(card)];
    throw new Fork<PooledTable>(
      tally(pool.faces).map(({ index, cases }) => ({
        cases,
        settle(table) {
          const face = item(pool.faces, index);
          table.cells[cell] = table.peekAt(cell).with(depth, 2 * face + (card & 1));
          table.setPool(slot, { ...pool, faces: pool.faces.toSpliced(index, 1) });
          const witnesses = pool.sightings.filter((seen) => seen.serial === serial);
          for (const observer of new Set(witnesses.flatMap(({ seat }) => table.views.observers(seat)))) {
            table.views.mark(observer, [...describeSeen(pool, serial, table.watcher(observer)), face], -1);
          }
        },
      })),
    );
  }

  private watcher(observer: number): (seat: number) => boolean {
    return (seat) => seat === 0 || this.views.observers(seat).includes(observer);
  }

  /** Gives a serial number to each shuffled card that `seat` is about to see, and notes the sighting. */
  protected sight(seat: number, cells: readonly number[], count: number): void {
    if (this.pools.length === 0) return;
    for (const cell of cells) {
      this.cells[cell] = this.peekAt(cell).map((card, depth) => {
        if (depth >= count || this.isKnown(card) || isUp(card)) return card;
        const [slot, pool] = [this.tokens.pool(card), this.poolOf(card)];
        const serial = this.tokens.serial(card) || pool.named + 1;
        const seen = pool.sightings.some((old) => old.serial === serial && old.seat === seat);
        const sightings = seen
          ? pool.sightings
          : [...pool.sightings, { serial, seat, among: hash(1, pool.faces) }];
        this.setPool(slot, { ...pool, sightings, named: Math.max(serial, pool.named) });
        return this.tokens.make(slot, serial);
      });
    }
  }

  protected show(seat: number, _cells: readonly number[], cards: Pile): void {
    const { views, tokens } = this;
    if (this.pools.length === 0 || cards.every((card) => this.isKnown(card))) {
      views.see(
        seat,
        cards.map((card) => card >> 1),
        this.step,
      );
      return;
    }
    for (const observer of views.observers(seat)) {
      const describe = (card: number): number | number[] =>
        this.isKnown(card)
          ? card >> 1
          : describeDraw(this.poolOf(card), tokens.serial(card), this.watcher(observer));
      views.mark(observer, cards.flatMap(describe));
    }
    views.tick(this.step);
  }

  /** Settles which of a pool's cards these unseen ones are, as everyone is about to see. See aliases.ts. */
  private toss(slot: number, cell: number, count: number): readonly number[] | undefined {
    const pool = item(this.pools, slot) as Pool;
    const covered = this.aliases?.covering(pool.faces);
    if (!covered) return undefined;
    this.views.see(0, [-2, pool.name, count, ...pool.faces], this.step);
    this.aliases = covered.aliases;
    const rest = covered.faces.slice(count);
    // A single card that is missing from the pile is known to all.
    const lone = rest.length === 1 && !pool.named ? 2 * item(rest, 0) : undefined;
    this.setPool(slot, lone === undefined ? { ...pool, faces: rest } : undefined);
    if (lone !== undefined) this.settle(this.tokens.make(slot, 0), lone, cell);
    return covered.faces.slice(0, count);
  }

  /** Gives its face to the one card like `token` that lies outside `except`. */
  private settle(token: number, card: number, except: number): void {
    const cell = this.cells.findIndex((pile, at) => at !== except && pile?.includes(token));
    this.cells[cell] = this.peekAt(cell).map((one) => (one === token ? card : one));
  }

  /** Forks on which faces of an unseen pool lie in this pile. The others stay a pool. */
  private split(slot: number, cell: number, count: number): never {
    const [pool, token] = [item(this.pools, slot) as Pool, this.tokens.make(slot, 0)];
    throw new Fork<PooledTable>(
      selections(pool.faces, pool.faces.length - count).map(({ taken, left, cases }) => ({
        cases,
        settle(table) {
          const others = table.peekAt(cell).filter((card) => card !== token);
          table.cells[cell] = [...others, ...left.map((face) => 2 * face)];
          table.setPool(slot, { ...pool, faces: taken });
        },
      })),
    );
  }

  shuffle(cell: number, shown: boolean): void {
    let cards = faceDown(this.pile(cell));
    const ofPool = (slot: number) => (card: number) => !this.isKnown(card) && this.tokens.pool(card) === slot;
    const slots = cards.filter((card) => !this.isKnown(card)).map((card) => this.tokens.pool(card));
    for (const slot of new Set(slots)) {
      const [own, { faces, named }] = [cards.filter(ofPool(slot)), item(this.pools, slot) as Pool];
      const whole = own.length === faces.length;
      const unseen = own.every((card) => this.tokens.serial(card) === 0);
      const drawn = whole ? faces : shown && unseen ? this.toss(slot, cell, own.length) : undefined;
      if (!drawn) {
        if (shown && !named && faces.length - own.length <= FEW_STRAYS) this.split(slot, cell, own.length);
        const elsewhere = [...this.cells.keys()].filter((other) => other !== cell);
        this.reveal(elsewhere.flatMap((other) => this.peekAt(other)).find(ofPool(slot)) as number, elsewhere);
      }
      if (whole) this.setPool(slot, undefined);
      // The pile's order no longer matters, so a fork for a later pool may find it like this.
      cards = [...cards.filter((card) => !ofPool(slot)(card)), ...drawn.map((face) => 2 * face)];
      this.cells[cell] = cards;
    }
    this.shuffles++;
    if (cards.every((card) => card === cards[0])) {
      this.cells[cell] = cards;
      return;
    }
    const slot = [...this.pools, undefined].indexOf(undefined);
    const name = poolName(this.step, this.shuffles, this.pools);
    this.setPool(slot, { name, faces: ascending(cards.map((card) => card >> 1)), sightings: [], named: 0 });
    this.cells[cell] = repeated(this.tokens.make(slot, 0), cards.length);
  }

  /** Showing all of a pile just shuffled shows only which faces it has, so one order stands for all. */
  protected spread(cell: number): void {
    const pile = this.peekAt(cell);
    const [top] = pile;
    if (top === undefined || this.isKnown(top) || this.tokens.serial(top)) return;
    const { faces } = this.poolOf(top);
    if (pile.length !== faces.length || pile.some((card) => card !== top)) return;
    this.cells[cell] = faces.toSorted((a, b) => this.rank(a) - this.rank(b)).map((face) => 2 * face);
    this.setPool(this.tokens.pool(top), undefined);
  }

  protected override sorted(cards: Pile, plans: readonly SortPlan[]): Pile[] {
    if (!this.aliases?.key) return super.sorted(cards, plans);
    const rest = this.aliases.dropped(cards);
    this.aliases = rest.aliases;
    return super.sorted(rest.cards, rest.aliases.plans(rest.cards, plans));
  }
}
