import { InputError } from "../../base/errors.js";
import { item } from "../../base/lists.js";
import { type Random, shuffled } from "../../base/random.js";
import { figure } from "../../base/text.js";
import type { Value } from "../script/types.js";
import { type Layout, Misfit } from "./layout.js";
import { faceDown, isUp, type Pile, type SortPlan, Table } from "./table.js";
import type { CardView, Frame, PileView, PlaceRef, Question } from "./types.js";

/** Every move copies its piles, so with more cards a night takes minutes. */
const MOST_CARDS = 100_000;

/** A table of individual cards, shuffled by a seeded generator, which can record what happens in each step. */
export class RealTable extends Table {
  readonly frames: Frame[] = [];
  private readonly kinds: string[] = [];
  private readonly faces: number[] = [];
  /** Shared between frames, which would otherwise each hold a copy of every card. */
  private readonly views: CardView[] = [];
  /** The identities of the cards that have been lifted from a row. */
  private readonly sideways = new Set<number>();
  private frame: Frame | undefined;

  constructor(
    layout: Layout,
    private readonly random: Random,
    private readonly record: (step: string) => boolean,
    private readonly pictured = true,
  ) {
    const cells: number[][] = [];
    super(layout, cells);
    for (const { kind, cell } of layout.packed()) {
      if (this.kinds.length === MOST_CARDS) {
        throw new InputError(`this game has more than ${figure(MOST_CARDS)} cards, too many to simulate`);
      }
      cells[cell] ??= [];
      cells[cell].push(2 * this.kinds.length);
      this.kinds.push(kind);
      this.faces.push(layout.face(kind));
    }
    this.views.length = 2 * this.kinds.length;
  }

  piles(): PileView[] {
    return this.cells.flatMap((pile, cell) =>
      pile.length ? [{ ...this.ref(cell), cards: pile.map((card) => this.view(card)) }] : [],
    );
  }

  private view(card: number): CardView {
    this.views[card] ??= { id: card >> 1, kind: item(this.kinds, card >> 1), up: isUp(card) };
    return this.sideways.has(card >> 1) ? { ...this.views[card], sideways: true } : this.views[card];
  }

  private ref(cell: number): PlaceRef {
    return item(this.layout.places, cell);
  }

  private noteMix(packets: readonly number[][]): void {
    const places = (): PlaceRef[] => packets.flat().map((cell) => this.ref(cell));
    this.frame?.happenings.push({ type: "mix", places: places(), packets: packets.length });
  }

  private note(type: "shuffle" | "arrange" | "sort" | "turn", cells: readonly number[]): void {
    this.frame?.happenings.push({ type, places: cells.map((cell) => this.ref(cell)) });
  }

  override beginStep(step: string): void {
    const last = this.endStep();
    super.beginStep(step);
    if (!this.record(step)) return;
    this.frame = {
      step,
      happenings: [],
      before: last?.after ?? (this.pictured ? this.piles() : []),
      after: [],
    };
    this.frames.push(this.frame);
  }

  endStep(): Frame | undefined {
    const { frame } = this;
    if (frame && this.pictured) frame.after = this.piles();
    this.frame = undefined;
    return frame;
  }

  protected faceOf(card: number): number {
    return item(this.faces, card >> 1);
  }

  protected chance(ways: number): number {
    return this.random(ways);
  }

  protected show(seat: number, cells: readonly number[], cards: Pile): void {
    this.frame?.happenings.push({
      type: "see",
      seat,
      places: cells.map((cell) => this.ref(cell)),
      cards: cards.map((card) => this.view(card)),
    });
  }

  lift(seat: number, cell: number, depth: number): void {
    const card = this.pile(cell)[depth];
    if (card === undefined || this.sideways.has(card >> 1)) throw new Misfit("lifts a card a second time");
    this.show(seat, [cell], [card]);
    this.sideways.add(card >> 1);
  }

  liftAny(seat: number, cell: number, count: number, looks: boolean): void {
    const unread = this.pile(cell)
      .slice(0, count)
      .filter((card) => !this.sideways.has(card >> 1));
    if (unread.length === 0) return;
    const card = item(unread, this.random(unread.length));
    if (looks) this.show(seat, [cell], [card]);
    this.sideways.add(card >> 1);
  }

  answered(question: Question, value: Value): void {
    this.frame?.happenings.push({ type: "answer", question, value });
  }

  /** A row is squared up before it is mixed. */
  protected override hide(packets: readonly number[][]): void {
    super.hide(packets);
    if (this.sideways.size) this.straighten(packets.flat());
  }

  private straighten(cells: readonly number[]): void {
    for (const cell of cells) for (const card of this.pile(cell)) this.sideways.delete(card >> 1);
  }

  protected override scrambleQuietly(packets: readonly number[][]): void {
    this.hide(packets);
    this.permute(packets, shuffled([...packets.keys()], this.random));
  }

  scramble(packets: readonly number[][]): void {
    this.scrambleQuietly(packets);
    this.noteMix(packets);
  }

  shuffle(cell: number): void {
    this.cells[cell] = shuffled(faceDown(this.pile(cell)), this.random);
    this.note("shuffle", [cell]);
  }

  override shift(packets: readonly number[][]): void {
    super.shift(packets);
    this.noteMix(packets);
  }

  override deal(packets: readonly number[][], order: readonly number[]): void {
    super.deal(packets, order);
    this.noteMix(packets);
  }

  override cut(cell: number): void {
    super.cut(cell);
    this.note("shuffle", [cell]);
  }

  override move(from: number, to: number, count: number, skip: number, depth: number): void {
    const cards = Math.min(count, this.pile(from).length - skip);
    super.move(from, to, count, skip, depth);
    if (cards) this.frame?.happenings.push({ type: "move", from: this.ref(from), to: this.ref(to), cards });
  }

  override swap(a: number, b: number): void {
    super.swap(a, b);
    this.frame?.happenings.push({ type: "swap", a: this.ref(a), b: this.ref(b) });
  }

  override turn(cells: readonly number[], up: boolean, count: number): void {
    this.note("turn", cells);
    super.turn(cells, up, count);
  }

  override arrange(packets: readonly number[][], faces: readonly number[]): number[] {
    this.note("arrange", packets.flat());
    return super.arrange(packets, faces);
  }

  override sort(from: readonly number[], plans: readonly SortPlan[]): void {
    super.sort(from, plans);
    this.straighten(plans.map(({ cell }) => cell));
    this.note("sort", [...new Set([...from, ...plans.map((plan) => plan.cell)])]);
  }
}
