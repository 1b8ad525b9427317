/** Plays one tampering on simulated cards, and the phases after it, to see what comes of it. */
import { item } from "../../base/lists.js";
import { seeded } from "../../base/random.js";
import { ScriptError } from "../engine/layout.js";
import { Simulator } from "../engine/simulator.js";
import type { Outcome } from "../engine/types.js";
import type { Game } from "../game.js";
import { type Harm, isWorse } from "./harms.js";
import type { Tampering } from "./tampering.js";
import type { Referee, Ruling } from "./types.js";

/** A tampering in the last of these moves. */
export interface Attempt<State, Move> {
  moves: Move[];
  /** Before that move. */
  state: State;
  tampering: Tampering;
}

export interface Effect {
  words: string;
  /** Set when the referee sorts harms. */
  harm?: Harm;
  role?: string;
  /** A step could not be done, which no rule excuses. */
  breakdown?: true;
}

/** Phases played on after a tampering, to catch an effect that shows only later. */
const AFTERMATH = 4;

const isGraver = (effect: Effect, than: Effect): boolean =>
  isWorse(effect.harm ?? "legal", than.harm ?? "legal");

function graver(first: Effect | undefined, second: Effect | undefined): Effect | undefined {
  return first && second ? (isGraver(second, first) ? second : first) : (first ?? second);
}

const distinct = <State, Move>(referee: Referee<State, Move>, states: readonly State[]): State[] => [
  ...new Map(states.map((state) => [referee.key(state), state])).values(),
];

class Playthrough<State, Move> {
  private readonly simulator: Simulator;
  /** Of the tampered phase. */
  readonly outcome: Outcome;

  constructor(
    private readonly game: Game<State, Move>,
    private readonly attempt: Attempt<State, Move>,
    private readonly seed: number,
  ) {
    const [{ referee }, { moves, tampering }] = [game, attempt];
    this.simulator = new Simulator(game.script, seeded(seed));
    let state = referee.start;
    for (const earlier of moves.slice(0, -1)) {
      this.simulator.run(referee.players(state, earlier), referee.next(state));
      state = referee.play(state, earlier).state;
    }
    const players = tampering.among(referee.players(state, item(moves, moves.length - 1)));
    this.outcome = this.simulator.run(players, referee.next(state));
  }

  /** For a phase that did not go as its move says. */
  astray(state: State, move: Move, outcome: Outcome, words: string): { effect: Effect; after: State[] } {
    const { referee, script } = this.game;
    const judged = script.honour && referee.harm?.(state, move, this.attempt.tampering.seat, outcome);
    if (!judged) return { effect: { words }, after: [] };
    return {
      effect: { words, harm: judged.harm, role: judged.role },
      after: distinct(referee, judged.after),
    };
  }

  /** Plays on honestly, as if the tampered phase had led to `from`, and returns the worst that goes wrong. */
  aftermath(from: State, mayFoul: boolean): Effect | undefined {
    const [{ referee }, random] = [this.game, seeded(this.seed + 1)];
    let [state, worst]: [State | undefined, Effect | undefined] = [from, undefined];
    for (let phase = 1; phase <= AFTERMATH && state !== undefined && referee.next(state) !== null; phase++) {
      const move: Move = referee.sample(state, random);
      const outcome = this.simulator.run(referee.players(state, move), referee.next(state));
      if (outcome.foul) return mayFoul ? worst : { words: "a later phase stops with a foul" };
      const ruling: Ruling<State> = referee.play(state, move);
      const result = referee.result(state, move, outcome);
      if (result === ruling.result) state = ruling.state;
      else {
        const words = `in a later phase the cards give ${result}, but the rules give ${ruling.result}`;
        const { effect, after } = this.astray(state, move, outcome, words);
        // Going on from a state that may be the wrong one would blame the cheat for the difference.
        [state, worst] = [after.length === 1 ? after[0] : undefined, graver(worst, effect)];
      }
    }
    return worst;
  }
}

/** The worst that the tampering does, unless it ends in a foul that is allowed or amounts to a legal move. */
export function unfairEffect<State, Move>(
  game: Game<State, Move>,
  attempt: Attempt<State, Move>,
  mayFoul: boolean,
  seed: number,
): Effect | undefined {
  try {
    return effectOf(game, attempt, mayFoul, seed);
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    return { words: `the steps break down without a foul (${error.message})`, breakdown: true };
  }
}

function effectOf<State, Move>(
  game: Game<State, Move>,
  attempt: Attempt<State, Move>,
  mayFoul: boolean,
  seed: number,
): Effect | undefined {
  const [{ referee }, { moves, state, tampering }] = [game, attempt];
  const move = item(moves, moves.length - 1);
  const played = new Playthrough(game, attempt, seed);
  const { outcome } = played;
  if (outcome.foul)
    return mayFoul ? undefined : { words: "the game stops with a foul, though that player has no say" };

  const alike = (referee.alternatives?.(state, move, tampering.seat, outcome) ?? []).flatMap((other) => {
    const ruling = referee.play(state, other);
    return ruling.result === referee.result(state, other, outcome) ? [ruling.state] : [];
  });
  const astray = (words: string) => played.astray(state, move, outcome, words);
  const { effect, after } = alike.length
    ? { effect: undefined, after: distinct(referee, alike) }
    : astray(`the cards give ${referee.result(state, move, outcome)}, as no legal move would`);

  // Several moves may fit the tampered phase, and the cheat is given the one that fits the later phases best.
  let mildest: Effect | undefined;
  for (const [i, next] of after.entries()) {
    const later = (i ? new Playthrough(game, attempt, seed) : played).aftermath(next, mayFoul);
    if (!later || !mildest || isGraver(mildest, later)) mildest = later;
    if (!later) break;
  }
  if (effect || !tampering.earns?.(outcome)) return graver(effect, mildest);
  return graver({ ...astray("gets the true answer").effect, harm: "answer" }, mildest);
}
