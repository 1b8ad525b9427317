/** What comes of one slip in one game. */
import { item, span } from "../../../base/lists.js";
import { type Random, shuffled } from "../../../base/random.js";
import { ScriptError } from "../../engine/layout.js";
import { Machine } from "../../engine/machine.js";
import { RealTable } from "../../engine/real-table.js";
import type { Outcome } from "../../engine/types.js";
import type { Game } from "../../game.js";
import { FaceNeeded } from "../aliases.js";
import { Audience } from "../audience.js";
import { Runner, type Runs, TooManyWays, viewsOf } from "../runner.js";
import type { Ruling } from "../types.js";
import { type ClumsyHands, type Slip, WRONG_NEWS } from "./hands.js";

/** One phase of an honest game. */
interface Phase<State, Move> {
  state: State;
  move: Move;
  ruling: Ruling<State>;
  /** The cards before it, and the news that it gives. */
  runs: Runs;
  news: Outcome["announced"];
}

/** Somebody, and two games with different secrets that they can tell apart. */
export interface RoleLeak {
  observer: string;
  games: unknown[];
}

/** The phase of the slip and those after it, which reach the next night. */
const PHASES_FOLLOWED = 3;
const MOST_RUNS = 2_000;
const TRIES = 20;

/** One random game, and others with the same moves and other roles for as long as they look like it in public. */
export class Trial<State, Move> {
  private readonly runner: Runner<State, Move>;
  private readonly games: Phase<State, Move>[][] = [];
  /** Games with the first one's deal and other secret moves, which a glimpse may give away as well. */
  private readonly otherMoves: Phase<State, Move>[][];

  constructor(
    private readonly game: Game<State, Move>,
    private readonly hands: ClumsyHands,
    private readonly random: Random,
    { phases, others, aliased }: { phases: number; others: number; aliased: boolean },
  ) {
    this.runner = new Runner(game, { program: hands.program, aliased, mostRuns: MOST_RUNS });
    const ranks = shuffled(this.runner.ranks, random);
    const { referee } = game;
    const lead = this.played(ranks, phases + PHASES_FOLLOWED - 1, (state) => referee.sample(state, random));
    this.games = [
      lead,
      ...span(1, others).map(() =>
        this.played(ranks, lead.length, (state, at) => this.echo(state, at, item(lead, at))),
      ),
    ];
    this.otherMoves = span(1, referee.roles ? others / 2 : 0).map(() =>
      this.played(ranks, lead.length, (state, at) =>
        at ? this.toldAlike(state, item(lead, at), () => true) : item(lead, 0).move,
      ),
    );
  }

  /** With roles, only the deal may differ from the lead's game. */
  private echo(state: State, phase: number, lead: Phase<State, Move>): Move | undefined {
    const { roles } = this.game.referee;
    return this.toldAlike(state, lead, (move, after) => {
      if (!roles) return true;
      return phase
        ? JSON.stringify(move) === JSON.stringify(lead.move)
        : roles(after) !== roles(lead.ruling.state);
    });
  }

  /** A move like the lead's, which the public is told alike. */
  private toldAlike(
    state: State,
    lead: Phase<State, Move>,
    fits: (move: Move, after: State) => boolean,
  ): Move | undefined {
    const { referee } = this.game;
    for (let tries = 0; tries < TRIES; tries++) {
      const move = referee.sample(state, this.random, lead.move);
      const ruling = referee.play(state, move);
      if (fits(move, ruling.state) && ruling.told === lead.ruling.told) return move;
    }
    return undefined;
  }

  private played(
    ranks: number[],
    most: number,
    choose: (state: State, phase: number) => Move | undefined,
  ): Phase<State, Move>[] {
    const { referee } = this.game;
    const phases: Phase<State, Move>[] = [];
    let [state, runs] = [referee.start, this.runner.start(ranks)];
    while (phases.length < most && referee.next(state) !== null) {
      const move = choose(state, phases.length);
      if (move === undefined) break;
      const ruling = referee.play(state, move);
      const after = this.runner.unfold(runs, referee.next(state) as string, referee.players(state, move));
      phases.push({ state, move, ruling, runs, news: item(after, 0).outcome.announced });
      [state, runs] = [ruling.state, this.runner.settled(after)];
    }
    return phases;
  }

