import { ascending, isSubset, item, sum } from "../../base/lists.js";
import type { Value } from "../script/types.js";
import { type Layout, Misfit, ScriptError } from "./layout.js";
import type { Question } from "./types.js";

/** Cards, top first. A card is twice its identity, plus one when it is face up. Piles are never changed in place. */
export type Pile = readonly number[];

export const EMPTY: Pile = [];
export const isUp = (card: number): boolean => (card & 1) === 1;
export const faceDown = (pile: Pile): Pile => (pile.some(isUp) ? pile.map((card) => card & ~1) : pile);

export interface SortPlan {
  cell: number;
  faces: readonly number[];
  /** When given: this many cards of any of `faces`. */
  count?: number;
}

/**
 * The card operations, shared by the simulator and the verifier, which differ only in what a card is, in how
 * chance falls, and in what they note down. No operation makes or drops a card.
 */
export abstract class Table {
  /** The booklet's number of the step being done. */
  step = "";

  constructor(
    readonly layout: Layout,
    protected cells: Pile[],
  ) {}

  protected abstract faceOf(card: number): number;
  /** `seat` sees these cards; 0 is everyone. */
  protected abstract show(seat: number, cells: readonly number[], cards: Pile): void;
  abstract scramble(packets: readonly number[][]): void;
  /** A whole number below `ways`, each as likely. It must be drawn before an operation changes anything. */
  protected abstract chance(ways: number): number;
  /** `shown` hints that everyone is about to see the whole pile. */
  abstract shuffle(cell: number, shown: boolean): void;
  /** In full view, `seat` lifts the card at this depth of a row, and sees it. */
  abstract lift(seat: number, cell: number, depth: number): void;
  /** The same with a random one of the first `count` cards that has not been lifted yet, if there is one. */
  abstract liftAny(seat: number, cell: number, count: number, looks: boolean): void;
  abstract answered(question: Question, value: Value): void;

  beginStep(step: string): void {
    this.step = step;
  }

  /** A pile, for an operation that depends on exactly what lies there. */
  pile(cell: number): Pile {
    return this.cells[cell] ?? EMPTY;
  }

  /** How many cards lie there, which no mix changes. */
  thickness(cell: number): number {
    return this.peekAt(cell).length;
  }

  protected peekAt(cell: number): Pile {
    return this.cells[cell] ?? EMPTY;
  }

  read(cell: number, depth: number, faces: readonly number[], secretly: boolean, whether = false): number {
    const card = this.peekAt(cell)[depth];
    if (card === undefined) throw new ScriptError(`no card to read at ${this.layout.describe(cell)}`);
    if (!isUp(card) && !secretly) {
      throw new ScriptError(`reads a face-down card at ${this.layout.describe(cell)}`);
    }
    return this.position(card, faces, whether);
  }

  /** The faces of a face-up pile, sorted. */
  facesAt(cell: number): number[] {
    const pile = this.pile(cell);
    if (!pile.every(isUp)) throw new ScriptError(`reads a face-down card at ${this.layout.describe(cell)}`);
    return ascending(pile.map((card) => this.faceOf(card)));
  }

  /** Whether `earlier` had all of these faces, and as often. Both are from `facesAt`. */
  isWithin(faces: readonly number[], earlier: readonly number[]): boolean {
    return isSubset(faces, earlier);
  }

  protected position(card: number, faces: readonly number[], _whether: boolean): number {
    return faces.indexOf(this.faceOf(card)) + 1;
  }

  /** `count` and `depth` may be Infinity, for all cards and for the bottom. */
  move(from: number, to: number, count: number, skip: number, depth: number): void {
    const source = this.pile(from);
    const end = count === Infinity ? source.length : skip + count;
    if (skip < 0 || end < skip || end > source.length) {
      throw new ScriptError(`too few cards at ${this.layout.describe(from)}`);
    }
    const whole = skip === 0 && end === source.length;
    const taken = whole ? source : source.slice(skip, end);
    const rest = whole ? EMPTY : skip ? source.toSpliced(skip, end - skip) : source.slice(end);
    const target = from === to ? rest : this.pile(to);
    if (depth < 0 || (depth !== Infinity && depth > target.length)) {
      throw new ScriptError(`too few cards at ${this.layout.describe(to)}`);
    }
    this.cells[from] = rest;
    if (target.length === 0) this.cells[to] = taken;
    else if (depth === 0) this.cells[to] = taken.concat(target);
    else this.cells[to] = target.slice(0, depth).concat(taken, target.slice(depth));
  }

  swap(a: number, b: number): void {
    [this.cells[a], this.cells[b]] = [this.pile(b), this.pile(a)];
  }

  /** Lays the packet that was at `order[i]` at position i. */
  protected permute(packets: readonly (readonly number[])[], order: readonly number[]): void {
    const contents = packets.map((packet) => packet.map((cell) => this.peekAt(cell)));
    for (const [position, packet] of packets.entries()) {
      const content = item(contents, item(order, position));
      for (let i = 0; i < packet.length; i++) this.cells[packet[i] as number] = item(content, i);
    }
  }

  /** Packets that differ in thickness could be followed through a mix. */
  checkAlike(packets: readonly number[][], cards?: number): void {
    const [model = []] = packets;
    if (cards !== undefined && cards !== sum(model.map((cell) => this.peekAt(cell).length))) {
      throw new ScriptError(`mixes packets that should have ${cards} cards each`);
    }
    for (const packet of packets) {
      const odd = model.findIndex(
        (cell, i) => this.peekAt(cell).length !== this.peekAt(packet[i] ?? -1).length,
      );
      if (odd >= 0 || packet.length !== model.length) {
        const where = this.layout.describe(packet[odd] ?? item(packet, 0));
        throw new ScriptError(`mixes packets that differ in thickness, at ${where}`);
      }
    }
  }

