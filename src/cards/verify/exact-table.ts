import { ascending, item, remembered } from "../../base/lists.js";
import { type Layout, ScriptError } from "../engine/layout.js";
import { isUp, type Pile, type SortPlan } from "../engine/table.js";
import type { Question } from "../engine/types.js";
import type { Value } from "../script/types.js";
import { Aliases } from "./aliases.js";
import { PooledTable } from "./pooled-table.js";
import { SecretOrders } from "./secret-orders.js";
import type { Views } from "./view.js";

const THICK = 16;

/** What onlookers see of a lifted card whose position tells them nothing. See secret-orders.ts. */
const NEW_POSITION = -1;

/** Numbers thick piles by their cards, since a Map is very slow with keys of more than some thousand characters. */
class ThickPiles {
  private numbers?: { byCards: Map<string, number>; byPile: WeakMap<Pile, number> };

  code(pile: Pile): Pile {
    if (pile.length < THICK) return pile;
    this.numbers ??= { byCards: new Map(), byPile: new WeakMap() };
    const { byCards, byPile } = this.numbers;
    const number = byPile.get(pile) ?? remembered(byCards, pile.join(), () => byCards.size);
    byPile.set(pile, number);
    return [number >> 15, number & 0x7fff];
  }
}

/** The verifier's table, which can be copied and compared, and on which every sighting is weighed. */
export class ExactTable extends PooledTable {
  private thick = new ThickPiles();
  private orders = new SecretOrders();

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
    twin.shuffles = this.shuffles;
    twin.aliases = this.aliases;
    twin.thick = this.thick;
    twin.orders = this.orders;
    twin.step = this.step;
    return twin;
  }

  get size(): number {
    return this.cells.length;
  }

  /** Equal for two copies of one table that will behave alike. */
  key(): string {
    const mixes = this.standardise();
    const codes: number[] = [];
    for (let cell = 0; cell < this.cells.length; cell++) {
      const pile = this.cells[cell];
      if (!pile?.length) continue;
      codes.push(cell >> 15, cell & 0x7fff, pile.length);
      if (this.layout.heaps[cell]) codes.push(...this.thick.code(ascending(pile)));
      else for (const card of this.thick.code(pile)) codes.push(card);
    }
    let cards = "";
    for (let i = 0; i < codes.length; i += 8192) cards += String.fromCharCode(...codes.slice(i, i + 8192));
    return `${mixes} ${this.pools.some(Boolean) ? JSON.stringify(this.pools) : ""}${this.aliases?.key ?? ""}${this.orders.key} ${cards}`;
  }

  answered({ seat }: Question, value: Value): void {
    this.views.see(seat, typeof value === "number" ? [value] : value, this.step);
  }

  /** The order that stands for all goes by the top cards, and differs for each mix so that their piles can be told apart. */
  override conceal(packets: readonly number[][]): void {
    const cells = packets.map((packet) => item(packet, 0));
    const tops = cells.map((cell) => this.faceOf(item(this.pile(cell), 0)));
    if (new Set(tops).size < tops.length)
      throw new ScriptError("conceals packets whose top cards look alike");
    const order = [...tops.keys()].sort((a, b) => item(tops, a) - item(tops, b));
    this.hide(packets);
    this.permute(
      packets,
      order.map((_, i) => item(order, (i + this.orders.size + 1) % order.length)),
    );
    this.orders = this.orders.adding(
      cells,
      cells.map((cell) => this.peekAt(cell)),
      this.cells,
    );
  }

  protected override show(seat: number, cells: readonly number[], cards: Pile): void {
    if (this.orders.size)
      for (const cell of cells) this.orders = this.orders.seen(seat, cell, this.peekAt(cell));
    super.show(seat, cells, cards);
  }

  lift(seat: number, cell: number, depth: number): void {
    const card = this.pile(cell)[depth];
    if (card === undefined) throw new ScriptError(`too few cards at ${this.layout.describe(cell)}`);
    this.faceOf(card);
    this.show(seat, [cell], [card]);
    this.views.see(0, [this.orders.conceals(this.peekAt(cell)) ? NEW_POSITION : depth], this.step);
  }

  /** In place of following each card that it could be, the player is shown them all, which can only tell more. */
  liftAny(seat: number, cell: number, _count: number, looks: boolean): void {
    if (looks) this.peek(seat, [cell]);
    else this.views.tick(this.step);
    this.views.see(0, [NEW_POSITION], this.step);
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
    if (this.orders.size && this.thickness(from) === 0) this.orders = this.orders.vacated(from);
  }

  override swap(a: number, b: number): void {
    this.checkHeap(a);
    this.checkHeap(b);
    super.swap(a, b);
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
}
