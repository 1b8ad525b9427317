/** Checks random families of games that look alike in public. Which games is sampled; each comparison is exact. */
import { remembered, span } from "../../base/lists.js";
import { type Random, shuffled } from "../../base/random.js";
import { Audience } from "./audience.js";
import { family, firstWorld, type Transition, type World } from "./families.js";
import { Mismatch, type Runner, type Runs, viewsOf } from "./runner.js";
import type { Coverage, Finding, Limits } from "./types.js";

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
    const start = firstWorld(runner.game);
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
    const { world: earlier, move, ruling } = world.turn as Transition<State, Move>;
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
