/** Looks, in the graph of every game, for two games that one observer is told alike and sees differently. */
import { ascending, item, remembered } from "../../base/lists.js";
import type { Coverage } from "./types.js";

/** The graph for one observer. Games start at position 0, and an edge leads to -1 when its game is over. */
export interface Observed {
  positions: number;
  from: readonly number[];
  to: readonly number[];
  told(edge: number): number;
  seen(edge: number): number;
}

/** The edges of two such games, if there are any. */
export function findLeak(
  graph: Observed,
  coverage: Coverage,
  most: number,
): number[][] | "too many" | undefined {
  return isPlainlyTight(graph, coverage) ? undefined : search(graph, coverage, most);
}

/**
 * Joins positions into classes, until edges that leave one class and are told alike lead to one class. Any two
 * positions that the observer could confuse then share a class, so if such edges are always seen alike, nothing
 * leaks. A class may also hold positions that are never confused, so a failure here proves nothing.
 */
export function isPlainlyTight({ positions, from, to, told, seen }: Observed, coverage: Coverage): boolean {
  const parents = Int32Array.from({ length: positions }, (_, position) => position);
  const root = (position: number): number => {
    let at = position;
    while (parents[at] !== at) at = parents[at] = parents[parents[at] as number] as number;
    return at;
  };
  /** By class: one edge for each thing told. */
  const models = new Array<Map<number, number> | undefined>(positions).fill(undefined);
  const pending: number[] = [];
  for (let next = 0; next < from.length; next++) {
    for (let edge: number | undefined = next; edge !== undefined; edge = pending.pop()) {
      const source = root(from[edge] as number);
      models[source] ??= new Map();
      const model = models[source].get(told(edge));
      if (model === undefined) {
        models[source].set(told(edge), edge);
        continue;
      }
      coverage.comparisons++;
      if (seen(model) !== seen(edge)) return false;
      if (to[edge] === -1) continue;
      if (to[model] === -1) {
        models[source].set(told(edge), edge);
        continue;
      }
      let [kept, joined] = [root(to[model] as number), root(to[edge] as number)];
      if (kept === joined) continue;
      if ((models[kept]?.size ?? 0) < (models[joined]?.size ?? 0)) [kept, joined] = [joined, kept];
      parents[joined] = kept;
      for (const moved of models[joined]?.values() ?? []) pending.push(moved);
      models[joined] = undefined;
    }
  }
  return true;
}

/** The positions that an observer cannot tell apart, having been told the same things so far. */
interface Doubt {
  positions: number[];
  before?: { doubt: Doubt; told: number };
}

/** Within every doubt, all edges that are told alike must be seen alike. */
export function search(
  graph: Observed,
  coverage: Coverage,
  most: number,
): number[][] | "too many" | undefined {
  const { from, to, told, seen } = graph;
  const leaving = new Map<number, number[]>();
  for (const [edge, source] of from.entries()) remembered(leaving, source, () => []).push(edge);
  const edgesOf = ({ positions }: Doubt): number[] =>
    positions.flatMap((position) => leaving.get(position) ?? []);
  const gameTo = ({ before }: Doubt, last: number): number[] => {
    if (!before) return [last];
    const edge = edgesOf(before.doubt).find((e) => to[e] === from[last] && told(e) === before.told);
    return [...gameTo(before.doubt, edge as number), last];
  };
  const doubts = new Map<string, Doubt>([["0", { positions: [0] }]]);
  for (const doubt of doubts.values()) {
    const alike = new Map<number, { edge: number; next: Set<number> }>();
    for (const edge of edgesOf(doubt)) {
      const model = remembered(alike, told(edge), () => ({ edge, next: new Set<number>() }));
      if (model.edge !== edge) coverage.comparisons++;
      if (seen(model.edge) !== seen(edge)) return [gameTo(doubt, model.edge), gameTo(doubt, edge)];
      if (item(to, edge) >= 0) model.next.add(item(to, edge));
    }
    if (coverage.comparisons > most) return "too many";
    for (const [message, { next }] of alike) {
      const positions = ascending(next);
      if (next.size)
        remembered(doubts, `${positions}`, () => ({ positions, before: { doubt, told: message } }));
    }
  }
  return undefined;
}