  /** Sets the hands for one phase. */
  private handling<T>(setting: Partial<Pick<ClumsyHands, "slip" | "news" | "chances">>, work: () => T): T {
    Object.assign(this.hands, setting);
    try {
      return work();
    } finally {
      Object.assign(this.hands, { slip: undefined, news: undefined, chances: undefined });
    }
  }

  /** Returns a function that plays the next phase on real cards. */
  private realCards(): (phase: Phase<State, Move>) => Outcome {
    const [{ program }, { referee }] = [this.hands, this.game];
    const machine = new Machine(program, new RealTable(program.layout, this.random, () => false));
    return ({ state, move }) => {
      machine.begin(referee.next(state) as string, referee.players(state, move));
      machine.run();
      return machine.outcome;
    };
  }

  /** Every chance to slip in the first `phases` phases. */
  chances(phases: number): { slip: Slip; phase: number }[] {
    const play = this.realCards();
    return item(this.games, 0)
      .slice(0, phases)
      .flatMap((one, phase) => {
        const chances: Slip[] = [];
        this.handling({ chances }, () => play(one));
        return chances.map((slip) => ({ slip, phase }));
      });
  }

  /** On real cards: which comes first, a wrong result or a step that cannot go on. */
  effect(slip: Slip, phase: number): "harmless" | "noticed" | "wrong" {
    const play = this.realCards();
    for (const [at, one] of item(this.games, 0)
      .slice(0, phase + PHASES_FOLLOWED)
      .entries()) {
      try {
        const outcome = this.handling({ slip: at === phase ? slip : undefined, news: one.news }, () =>
          play(one),
        );
        if (outcome.foul) return outcome.foul === WRONG_NEWS ? "wrong" : "noticed";
        if (this.game.referee.result(one.state, one.move, outcome) !== one.ruling.result) return "wrong";
      } catch (error) {
        if (error instanceof ScriptError) return "noticed";
        throw error;
      }
    }
    return "harmless";
  }

  /** With exact views, up to the moment when the slip is noticed or the news goes wrong. */
  leak(slip: Slip, phase: number): RoleLeak | "unjudged" | undefined {
    const { referee, script } = this.game;
    const audience = new Audience(script.seats);
    const models = new Map<string, { seen: number; roles: string | undefined; moves: Move[] }[]>();
    const anySecret = slip.kind === "glimpse" || !referee.roles;
    for (const phases of anySecret ? [...this.games, ...this.otherMoves] : this.games) {
      let runs = phases[phase]?.runs ?? [];
      for (const [at, { state, move, ruling, news }] of [...phases.entries()].slice(
        phase,
        phase + PHASES_FOLLOWED,
      )) {
        try {
          runs = this.handling({ slip: at === phase ? slip : undefined, news }, () =>
            this.runner.unfold(runs, referee.next(state) as string, referee.players(state, move), true),
          );
        } catch (error) {
          if (error instanceof TooManyWays || error instanceof FaceNeeded) return "unjudged";
          throw error;
        }
        const [views, past] = [viewsOf(runs), phases.slice(0, at + 1)];
        const [moves, roles] = [past.map((one) => one.move), referee.roles?.(ruling.state)];
        for (const observer of audience.groups.keys()) {
          const told = `${observer} ${past.map((one) => audience.told(observer, one.ruling)).join("\f")}`;
          const [seen, alike] = [views.fingerprint(observer), models.get(told) ?? []];
          const other = alike.find((model) => model.seen !== seen && (anySecret || model.roles !== roles));
          if (other)
            return {
              observer: audience.name(observer),
              games: [other.moves, moves].map((game) => referee.describe(game)),
            };
          models.set(told, [...alike, { seen, roles, moves }]);
        }
        if (runs.some(({ outcome }) => outcome.foul || outcome.announced.length !== news.length)) break;
        runs = this.runner.settled(runs);
      }
    }
    return undefined;
  }
}
