import { item } from "../../base/lists.js";
import type { Layout } from "../engine/layout.js";
import { isUp, type Pile, Table } from "../engine/table.js";
import { tally } from "./pools.js";

/** Thrown, before an operation has changed anything, when the run has to go several ways. */
export class Fork<T> {
  constructor(readonly ways: readonly { cases: number; settle(table: T): void }[]) {}
}

/** Packets (lists of cells) whose contents lie in any order, each as likely. */
type Mixed = readonly (readonly number[])[];

/** A table on which a scramble's order is drawn only when an operation depends on it. */
export abstract class MixedTable extends Table {
  protected mixes: readonly Mixed[] = [];
  private drawn: number | undefined;

  /** `ranks` orders the faces: it is the one public order in which scrambled packets are taken to turn up. */
  constructor(
    layout: Layout,
    cells: Pile[],
    protected readonly ranks: readonly number[],
  ) {
    super(layout, cells);
  }

  protected rank(face: number): number {
    return this.ranks[face] ?? face;
  }

  /** Whether this card's face is fixed. */
  protected abstract isKnown(card: number): boolean;

  protected chance(ways: number): number {
    const { drawn } = this;
    this.drawn = undefined;
    if (drawn !== undefined) return drawn;
    const settle = (way: number) => (table: MixedTable) => {
      table.drawn = way;
    };
    throw new Fork(Array.from({ length: ways }, (_, way) => ({ cases: 1, settle: settle(way) })));
  }

  override pile(cell: number): Pile {
    for (const mixed of this.mixes) {
      const position = mixed.findIndex((packet) => packet.includes(cell));
      if (position >= 0) this.draw(mixed, position);
    }
    return this.peekAt(cell);
  }

  private content(packet: readonly number[]): string {
    return packet.map((cell) => this.peekAt(cell).join()).join("|");
  }

  private replace(mixed: Mixed, parts: readonly Mixed[]): void {
    this.mixes = [
      ...this.mixes.filter((other) => other !== mixed),
      ...parts.filter((part) => part.length > 1),
    ];
  }

  /** Decides which packet lies at one position. */
  private draw(mixed: Mixed, position: number): void {
    const ways = tally(mixed.map((packet) => this.content(packet)));
    if (ways.length === 1) {
      this.replace(mixed, []);
      return;
    }
    throw new Fork<MixedTable>(
      ways.map(({ index, cases }) => ({
        cases,
        settle(table) {
          if (index !== position) table.permute([item(mixed, index), item(mixed, position)], [1, 0]);
          table.replace(mixed, [mixed.toSpliced(position, 1)]);
        },
      })),
    );
  }

  private drawAll(mixed: Mixed): void {
    for (const packet of mixed) this.pile(item(packet, 0));
  }

  /** Whether scrambling `packets` makes an earlier scramble irrelevant: it moved only whole packets of these. */
  private absorbs(packets: readonly number[][], mixed: Mixed): boolean {
    const shapes = mixed.map((inner) => {
      const outer = packets.find((packet) => packet.includes(item(inner, 0))) ?? [];
      const offsets = inner.map((cell) => outer.indexOf(cell));
      const rest = this.content(outer.filter((cell) => !inner.includes(cell)));
      return offsets.includes(-1) ? undefined : `${offsets} ${rest}`;
    });
    return shapes.every((shape) => shape !== undefined && shape === shapes[0]);
  }

  scramble(packets: readonly number[][]): void {
    if (this.mixes.length) {
      const taken = (cell: number): boolean => packets.some((packet) => packet.includes(cell));
      const met = this.mixes.filter((mixed) => mixed.some((packet) => packet.some(taken)));
      const whole = (mixed: Mixed): boolean => met.length === 1 || this.fills(packets, mixed);
      for (const mixed of met) if (!(whole(mixed) && this.absorbs(packets, mixed))) this.drawAll(mixed);
      this.mixes = this.mixes.filter((mixed) => !met.includes(mixed));
    }
    this.hide(packets);
    if (packets.length > 1) this.mixes = [...this.mixes, packets];
  }

