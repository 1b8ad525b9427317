/**
 * Covers every game, of any length. When each phase leaves the cards in one known arrangement (up to shuffles
 * that nobody has looked into), or in one for each outcome of a public coin, nothing else carries over, so games are the paths of a finite graph whose nodes
 * are the referee's state with that arrangement.
 */
import { Audience } from "./audience.js";
import { findLeak } from "./doubts.js";
import { Graph } from "./graph.js";
import type { Runner } from "./runner.js";
import type { Coverage, Limits, Referee } from "./types.js";

/** Each further seat doubles the coalitions. */
const MOST_SEATS = 10;

/** Undefined when there are too many games, or when hidden chance carries over from one phase to the next. */
export function checkEveryGame<State, Move>(
  runner: Runner<State, Move>,
  limits: Limits,
): Coverage | undefined {
  const { referee, script } = runner.game;
  const size = script.seats <= MOST_SEATS && estimate(referee, limits.exhaustive);
  if (!size) return undefined;
  const [audience, work] = [Audience.whole(script.seats), limits.proof ?? limits.work];
  const graph = new Graph(runner, audience);
  const explored = graph.explore(size, work);
  if (explored !== true) return explored ? { comparisons: 0, findings: [explored] } : undefined;
  const coverage: Coverage = { comparisons: 0, findings: [] };
  for (const observer of audience.groups.keys()) {
    const paths = findLeak(graph.seenBy(observer), coverage, work);
    if (paths === "too many") return undefined;
    if (!paths) continue;
    const games = paths.map((edges) => edges.map((edge) => graph.move(edge)));
    // Branches tell observers more than the cards do, so the two games may after all look alike.
    if (graph.branched && !runner.tellsApart(audience, observer, games)) return undefined;
    return { ...coverage, findings: [runner.leak(audience, observer, games, runner.ranks)] };
  }
  return coverage;
}

/**
 * How many first moves (deals) there are, and how many phases follow the first of them, unless the product is over
 * `most`. The two are counted side by side, so a large game is given up after a few steps of each.
 */
function estimate<State, Move>(
  referee: Referee<State, Move>,
  most: number,
): { deals: number; phases: number } | undefined {
  const moves = referee.moves(referee.start)[Symbol.iterator]();
  const later = phasesFrom(referee, referee.play(referee.start, moves.next().value as Move).state);
  const size = { deals: 1, phases: 1 };
  while (size.deals * size.phases <= most) {
    const [deal, phase] = [!moves.next().done, !later.next().done];
    if (!deal && !phase) return size;
    size.deals += Number(deal);
    size.phases += Number(phase);
  }
  return undefined;
}

function* phasesFrom<State, Move>(referee: Referee<State, Move>, first: State): Generator<void> {
  const states = new Map([[referee.key(first), first]]);
  for (const state of states.values()) {
    if (referee.next(state) === null) continue;
    for (const move of referee.moves(state)) {
      yield;
      const next = referee.play(state, move).state;
      const key = referee.key(next);
      if (!states.has(key)) states.set(key, next);
    }
  }
}
