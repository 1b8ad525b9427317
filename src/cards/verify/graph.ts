/** The graph of every game: positions, joined by phases, each with what was told and what was seen. */
import { ascending, item, remembered } from "../../base/lists.js";
import type { Audience } from "./audience.js";
import type { Observed } from "./doubts.js";
import { Mismatch, type Runner, type Runs, TooManyWays, viewsOf } from "./runner.js";
import type { Finding, Ruling } from "./types.js";
import { Views } from "./view.js";

interface Position<State> {
  state: State;
  /** Dropped once its edges are known. */
  runs?: Runs;
  /** The edge that first led here, or -1. */
  by: number;
}

/** A legal move, with all that does not depend on the cards. */
interface Option<State, Move> {
  move: Move;
  ruling: Ruling<State>;
  told: number;
  /** The key of the referee's next state; undefined when the game is over. */
  next: string | undefined;
}

/** Numbers the different things of a kind by their keys. */
class Catalogue<T> {
  readonly things: T[] = [];
  private readonly numbers = new Map<string, number>();

  number(key: string, thing: T): number {
    return remembered(this.numbers, key, () => this.things.push(thing) - 1);
  }
}

export class Graph<State, Move> {
  /** Whether some phase ends in several ways, by a public coin. */
  branched = false;
  private readonly positions: Position<State>[] = [];
  /** By the referee's key, then the cards'. */
  private readonly indices = new Map<string, Map<number, number>>();
  private readonly arrangements = new Map<string, number>();
  /** Positions without edges yet, by the referee's key, so that they can share its rulings. */
  private readonly waiting = new Map<string, number[]>();
  private readonly rulings = new Catalogue<Pick<Ruling<State>, "told" | "whispered">>();
  private readonly views = new Catalogue<Views>();
  /** By edge. `move` counts among its position's moves, and `to` is -1 when the game is over. */
  private readonly edges = {
    from: [] as number[],
    move: [] as number[],
    to: [] as number[],
    told: [] as number[],
    seen: [] as number[],
  };

  constructor(
    private readonly runner: Runner<State, Move>,
    private readonly audience: Audience,
  ) {}

  /** True when done, and false as soon as it is clear that the `work` allowed will not do. */
  explore(size: { deals: number; phases: number }, work: number): boolean | Finding {
    const { runner, waiting, positions } = this;
    const { referee } = runner.game;
    positions.push({ state: referee.start, runs: runner.start(runner.ranks, this.audience), by: -1 });
    const first = this.options(referee.start);
    const dealt = this.expand(
      0,
      first,
      () => (runner.work / Math.max(runner.phases, 4)) * size.deals <= work,
    );
    if (dealt !== true) return dealt;
    const [roots, dealing] = [[...waiting], runner.work];
    const edgesBefore = this.edges.to.length;
    waiting.clear();
    // Deal by deal, since the first then shows what all will cost.
    for (const [done, root] of roots.entries()) {
      const affordable = (): boolean => {
        const phases = Math.max(this.edges.to.length - edgesBefore, 8);
        const share = Math.min(phases / size.phases, done + 1) / roots.length;
        // Early phases cost most, so a forecast from them is only trusted when it is far too high.
        const slack = done === 0 && phases < size.phases ? 3 : 1;
        return runner.work <= work && (runner.work - dealing) / share <= slack * work;
      };
      // Deals seldom share positions, and one that is met again is only explored again.
      this.indices.clear();
      this.arrangements.clear();
      waiting.set(...root);
      for (const [key, batch] of waiting) {
        waiting.delete(key);
        const options = this.options(item(positions, item(batch, 0)).state);
        for (const index of batch) {
          const expanded = this.expand(index, options, affordable);
          if (expanded !== true) return expanded;
        }
      }
    }
    return true;
  }

  private options(state: State): Option<State, Move>[] {
    const { referee } = this.runner.game;
    return Array.from(referee.moves(state), (move) => {
      const ruling = referee.play(state, move);
      const next = referee.next(ruling.state) === null ? undefined : referee.key(ruling.state);
      return { move, ruling, told: this.heard(ruling), next };
    });
  }

