import { InputError } from "../../base/errors.js";
import { item, span, sum } from "../../base/lists.js";
import { ScriptError } from "../engine/layout.js";
import { HALTED, Machine } from "../engine/machine.js";
import { type Program, programOf } from "../engine/program.js";
import type { Players } from "../engine/types.js";
import type { Game } from "../game.js";
import { Audience } from "./audience.js";
import { ExactTable } from "./exact-table.js";
import { Fork } from "./mixed-table.js";
import type { Finding, Ruling } from "./types.js";
import { type Trace, Views } from "./view.js";

/** Every way that the cards can lie after some moves, each with its share of the observers' views. */
export type Runs = Machine<ExactTable>[];

/** The script and the referee disagree. Whoever catches it knows the game. */
export class Mismatch extends Error {
  constructor(
    message: string,
    readonly step: string,
  ) {
    super(message);
  }
}

/** The cards can lie in too many ways to follow. */
export class TooManyWays extends InputError {}

/** The foul with which `unfold` ends a run in which a step cannot be done. */
export const BREAKDOWN = "a step cannot be done";

/** The views of all these runs together. */
export function viewsOf(runs: Runs): Views {
  const total = item(runs, 0).table.views.copy();
  for (const run of runs.slice(1)) total.add(run.table.views);
  return total;
}

/** Plays moves with exact probabilities. */
export class Runner<State, Move> {
  /** A measure of effort that is the same on every machine: roughly, card operations done. */
  work = 0;
  phases = 0;
  private readonly program: Program;
  readonly aliased: boolean;
  private readonly mostRuns: number;

  constructor(
    readonly game: Game<State, Move>,
    { program = programOf(game.script), aliased = true, mostRuns = 30_000 } = {},
  ) {
    this.program = program;
    this.aliased = aliased;
    this.mostRuns = mostRuns;
  }

  /** The faces in their standard order. */
  get ranks(): number[] {
    return span(0, this.program.layout.faceCount - 1);
  }

  start(ranks: readonly number[], audience = new Audience(this.game.script.seats), trace?: Trace): Runs {
    const table = ExactTable.packed(this.program.layout, ranks, new Views(audience, trace), this.aliased);
    return [new Machine(this.program, table)];
  }

  /** Leaves `runs` as they were. Throws a Mismatch unless every run gives the referee's result. */
  play(runs: Runs, state: State, move: Move, ruling: Ruling<State>): Runs {
    const { referee } = this.game;
    const finished = this.unfold(runs, referee.next(state) as string, referee.players(state, move));
    for (const { outcome, table } of finished) {
      const result = referee.result(state, move, outcome);
      if (result !== ruling.result) {
        throw new Mismatch(`the cards give ${result}, but the rules give ${ruling.result}`, table.step);
      }
    }
    return this.settled(finished);
  }

  /** Forgets the outcomes of finished runs, and joins those that are then equal. */
  settled(finished: Runs): Runs {
    for (const run of finished) run.outcome = { announced: [], learned: [], ended: run.outcome.ended };
    return this.merged(finished);
  }

  /**
   * Every way that a procedure can go; `runs` stay as they were. All go from mix to mix together, so that those
   * which have become equal go on as one. A step that cannot be done is a Mismatch, unless the run is `lenient`.
   */
  unfold(runs: Runs, procedure: string, players: Players, lenient = false): Runs {
    this.phases++;
    let waiting = runs.map((run) => {
      const twin = run.copy(run.table.copy());
      twin.begin(procedure, players);
      return twin;
    });
    const finished: Runs = [];
    while (waiting.length) {
      const paused: Runs = [];
      for (let run = waiting.pop(); run; run = waiting.pop()) {
        try {
          this.work += run.run(true);
          (run.pc === HALTED ? finished : paused).push(run);
        } catch (thrown) {
          if (thrown instanceof Fork) waiting.push(...this.forked(run, thrown));
          else if (!(thrown instanceof ScriptError)) throw thrown;
          else if (!lenient) throw new Mismatch(thrown.message, run.table.step);
          else {
            run.stop(BREAKDOWN);
            finished.push(run);
          }
        }
        if (paused.length + finished.length > this.mostRuns) {
          throw new TooManyWays(
            `too large to verify with exact probabilities: at step ${run.table.step} the cards can lie in more than ${this.mostRuns} ways. Verify a smaller game with the same rules.`,
          );
        }
      }
      waiting = this.merged(paused);
    }
    return finished;
  }

  private forked(run: Machine<ExactTable>, { ways }: Fork<ExactTable>): Runs {
    const total = sum(ways.map((way) => way.cases));
    return ways.map(({ cases, settle }) => {
      const table = run.table.copy();
      table.views.branch(cases, total);
      settle(table);
      this.work += 20 + table.size / 20;
      return run.copy(table);
    });
  }

  private merged(runs: Runs): Runs {
    if (runs.length < 2) return runs;
    const distinct = new Map<string, Machine<ExactTable>>();
    for (const run of runs) {
      const key = JSON.stringify([run.pc, run.returns, run.outcome, run.table.views.clock]) + this.key(run);
      const same = distinct.get(key);
      if (same) same.table.views.add(run.table.views);
      else distinct.set(key, run);
    }
    return [...distinct.values()];
  }

  key(run: Machine<ExactTable>): string {
    this.work += 20 + run.table.size / 2;
    let values = "";
    for (const [slot, value] of run.values.entries()) if (value !== undefined) values += `${slot}:${value};`;
    return values + run.table.key();
  }

  wrong({ message, step }: Mismatch, moves: readonly Move[]): Finding {
    return { property: "correct", step, message, games: [this.game.referee.describe(moves)] };
  }

  private replay(moves: readonly Move[], start: Runs): Runs {
    const { referee } = this.game;
    let [runs, state] = [start, referee.start];
    for (const move of moves) {
      const ruling = referee.play(state, move);
      [runs, state] = [this.play(runs, state, move, ruling), ruling.state];
    }
    return runs;
  }

  tellsApart(audience: Audience, observer: number, games: readonly (readonly Move[])[]): boolean {
    const [a, b] = games.map((moves) => viewsOf(this.replay(moves, this.start(this.ranks, audience))));
    return a?.fingerprint(observer) !== b?.fingerprint(observer);
  }

  /** Replays two games that an observer can tell apart, to find the first sighting at which that is so. */
  leak(
    audience: Audience,
    observer: number,
    games: readonly (readonly Move[])[],
    ranks: readonly number[],
  ): Finding {
    const { referee } = this.game;
    const [a = [], b = []] = games.map((moves) => {
      const trace: Trace = { observer, prefixes: [] };
      this.replay(moves, this.start(ranks, audience, trace));
      return trace.prefixes;
    });
    const [longer, shorter] = a.length < b.length ? [b, a] : [a, b];
    const parting = longer.find(({ p, q }, i) => p !== shorter[i]?.p || q !== shorter[i]?.q) ?? longer.at(-1);
    const name = audience.name(observer);
    return {
      property: "private",
      step: parting?.step ?? "",
      observer: name,
      message: `${name} can tell apart two games that the rules would have shown alike`,
      games: games.map((moves) => referee.describe(moves)),
    };
  }
}
