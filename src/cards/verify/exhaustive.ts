/**
 * Covers every game, of any length. When each phase leaves the cards in one known arrangement (up to shuffles
 * that nobody has looked into), nothing else carries over, so games are the paths of a finite graph whose nodes
 * are the referee's state with that arrangement.
 */
import { ascending, item } from "../../base/lists.js";
import { Mismatch, type Runner, type Runs } from "./runner.js";
import type { Finding, Limits } from "./types.js";
import { Views } from "./view.js";

interface Position<State, Move> {
  state: State;
  runs: Runs;
  /** One game that leads here. */
  moves: Move[];
  edges: Edge<Move>[];
}

interface Edge<Move> {
  move: Move;
  /** A position's index, or -1 when the game is over. */
  to: number;
  /** By observer: a number for what the referee told them, and the fingerprint of what they saw. */
  told: number[];
  seen: number[];
}

export interface Coverage {
  comparisons: number;
  findings: Finding[];
}

/** Undefined when there are too many games, or when chance carries over from one phase to the next. */
export function checkEveryGame<State, Move>(
  runner: Runner<State, Move>,
  limits: Limits,
): Coverage | undefined {
  const expected = countPhases(runner, limits.exhaustive);
  if (!expected) return undefined;
  const graph = explore(runner, limits, expected);
  if (!Array.isArray(graph)) return graph && { comparisons: 0, findings: [graph] };
  const coverage: Coverage = { comparisons: 0, findings: [] };
  for (let observer = 0; observer < runner.observers.length && !coverage.findings.length; observer++) {
    const games = findLeak(graph, observer, coverage, limits.work);
    if (games) coverage.findings.push(runner.leak(observer, games, runner.ranks));
    else if (coverage.comparisons > limits.work) return undefined;
  }
  return coverage;
}

/** How many phases of each procedure the rules alone allow, if they are at most `most` in all. */
function countPhases<State, Move>(
  { game: { referee } }: Runner<State, Move>,
  most: number,
): Map<string, number> | undefined {
  const counts = new Map<string, number>();
  const states = new Map([[referee.key(referee.start), referee.start]]);
  let total = 0;
  for (const state of states.values()) {
    const procedure = referee.next(state);
    if (procedure === null) continue;
    for (const move of referee.moves(state)) {
      if (++total > most) return undefined;
      counts.set(procedure, (counts.get(procedure) ?? 0) + 1);
      const next = referee.play(state, move).state;
      const key = referee.key(next);
      if (!states.has(key)) states.set(key, next);
    }
  }
  return counts;
}

function explore<State, Move>(
  runner: Runner<State, Move>,
  limits: Limits,
  expected: ReadonlyMap<string, number>,
): Position<State, Move>[] | Finding | undefined {
  const { referee } = runner.game;
  const graph: Position<State, Move>[] = [
    { state: referee.start, runs: runner.start(runner.ranks), moves: [], edges: [] },
  ];
  const [indices, messages] = [new Map<string, number>(), new Map<string, number>()];
  const spent = new Map<string, { work: number; phases: number }>();
  for (const { state, runs, moves, edges } of graph) {
    const procedure = referee.next(state) as string;
    const effort = spent.get(procedure) ?? { work: 0, phases: 0 };
    spent.set(procedure, effort);
    for (const move of referee.moves(state)) {
      const [ruling, before] = [referee.play(state, move), runner.work];
      let after: Runs;
      try {
        after = runner.play(runs, state, move, ruling);
      } catch (error) {
        if (error instanceof Mismatch) return runner.wrong(error, [...moves, move]);
        throw error;
      }
      const told = runner.told(ruling).map((message) => numbered(messages, message));
      const edge = { move, to: -1, told, seen: runner.fingerprints(after) };
      edges.push(edge);
      if (referee.next(ruling.state) !== null) {
        if (after.length > 1) return undefined;
        const run = item(after, 0);
        edge.to = 1 + numbered(indices, `${referee.key(ruling.state)} ${runner.key(run)}`);
        if (edge.to === graph.length) {
          run.table.views = new Views(run.table.views.audience);
          graph.push({ state: ruling.state, runs: after, moves: [...moves, move], edges: [] });
        }
      }
      effort.work += runner.work - before;
      effort.phases++;
      const forecast = (effort.work / Math.max(effort.phases, 4)) * (expected.get(procedure) ?? 0);
      if (Math.max(forecast, runner.work) > limits.work || runner.phases > 2 * limits.exhaustive)
        return undefined;
    }
  }
  return graph;
}

function numbered(numbers: Map<string, number>, key: string): number {
  if (!numbers.has(key)) numbers.set(key, numbers.size);
  return numbers.get(key) as number;
}

/** The positions that an observer cannot tell apart, having been told the same things so far. */
interface Doubt {
  positions: number[];
  from?: { doubt: Doubt; told: number };
}

/** Within every doubt, all moves that the observer is told alike must be seen alike. Returns two games if not. */
function findLeak<State, Move>(
  graph: readonly Position<State, Move>[],
  observer: number,
  coverage: Coverage,
  most: number,
): Move[][] | undefined {
  const gameTo = (doubt: Doubt, position: number): Move[] => {
    if (!doubt.from) return [];
    const { doubt: earlier, told } = doubt.from;
    for (const source of earlier.positions) {
      const edge = item(graph, source).edges.find((e) => e.to === position && e.told[observer] === told);
      if (edge) return [...gameTo(earlier, source), edge.move];
    }
    throw new Error("a position came from nowhere");
  };
  const doubts = new Map<string, Doubt>([["0", { positions: [0] }]]);
  for (const doubt of doubts.values()) {
    const alike = new Map<number, { source: number; edge: Edge<Move>; next: Set<number> }>();
    for (const source of doubt.positions) {
      for (const edge of item(graph, source).edges) {
        const told = item(edge.told, observer);
        const model = alike.get(told) ?? { source, edge, next: new Set<number>() };
        if (model.edge === edge) alike.set(told, model);
        else coverage.comparisons++;
        if (model.edge.seen[observer] !== edge.seen[observer]) {
          return [model, { source, edge }].map((game) => [...gameTo(doubt, game.source), game.edge.move]);
        }
        if (edge.to >= 0) model.next.add(edge.to);
      }
    }
    if (coverage.comparisons > most) return undefined;
    for (const [told, { next }] of alike) {
      const positions = ascending(next);
      if (next.size && !doubts.has(`${positions}`))
        doubts.set(`${positions}`, { positions, from: { doubt, told } });
    }
  }
  return undefined;
}
