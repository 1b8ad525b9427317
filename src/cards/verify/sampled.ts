/** Checks random families of games that look alike in public. Which games is sampled; each comparison is exact. */
import { item, remembered, repeated, span } from "../../base/lists.js";
import { pick, type Random, shuffled } from "../../base/random.js";
import { Audience } from "./audience.js";
import { Mismatch, type Runner, type Runs, viewsOf } from "./runner.js";
import type { Coverage, Finding, Limits, Referee, Ruling } from "./types.js";

/** One game of a family, as far as some phase. */
interface World<State, Move> {
  state: State;
  moves: Move[];
  /** All that the referee has told each seat in private. What the public is told is the same throughout the family. */
  whispered: string[];
  /** How it came from the phase before. */
  turn?: Turn<State, Move>;
}

interface Turn<State, Move> {
  world: World<State, Move>;
  move: Move;
  ruling: Ruling<State>;
}

const TRIES = 30;
/** No fewer than six seats have in all. */
const COALITIONS_A_FAMILY = 64;

export function checkSomeGames<State, Move>(
  runner: Runner<State, Move>,
  limits: Limits,
  random: Random,
): Coverage & { games: number } {
  const coverage = { comparisons: 0, games: 0, findings: [] as Finding[] };
  const budget = runner.work + limits.work;
  const { referee, script } = runner.game;
  for (let families = 0; families < limits.families && runner.work < budget; families++) {
    // Each family also takes scrambled packets to turn up in a different order.
    const ranks = shuffled(runner.ranks, random);
    const start = { state: referee.start, moves: [], whispered: repeated("", script.seats) };
    const phases = family(referee, start, limits, random);
    const audience = new Audience(script.seats, doubters(phases, random));
    let runs = new Map<World<State, Move>, Runs>([[start, runner.start(ranks, audience)]]);
    for (const [phase, worlds] of phases.entries()) {
      if (phase >= 2 && runner.work >= budget) break;
      const after = advance(runner, runs, worlds, audience, ranks, coverage);
      if (!(after instanceof Map))
        return { ...coverage, games: coverage.games + worlds.length, findings: [after] };
      runs = after;
    }
    coverage.games += runs.size;
  }
  return coverage;
}

/** The family's games after each phase. */
function family<State, Move>(
  referee: Referee<State, Move>,
  start: World<State, Move>,
  limits: Limits,
  random: Random,
): World<State, Move>[][] {
  const phases: World<State, Move>[][] = [];
  for (
    let worlds = [start];
    phases.length < limits.phases && referee.next(item(worlds, 0).state) !== null;
  ) {
    worlds = lookAlikes(referee, worlds, limits.familySize, random).map((turn) => ({
      state: turn.ruling.state,
      moves: [...turn.world.moves, turn.move],
      whispered: turn.world.whispered.map((before, i) => `${before}\f${turn.ruling.whispered[i]}`),
      turn,
    }));
    phases.push(worlds);
  }
  return phases;
}

/**
 * For each two games, all the seats that are told them alike. What these cannot tell apart together, no smaller
 * coalition can, and any other coalition is told the difference.
 */
function doubters<State, Move>(phases: readonly World<State, Move>[][], random: Random): number[][] {
  const found = new Map<string, number[]>();
  for (const worlds of phases) {
    for (const [i, { whispered }] of worlds.entries()) {
      for (const other of worlds.slice(0, i)) {
        const seats = span(1, whispered.length).filter((s) => whispered[s - 1] === other.whispered[s - 1]);
        if (seats.length > 1) found.set(`${seats}`, seats);
      }
    }
  }
  const kept = shuffled([...found.values()], random).slice(0, COALITIONS_A_FAMILY);
  return kept.sort((a, b) => a.length - b.length);
}

/** A move for the first world, and moves for the others that the public is told the same about. */
function lookAlikes<State, Move>(
  referee: Referee<State, Move>,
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
  before: ReadonlyMap<World<State, Move>, Runs>,
  worlds: readonly World<State, Move>[],
  audience: Audience,
  ranks: readonly number[],
  coverage: Coverage,
): Map<World<State, Move>, Runs> | Finding {
  const after = new Map<World<State, Move>, Runs>();
  const models = audience.groups.map(() => new Map<string, { seen: number; moves: Move[] }>());
  const numbers = new Map<string, number>();
  for (const world of worlds) {
    const { moves } = world;
    const { world: earlier, move, ruling } = world.turn as Turn<State, Move>;
    let runs: Runs;
    try {
      runs = runner.play(before.get(earlier) as Runs, earlier.state, move, ruling);
    } catch (error) {
      if (error instanceof Mismatch) return runner.wrong(error, moves);
      throw error;
    }
    const views = viewsOf(runs);
    const whispered = world.whispered.map((all) => `${remembered(numbers, all, () => numbers.size)}`);
    for (const [observer, alike] of models.entries()) {
      const [told, seen] = [audience.told(observer, { told: "", whispered }), views.fingerprint(observer)];
      const model = alike.get(told);
      if (!model) alike.set(told, { seen, moves });
      else if (model.seen === seen) coverage.comparisons++;
      else return runner.leak(audience, observer, [model.moves, moves], ranks);
    }
    after.set(world, runs);
  }
  return after;
}
