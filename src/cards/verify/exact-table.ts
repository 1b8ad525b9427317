import { ascending, remembered } from "../../base/lists.js";
import { type Layout, ScriptError } from "../engine/layout.js";
import { isUp, type Pile, type SortPlan } from "../engine/table.js";
import type { Question } from "../engine/types.js";
import type { Value } from "../script/types.js";
import { Aliases } from "./aliases.js";
import { PooledTable } from "./pooled-table.js";
import type { Views } from "./view.js";

const THICK = 16;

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
    return `${mixes} ${this.pools.some(Boolean) ? JSON.stringify(this.pools) : ""}${this.aliases?.key ?? ""} ${cards}`;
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
