/**
 * A concealed mix gives several piles the same unknown order. If one player alone sees that order, the position of any
 * card they seek is uniformly random to everyone else, and so is the next, among the positions not yet used. The order
 * is chance that owes nothing to a secret, so one order stands for all, and onlookers are recorded as seeing only
 * "a new position". Once anyone else has seen the cards, they are recorded as seeing the position itself.
 */
import type { Pile } from "../engine/table.js";

interface SecretOrder {
  /** Where the packets lay. */
  cells: readonly number[];
  /** The packets' top cards, their second cards and so on, each gathered from either end. */
  runs: readonly Pile[];
  /** The one seat that has seen any of them, or 0. */
  reader: number;
}

const hasRun = (pile: Pile, run: Pile): boolean =>
  pile.some((_, start) => run.every((card, i) => (pile[start + i] ?? -1) >> 1 === card >> 1));

const liesIn = ({ runs }: SecretOrder, pile: Pile): boolean => runs.some((run) => hasRun(pile, run));

/** Never changed in place. */
export class SecretOrders {
  readonly key: string;

  constructor(private readonly orders: readonly SecretOrder[] = []) {
    this.key = orders.length ? JSON.stringify(orders) : "";
  }

  get size(): number {
    return this.orders.length;
  }

  /** `packets` are the piles at `cells`, just mixed. */
  adding(cells: readonly number[], packets: readonly Pile[]): SecretOrders {
    const layers = (packets[0] ?? []).map((_, depth) => packets.map((packet) => packet[depth] as number));
    const runs = layers.flatMap((layer) => [layer, layer.toReversed()]);
    return new SecretOrders([...this.orders, { cells, runs, reader: 0 }]);
  }

  /** After `seat` (0 is everyone) has seen any card of this pile. */
  seen(seat: number, cell: number, pile: Pile): SecretOrders {
    const isNews = (order: SecretOrder): boolean =>
      (seat === 0 || seat !== order.reader) && (order.cells.includes(cell) || liesIn(order, pile));
    if (!this.orders.some(isNews)) return this;
    return new SecretOrders(
      this.orders.flatMap((order) => {
        if (!isNews(order)) return order;
        return seat && !order.reader ? { ...order, reader: seat } : [];
      }),
    );
  }

  conceals(pile: Pile): boolean {
    return this.orders.some((order) => liesIn(order, pile));
  }
}
