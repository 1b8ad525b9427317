/** Checks random families of games that look alike in public. Which games is sampled; each comparison is exact. */
import { item } from "../../base/lists.js";
import { pick, type Random, shuffled } from "../../base/random.js";
import type { Coverage } from "./exhaustive.js";
import { Mismatch, type Runner, type Runs } from "./runner.js";
import type { Finding, Limits, Ruling } from "./types.js";

interface World<State, Move> {
  state: State;
  runs: Runs;
  moves: Move[];
  /** By observer: all that the referee has told them. */
  told: string[];
}

interface Turn<State, Move> {
  world: World<State, Move>;
  move: Move;
  ruling: Ruling<State>;
}

const TRIES = 30;

export function checkSomeGames<State, Move>(
  runner: Runner<State, Move>,
  limits: Limits,
  random: Random,
): Coverage & { games: number } {
  const coverage = { comparisons: 0, games: 0, findings: [] as Finding[] };
  const budget = runner.work + limits.work;
  for (let family = 0; family < limits.families && runner.work < budget; family++) {
    // Each family also takes scrambled packets to turn up in a different order.
    const ranks = shuffled(runner.ranks, random);
    const start = { state: runner.game.referee.start, runs: runner.start(ranks), moves: [], told: [] };
    let worlds: World<State, Move>[] = [start];
    for (let phase = 0; phase < limits.phases && (phase < 2 || runner.work < budget); phase++) {
      if (runner.game.referee.next(item(worlds, 0).state) === null) break;
      const turns = lookAlikes(runner, worlds, limits.familySize, random);
      const outcome = advance(runner, turns, ranks, coverage);
      if (!Array.isArray(outcome))
        return { ...coverage, games: coverage.games + turns.length, findings: [outcome] };
      worlds = outcome;
    }
    coverage.games += worlds.length;
  }
  return coverage;
}

/** A move for the first world, and moves for the others that the public is told the same about. */
function lookAlikes<State, Move>(
  { game: { referee } }: Runner<State, Move>,
  worlds: readonly World<State, Move>[],
  size: number,
  random: Random,
): Turn<State, Move>[] {
  const turn = (world: World<State, Move>, like?: Move): Turn<State, Move> => {
    const move = referee.sample(world.state, random, like);
    return { world, move, ruling: referee.play(world.state, move) };
  };
  const lead = turn(item(worlds, 0));
  const turns = [lead];
  const taken = new Set([JSON.stringify([...lead.world.moves, lead.move])]);
  const extend = (world: World<State, Move>): void => {
    for (let tries = 0; tries < TRIES; tries++) {
      const candidate = turn(world, pick(turns, random).move);
      const key = JSON.stringify([...world.moves, candidate.move]);
      if (candidate.ruling.told !== lead.ruling.told || taken.has(key)) continue;
      taken.add(key);
      turns.push(candidate);
      return;
    }
  };
  // A third of the places are kept for games that part only now.
  for (const world of shuffled(worlds.slice(1), random)) if (turns.length < (2 * size) / 3) extend(world);
  for (let place = turns.length; place < size; place++) extend(pick(turns, random).world);
  return turns;
}

function advance<State, Move>(
  runner: Runner<State, Move>,
  turns: readonly Turn<State, Move>[],
  ranks: readonly number[],
  coverage: Coverage,
): World<State, Move>[] | Finding {
  const worlds: World<State, Move>[] = [];
  const models = runner.observers.map(() => new Map<string, { seen: number; moves: Move[] }>());
  for (const { world, move, ruling } of turns) {
    const moves = [...world.moves, move];
    let runs: Runs;
    try {
      runs = runner.play(world.runs, world.state, move, ruling);
    } catch (error) {
      if (error instanceof Mismatch) return runner.wrong(error, moves);
      throw error;
    }
    const told = runner.told(ruling).map((now, observer) => `${world.told[observer] ?? ""}\f${now}`);
    for (const [observer, seen] of runner.fingerprints(runs).entries()) {
      const model = item(models, observer).get(item(told, observer));
      if (!model) item(models, observer).set(item(told, observer), { seen, moves });
      else if (model.seen === seen) coverage.comparisons++;
      else return runner.leak(observer, [model.moves, moves], ranks);
    }
    worlds.push({ state: ruling.state, runs, moves, told });
  }
  return worlds;
}
