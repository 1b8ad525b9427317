import { InputError } from "../../base/errors.js";
import { item, span, sum } from "../../base/lists.js";
import { ScriptError } from "../engine/layout.js";
import { HALTED, Machine } from "../engine/machine.js";
import { programOf } from "../engine/program.js";
import type { Game } from "../game.js";
import { ExactTable } from "./exact-table.js";
import { Fork } from "./mixed-table.js";
import type { Finding, Ruling } from "./types.js";
import { type Audience, type Trace, Views } from "./view.js";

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

const MOST_RUNS = 30_000;

/** Plays moves with exact probabilities. */
export class Runner<State, Move> {
  readonly observers: string[];
  /** A measure of effort that is the same on every machine: roughly, card operations done. */
  work = 0;
  phases = 0;

  constructor(
    readonly game: Game<State, Move>,
    private readonly aliased = true,
  ) {
    this.observers = [
      "the public",
      ...span(1, game.script.seats).map((seat) => `seat ${seat}`),
      ...(game.referee.coalitions ?? []).map(({ name }) => name),
    ];
  }

  /** The faces in their standard order. */
  get ranks(): number[] {
    return span(0, programOf(this.game.script).layout.faceCount - 1);
  }

  start(ranks: readonly number[]): Runs {
    const program = programOf(this.game.script);
    const views = new Views({ size: this.observers.length, bySeat: [] });
    return [new Machine(program, ExactTable.packed(program.layout, ranks, views, this.aliased))];
  }

  /** The seats whose private sightings each observer gets. */
  private members(state: State): (readonly number[])[] {
    const { script, referee } = this.game;
    const alone = span(1, script.seats).map((seat) => [seat]);
    return [[], ...alone, ...(referee.coalitions ?? []).map((group) => group.seats(state))];
  }

  /** What the referee tells each observer. */
  told({ state, told, whispered }: Ruling<State>): string[] {
    return this.members(state).map((seats) => {
      let heard = told;
      for (const seat of seats) heard += `\n${seat} ${whispered[seat - 1]}`;
      return heard;
    });
  }

  /** Leaves `runs` as they were. Throws a Mismatch unless every run gives the referee's result. */
  play(runs: Runs, state: State, move: Move, ruling: Ruling<State>, trace?: Trace): Runs {
    const { referee, script } = this.game;
    const bySeat = span(0, script.seats).map((): number[] => []);
    for (const [observer, seats] of this.members(ruling.state).entries()) {
      for (const seat of seats) item(bySeat, seat).push(observer);
    }
    const audience: Audience = { size: this.observers.length, bySeat, trace };
    const players = referee.players(state, move);
    const started = runs.map((run) => {
      const twin = run.copy(run.table.copy());
      twin.table.views.audience = audience;
      twin.begin(referee.next(state) as string, players);
      return twin;
    });
    this.phases++;
    const finished = this.finish(started);
    for (const run of finished) {
      const result = referee.result(state, move, run.outcome);
      if (result !== ruling.result) {
        throw new Mismatch(`the cards give ${result}, but the rules give ${ruling.result}`, run.table.step);
      }
      run.outcome = { announced: [], learned: [], ended: run.outcome.ended };
    }
    return this.merged(finished);
  }

  /** All runs go from mix to mix together, so that those which have become equal go on as one. */
  private finish(started: Runs): Runs {
    const finished: Runs = [];
    for (let waiting = started; waiting.length; ) {
      const paused: Runs = [];
      for (let run = waiting.pop(); run; run = waiting.pop()) {
        try {
          this.work += run.run(true);
          (run.pc === HALTED ? finished : paused).push(run);
        } catch (thrown) {
          if (thrown instanceof ScriptError) throw new Mismatch(thrown.message, run.table.step);
          if (!(thrown instanceof Fork)) throw thrown;
          waiting.push(...this.forked(run, thrown));
        }
        if (paused.length + finished.length > MOST_RUNS) {
          throw new InputError(
            `too large to verify with exact probabilities: at step ${run.table.step} the cards can lie in more than ${MOST_RUNS} ways. Verify a smaller game with the same rules.`,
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

  fingerprints(runs: Runs): number[] {
    const total = item(runs, 0).table.views.copy();
    for (const run of runs.slice(1)) total.add(run.table.views);
    return this.observers.map((_, observer) => total.fingerprint(observer));
  }

  wrong({ message, step }: Mismatch, moves: readonly Move[]): Finding {
    return { property: "correct", step, message, games: [this.game.referee.describe(moves)] };
  }

  /** Replays two games that an observer can tell apart, to find the first sighting at which that is so. */
  leak(observer: number, games: readonly (readonly Move[])[], ranks: readonly number[]): Finding {
    const { referee } = this.game;
    const [a = [], b = []] = games.map((moves) => {
      const trace: Trace = { observer, prefixes: [] };
      let [runs, state] = [this.start(ranks), referee.start];
      for (const move of moves) {
        const ruling = referee.play(state, move);
        [runs, state] = [this.play(runs, state, move, ruling, trace), ruling.state];
      }
      return trace.prefixes;
    });
    const [longer, shorter] = a.length < b.length ? [b, a] : [a, b];
    const parting = longer.find(({ p, q }, i) => p !== shorter[i]?.p || q !== shorter[i]?.q) ?? longer.at(-1);
    const name = item(this.observers, observer);
    return {
      property: "private",
      step: parting?.step ?? "",
      observer: name,
      message: `${name} can tell apart two games that the rules would have shown alike`,
      games: games.map((moves) => referee.describe(moves)),
    };
  }
}
