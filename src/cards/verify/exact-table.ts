import { ascending, item, repeated } from "../../base/lists.js";
import { type Layout, ScriptError } from "../engine/layout.js";
import { faceDown, isUp, type Pile, type SortPlan } from "../engine/table.js";
import type { Question } from "../engine/types.js";
import type { Value } from "../script/types.js";
import { Aliases, FaceNeeded, MOST_ALIASES } from "./aliases.js";
import { Fork, MixedTable } from "./mixed-table.js";
import { describeDraw, type Pool, Tokens, tally } from "./pools.js";
import type { Views } from "./view.js";

/** The verifier's table. A card is just its face, or "some card of that shuffle", and every sighting is weighed. */
export class ExactTable extends MixedTable {
  private pools: readonly (Pool | undefined)[] = [];
  private readonly tokens: Tokens;
  /** Undefined when every outcome of a public coin is to be followed. */
  private aliases: Aliases | undefined;

  constructor(
    layout: Layout,
    cells: Pile[],
    ranks: readonly number[],
    public views: Views,
  ) {
    super(layout, cells, ranks);
    this.tokens = new Tokens(layout.faceCount + MOST_ALIASES);
  }

  static packed(layout: Layout, ranks: readonly number[], views: Views, aliased: boolean): ExactTable {
    const cells: number[][] = [];
    for (const { kind, cell } of layout.packed()) {
      cells[cell] ??= [];
      cells[cell].push(2 * layout.face(kind));
    }
    const table = new ExactTable(layout, cells, ranks, views);
    if (aliased) table.aliases = new Aliases(layout.faceCount);
    return table;
  }

  copy(): ExactTable {
    const twin = new ExactTable(this.layout, this.cells.slice(), this.ranks, this.views.copy());
    twin.mixes = this.mixes;
    twin.pools = this.pools;
    twin.aliases = this.aliases;
    twin.step = this.step;
    return twin;
  }

  get size(): number {
    return this.cells.length;
  }

  /** Equal for two tables that will behave alike. */
  key(): string {
    const mixes = this.standardise();
    const codes: number[] = [];
    for (let cell = 0; cell < this.cells.length; cell++) {
      const pile = this.cells[cell];
      if (!pile?.length) continue;
      codes.push(cell >> 15, cell & 0x7fff, pile.length);
      for (const card of this.layout.heaps[cell] ? ascending(pile) : pile) codes.push(card);
    }
    let cards = "";
    for (let i = 0; i < codes.length; i += 8192) cards += String.fromCharCode(...codes.slice(i, i + 8192));
    return `${mixes} ${this.pools.some(Boolean) ? JSON.stringify(this.pools) : ""}${this.aliases?.key ?? ""} ${cards}`;
  }

  protected isKnown(card: number): boolean {
    return !this.tokens.is(card);
  }

  protected faceOf(card: number): number {
    return this.isKnown(card) ? card >> 1 : this.reveal(card);
  }

