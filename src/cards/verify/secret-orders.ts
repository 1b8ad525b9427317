/**
 * A concealed mix gives several piles the same unknown order. If one player alone sees that order, the position of any
 * card they seek is uniformly random to everyone else, and so is the next, among the positions not yet used. The order
 * is chance that owes nothing to a secret, so one order stands for all, and onlookers are recorded as seeing only
 * "a new position". Once anyone else has seen the cards, they are recorded as seeing the position itself.
 */
import type { Pile } from "../engine/table.js";

interface SecretOrder {
  /** Where the packets lay, for as long as any of their cards does. */
  cells: readonly number[];
  /** The packets' top cards, their second cards and so on, each gathered from either end. */
  runs: readonly Pile[];
  /** Thicker piles that happened to have the same faces in one of these orders already. */
  lookalikes: readonly string[];
  /** The one seat that has seen any of them, or 0. */
  reader: number;
}

const hasRun = (pile: Pile, run: Pile): boolean =>
  pile.some((_, start) => run.every((card, i) => (pile[start + i] ?? -1) >> 1 === card >> 1));

const liesIn = ({ runs, lookalikes }: SecretOrder, pile: Pile): boolean =>
  runs.some((run) => hasRun(pile, run)) && !lookalikes.includes(`${pile}`);

/** Never changed in place. */
export class SecretOrders {
  readonly key: string;

  constructor(private readonly orders: readonly SecretOrder[] = []) {
    this.key = orders.length ? JSON.stringify(orders) : "";
  }

  get size(): number {
    return this.orders.length;
  }

  /** `packets` are the piles at `cells`, just mixed, and `table` has every pile. */
  adding(cells: readonly number[], packets: readonly Pile[], table: readonly Pile[]): SecretOrders {
    const layers = (packets[0] ?? []).map((_, depth) => packets.map((packet) => packet[depth] as number));
    const runs = layers.flatMap((layer) => [layer, layer.toReversed()]);
    const lookalikes = table
      .filter((pile) => pile.length > cells.length && runs.some((run) => hasRun(pile, run)))
      .map(String);
    return new SecretOrders([...this.orders, { cells, runs, lookalikes, reader: 0 }]);
  }

  /** After the last card has left this place. */
  vacated(cell: number): SecretOrders {
    if (!this.orders.some(({ cells }) => cells.includes(cell))) return this;
    return new SecretOrders(
      this.orders.map((order) => ({ ...order, cells: order.cells.filter((other) => other !== cell) })),
    );
  }

  /** After `seat` (0 is everyone) has seen any card of this pile. */
  seen(seat: number, cell: number, pile: Pile): SecretOrders {
    // Cards are known only by their faces, so two readers' rows may be alike. Each is then taken to see their own.
    const isOwn = seat > 0 && this.orders.some((order) => order.reader === seat && liesIn(order, pile));
    const isNews = (order: SecretOrder): boolean =>
      (seat === 0 || seat !== order.reader) &&
      (order.cells.includes(cell) || (!isOwn && liesIn(order, pile)));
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