  /** Groups that share a mix are told apart by their first cards. */
  checkApart(groups: readonly number[][][]): void {
    const owners = new Map<number, number>();
    for (const [group, packets] of groups.entries()) {
      for (const packet of packets) {
        const face = this.faceOf(item(this.pile(item(packet, 0)), 0));
        if ((owners.get(face) ?? group) !== group) throw new ScriptError("mixes groups that look alike");
        owners.set(face, group);
      }
    }
  }

  protected hide(packets: readonly number[][]): void {
    for (const packet of packets) for (const cell of packet) this.cells[cell] = faceDown(this.peekAt(cell));
  }

  shift(packets: readonly number[][]): void {
    for (const cell of packets.flat()) this.pile(cell);
    const offset = this.chance(packets.length);
    this.hide(packets);
    this.permute(
      packets,
      packets.map((_, i) => (i + offset) % packets.length),
    );
  }

  /** The scramble that gives out roles, with its result fixed. */
  deal(packets: readonly number[][], order: readonly number[]): void {
    this.permute(packets, checkedOrder(order, packets.length));
  }

  /** Sends each seat's packet to the role bundle that `deal` gives it. Among bundles that look alike, chance decides. */
  assign(
    packets: readonly number[][],
    deal: readonly number[],
    looks: readonly number[],
    exactly: readonly number[] = [],
  ): void {
    this.hide(packets);
    this.deal(
      packets,
      packets.map((_, bundle) => deal.indexOf(bundle + 1) + 1),
    );
    for (const look of new Set(looks))
      this.scrambleQuietly(
        packets.filter((_, bundle) => looks[bundle] === look && !exactly.includes(bundle + 1)),
      );
  }

  /** A scramble whose order one player will come to know. */
  conceal(packets: readonly number[][]): void {
    this.scramble(packets);
  }

  /** A scramble that is part of another operation. */
  protected scrambleQuietly(packets: readonly number[][]): void {
    this.scramble(packets);
  }

  cut(cell: number): void {
    const pile = faceDown(this.pile(cell));
    const at = this.chance(Math.max(1, pile.length));
    this.cells[cell] = pile.slice(at).concat(pile.slice(0, at));
  }

  /** Turns the top `count` cards of each cell. */
  turn(cells: readonly number[], up: boolean, count: number): void {
    const shown: number[] = [];
    for (const cell of cells) {
      this.cells[cell] = this.peekAt(cell).map((card, depth) => {
        if (depth >= count) return card;
        if (up && !isUp(card)) shown.push(card | 1);
        return up ? card | 1 : card & ~1;
      });
    }
    if (up) this.show(0, cells, shown);
  }

  /** Returns the order that it put the packets in. */
  arrange(packets: readonly number[][], faces: readonly number[]): number[] {
    const ranks = packets.map((packet) => this.read(item(packet, 0), 0, faces, false));
    if (ranks.includes(0)) throw new Misfit("arranges a card that has no place in the order");
    const order = packets.map((_, i) => i).sort((a, b) => item(ranks, a) - item(ranks, b));
    this.permute(packets, order);
    return order;
  }

  sort(from: readonly number[], plans: readonly SortPlan[]): void {
    const cells = [...new Set([...from, ...plans.map((plan) => plan.cell)])];
    const cards = ([] as number[]).concat(...cells.map((cell) => this.pile(cell)));
    this.show(
      0,
      cells,
      cards.filter((card) => !isUp(card)),
    );
    const piles = this.sorted(faceDown(cards), plans);
    for (const cell of cells) this.cells[cell] = EMPTY;
    for (const [i, { cell }] of plans.entries()) this.cells[cell] = this.peekAt(cell).concat(item(piles, i));
  }

  /** The pile that each plan takes of these cards. */
  protected sorted(cards: Pile, plans: readonly SortPlan[]): Pile[] {
    const byFace: number[][] = [];
    for (const card of cards) {
      const face = this.faceOf(card);
      byFace[face] ??= [];
      byFace[face].push(card);
    }
    let placed = 0;
    const piles = plans.map(({ cell, faces, count }) => {
      const pile: number[] = [];
      for (const face of faces) {
        const wanted = count === undefined ? pile.length + 1 : count;
        const spare = byFace[face] ?? [];
        while (pile.length < wanted && spare.length) pile.push(spare.pop() as number);
      }
      if (pile.length !== (count ?? faces.length)) {
        throw new Misfit(`a card for ${this.layout.describe(cell)} is missing from the sorting`);
      }
      placed += pile.length;
      return pile;
    });
    if (placed !== cards.length) throw new Misfit("cards are left over from the sorting");
    return piles;
  }

  /** Comes before a player reads these piles, and before their `peek`. */
  pickUp(cells: readonly number[]): void {
    for (const cell of cells) this.pile(cell);
  }

  peek(seat: number, cells: readonly number[]): void {
    this.show(seat, cells, ([] as number[]).concat(...cells.map((cell) => this.pile(cell))));
  }

  /** `order` lists old positions, from 1. */
  reorder(cell: number, order: readonly number[]): void {
    const pile = faceDown(this.pile(cell));
    this.cells[cell] = checkedOrder(order, pile.length).map((position) => item(pile, position));
  }
}

function checkedOrder(order: readonly number[], size: number): number[] {
  const positions = order.map((position) => position - 1);
  const used = new Uint8Array(size);
  for (const position of positions) used[position] = 1;
  if (order.length !== size || used.includes(0)) {
    throw new ScriptError(`[${order}] is not an order of ${size} things`);
  }
  return positions;
}