  protected override position(card: number, faces: readonly number[], whether: boolean): number {
    if (card >> 1 < this.layout.faceCount) return faces.indexOf(card >> 1) + 1;
    const answer = (face: number): number =>
      whether ? Number(faces.includes(face)) : faces.indexOf(face) + 1;
    const answers = new Set(this.realFaces(card).map(answer));
    if (answers.size === 1) return item([...answers], 0);
    if (this.isKnown(card)) throw new FaceNeeded();
    return this.reveal(card);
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

  private poolOf(card: number): Pool {
    return item(this.pools, this.tokens.pool(card)) as Pool;
  }

  private setPool(slot: number, pool: Pool | undefined): void {
    const pools = [...this.pools];
    pools[slot] = pool?.faces.length ? pool : undefined;
    while (pools.length && !pools.at(-1)) pools.pop();
    this.pools = pools;
  }

  /** Forks on the face of a card like this one that lies in `cells` (by default anywhere). */
  private reveal(card: number, cells: readonly number[] = [...this.cells.keys()]): never {
    const cell = cells.find((at) => this.peekAt(at).includes(card)) as number;
    const depth = this.pile(cell).indexOf(card);
    const [slot, serial, pool] = [this.tokens.pool(card), this.tokens.serial(card), this.poolOf(card)];
    throw new Fork<ExactTable>(
      tally(pool.faces).map(({ index, cases }) => ({
        cases,
        settle(table) {
          const face = item(pool.faces, index);
          table.cells[cell] = table.peekAt(cell).with(depth, 2 * face + (card & 1));
          table.setPool(slot, { ...pool, faces: pool.faces.toSpliced(index, 1) });
          const witnesses = pool.sightings.filter((seen) => seen.serial === serial);
          for (const observer of new Set(witnesses.flatMap(({ seat }) => table.views.observers(seat)))) {
            table.views.mark(
              observer,
              [...describeDraw(pool, slot, serial, table.watcher(observer)), face],
              -1,
            );
          }
        },
      })),
    );
  }

  private watcher(observer: number): (seat: number) => boolean {
    return (seat) => seat === 0 || this.views.observers(seat).includes(observer);
  }

  /** Gives a serial number to each shuffled card that `seat` is about to see, and notes the sighting. */
  private sight(seat: number, cells: readonly number[], count: number): void {
    if (this.pools.length === 0) return;
    for (const cell of cells) {
      this.cells[cell] = this.peekAt(cell).map((card, depth) => {
        if (depth >= count || this.isKnown(card) || isUp(card)) return card;
        const [slot, pool] = [this.tokens.pool(card), this.poolOf(card)];
        const serial = this.tokens.serial(card) || pool.named + 1;
        const seen = pool.sightings.some((old) => old.serial === serial && old.seat === seat);
        const sightings = seen ? pool.sightings : [...pool.sightings, { serial, seat }];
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
          : describeDraw(this.poolOf(card), tokens.pool(card), tokens.serial(card), this.watcher(observer));
      views.mark(observer, cards.flatMap(describe));
    }
    views.tick(this.step);
  }

  answered({ seat }: Question, value: Value): void {
    this.views.see(seat, typeof value === "number" ? [value] : value, this.step);
  }

  /** A heap's order is forgotten, which is sound only if nothing ever depends on it. */
  private checkHeap(cell: number): void {
    if (!this.layout.heaps[cell]) return;
    const pile = this.peekAt(cell);
    if (pile.every(isUp) || pile.every((card) => card === pile[0])) return;
    throw new ScriptError(`uses the heap ${this.layout.describe(cell)} without shuffling it first`);
  }

  override move(from: number, to: number, count: number, skip: number, depth: number): void {
    if (count !== Infinity || !this.layout.heaps[to]) this.checkHeap(from);
    super.move(from, to, count, skip, depth);
  }

  override swap(a: number, b: number): void {
    this.checkHeap(a);
    this.checkHeap(b);
    super.swap(a, b);
  }

  /** Settles which of a pool's cards these unseen ones are, as everyone is about to see. See aliases.ts. */
  private toss(slot: number, count: number): readonly number[] | undefined {
    const pool = item(this.pools, slot) as Pool;
    const covered = this.aliases?.covering(pool.faces);
    if (!covered) return undefined;
    this.views.see(0, [-2, slot, count, ...pool.faces], this.step);
    this.aliases = covered.aliases;
    this.setPool(slot, { ...pool, faces: covered.faces.slice(count) });
    return covered.faces.slice(0, count);
  }

  shuffle(cell: number, shown: boolean): void {
    let cards = faceDown(this.pile(cell));
    const ofPool = (slot: number) => (card: number) => !this.isKnown(card) && this.tokens.pool(card) === slot;
    const slots = cards.filter((card) => !this.isKnown(card)).map((card) => this.tokens.pool(card));
    for (const slot of new Set(slots)) {
      const [own, { faces }] = [cards.filter(ofPool(slot)), item(this.pools, slot) as Pool];
      const whole = own.length === faces.length;
      const unseen = own.every((card) => this.tokens.serial(card) === 0);
      const drawn = whole ? faces : shown && unseen ? this.toss(slot, own.length) : undefined;
      if (!drawn) {
        const elsewhere = [...this.cells.keys()].filter((other) => other !== cell);
        this.reveal(elsewhere.flatMap((other) => this.peekAt(other)).find(ofPool(slot)) as number, elsewhere);
      }
      if (whole) this.setPool(slot, undefined);
      // The pile's order no longer matters, so a fork for a later pool may find it like this.
      cards = [...cards.filter((card) => !ofPool(slot)(card)), ...drawn.map((face) => 2 * face)];
      this.cells[cell] = cards;
    }
    if (cards.every((card) => card === cards[0])) {
      this.cells[cell] = cards;
      return;
    }
    const slot = [...this.pools, undefined].indexOf(undefined);
    this.setPool(slot, { faces: ascending(cards.map((card) => card >> 1)), sightings: [], named: 0 });
    this.cells[cell] = repeated(this.tokens.make(slot, 0), cards.length);
  }

  /** Showing all of a pile just shuffled shows only which faces it has, so one order stands for all. */
  private spread(cell: number): void {
    const pile = this.peekAt(cell);
    const [top] = pile;
    if (top === undefined || this.isKnown(top) || this.tokens.serial(top)) return;
    const { faces } = this.poolOf(top);
    if (pile.length !== faces.length || pile.some((card) => card !== top)) return;
    this.cells[cell] = faces.toSorted((a, b) => this.rank(a) - this.rank(b)).map((face) => 2 * face);
    this.setPool(this.tokens.pool(top), undefined);
  }

  override turn(cells: readonly number[], up: boolean, count: number): void {
    if (up) for (const cell of cells) this.checkHeap(cell);
    this.prepareTurn(cells, up, count);
    if (up && this.pools.length) {
      if (count === Infinity) for (const cell of cells) this.spread(cell);
      this.sight(0, cells, count);
    }
    super.turn(cells, up, count);
  }

  /** Looking through a heap just shuffled shows only which faces it has, and nothing can use its order later. */
  override pickUp(cells: readonly number[]): void {
    super.pickUp(cells);
    for (const cell of cells) this.checkHeap(cell);
    const [only = -1, other] = cells;
    if (other === undefined && this.layout.heaps[only]) this.spread(only);
  }

  override peek(seat: number, cells: readonly number[]): void {
    this.sight(seat, cells, Infinity);
    super.peek(seat, cells);
  }

  override sort(from: readonly number[], plans: readonly SortPlan[]): void {
    const cells = [...from, ...plans.map((plan) => plan.cell)];
    for (const cell of cells) {
      this.pile(cell);
      this.checkHeap(cell);
    }
    for (const cell of this.pools.length ? cells : []) {
      const pile = this.peekAt(cell);
      const card = pile.find((each) => !this.isKnown(each));
      const whole =
        card !== undefined && pile.filter((each) => each === card).length === this.poolOf(card).faces.length;
      if (card !== undefined && !(whole && pile.every((each) => each === card))) this.reveal(card, [cell]);
    }
    for (const cell of this.pools.length ? cells : []) this.spread(cell);
    super.sort(from, plans);
  }

  protected override sorted(cards: Pile, plans: readonly SortPlan[]): Pile[] {
    if (!this.aliases?.key) return super.sorted(cards, plans);
    const rest = this.aliases.dropped(cards);
    this.aliases = rest.aliases;
    return super.sorted(rest.cards, rest.aliases.plans(rest.cards, plans));
  }
}