  /** Whether no other undrawn scramble shares a packet with this one. */
  private fills(packets: readonly number[][], mixed: Mixed): boolean {
    const own = new Set(mixed.flat());
    const others = new Set(this.mixes.filter((other) => other !== mixed).flat(2));
    return !packets.some((packet) => packet.some((c) => own.has(c)) && packet.some((c) => others.has(c)));
  }

  /**
   * Turning up the same place of every scrambled packet shows only which faces there are, in an order that is
   * public and owes nothing to any secret. One order stands for all, and packets that show the same stay
   * scrambled among themselves. Two packets are followed both ways, since a script may branch on their order.
   */
  protected prepareTurn(cells: readonly number[], up: boolean, count: number): void {
    if (this.mixes.length === 0) return;
    const opened: [Mixed, number[][]][] = [];
    for (const mixed of this.mixes) {
      const turned = (packet: readonly number[]): number[] => packet.filter((cell) => cells.includes(cell));
      if (!mixed.some((packet) => packet.some((cell) => cells.includes(cell)))) continue;
      const model = item(mixed, 0).map((cell) => cells.includes(cell));
      const even = mixed.every((packet) => packet.every((cell, i) => cells.includes(cell) === model[i]));
      if (even && !up) continue;
      const shown = mixed.map((packet) => this.tops(turned(packet), count));
      if (even && shown.every((cards) => cards.every(isUp))) continue;
      if (even && mixed.length > 2 && shown.every((cards) => cards.every((card) => this.isKnown(card)))) {
        opened.push([mixed, shown.map((cards) => cards.map((card) => this.rank(card >> 1)))]);
      } else for (const cell of mixed.flatMap(turned)) this.pile(cell);
    }
    for (const [mixed, shown] of opened) this.open(mixed, shown);
  }

  private tops(cells: readonly number[], count: number): number[] {
    const cards: number[] = [];
    for (const cell of cells) {
      const pile = this.peekAt(cell);
      for (let depth = 0; depth < count && depth < pile.length; depth++) cards.push(pile[depth] as number);
    }
    return cards;
  }

  private open(mixed: Mixed, shown: readonly number[][]): void {
    const order = [...mixed.keys()].sort((a, b) => compare(item(shown, a), item(shown, b)));
    this.permute(mixed, order);
    const ties: (readonly number[])[][] = [];
    for (const [position, packet] of mixed.entries()) {
      const same =
        position && !compare(item(shown, item(order, position)), item(shown, item(order, position - 1)));
      if (same) ties.at(-1)?.push(packet);
      else ties.push([packet]);
    }
    this.replace(mixed, ties);
  }

  override arrange(packets: readonly number[][], faces: readonly number[]): number[] {
    const order = super.arrange(packets, faces);
    if (this.mixes.length) {
      const moved = new Map(
        packets.flatMap((packet, i) =>
          item(packets, item(order, i)).map((cell, j) => [cell, item(packet, j)] as const),
        ),
      );
      this.mixes = this.mixes.map((mixed) =>
        mixed.map((packet) => packet.map((cell) => moved.get(cell) ?? cell)),
      );
    }
    return order;
  }

  /** Lays each undrawn scramble in one standard order, and describes them all. */
  protected standardise(): string {
    const described = this.mixes.map((mixed) => {
      const packets = [...mixed].sort(compare);
      const contents = packets.map((packet) => this.content(packet));
      this.permute(
        packets,
        [...packets.keys()].sort((a, b) => (item(contents, a) < item(contents, b) ? -1 : 1)),
      );
      return packets.join(";");
    });
    return described.sort().join("/");
  }
}

function compare(a: readonly number[], b: readonly number[]): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return item(a, i) - item(b, i);
  return 0;
}