  private expand(
    index: number,
    options: readonly Option<State, Move>[],
    affordable: () => boolean,
  ): boolean | Finding {
    const { runner } = this;
    const position = item(this.positions, index);
    const { state, runs = [] } = position;
    position.runs = undefined;
    for (const [number, option] of options.entries()) {
      const { move, ruling, told, next } = option;
      let after: Runs;
      try {
        after = runner.play(runs, state, move, ruling);
      } catch (error) {
        if (error instanceof Mismatch) return runner.wrong(error, [...this.movesTo(index), move]);
        if (error instanceof TooManyWays) return false;
        throw error;
      }
      runner.work += this.audience.groups.length / 2;
      if (!affordable()) return false;
      if (next === undefined) this.join(index, number, told, viewsOf(after));
      else if (after.length === 1)
        this.join(index, number, told, viewsOf(after), this.reach(next, ruling.state, after));
      else if (!this.branch(index, number, option, after)) return false;
    }
    return true;
  }

  private join(from: number, move: number, told: number, views: Views, to = -1): void {
    const { edges } = this;
    edges.from.push(from);
    edges.move.push(move);
    edges.told.push(told);
    edges.seen.push(this.views.number(views.key(), views));
    edges.to.push(to);
  }

  /**
   * Gives an edge to each arrangement, as if everyone were told which it is, by the name of its share of the public's
   * view. One more edge shows all the names, so that games told alike have branches to match. False if two share a name.
   */
  private branch(
    from: number,
    move: number,
    { ruling, told, next = "" }: Option<State, Move>,
    runs: Runs,
  ): boolean {
    const names = runs.map((run) => run.table.views.fingerprint(0));
    if (new Set(names).size < runs.length) return false;
    this.branched = true;
    const all = viewsOf(runs);
    for (const name of ascending(names)) all.see(0, [name % 2 ** 26, Math.floor(name / 2 ** 26)], "");
    this.join(from, move, told, all);
    for (const [i, run] of runs.entries()) {
      const named = this.heard({ told: `${ruling.told} #${names[i]}`, whispered: ruling.whispered });
      this.join(from, move, named, run.table.views, this.reach(next, ruling.state, [run]));
    }
    return true;
  }

  private heard({ told, whispered }: Pick<Ruling<State>, "told" | "whispered">): number {
    return this.rulings.number(`${told}\n${whispered.join("\n")}`, { told, whispered });
  }

  private reach(key: string, state: State, runs: Runs): number {
    const run = item(runs, 0);
    const arrangement = remembered(this.arrangements, this.runner.key(run), () => this.arrangements.size);
    const known = remembered(this.indices, key, () => new Map());
    return remembered(known, arrangement, () => {
      run.table.views = new Views(this.audience);
      remembered(this.waiting, key, () => []).push(this.positions.length);
      return this.positions.push({ state, runs, by: this.edges.to.length }) - 1;
    });
  }

  private movesTo(index: number): Move[] {
    const { by } = item(this.positions, index);
    return by < 0 ? [] : [...this.movesTo(item(this.edges.from, by)), this.move(by)];
  }

  move(edge: number): Move {
    const { from, move } = this.edges;
    const moves = [...this.runner.game.referee.moves(item(this.positions, item(from, edge)).state)];
    return item(moves, item(move, edge));
  }

  seenBy(observer: number): Observed {
    const numbers = new Map<string, number>();
    const told = this.rulings.things.map((ruling) =>
      remembered(numbers, this.audience.told(observer, ruling), () => numbers.size),
    );
    const seen = this.views.things.map((views) => views.fingerprint(observer));
    const { edges } = this;
    return {
      positions: this.positions.length,
      from: edges.from,
      to: edges.to,
      told: (edge) => told[edges.told[edge] as number] as number,
      seen: (edge) => seen[edges.seen[edge] as number] as number,
    };
  }
}
